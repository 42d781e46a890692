"""What a page draws that may be the grid of a table."""

from typing import NamedTuple

from ...core.geometry import Box
from ...core.layout import PageLayout
from .lattices import Lattice, lattices
from .shaded_cells import shaded_cells_among

MOST_PANELS = 5000  # past it, the panels are a picture


class Drawn(NamedTuple):
    shading: list[Box]  # the four edges of each shaded cell
    lattices: list[Lattice]


def drawn_on(layout: PageLayout) -> Drawn:
    cells = shaded_cells_among(layout.panels) if len(layout.panels) < MOST_PANELS else []
    shading = [
        edge
        for x0, y0, x1, y1 in cells
        for edge in (Box(x0, y0, x1, y0), Box(x0, y1, x1, y1), Box(x0, y0, x0, y1), Box(x1, y0, x1, y1))
    ]
    return Drawn(shading, lattices(layout.rules + shading))
