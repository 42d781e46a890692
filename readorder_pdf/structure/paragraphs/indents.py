"""What a change of indent says about where a paragraph starts."""

from ...text.sentences import ends_in_open_word
from ..elements import StyledLine
from ..statistics import is_finished
from .line_pairs import INDENT, are_centred, had_room, line_under, reads_on

DEEPEST_INDENT = 6  # ems; text that starts further in is making way for a picture
DEEPEST_HANG = 4  # ems


def shifts(lines: list[StyledLine], line: StyledLine) -> bool:
    """An indent starts a paragraph, and so does a return from a hanging one. A second line may stand anywhere."""
    last = lines[-1]
    shift = (line.x0 - last.x0) / line.font_style.size
    if abs(shift) < INDENT:
        return False
    flush_left = any(abs(other.x0 - last.x0) < 1 < abs(other.x1 - last.x1) for other in lines[-4:-1])
    if are_centred(last, line) and not flush_left:
        return False
    if len(lines) == 1:
        if last.x0 > (line.x0 + line.x1) / 2 and shift < -2 * DEEPEST_INDENT:
            return not reads_on(last, line)  # a date or a tag at the right margin
        return last.closing.bold and is_finished(last) and not last.marker and last.x1 - line.x1 > line.font_style.size
    if (line.text[0].islower() or ends_in_open_word(last.text)) and not is_finished(last):
        return False
    if shift > 0:
        ended = is_finished(last) or (had_room(last, line) and line.text[0].isupper() and not lines[0].marker)
        return ended and shift < DEEPEST_INDENT
    hanging = lines[0].x0 < last.x0 - INDENT * line.font_style.size and lines[0].text_block.left < last.text_block.right
    return hanging or is_finished(last)


def opens_hanging(lines: list[StyledLine], line: StyledLine) -> bool:
    """Under lines that are flush, one whose sentence goes on further in is the first of a hanging paragraph."""
    following = line_under(line)
    if following is None or following.marker or line.marker or lines[0].marker or abs(line.x0 - lines[-1].x0) > 1:
        return False
    if not INDENT < (following.x0 - line.x0) / line.font_style.size < DEEPEST_HANG or are_centred(line, following):
        return False
    third = line_under(following)
    return reads_on(line, following) or (
        third is not None and abs(third.x0 - following.x0) < 1 and reads_on(following, third)
    )
