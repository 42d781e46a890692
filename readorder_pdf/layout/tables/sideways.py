"""Tables that are turned on an upright page. They are found in a reading frame of their own."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import attrgetter

from ...core.frame import Frame
from ...core.geometry import Box, Boxed, bounding_box
from ...core.layout import PageLayout, Region, TextLine
from ...core.source import DESCENT, SLANTED
from ..sheet import Sheet
from .stated import Stated

FEWEST_LINES = 8  # fewer are a stamp or the titles of axes

Found = list[tuple[Region, list[TextLine]]]
Finder = Callable[[Sheet, Stated], Found]


def sideways_tables(sheet: Sheet, stated: Stated, find: Finder) -> Found:
    sideways = [line for line in sheet.lines if line.sideways]
    found: Found = []
    for turns in sorted({line.runs[0].turns for line in sideways} - {SLANTED}):
        lines = [line for line in sideways if line.runs[0].turns == turns]
        if len(lines) >= FEWEST_LINES:
            found += _in_own_frame(sheet, lines, turns, stated, find)
    return found


def _in_own_frame(sheet: Sheet, lines: list[TextLine], turns: int, stated: Stated, find: Finder) -> Found:
    frame = sheet.layout.frame
    own = Frame(frame.page_width, frame.page_height, turns, skew=frame.skew)
    flat, own_flat = frame._replace(skew=0.0), own._replace(skew=0.0)

    def turned(boxes: Sequence[Box]) -> list[Box]:
        return [own_flat.from_page(flat.to_page(box)) for box in boxes]

    def turned_back(box: Boxed) -> Box:
        return flat.from_page(own_flat.to_page(box))

    originals = {_upright(line): line for line in lines}
    layout = PageLayout(sheet.layout.number, own, rules=turned(sheet.layout.rules), em=sheet.layout.em)
    layout.panels = turned(sheet.layout.panels)
    in_order = sorted(originals, key=attrgetter("baseline", "x0"))
    upright = Sheet(layout, in_order, turned(sheet.pictures), turned(sheet.shapes))
    found = find(upright, Stated(*map(turned, stated)))
    for table, _ in found:
        table.x0, table.y0, table.x1, table.y1 = turned_back(table)
        for cell in table.cells:
            cell.box = turned_back(cell.box)
        for line in table.lines:
            line.x0, line.y0, line.x1, line.y1 = turned_back(line)
            line.baseline, line.sideways = line.y1, True
    return [(table, [originals[line] for line in taken]) for table, taken in found]


def _upright(line: TextLine) -> TextLine:
    """A sideways line's runs are in its own frame already."""
    x0, y0, x1, y1 = bounding_box(line.runs)
    return replace(line, x0=x0, y0=y0, x1=x1, y1=y1, baseline=y1 - DESCENT * line.size, sideways=False)
