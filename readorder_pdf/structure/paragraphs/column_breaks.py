"""Whether a paragraph goes on in another column, on another page, or past a float."""

from ..elements import DISPLAY, StyledLine
from ..statistics import DocumentStatistics, is_broken_off, is_finished
from .line_pairs import INDENT, LONG_PARAGRAPH, NARROWEST_PROSE, TIGHTEST_FILL, fill, had_room, reads_on


def carries_over(lines: list[StyledLine], line: StyledLine, statistics: DocumentStatistics) -> bool:
    last, size = lines[-1], line.font_style.size
    if _stands_alone(lines, line, statistics) or _is_other_text(lines, line):
        return False
    following = line.text_block.lines[1] if len(line.text_block.lines) > 1 else None
    lone = following is None and line.text[0].isupper() and not is_finished(line)
    if reads_on(last, line) and not (lone and last.text[-1].isalpha()):
        amid_prose = (
            len(lines) > 1 and is_broken_off(lines[-2]) and following is not None and not had_room(line, following)
        )
        return amid_prose or fill(last) > TIGHTEST_FILL
    if had_room(last, line) or (last.closing.bold != line.opening.bold and line.text[0] not in "(["):
        return False
    if line.text_block.page == last.text_block.page and line.x1 < last.x0 and line.baseline > last.baseline:
        return False  # no column goes on down and to the left
    if len(lines) < LONG_PARAGRAPH and abs(line.baseline - lines[0].baseline) < size / 4 and line.opening.bold:
        return False  # short notices side by side
    if lone and line.font_style != last.font_style:
        return False  # a heading at the top of a column
    indent = (line.x0 - (following.x0 if following else line.text_block.left)) / size
    ends_here = is_finished(line) and is_broken_off(last)  # then the indent is that of the next paragraph
    if (indent < -INDENT and not ends_here) or (indent > INDENT and (following or not lines[0].marker)):
        return False
    if is_finished(last):
        is_full = last.text_block.right - last.x1 < size / 2
        return statistics.indents and len(lines) > 1 and is_full and following is not None
    return len(lines) > 1 or last.x1 - last.x0 > 2 * NARROWEST_PROSE * size


def _stands_alone(lines: list[StyledLine], line: StyledLine, statistics: DocumentStatistics) -> bool:
    """A label, a heading or an address fills its own narrow block, and so seems to have run out of room."""
    last, size, body = lines[-1], line.font_style.size, statistics.body
    if last.x1 - last.x0 < NARROWEST_PROSE * size and len(lines) < 3:
        return True
    if line.text[0].islower() or len(lines) > LONG_PARAGRAPH:
        return False
    if size >= DISPLAY * body.size or (last.font_style.bold and not body.bold):
        return True
    narrow = all(other.x1 - other.x0 < 2 * NARROWEST_PROSE * size for other in lines)
    return narrow and not reads_on(last, line) and not any(other.text[0].islower() for other in lines)


def _is_other_text(lines: list[StyledLine], line: StyledLine) -> bool:
    """A caption or a box in another font, and not quite the same size. The paragraph may be taken up after it."""
    before, after = lines[-3:], line.text_block.lines[:3]
    if min(len(before), len(after)) < 3:
        return False
    a, b = ([other.font_style for other in part] for part in (before, after))
    return all(x.font != y.font and x.size != y.size for x in a for y in b)
