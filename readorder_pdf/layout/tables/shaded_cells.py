"""Tinted cells. Their sides show a table's rows and columns as rules do."""

from collections import defaultdict
from itertools import groupby, pairwise, starmap

from ...core.geometry import Box, area, bounding_box, by_left, contains, grown
from .grids import TOUCH

SHELF = 30.0  # points of height by which panels are filed, so that each meets only those near it


def shaded_cells_among(panels: list[Box]) -> list[Box]:
    """The panels that may be cells: not the tint of a line inside one, and not the ground behind several."""
    shelves: dict[int, list[Box]] = defaultdict(list)
    inside: dict[Box, list[Box]] = {}
    for panel in sorted(dict.fromkeys(panels), key=area, reverse=True):
        shelf = shelves[int((panel.y0 + panel.y1) / 2 // SHELF)]
        outer = next((other for other in shelf if contains(other, grown(panel, -1))), None)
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


def shaded_cell_edges(shaded_cells: list[Box]) -> list[Box]:
    """The sides of the shaded cells that stand in a row, or in a column over or under one."""
    rows = _rows(shaded_cells)
    columns = {(round(shaded_cell.x0), round(shaded_cell.x1)) for row in rows if len(row) > 1 for shaded_cell in row}
    edges = []
    for row in rows:
        if len(row) > 1 or (round(row[0].x0), round(row[0].x1)) in columns:
            left, top, right, bottom = bounding_box(row)
            edges += [Box(left, top, right, top), Box(left, bottom, right, bottom)]
            edges += [
                Box(x, top - TOUCH, x, bottom + TOUCH) for shaded_cell in row for x in (shaded_cell.x0, shaded_cell.x1)
            ]
    return edges


def tinted_row_edges(shaded_cells: list[Box]) -> list[Box]:
    """The top and the foot of each unbroken row of shaded cells. A tinted head often has no rule under it."""
    bars = [bounding_box(row) for row in _rows(shaded_cells) if len(row) > 1 and all(starmap(_touch, pairwise(row)))]
    return [Box(bar.x0, y, bar.x1, y) for bar in bars for y in (bar.y0, bar.y1)]


def _touch(left: Box, right: Box) -> bool:
    return abs(right.x0 - left.x1) < TOUCH


def _rows(panels: list[Box]) -> list[list[Box]]:
    return [sorted(row, key=by_left) for _, row in groupby(sorted(panels, key=_band), key=_band)]


def _band(panel: Box) -> tuple[int, int]:
    return round(panel.y0 / 2), round(panel.y1 / 2)


def _abut(panels: list[Box]) -> bool:
    return len(panels) > 3 and any(_touch(a, b) for row in _rows(panels) for a, b in pairwise(row))
