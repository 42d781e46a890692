"""The pages that the PAGE and ALTO writers get. A PDF's document is taken apart into each page's regions."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import PurePath

from ...core.conversion import Conversion
from ...core.document import Block, Cell, Document, Figure, Footnote, Furniture, Item, Line, Page, Table
from ...core.geometry import Box, Point, bounding_box, x_overlap, y_overlap
from ...core.segmentation import Place, SegmentedPage, Zone, ZoneLine, corners
from ...core.source import DESCENT
from ..escaping import inert

PIXELS_AN_INCH = 300  # both formats describe a picture of the page; this is the usual one to scan or render
PIXELS_A_POINT = PIXELS_AN_INCH / 72
# Roles that PAGE has another word for. A role that it has no word for stays as it is.
_TYPES = {"aside": "floating", "item": "list", "contents": "TOC-entry"}


def pages_of(conversion: Conversion) -> list[SegmentedPage]:
    return conversion.segmented.pages if conversion.segmented else _taken_apart(conversion.document)


def image_name(page: SegmentedPage, document: Document) -> str:
    number = f"-p{page.number:04}" if len(document.pages) > 1 else ""
    return inert(page.image or f"{PurePath(document.source).stem}{number}.png")


def lines_of(zone: Zone) -> list[ZoneLine]:
    """Text that a file gives only for the whole region counts as one line."""
    return [ZoneLine(None, " ".join(zone.text.split()), zone.outline)] if zone.text else zone.lines


def _taken_apart(document: Document) -> list[SegmentedPage]:
    pages = {page.number: page for page in document.pages}
    zones: dict[int, list[Zone]] = {number: [] for number in pages}
    tables: dict[int, Table] = {}  # by the id() of their first cell, which may come after their caption
    for _, node in document.walk():
        if isinstance(node, Table):
            tables.update((id(cell), node) for cell in [cell for row in node.rows for cell in row.cells][:1])
        elif isinstance(node, Cell):
            for number, zone in _table(tables[id(node)], pages) if id(node) in tables else ():
                zones[number].append(zone)
        elif isinstance(node, Figure):
            labels = [zone for _, zone in _text(node, pages)]
            zones[node.page].append(
                Zone(None, "picture", "image", _outline(node.box), [], labels, article=node.article)
            )
        elif isinstance(node, Block):
            for number, zone in _text(node, pages):
                zones[number].append(zone)
    return [_page(page, zones[page.number]) for page in document.pages]


def _page(page: Page, zones: list[Zone]) -> SegmentedPage:
    def is_head(item: Furniture) -> bool:
        return item.role in ("header", "page-number") and item.box.y0 < page.height / 2

    head, foot = (
        [_zone(item.role, [_line(item.text, item.box)], item.box) for item in page.furniture if is_head(item) == wanted]
        for wanted in (True, False)
    )
    size = page.width * PIXELS_A_POINT, page.height * PIXELS_A_POINT
    return SegmentedPage(page.number, *size, head + zones + foot, direction=page.direction)


def _text(block: Block, pages: dict[int, Page]) -> Iterator[tuple[int, Zone]]:
    """A region for each column that the block runs through, with its page."""
    text_blocks: list[list[Line]] = []
    for line in block.lines:
        if not text_blocks or not _is_stacked(text_blocks[-1][-1], line, pages[line.page].direction):
            text_blocks.append([])
        text_blocks[-1].append(line)
    for text_block in text_blocks:
        lines = [_line(line.text.strip() + "-" * line.hyphenated, line.box, line.hyphenated) for line in text_block]
        if text_block is text_blocks[0] and isinstance(block, Item | Footnote) and block.marker:
            lines[0].text = f"{block.marker} {lines[0].text}"
        zone = _zone(_TYPES.get(block.role, block.role), lines, bounding_box(line.box for line in text_block))
        zone.article = block.article if text_block[0].page == text_blocks[0][0].page else None
        yield text_block[0].page, zone


def _is_stacked(previous: Line, line: Line, direction: str) -> bool:
    a, b = previous.box, line.box
    if previous.page != line.page:
        return False
    if direction == "vertical" or min(a.height - 2 * a.width, b.height - 2 * b.width) > 0:
        return y_overlap(a, b) > 0 and -x_overlap(a, b) < 2 * a.width
    return x_overlap(a, b) > 0 and -y_overlap(a, b) < 2 * a.height


def _table(table: Table, pages: dict[int, Page]) -> Iterator[tuple[int, Zone]]:
    """The part of a table on each of its pages, with its rows counted from there."""
    numbered = [(number, cell) for number, row in enumerate(table.rows) for cell in row.cells]
    for page, members in groupby(numbered, key=lambda pair: pair[1].page):
        cells, parts = list(members), []
        for row, cell in cells:
            part = _zone("", [line for _, zone in _text(cell, pages) for line in zone.lines], cell.box)
            part.place = Place(row - cells[0][0], cell.column, cell.rowspan, cell.colspan)
            parts.append(part)
        outline = _outline(bounding_box(cell.box for _, cell in cells))
        yield page, Zone(None, "table", "table", outline, [], parts, article=cells[0][1].article)


def _zone(kind: str, lines: list[ZoneLine], box: Box) -> Zone:
    return Zone(None, "text", kind, _outline(box), lines)


def _line(text: str, box: Box, hyphenated: bool = False) -> ZoneLine:
    y = box.y1 - DESCENT * box.height
    baseline = _outline(Box(box.x0, y, box.x1, y))[:2] if box.width > box.height else []
    return ZoneLine(None, text, _outline(box), baseline, hyphenated=hyphenated)


def _outline(box: Box) -> list[Point]:
    return [(x * PIXELS_A_POINT, y * PIXELS_A_POINT) for x, y in corners(box)]
