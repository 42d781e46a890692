"""Tells running text from entries, labels and cells."""

from collections.abc import Sequence
from itertools import pairwise

from ...core.layout import TextLine
from ...text.scripts import UNSPACED

WIDE_MEASURE = 13.0  # ems; cells are seldom wider, and columns of prose seldom narrower
NARROW_MEASURE = 6.5  # ems; a newspaper's narrowest column
LONG_BLOCK = 6  # lines that it takes to believe in a narrow column
FULL = 0.72  # of the measure; ragged text falls no shorter but where a paragraph ends


def word_count(line: TextLine) -> int:
    text = line.text
    return text.count(" ") + 1 + (0 if text.isascii() else len(UNSPACED.findall(text)) // 2)


def character_count(lines: Sequence[TextLine]) -> int:
    return sum([len(line.text) for line in lines])


def runs_on(above: TextLine, below: TextLine, left: float, right: float) -> bool:
    """Whether a line reads as the rest of the one above it, in a column with these edges."""
    if above.x1 - left < FULL * (right - left) or below.text_x0 is not None:
        return False
    first = below.text[0]
    if first.islower() or above.text[-1] in ",-\xad":
        return True
    fills = right - above.x1 < 0.5 * above.size and word_count(above) > 3
    return fills or (first.isalpha() and not first.isupper() and word_count(above) > 3)


def is_prose(text_block: Sequence[TextLine]) -> bool:
    """Whether a text block of lines is running text: wide or long, in words, and mostly flowing from line to line."""
    if len(text_block) < 2:
        return False
    left, right = min([line.x0 for line in text_block]), max([line.x1 for line in text_block])
    measure = (right - left) / text_block[0].size
    if measure < (NARROW_MEASURE if len(text_block) >= LONG_BLOCK else WIDE_MEASURE):
        return False
    needed, flowing = 0.35 * (len(text_block) - 1), 0
    for above, below in pairwise(text_block):
        flowing += runs_on(above, below, left, right) and word_count(above) > 1
        if flowing >= needed:
            return True
    # References and verse flow too, though their lines start with capitals.
    filled = sum(is_long_line(line) and line.x1 - left >= FULL * (right - left) for line in text_block)
    return len(text_block) >= LONG_BLOCK and filled >= 0.6 * len(text_block)


def is_long_line(line: TextLine) -> bool:
    return line.x1 - line.x0 >= WIDE_MEASURE * line.size and word_count(line) > 4
