"""A single glyph, and the box that text has on its baseline."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import product
from typing import NamedTuple

from ....core.geometry import Box
from ....core.source import ASCENT, DESCENT, SLANTED, Style

UPRIGHT = 0.985  # cosine of ten degrees; the text layer of a skewed scan stays within it
CELL = 16.0  # points; the side of the squares in which letters are looked up
MOST_IN_CELL = 32  # letters that are tried; only a heap of overprinted text has more


class Glyph(NamedTuple):
    text: str
    box: Box
    size: float
    style: Style
    turns: int
    invisible: bool
    layer: int  # how many paints came before it


class Letters:
    """Finds letters by their place, for an accent or a mark that is not drawn next to its own."""

    def __init__(self, glyphs: list[Glyph]) -> None:
        self._glyphs = glyphs

    def around(self, glyph: Glyph) -> Iterator[int]:
        """The indexes of the letters that start near a glyph."""
        column, row = glyph.box.x0 // CELL, glyph.box.y1 // CELL
        for across, down in product((0, -1, 1), repeat=2):
            yield from self._cells.get((column + across, row + down), [])[:MOST_IN_CELL]

    @cached_property
    def _cells(self) -> dict[tuple[float, float], list[int]]:
        cells = defaultdict(list)
        for index, glyph in enumerate(self._glyphs):
            if glyph.text[:1].isalpha():
                cells[glyph.box.x0 // CELL, glyph.box.y1 // CELL].append(index)
        return cells


def turns_of(dx: float, dy: float) -> int:
    """Quarter turns of a baseline's unit vector."""
    if abs(dx) >= UPRIGHT:
        return 0 if dx > 0 else 2
    if abs(dy) >= UPRIGHT:
        return 1 if dy > 0 else 3
    return SLANTED


def box_on_baseline(bounds: Iterable[float], x: float, y: float, size: float, turns: int) -> Box:
    """The box of text whose baseline passes through (x, y): as long as `bounds`, and one em high."""
    x0, y0, x1, y1 = bounds
    if turns == 0:
        return Box(x0, y - ASCENT * size, x1, y + DESCENT * size)
    if turns == 1:
        return Box(x - DESCENT * size, y0, x + ASCENT * size, y1)
    if turns == 2:
        return Box(x0, y - DESCENT * size, x1, y + ASCENT * size)
    if turns == 3:
        return Box(x - ASCENT * size, y0, x + DESCENT * size, y1)
    return Box(x0, y0, x1, y1)
