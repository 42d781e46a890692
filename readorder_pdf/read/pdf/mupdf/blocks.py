"""Sorts the blocks of MuPDF's text page into text and drawing."""

from typing import Any

from pymupdf import mupdf

from ....core.geometry import Box
from ..drawing import FAINTEST, Drawing
from .glyphs import Block, listed_blocks
from .strokes import add_strokes

MOST_CURVES = 100  # on a page where most may be hollow bullets; more are a chart
LARGEST_RING = 45.0  # points across the bounds that MuPDF gives such a bullet
_PLACEHOLDER, _OFF_THE_PAGE = (0.0, 0.0, 2**-7, 2**-6), (-20.0, -20.0, -10.0, -10.0)


def sorted_out(text_page: Any, has_pictures: bool, has_wide_lines: bool, page: Any, drawing: Drawing) -> list[Block]:
    """The text blocks, each with the layer of paint that it lies on. The rest is added to `drawing`."""
    listed, pictures = _listed(text_page) if has_pictures else (listed_blocks(text_page), [])
    curves = [Box(*block["bbox"]) for block in listed if block.get("stroked") and not block["isrect"]]
    with_strokes = not (has_wide_lines or 0 < len(curves) <= min(MOST_CURVES, 2 * sum(map(_may_be_bullet, curves))))
    if not with_strokes:
        add_strokes(page, drawing)
    blocks, continued = [], False
    for block in listed:
        if block["type"] == mupdf.FZ_STEXT_BLOCK_TEXT:
            if block["lines"]:
                block["layer"] = len(drawing.paints)
                blocks.append(block)
        elif pictures and block["bbox"] == _PLACEHOLDER:
            drawing.add_picture(pictures.pop())
        else:
            if block["alpha"] >= FAINTEST:
                # One rectangle of several in a path may be a hole.
                opaque = block["alpha"] == 255 and not (continued or block["continues"])
                x0, y0, x1, y1 = block["bbox"]
                add = drawing.add if with_strokes or not block["stroked"] else drawing.add_paint
                add(x0, y0, x1, y1, block["color"], block["stroked"], block["isrect"], opaque)
            continued = block["continues"]
    return blocks


def _may_be_bullet(bounds: Box) -> bool:
    return abs(bounds.width - bounds.height) < 1 and bounds.width < LARGEST_RING


def _listed(text_page: Any) -> tuple[list[Block], list[Box]]:
    """The blocks in drawing order with a placeholder for each picture, and the pictures' boxes, last first.

    PyMuPDF encodes each picture that it lists, which costs more than all the rest. So while it lists them the
    pictures pass for vector blocks, and then they are moved off the page.
    """
    page = text_page.this.m_internal
    images, boxes, block, image = [], [], page.first_block, mupdf.FZ_STEXT_BLOCK_IMAGE
    try:
        while block is not None:
            if block.type == image:
                images.append(block)
                edges, bounds = block.bbox, page.mediabox
                box = Box(max(edges.x0, 0), max(edges.y0, 0), min(edges.x1, bounds.x1), min(edges.y1, bounds.y1))
                shown = box.width > 0 and box.height > 0
                boxes += [box] * shown
                block.type = mupdf.FZ_STEXT_BLOCK_VECTOR if shown else image
                edges.x0, edges.y0, edges.x1, edges.y1 = _PLACEHOLDER if shown else _OFF_THE_PAGE
            block = block.next
        return listed_blocks(text_page), boxes[::-1]
    finally:
        for block in images:
            block.type, edges = image, block.bbox
            edges.x0, edges.y0, edges.x1, edges.y1 = _OFF_THE_PAGE
