"""The marked content of a page, noted while pdfminer.six interprets it."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from ....core.geometry import Box, bounding_box
from ..glyphs.glyph import Glyph
from ..tags.page import Marked, Source


class MarkedRanges:
    """Keeps only where each sequence starts among the glyphs and paints, so that unused tags cost little."""

    def __init__(self) -> None:
        self._open: list[Source | None] = [None]
        self._changes: list[tuple[Source | None, int, int]] = []

    def begin(self, source: Source | None, glyphs: int, paints: int) -> None:
        self._open.append(source or self._open[-1])
        self._changes.append((self._open[-1], glyphs, paints))

    def end(self, glyphs: int, paints: int) -> None:
        self._open.pop()
        self._changes.append((self._open[-1], glyphs, paints))

    def marked(self, glyphs: Sequence[Glyph], paints: Sequence[Box]) -> list[Marked]:
        return [
            Marked(source, list(_line_boxes(glyphs[glyph:next_glyph])), list(paints[paint:next_paint]))
            for (source, glyph, paint), (_, next_glyph, next_paint) in pairwise(self._changes)
            if source
        ]


def _line_boxes(glyphs: Sequence[Glyph]) -> Iterator[Box]:
    for _, line in groupby(glyphs, key=lambda glyph: round(glyph.box.x0 if glyph.turns % 2 else glyph.box.y1)):
        if boxes := [glyph.box for glyph in line if not glyph.text.isspace()]:
            yield bounding_box(boxes)
