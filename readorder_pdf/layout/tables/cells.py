"""Fills a grid with lines, and makes it a region."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from ...core.geometry import Box, bounding_box, split_at_valleys
from ...core.layout import GridCell, Kind, Region, TextLine
from ...core.source import Run
from ..furniture.stamps import in_own_order
from ..lines.neighbours import in_rows
from ..regions.prose import is_prose
from .grids import Grid

TAB = 0.45  # ems from which a gap is no word space


def filled(grid: Grid, lines: Sequence[TextLine]) -> list[GridCell]:
    cells = [GridCell(span.row, span.column, grid.box(span), [], span.rows, span.columns) for span in grid.spans()]
    at = {
        (row, column): cell
        for cell in cells
        for row in range(cell.row, cell.row + cell.rows)
        for column in range(cell.column, cell.column + cell.columns)
    }
    xs, ys = grid.xs[1:-1], grid.ys[1:-1]
    for line in lines:
        # Text that overflows its cell belongs where it starts.
        x = min((line.x0 + line.x1) / 2, line.x0 + 2 * line.size)
        at[bisect_right(ys, (line.y0 + line.y1) / 2), bisect_right(xs, x)].lines.append(line)
    return cells


def cells_between(lines: list[TextLine], xs: list[float], ys: list[float]) -> list[GridCell]:
    """The cells of an unruled grid. A line that crosses a column's side joins the cells that it touches."""
    cuts, edges = xs[1:-1], ys[1:-1]
    rows: list[list[TextLine]] = [[] for _ in ys[1:]]
    for line in lines:
        rows[bisect_right(edges, (line.y0 + line.y1) / 2)].append(line)
    cells = []
    for row, members in enumerate(rows):
        crossed = {
            index for line in members for index in range(bisect_right(cuts, line.x0), bisect_right(cuts, line.x1))
        }
        starts = [0, *(index + 1 for index in range(len(cuts)) if index not in crossed), len(cuts) + 1]
        held: list[list[TextLine]] = [[] for _ in starts[1:]]
        for line in members:
            held[bisect_right(starts, bisect_right(cuts, line.x0)) - 1].append(line)
        for (first, last), own in zip(pairwise(starts), held, strict=True):
            cells.append(GridCell(row, first, Box(xs[first], ys[row], xs[last], ys[row + 1]), own, 1, last - first))
    return cells


def table_of(cells: list[GridCell], ruled: bool, box: Box | None = None) -> Region:
    """Rows and columns in which no cell starts, such as the padding of a shaded cell leaves, are closed up."""
    lefts = {cell.column: cell.box.x0 for cell in cells}
    cells = [part for cell in cells for part in _at_tabs(cell, lefts)]
    rows = sorted({cell.row for cell in cells})
    columns = sorted({cell.column for cell in cells})
    for cell in cells:
        cell.row, cell.rows = _renumbered(cell.row, cell.rows, rows)
        cell.column, cell.columns = _renumbered(cell.column, cell.columns, columns)
        if len(cell.lines) > 1:
            cell.lines = _in_order(cell.lines)
    lines = [line for cell in cells for line in cell.lines]
    return Region(Kind.TABLE, lines, *(box or bounding_box(cell.box for cell in cells)), cells=cells, ruled=ruled)


def _at_tabs(cell: GridCell, lefts: dict[int, float]) -> list[GridCell]:
    """Entries that stand close come as one line across their columns. Part it where it has a gap at each edge."""
    if cell.columns == 1 or len(cell.lines) != 1 or cell.lines[0].sideways or cell.lines[0].source_id:
        return [cell]
    columns = [column for column in range(cell.column, cell.column + cell.columns) if column in lefts]
    line, xs = cell.lines[0], [*(lefts[column] for column in columns), cell.box.x1]
    pieces = [list(runs) for _, runs in groupby(line.runs, lambda run: bisect_right(xs, (run.x0 + run.x1) / 2))]
    if len(pieces) != len(columns) or any(b[0].x0 - a[-1].x1 < TAB * line.size for a, b in pairwise(pieces)):
        return [cell]
    ends = [*columns[1:], cell.column + cell.columns]
    return [
        GridCell(cell.row, column, cell.box._replace(x0=x0, x1=x1), [_part_of(line, runs)], cell.rows, end - column)
        for column, end, (x0, x1), runs in zip(columns, ends, pairwise(xs), pieces, strict=True)
    ]


def entries_of(line: TextLine) -> list[TextLine]:
    """The line, parted wherever it has a gap that is no word space."""
    runs = line.runs
    cuts = [index for index in range(1, len(runs)) if runs[index].x0 - runs[index - 1].x1 >= TAB * line.size]
    if not cuts or line.sideways or line.text_x0 is not None:
        return [line]
    return [_part_of(line, runs[start:end]) for start, end in pairwise([0, *cuts, len(runs)])]


def _part_of(line: TextLine, runs: list[Run]) -> TextLine:
    runs = [*runs[:-1], replace(runs[-1], text=runs[-1].text.rstrip())]
    text = "".join(run.text for run in runs)
    return replace(line, runs=runs, text=text, x0=runs[0].x0, x1=runs[-1].x1, text_x0=None)


def _renumbered(start: int, count: int, kept: list[int]) -> tuple[int, int]:
    first = bisect_right(kept, start) - 1
    return first, bisect_right(kept, start + count - 1) - first


def _in_order(lines: list[TextLine]) -> list[TextLine]:
    if all(line.sideways for line in lines):
        return in_own_order(lines)
    rows = in_rows(lines)
    if len(rows) < len(lines):
        parts = [[line for row in in_rows(part) for line in row] for part in split_at_valleys(lines, "x")]
        if len(parts) > 1 and any(map(is_prose, parts)) and all(len(part) > 1 for part in parts):
            return [line for part in parts for line in part]
    return [line for row in rows for line in row]
