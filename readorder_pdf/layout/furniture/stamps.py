"""Watermarks, which run across the page at a slant, and thumb tabs at its side."""

from ...core.geometry import holds_centre
from ...core.layout import FurnitureLine, TextLine
from ...core.source import SLANTED
from ..sheet import Sheet

WATERMARK_SIZE = 2.0  # times the body's size
TAB_WIDTH = 0.08  # of the page's width
TAB_HEIGHT = 0.25  # of the page's height
MOST_TAB_LINES = 3  # more are the numbers of a list


def take_watermarks(sheet: Sheet) -> None:
    least = WATERMARK_SIZE * sheet.layout.em
    marks = [line for line in sheet.lines if line.sideways and line.runs[0].turns == SLANTED and line.size >= least]
    sheet.layout.furniture += [FurnitureLine("watermark", line) for line in marks]
    sheet.remove(marks)


def take_thumb_tabs(sheet: Sheet) -> None:
    """A tab is a small tint that runs off the side of the page, and names the chapter."""
    width, height = sheet.layout.frame.width, sheet.layout.frame.height
    left, right = TAB_WIDTH * width, (1 - TAB_WIDTH) * width
    if not (outside := [line for line in sheet.lines if line.x1 < left or line.x0 > right]):
        return
    tabs = [
        box
        for box in (*sheet.layout.panels, *sheet.shapes)
        if ((box.x0 < 1 and box.x1 < left) or (box.x1 > width - 1 and box.x0 > right))
        and box.height < TAB_HEIGHT * height
    ]
    names = [line for line in outside if any(holds_centre(tab, line) for tab in tabs)]
    if len(names) <= MOST_TAB_LINES:
        sheet.layout.furniture += [FurnitureLine("header", line) for line in names]
        sheet.remove(names)


def in_own_order(lines: list[TextLine]) -> list[TextLine]:
    """Sideways lines as one reads them with the head tilted."""
    return sorted(lines, key=lambda line: (round(line.runs[0].baseline), line.runs[0].x0))
