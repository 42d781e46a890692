"""Tells shaded cells from the other panels of a page."""

from collections import defaultdict
from itertools import groupby, pairwise

from ...core.geometry import Box, area, by_left, contains, grown
from .lattices import TOUCH

SHELF = 30.0  # points of height by which panels are filed, so that each meets only those near it


def shaded_cells_among(panels: list[Box]) -> list[Box]:
    """The panels that may be cells: not the tint of a line inside one, and not the ground behind several."""
    shelves: dict[int, list[Box]] = defaultdict(list)
    inside: dict[Box, list[Box]] = {}
    for panel in sorted(dict.fromkeys(panels), key=area, reverse=True):
        shelf = shelves[int((panel.y0 + panel.y1) / 2 // SHELF)]
        core = grown(panel, -1)
        outer = next((other for other in shelf if contains(other, core)), None)
        if outer:
            inside[outer].append(panel)
            continue
        inside[panel] = []
        for place in range(int(panel.y0 // SHELF), int(panel.y1 // SHELF) + 1):
            shelves[place].append(panel)
    return [
        shaded_cell
        for outer, inner in inside.items()
        for shaded_cell in (shaded_cells_among(inner) if _abut(inner) else [outer])
    ]


def _touch(left: Box, right: Box) -> bool:
    return abs(right.x0 - left.x1) < TOUCH


def _rows(panels: list[Box]) -> list[list[Box]]:
    return [sorted(row, key=by_left) for _, row in groupby(sorted(panels, key=_band), key=_band)]


def _band(panel: Box) -> tuple[int, int]:
    return round(panel.y0 / 2), round(panel.y1 / 2)


def _abut(panels: list[Box]) -> bool:
    return len(panels) > 3 and any(_touch(a, b) for row in _rows(panels) for a, b in pairwise(row))
