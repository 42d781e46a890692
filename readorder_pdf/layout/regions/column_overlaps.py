"""Figures, tables and quotations that extend over a gutter, with the next column wrapped round them."""

from ...core.geometry import Box, bounding_box, x_overlap, y_overlap
from ...core.layout import Kind, PageLayout, Region, Sign
from .prose import is_prose

SAME_EDGE = 3.0  # ems; an indent, or a ragged edge
NEXT_BLOCK = 3.0  # ems from a block to the next one of its column
LEAST_LEFT = 2.0  # ems that must lie outside the column; less is an inset, which blocks no gutter
MOST_REGIONS = 200  # each pair is looked at


def confine_to_one_column(layout: PageLayout) -> None:
    """Let the ordering see each such region in one column only, so that the gutter stays open."""
    regions, em = layout.regions, layout.em
    others = [region for region in regions if region.kind != Kind.TEXT or region.lines[0].size > 1.15 * em]
    if not others or len(regions) > MOST_REGIONS:
        return
    texts = [region for region in regions if region.kind == Kind.TEXT and len(region.lines) > 1]
    for region in others:
        if region.proxy_box:
            continue
        columns = [column for text in texts if (column := _column_giving_way(text, region, texts, em))]
        right = min((column.x0 for column in columns if column.x0 > region.x0 + LEAST_LEFT * em), default=None)
        left = max((column.x1 for column in columns if column.x1 < region.x1 - LEAST_LEFT * em), default=None)
        if right is not None:
            region.proxy_box = Box(region.x0, region.y0, min(left or right, right - em), region.y1)
        elif left is not None:
            region.proxy_box = Box(left + em, region.y0, region.x1, region.y1)
        else:
            continue
        layout.signs[Sign.L_SHAPE] += len(region.lines) + 2


def _column_giving_way(text: Region, overlapping: Region, texts: list[Region], em: float) -> Box | None:
    """The text's column at its full measure, if the text stands beside `overlapping` and the column reaches past it."""
    if text is overlapping or y_overlap(text, overlapping) < em:
        return None
    beside = [line for line in text.lines if y_overlap(line, overlapping) > 0]
    if not beside or any(x_overlap(line, overlapping) > 0 for line in beside):
        return None
    on_left = beside[0].x0 < overlapping.x0
    for block in (text, *texts):
        edge = block.x0 - text.x0 if on_left else block.x1 - text.x1
        adjoins = abs(edge) < SAME_EDGE * em and y_overlap(block, text) > -NEXT_BLOCK * em
        alike = abs(block.lines[0].size - beside[0].size) < 0.05 * em
        if (
            adjoins
            and alike
            and block is not overlapping
            and x_overlap(block, overlapping) > em
            and is_prose(block.lines)
        ):
            return bounding_box([block, text])
    return None
