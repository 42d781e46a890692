"""What a PDF's tags say about a break between two lines, where the page does not contradict them."""

from ..elements import StyledLine
from ..statistics import is_finished
from .line_pairs import had_room, is_under, reads_on

WIDEST_LEADING = 1.6  # ems; a longer step within one element may be an empty line


def tagged_break(last: StyledLine, line: StyledLine) -> bool | None:
    """None leaves it to the page. Some files make an element of each line, and some put many paragraphs in one."""
    a, b = last.tag, line.tag
    if not (a and b and a.is_text and b.is_text):
        return None
    size = line.font_style.size
    if abs(line.baseline - last.baseline) < size / 2 and line.text_block.page == last.text_block.page:
        return None
    if a.element != b.element:
        if a.is_heading != b.is_heading or a.item != b.item:
            return None if reads_on(last, line) else True
        return True if is_finished(last) else None  # the lines of an address are often a paragraph each
    if last.closing != line.opening or (is_finished(last) and had_room(last, line)):
        return None
    if is_under(last, line):
        return False if line.baseline - last.baseline < WIDEST_LEADING * size else None
    return None if had_room(last, line) else False
