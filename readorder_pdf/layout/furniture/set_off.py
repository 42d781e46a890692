"""How the rows at a page's edge stand apart from its body."""

import re

from ...core.geometry import Box, bounding_box, holds_centre, is_horizontal, x_overlap, y_overlap
from ...core.layout import TextLine
from ...text.stamps import is_stamp
from ..sheet import Sheet

BRINK = 0.05  # of the page's height
FEW_PARTS = 2  # a row with no more is not the head of a table, and needs less white
FAR_FROM_EDGE = 3.0  # ems from the furniture, past which a row that is close to the body belongs to the body
SET_OFF = 0.6  # ems of white between furniture and the body

_TYPED_RULE = re.compile("[_—–-]{20,}")


def next_to_body(line: TextLine, side: str, sheet: Sheet) -> TextLine | None:
    """The first line further in than this one's row."""
    if side == "header":
        return next((other for other in sheet.lines if other.y0 > line.baseline and not other.sideways), None)
    return next((other for other in reversed(sheet.lines) if other.baseline < line.y0 and not other.sideways), None)


def is_set_off(lines: list[TextLine], side: str, sheet: Sheet, sure: bool, taken: list[TextLine]) -> bool:
    """White or a rule parts the lines from the body, and no table's border ties them to it.

    `taken` are those of them that are furniture already.
    """
    if lines[0].sideways or (sure and _TYPED_RULE.fullmatch(lines[-1 if side == "header" else 0].text)):
        return True
    box, size, outer = bounding_box(lines), min(line.size for line in lines), set(lines)
    body = [line for line in sheet.lines if not line.sideways and line not in outer and not line.text.isdecimal()]
    added = [line for line in lines if line not in taken]
    few = sure and (len(lines) <= FEW_PARTS or all(is_stamp(line.text) or line.text.isdecimal() for line in added))
    if few:
        body = [line for own in added for line in body if x_overlap(line, own) > 0]
    if not body:
        return True
    if side == "header":
        start, end = box.y1, min([line.y0 for line in body])
    else:
        start, end = max([line.y1 for line in body]), box.y0
    rules = [rule for rule in sheet.layout.rules if rule.y0 <= end + 1 and rule.y1 >= start - 1]
    if any(rule.y0 < start - size / 2 and rule.y1 > end + size / 2 and box.x0 < rule.x0 < box.x1 for rule in rules):
        return False
    if side == "header" and len(lines) > 1 and _heads_tinted_column(lines[0], end, sheet.layout.panels):
        return False
    if (
        taken
        and end - start < size
        and sheet.body.size <= max(line.size for line in lines) + 0.5
        and -y_overlap(bounding_box(taken), bounding_box(added)) > FAR_FROM_EDGE * size
    ):
        return False
    height = sheet.layout.frame.height
    # No body text stands so far out, but the first row of a letterhead may.
    outermost = min(box.y1, height - box.y0) < BRINK * height and not _goes_on(added, side, sheet)
    least = 0 if outermost else SET_OFF * size / (2 if few else 1)
    return end - start >= least or (end >= start and any(map(is_horizontal, rules)))


def _goes_on(row: list[TextLine], side: str, sheet: Sheet) -> bool:
    """Each of several parts has a next line in its own style, flush with it at one end."""
    inner = [line for line in sheet.lines if line not in row and abs(line.baseline - row[0].baseline) < 1.5 * line.size]
    return (
        side == "header"
        and len(row) > 1
        and all(
            any(
                (line.size, line.bold) == (part.size, part.bold)
                and min(abs(line.x0 - part.x0), abs(line.x1 - part.x1)) < 1
                for line in inner
            )
            for part in row
        )
    )


def _heads_tinted_column(line: TextLine, body_top: float, panels: list[Box]) -> bool:
    """The line's tinted cell rests on another of its width, which reaches into the body."""
    cells = [panel for panel in panels if holds_centre(panel, line)]
    return any(
        abs(below.y0 - cell.y1) < 2 and abs(below.x0 - cell.x0) + abs(below.x1 - cell.x1) < 2 and below.y1 > body_top
        for cell in cells[:9]
        for below in panels
    )
