"""The fills of a page with very many rectangles. MuPDF's text page would compare each with all those before it."""

from collections.abc import Iterable
from typing import Any

import pymupdf

from ..drawing import FAINTEST, Drawing

MANY_RECTANGLES = 20_000  # comparing that many with each other takes half a second


def add_fills(page: Any, drawing: Drawing) -> None:
    """Their place among the text is not known, so they go under all of it and hide none."""
    for path in pymupdf.extra.get_cdrawings(page, None, None, None):
        if path.get("fill") and 255 * path["fill_opacity"] >= FAINTEST:
            colour = packed_colour(path["fill"])
            rectangles = [item[1] for item in path["items"] if item[0] == "re"]
            whole = len(rectangles) == len(path["items"])
            for x0, y0, x1, y1 in rectangles if whole else [path["rect"]]:
                drawing.add(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1), colour, False, whole, False)


def packed_colour(parts: Iterable[float]) -> int:
    """0xRRGGBB, from red, green and blue between 0 and 1."""
    return int.from_bytes(round(255 * min(max(part, 0), 1)) for part in parts)
