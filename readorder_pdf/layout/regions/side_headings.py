"""Headings in the margin, each of which is read just before the text that it stands beside."""

from collections.abc import Sequence

from ...core.geometry import Box, x_overlap
from ...core.layout import Kind, Region, TextLine
from ..lines.neighbours import are_level
from ..sheet import Sheet
from .prose import is_long_line, is_prose

TALLEST = 4  # lines
WIDEST_MARGIN = 0.6  # of the measure of the text
OWN_TEXT = 1.5  # ems under a heading, within which text in the margin is its own


def stands_out(line: TextLine, text: TextLine) -> bool:
    return (line.bold and not text.bold) or line.size > 1.1 * text.size


def spanning(heading: Region, right: float) -> Box:
    """A proxy box that lies over the heading's text, so that no cut runs down between the margin and the text."""
    return Box(heading.x0, heading.y0 - 0.1, right, heading.y0)


def mark_side_headings(sheet: Sheet) -> None:
    regions = sheet.layout.regions
    for heading in regions:
        if heading.kind != Kind.TEXT or len(heading.lines) > TALLEST or heading.proxy_box:
            continue
        first = heading.lines[0]
        text = sheet.right.get(first)
        if text and stands_out(first, text) and are_level(first, text) and is_long_line(text):
            narrow = text.x0 - heading.x0 < WIDEST_MARGIN * (text.x1 - text.x0)
            if narrow and _is_in_margin(heading, text, regions):
                heading.proxy_box = spanning(heading, text.x1)


def _is_in_margin(heading: Region, text: TextLine, regions: Sequence[Region]) -> bool:
    """No text of its own follows it, and no column runs down the margin."""
    margin = [other for other in regions if other.x1 < text.x0 and x_overlap(other, heading) > 0]
    if any(0 <= other.y0 - heading.y1 < OWN_TEXT * text.size for other in margin):
        return False
    return not any(len(other.lines) > 2 * TALLEST and is_prose(other.lines) for other in margin)
