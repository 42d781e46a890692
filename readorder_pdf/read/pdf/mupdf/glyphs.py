"""The single characters of PyMuPDF's text page. They are costly, so only those that are asked for are listed."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

import pymupdf

from ....core.geometry import Box, bounding_box, grown
from ....core.source import ASCENT
from ..glyphs.glyph import Glyph, box_on_baseline, turns_of
from .fonts import BOLD, PageFonts
from .trace import Corrections, place_of, traced_corrections, traced_glyphs

_PAINTED = 16 | 32  # a span's character flags: filled or stroked

Block = dict[str, Any]


def listed_blocks(text_page: Any, with_characters: bool = False) -> list[Block]:
    """As `extractDICT` and `extractRAWDICT` give them. Those take longer to measure the page than to list a line."""
    listing: dict[str, list[Block]] = {}
    pymupdf.JM_make_textpage_dict(text_page.this, listing, with_characters)
    return listing["blocks"]


def spans_of(blocks: Iterable[Block]) -> list[Block]:
    return [span for block in blocks for line in block["lines"] for span in line["spans"]]


def is_invisible(span: Block) -> bool:
    return not (span["char_flags"] & _PAINTED and span["alpha"])


def vertical_box(bounds: Iterable[float], size: float) -> Box:
    """In a font for vertical writing, MuPDF starts a glyph's bounds at its baseline."""
    x0, y0, x1, y1 = bounds
    return Box(x0, y0 - ASCENT * size, x1, y1 - ASCENT * size)


class Characters:
    def __init__(self, text_page: Any, fonts: PageFonts, run_page: Callable[[Any], object]) -> None:
        self._text_page, self.fonts, self._run_page = text_page, fonts, run_page
        self._corrections: Corrections | None = None

    def traced(self) -> list[Glyph]:
        """All of the page's glyphs as they are drawn, with none of MuPDF's guesses. Their layers are not known."""
        return traced_glyphs(self._run_page, self.fonts, Box(*self._text_page.rect))

    def correct(self) -> bool:
        """From now on, give the right text for the glyphs that MuPDF misreads. False if none has another."""
        if self._corrections is None:
            self._corrections = traced_corrections(self._run_page, self.fonts)
        return any(self._corrections.values())

    def of_span(self, span: Block) -> list[Block]:
        x0, y0, x1, y1 = span["bbox"]
        middle = (y0 + y1) / 2
        for block in self._blocks_in(Box(x0 - 1, middle - 0.1, x1 + 1, middle + 0.1)):
            for line in block.get("lines", ()):
                for other in line["spans"]:
                    if other["origin"] == span["origin"] and len(other["chars"]) == len(span["text"]):
                        return list(other["chars"])
        return []

    def glyphs(self, blocks: list[Block]) -> list[Glyph]:
        layers, glyphs = defaultdict(list), []
        bold = {span["origin"] for span in spans_of(blocks) if span["flags"] & BOLD}
        for block in reversed(blocks):
            layers[_start(block)].append(block["layer"])
        for block in self._blocks_in(grown(bounding_box(Box(*block["bbox"]) for block in blocks), 2.0)):
            if block.get("lines") and (waiting := layers[_start(block)]):
                layer = waiting.pop()
                for line in block["lines"]:
                    glyphs += self._of_line(line, layer, bold)
        return glyphs

    def _of_line(self, line: Block, layer: int, bold: set[object]) -> list[Glyph]:
        """`bold` has the origins of the bold spans, since some are flagged by us and not by MuPDF."""
        turns = turns_of(*line["dir"])
        vertical = line["wmode"] and turns == 1
        glyphs: list[Glyph] = []
        for span in line["spans"]:
            flags = span["flags"] | BOLD * (span["origin"] in bold)
            style, size = self.fonts[span["font"], span["color"], flags], span["size"]
            invisible, corrections = is_invisible(span), (self._corrections or {}).get(span["font"])
            for char in span["chars"]:
                text, (x, y) = char["c"], char["origin"]
                if corrections and not char["synthetic"]:
                    text = corrections.get(place_of(text, x, y), text)
                box = vertical_box(char["bbox"], size) if vertical else box_on_baseline(char["bbox"], x, y, size, turns)
                if box.x0 == box.x1 and glyphs and glyphs[-1].box.x0 == x and "A" <= text < "\u0300":
                    # Replacement text has more letters than glyphs.
                    glyphs[-1] = glyphs[-1]._replace(text=glyphs[-1].text + text)
                elif not (char["synthetic"] and glyphs and glyphs[-1].box.x0 == x):
                    glyphs.append(Glyph(text, box, size, style, turns, invisible, layer))
        return sorted(glyphs, key=lambda glyph: glyph.box.x0 + glyph.box.x1) if turns == 0 else glyphs

    def _blocks_in(self, part: Box) -> list[Block]:
        """PyMuPDF lists only the characters within the text page's bounds, so we narrow them."""
        bounds = self._text_page.this.m_internal.mediabox
        whole = Box(bounds.x0, bounds.y0, bounds.x1, bounds.y1)
        bounds.x0, bounds.y0 = max(part.x0, whole.x0), max(part.y0, whole.y0)
        bounds.x1, bounds.y1 = min(part.x1, whole.x1), min(part.y1, whole.y1)
        try:
            is_empty = bounds.x0 >= bounds.x1 or bounds.y0 >= bounds.y1
            return [] if is_empty else listed_blocks(self._text_page, with_characters=True)
        finally:
            bounds.x0, bounds.y0, bounds.x1, bounds.y1 = whole


def _start(block: Block) -> object:
    """Tells a block in one listing from those in another."""
    return next((span["origin"] for line in block["lines"] for span in line["spans"]), None)
