"""The grid of a tagged table, if the text of its cells stands in the rows and columns that the tags state."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, product
from math import inf
from typing import NamedTuple

from ...core.geometry import Box, bounding_box, is_horizontal, x_overlap, y_overlap
from ...core.layout import GridCell, TextLine
from ...core.tags import TaggedCell
from ..lines.neighbours import in_rows

OVERHANG = 0.5  # ems by which the text of neighbouring rows or columns may overlap
BORDER_REACH = 1.5  # ems round the text in which the outer rules lie
MOST_PLACES = 50_000  # rows times columns

Cells = dict[TaggedCell, list[TextLine]]


class _Extent(NamedTuple):
    """A cell along one axis: the tracks from `first` to before `end`, and where its text starts and stops."""

    first: int
    end: int
    start: float
    stop: float


def grid_of(cells: Cells, rules: Sequence[Box], em: float) -> list[GridCell]:
    """Row by row, or empty. Rows and columns in which no text starts, such as spacers, are closed up."""
    boxes = [bounding_box(lines) for lines in cells.values()]
    whole = bounding_box(boxes)
    rows = _closed_up([_Extent(c.row, c.row + c.rows, b.y0, b.y1) for c, b in zip(cells, boxes, strict=True)])
    columns = _closed_up(
        [_Extent(c.column, c.column + c.columns, b.x0, b.x1) for c, b in zip(cells, boxes, strict=True)]
    )
    ys = _edges(rows, [rule.y0 for rule in rules if is_horizontal(rule) and x_overlap(rule, whole) > 0], em)
    xs = _edges(columns, [rule.x0 for rule in rules if not is_horizontal(rule) and y_overlap(rule, whole) > 0], em)
    if not 0 < len(xs) * len(ys) <= MOST_PLACES:
        return []
    grid, free = [], set(product(range(len(ys) - 1), range(len(xs) - 1)))
    for lines, row, column in zip(cells.values(), rows, columns, strict=True):
        places = set(product(range(row.first, row.end), range(column.first, column.end)))
        if not places <= free:
            return []
        free -= places
        box = Box(xs[column.first], ys[row.first], xs[column.end], ys[row.end])
        ordered = [line for strip in in_rows(lines) for line in strip]
        grid.append(GridCell(row.first, column.first, box, ordered, row.end - row.first, column.end - column.first))
    grid += [GridCell(row, column, Box(xs[column], ys[row], xs[column + 1], ys[row + 1]), []) for row, column in free]
    return sorted(grid, key=lambda cell: (cell.row, cell.column))


def _closed_up(extents: list[_Extent]) -> list[_Extent]:
    kept = sorted({extent.first for extent in extents})
    return [
        extent._replace(first=bisect_left(kept, extent.first), end=bisect_left(kept, extent.end)) for extent in extents
    ]


def _edges(extents: list[_Extent], rules: list[float], em: float) -> list[float]:
    """Each is on a rule in the gap between two tracks, or else in its middle. Empty if two tracks have no gap."""
    count = max(extent.end for extent in extents)
    stops, starts = [-inf] * (count + 1), [inf] * (count + 1)
    for extent in extents:
        stops[extent.end] = max(stops[extent.end], extent.stop)
        starts[extent.first] = min(starts[extent.first], extent.start)
    stops, starts = list(accumulate(stops, max)), list(accumulate(starts[::-1], min))[::-1]
    rules = sorted(rules)
    edges = []
    for stop, start in zip(stops, starts, strict=True):
        if stop - start > OVERHANG * em:
            return []
        low = start - BORDER_REACH * em if stop == -inf else stop
        high = stop + BORDER_REACH * em if start == inf else start
        drawn = rules[bisect_left(rules, low) : bisect_left(rules, high)]
        plain = start if stop == -inf else stop if start == inf else (stop + start) / 2
        edges.append(min(drawn, key=lambda rule: abs(rule - plain), default=plain))
    return list(accumulate(edges, max))
