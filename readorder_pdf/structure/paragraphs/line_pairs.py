"""Tests on two consecutive lines: their relative position, and whether the sentence continues."""

from bisect import bisect_right

from ...text.scripts import UNSPACED
from ...text.sentences import WEB_ADDRESS, ends_in_open_word
from ..elements import StyledLine
from ..statistics import is_finished

INDENT = 0.6  # ems from which a line is indented
RAG = 1.0  # ems that a line may leave free beyond the next word, since widths are estimates
NARROWEST_PROSE = 9  # ems; lines that fill a narrower measure are labels
TIGHTEST_FILL = 0.5  # of its measure; a shorter line was ended on purpose, whatever follows
LONG_PARAGRAPH = 4  # lines; if they end in a stop they are prose, and short only to make way for something


def had_room(line: StyledLine, following: StyledLine, edge: float | None = None) -> bool:
    """Whether the next line's first word would have fitted on this one, before `edge` or that of its column."""
    size, text_block = line.font_style.size, line.text_block
    room = (edge or text_block.right) - line.x1
    if are_centred(line, following):
        room += line.x0 - text_block.left
    if room < RAG * size:
        return False
    if following.text.startswith(WEB_ADDRESS) and is_finished(line):
        return room > (text_block.right - text_block.left) / 4  # an address can break at any slash
    text = following.text
    letters = 2 if UNSPACED.match(text) else text.find(" ") + 1 or len(text)
    return room > (following.x1 - following.x0) * letters / len(text) * 1.1 + RAG * size


def fill(line: StyledLine) -> float:
    """The share of its measure that lies before its end."""
    return (line.x1 - line.text_block.left) / (line.text_block.right - line.text_block.left or 1)


def are_centred(a: StyledLine, b: StyledLine) -> bool:
    size = a.font_style.size
    if a.marker and abs(a.text_x0 - b.x0) < size / 2:
        return False  # it hangs under an item's text
    return abs(a.x0 + a.x1 - b.x0 - b.x1) < size / 2 < abs(a.x0 - b.x0)


def reads_on(last: StyledLine, line: StyledLine) -> bool:
    """Whether the words themselves say that the sentence goes on."""
    if line.text[0].islower() or last.text[-1] in ",，、-\xad":
        return not is_finished(last)
    return last.text[-1].islower() and ends_in_open_word(last.text) and not had_room(last, line)


def line_under(line: StyledLine) -> StyledLine | None:
    """The first line of the next row in its text block."""
    lines = line.text_block.lines
    index = bisect_right(lines, line.baseline + line.font_style.size / 3, key=lambda other: other.baseline)
    return lines[index] if index < len(lines) else None


def is_under(last: StyledLine, line: StyledLine) -> bool:
    if line.text_block is last.text_block:
        return line.baseline > last.baseline
    a, b = last.text_block, line.text_block
    return a.page == b.page and line.baseline > last.baseline and a.left < b.extent.x1 and b.extent.x0 < a.right
