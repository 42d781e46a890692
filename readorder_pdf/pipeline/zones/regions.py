"""Ordered zones as the regions and furniture that the structure stage takes."""

from itertools import zip_longest
from statistics import median

from ...core.geometry import Box, bounds
from ...core.layout import FurnitureLine, GridCell, Kind, PageLayout, Region, TextLine
from ...core.segmentation import SegmentedPage, Zone, ZoneLine
from ...core.source import DESCENT, Run, Style
from .view import View, thickness, view_inside

_FURNITURE = {
    "header": "header",
    "footer": "footer",
    "page-number": "page-number",
    "signature-mark": "footer",
    "catch-word": "footer",
}
_KINDS = {
    "caption": Kind.CAPTION,
    "footnote": Kind.FOOTNOTE,
    "footnote-continued": Kind.FOOTNOTE,
    "marginalia": Kind.ASIDE,
    "floating": Kind.ASIDE,
}
_BREAK_SIGNS = "¬⸗"
OUTLINE_RATIO = 1.35  # outlines of one type size differ by up to this factor, with their ascenders and descenders
LARGEST_GRID = 100_000  # places; past it the cells' numbers are not those of a real table


def layout_of(page: SegmentedPage, view: View) -> PageLayout:
    layout = PageLayout(page.number, view.frame, em=view.em, direction=view.direction)
    layout.rules = [view.rule(outline) for outline in page.separators]
    for zone in page.zones:
        if zone.kind == "picture":
            lines = [line for part in zone.with_parts() for line in _lines(part, page, view)]
            layout.regions.append(_region(Kind.FIGURE, lines, zone, view))
        elif table := _table(zone, page, view):
            layout.regions.append(table)
        else:
            for part in zone.with_parts():
                lines = _lines(part, page, view)
                if role := _FURNITURE.get(part.type):
                    layout.furniture += [FurnitureLine(role, line) for line in lines]
                elif lines:
                    layout.regions.append(_region(_KINDS.get(part.type, Kind.TEXT), lines, part, view))
    return layout


def _region(kind: Kind, lines: list[TextLine], zone: Zone, view: View) -> Region:
    box = view.frame.from_page(bounds(zone.outline))
    return Region(kind, lines, *box, article=zone.article, role=zone.type or None, source_id=zone.id)


def _table(zone: Zone, page: SegmentedPage, view: View) -> Region | None:
    """A table, where the file gives each of its cells a place of its own."""
    cells = [
        GridCell(
            place.row, place.column, view.frame.from_page(bounds(part.outline)), _lines(part, page, view), *place[2:]
        )
        for part in zone.parts
        if (place := part.place)
    ]
    lines = [line for cell in cells for line in cell.lines]
    if not lines or zone.lines or len({(cell.row, cell.column) for cell in cells}) < len(zone.parts):
        return None
    if max(cell.row + cell.rows for cell in cells) * max(cell.column + cell.columns for cell in cells) > LARGEST_GRID:
        return None
    region = _region(Kind.TABLE, lines, zone, view)
    region.cells = cells
    return region


def _lines(zone: Zone, page: SegmentedPage, view: View) -> list[TextLine]:
    """The lines that have text. Text that is given only for the whole region is spread evenly down it."""
    if zone.text:
        texts = [" ".join(text.split()) for text in zone.text.splitlines() if text.strip()]
        x0, y0, x1, y1 = view.frame.from_page(bounds(zone.outline))
        step = (y1 - y0) / len(texts)
        boxes = [Box(x0, y0 + place * step, x1, y0 + (place + 1) * step) for place in range(len(texts))]
        return [_line(text, box, view.em, None) for text, box in zip(texts, boxes, strict=True)]
    lines = [line for line in zone.lines if line.text]
    inside = view_inside(zone, page, view)
    size = median([thickness(inside.points(line.outline)) for line in lines] or [0])
    if size < OUTLINE_RATIO * view.em and (size * OUTLINE_RATIO > view.em or len(lines) < 3 or not size):
        size = view.em
    return [
        _line(_running_on(line, following), view.frame.from_page(bounds(line.outline)), size, line.id)
        for line, following in zip_longest(lines, lines[1:])
    ]


def _running_on(line: ZoneLine, following: ZoneLine | None) -> str:
    """With a soft hyphen where the file marks a broken word, as transcribers do with a sign of their own."""
    if line.read_as:
        # The word goes on in another region, which may not be joined. A hyphen of its own then shows the break.
        return line.read_as if following else line.read_as.replace("-\xad", "-")
    if not following or not line.text[-2:-1].isalpha():
        return line.text
    broken = line.hyphenated or (line.text[-1] in _BREAK_SIGNS and following.text[0].islower())
    return line.text[:-1] + "\xad" if broken else line.text


def _line(text: str, box: Box, size: float, name: str | None) -> TextLine:
    run = Run(text, *box, size, Style(), 0)
    return TextLine([run], text, *box, box.y1 - DESCENT * size, size, 0, source_id=name)
