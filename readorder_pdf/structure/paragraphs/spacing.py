"""Whether the space between two lines is more than their leading."""

from itertools import pairwise

from ...text.sentences import may_go_on
from ..elements import DISPLAY, StyledLine
from ..statistics import DocumentStatistics, is_broken_off, is_finished
from .line_pairs import had_room, reads_on

EXTRA_SPACE = 0.2  # ems over the leading that part paragraphs; Word's least is 3 points
LOOSEST_TITLE = 1.5  # ems of leading
TALL_LINE = 0.9  # ems over the leading that a formula or a symbol in a line may need


def is_spaced(lines: list[StyledLine], line: StyledLine, statistics: DocumentStatistics) -> bool:
    last, size = lines[-1], line.font_style.size
    leading = statistics.leading(size)
    if size >= DISPLAY * statistics.body.size and size not in statistics.leadings and not had_room(last, line):
        leading = max(leading, LOOSEST_TITLE * size)
    if len(lines) > 1 and lines[-2].text_block is last.text_block:
        leading = max(last.baseline - lines[-2].baseline, size)
    elif line.text_block is last.text_block and size not in statistics.leadings:
        return False
    extra = (line.baseline - last.baseline - leading) / size
    if extra <= (EXTRA_SPACE if line.font_style.font else 2 * EXTRA_SPACE):
        return False
    if (
        len(lines) == 1
        and line.text_block is last.text_block
        and _sets_the_leading(last, line)
        and not is_finished(last)
    ):
        return False
    tall = TALL_LINE if may_go_on(line.text) or line.mathematical or last.mathematical else 2 * EXTRA_SPACE
    broken_off = last.text_block.right - last.x1 < size / 4 and is_broken_off(last)
    return extra > tall or not (reads_on(last, line) or broken_off) or had_room(last, line)


def _sets_the_leading(last: StyledLine, line: StyledLine) -> bool:
    """Whether no lines of their text block are closer than these two."""
    lines, step = line.text_block.lines[:8], line.baseline - last.baseline - EXTRA_SPACE * line.font_style.size
    return all(b.baseline - a.baseline > step for a, b in pairwise(lines))
