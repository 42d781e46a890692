"""Converts the regions of an ordered page into the text blocks that this stage works on."""

from math import inf

from ..core.document import stored_box
from ..core.geometry import Box, Boxed, holds_centre
from ..core.layout import FORM_LABEL, Kind, PageLayout, Region, TextLine
from .elements import StyledCell, StyledLine, TextBlock
from .paragraphs.markers import marker_of
from .roles.code import aligned_text
from .roles.formulas import is_mathematical
from .tree.inline_styles import font_styles_of, text_and_spans

NEIGHBOURS = 4  # regions before and after one, in reading order, that may show how wide its column is
MOST_REGIONS = 1500  # on a page with columns; more are scattered labels, and comparing them all takes long
FULL_BLOCK = 3  # lines that end together, from which a region shows its own width

# The types of PAGE, ALTO and hOCR regions that name one of our roles.
_ROLES = {
    "heading": "heading",
    "title": "heading",
    "caption": "caption",
    "footnote": "footnote",
    "footnote-continued": "footnote",
    "endnote": "footnote",
    "marginalia": "aside",
    "maths": "formula",
    "toc-entry": "contents",
    "paragraph": "paragraph",
}
_KINDS = {"caption": Kind.CAPTION, "footnote": Kind.FOOTNOTE, "aside": Kind.ASIDE}


def text_blocks_of(layout: PageLayout) -> list[TextBlock]:
    regions = layout.regions
    text_blocks = []
    for index, region in enumerate(regions):
        role = _ROLES.get((region.role or "").lower())
        kind = _KINDS.get(role or "", region.kind) if region.kind == Kind.TEXT else region.kind
        text_block = _text_block(kind, region, [] if region.cells else region.lines, layout)
        text_block.role, text_block.article, text_block.source_id = role, region.article, region.source_id
        text_block.in_form = region.role == FORM_LABEL
        if kind == Kind.TEXT and len(regions) <= MOST_REGIONS:
            _widen_to_column(text_block, index, regions)
        cells = []
        for cell in region.cells:
            tinted = cell.row < 3 and any(holds_centre(panel, cell.box) for panel in layout.panels)
            inner = _text_block(Kind.TABLE, cell.box, cell.lines, layout)
            inner.article = region.article
            if inner.lines:  # a cell is padded alike on both sides
                inner.left = min(line.x0 for line in inner.lines)
                inner.right = max(inner.right - (inner.left - cell.box.x0), *(line.x1 for line in inner.lines))
            cells.append(StyledCell(cell.row, cell.column, cell.rows, cell.columns, inner, tinted))
        text_block.cells = tuple(cells)
        if text_block.lines or text_block.cells or kind == Kind.FIGURE:
            text_blocks.append(text_block)
    return text_blocks


def _text_block(kind: Kind, box: Boxed, lines: list[TextLine], layout: PageLayout) -> TextBlock:
    extent = Box(box.x0, box.y0, box.x1, box.y1)
    frame = None if layout.frame.is_the_page else layout.frame
    text_block = TextBlock(
        kind, layout.number, stored_box(frame.to_page(box) if frame else box), extent, box.x0, box.x1
    )
    flows = kind == Kind.TEXT
    for line in lines:
        text, spans = text_and_spans(line)
        if not text:
            continue
        font_style, opening, closing = font_styles_of(line)
        marker, text_x0 = marker_of(line, text)
        if kind == Kind.TABLE and marker and not marker.places and marker.length == 2:
            text, spans = marker.text + text[1:], tuple(span for span in spans if span.end > 1)  # a cell has no items
        on_page = stored_box(frame.to_page(line) if frame else line)
        made = StyledLine(
            text, spans, on_page, line.x0, line.x1, line.baseline, font_style, opening, closing, text_block, text_x0
        )
        made.marker, made.source_id = marker, line.source_id
        if flows:
            made.code = aligned_text(line) if spans and spans[0].monospace else None
            made.mathematical = is_mathematical(line)
        text_block.lines.append(made)
    return text_block


def _widen_to_column(text_block: TextBlock, index: int, regions: list[Region]) -> None:
    """A few short lines do not show their measure, so take it from the text above and below them."""
    own = regions[index]
    if not own.lines:
        return
    x0, y0, x1, y1 = text_block.extent
    wider = [
        other
        for other in regions[max(0, index - NEIGHBOURS) : index + NEIGHBOURS + 1]
        if (other.x0 < x0 < other.x1 or other.x0 < x1 < other.x1) and other.kind == Kind.TEXT
    ]
    if not wider:
        return
    full = x1 - 2 * own.lines[0].size
    shows_width = len(own.lines) >= FULL_BLOCK and sum([line.x1 > full for line in own.lines]) >= FULL_BLOCK
    left_limit, right_limit = -inf, inf
    for beside in [other for other in regions if other.y0 < y1 and y0 < other.y1]:
        if left_limit < beside.x1 <= x0:
            left_limit = beside.x1
        if x1 <= beside.x0 < right_limit:
            right_limit = beside.x0
    for other in wider:
        if left_limit < other.x0 and other.x1 < right_limit:
            text_block.left = min(text_block.left, other.x0)
            text_block.right = text_block.right if shows_width else max(text_block.right, other.x1)
