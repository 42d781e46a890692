"""Sorts the blocks of MuPDF's text page into text and drawing."""

import re
from functools import cache, partial
from typing import Any

import pymupdf
from pymupdf import mupdf

from ....core.geometry import Box
from ..drawing import FAINTEST, THICKEST_RULE, Drawing
from .glyphs import Block

_PLACEHOLDER, _OFF_THE_PAGE = (0.0, 0.0, 2**-7, 2**-6), (-20.0, -20.0, -10.0, -10.0)
_GROWTH = 1.0 if pymupdf.mupdf_version_tuple >= (1, 28, 5) else 0.5  # line widths that are added round a stroke
_SETS_WIDTH = re.compile(rb"w(?<=[0-9.]\sw)\b")
_LAST_NUMBER = re.compile(rb"([0-9]+\.?[0-9]*)\s$")


def sorted_out(text_page: Any, has_pictures: bool, content: bytes, drawing: Drawing) -> list[Block]:
    """The text blocks, each with the layer of paint that it lies on. The rest is added to `drawing`."""
    listed, pictures = _listed(text_page) if has_pictures else (text_page.extractDICT()["blocks"], [])
    blocks, continued = [], False
    line_widths = cache(partial(_line_widths, content))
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
                stroked, rectangle = block["stroked"], block["isrect"]
                across = min(x1 - x0, y1 - y0) if stroked and rectangle else 0.0
                if across > THICKEST_RULE and round(width := across / 2 / _GROWTH, 2) in line_widths():
                    drawing.add(*_painted_line(x0, y0, x1, y1, width), block["color"], False, True, False)
                else:
                    drawing.add(x0, y0, x1, y1, block["color"], stroked, rectangle, opaque)
            continued = block["continues"]
    return blocks


def _line_widths(content: bytes) -> set[float]:
    """MuPDF grows a line's bounds on every side, so only the widths tell a thick line from a frame."""
    found = (
        _LAST_NUMBER.search(content[max(0, use.start() - 16) : use.start()]) for use in _SETS_WIDTH.finditer(content)
    )
    return {round(float(number[1]), 2) for number in found if number}


def _painted_line(x0: float, y0: float, x1: float, y1: float, width: float) -> Box:
    ends, sides = _GROWTH * width, (_GROWTH - 0.5) * width
    across, down = (ends, sides) if x1 - x0 > y1 - y0 else (sides, ends)
    return Box(x0 + across, y0 + down, x1 - across, y1 - down)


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
        return text_page.extractDICT()["blocks"], boxes[::-1]
    finally:
        for block in images:
            block.type, edges = image, block.bbox
            edges.x0, edges.y0, edges.x1, edges.y1 = _OFF_THE_PAGE
