"""Converts the regions of an ordered page into the text blocks that this stage works on."""

import re

from ..core.document import stored_box
from ..core.geometry import Box, Boxed, holds_centre
from ..core.layout import FORM_LABEL, Kind, PageLayout, TextLine
from .adornments import is_before_blank, is_set_off, slide_title
from .column_edges import widen_to_column
from .elements import StyledCell, StyledLine, TextBlock
from .paragraphs.markers import marker_of
from .roles.code import aligned_text, is_monospaced
from .roles.formulas import is_mathematical
from .tree.inline_styles import font_styles_of, text_and_spans

MOST_REGIONS = 1500  # on a page with columns; more are scattered labels, and comparing them all takes long
BANNER_LINES = 3
MOST_DRAWING = 300  # rules and tints on a page; more make a form or a chart, and set off no heading

# A region's role may be stated by its file, by the layout or by a user. "heading-2" is a heading of level 2.
_HEADING_LEVEL = re.compile("heading-([1-9])")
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
    "item": "item",
    "code": "code",
}
_KINDS = {"caption": Kind.CAPTION, "footnote": Kind.FOOTNOTE, "aside": Kind.ASIDE}


def text_blocks_of(layout: PageLayout) -> list[TextBlock]:
    regions = layout.regions
    text_blocks = []
    title = slide_title(layout)
    for index, region in enumerate(regions):
        stated = (region.role or "").lower()
        level = _HEADING_LEVEL.fullmatch(stated)
        role = "heading" if level else _ROLES.get(stated)
        kind = _KINDS.get(role or "", region.kind) if region.kind == Kind.TEXT else region.kind
        if kind == Kind.ASIDE and region.group is not None:
            kind = Kind.TEXT  # a box has headings, lists and listings, as the body has
        text_block = _text_block(kind, region, [] if region.cells else region.lines, layout, role)
        text_block.article, text_block.source_id = region.article, region.source_id
        text_block.level, text_block.is_title = int(level[1]) if level else 0, stated == "title"
        text_block.in_form = region.role == FORM_LABEL
        text_block.group = None if region.group is None else f"box {layout.number}.{region.group}"
        text_block.doubt, text_block.alt = region.doubt, region.alt
        if kind == Kind.TEXT and len(regions) <= MOST_REGIONS:
            widen_to_column(text_block, index, regions)
            if 0 < len(region.lines) <= BANNER_LINES and len(layout.panels) + len(layout.rules) <= MOST_DRAWING:
                text_block.tops_slide = region is title
                text_block.set_off = is_set_off(region, layout)
                text_block.before_blank = is_before_blank(region.lines[-1], layout)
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


def _text_block(
    kind: Kind, box: Boxed, lines: list[TextLine], layout: PageLayout, role: str | None = None
) -> TextBlock:
    extent = Box(box.x0, box.y0, box.x1, box.y1)
    frame = None if layout.frame.is_the_page else layout.frame
    text_block = TextBlock(
        kind, layout.number, stored_box(frame.to_page(box) if frame else box), extent, box.x0, box.x1, role=role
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
        made.marker, made.source_id, made.tag = marker, line.source_id, line.tag
        if role == "code":
            made.code, made.marker = aligned_text(line), None
        elif flows:
            made.code = aligned_text(line) if spans and spans[0].monospace and is_monospaced(line) else None
            made.mathematical = is_mathematical(line)
        text_block.lines.append(made)
    return text_block
