"""The rows and columns that a ruled table shows only by alignment."""

from bisect import bisect_right
from itertools import groupby, pairwise

from ...core.geometry import bounding_box, split_at_valleys
from ...core.layout import GridCell, TextLine
from ..lines.neighbours import in_rows
from ..regions.prose import is_long_line
from .cells import entries_of, filled
from .grids import Grid, with_vertical_rule
from .rows import are_numeric, row_edges

CHANNEL = 0.6  # ems of white between two columns
FEWEST_ROWS = 3  # that it takes to show a column


def with_unruled_columns(grid: Grid, cells: list[GridCell]) -> list[GridCell]:
    """Add the columns that stand together between two rules, as figures do beside a ruled-off stub."""
    columns: dict[int, list[GridCell]] = {}
    for cell in cells:
        if cell.columns == 1 and cell.lines:
            columns.setdefault(cell.column, []).append(cell)
    parted: dict[GridCell, list[TextLine]] = {}
    for members in columns.values():
        entries = [[entry for line in cell.lines for entry in entries_of(line)] for cell in members]
        for x in _channels(entries):
            parted.update(zip(members, entries, strict=True))
            clear = [cell for cell in members if not any(line.x0 < x < line.x1 for line in parted[cell])]
            grid = with_vertical_rule(grid, x, [row for cell in clear for row in range(cell.row, cell.row + cell.rows)])
    return cells_in(grid, [line for cell in cells for line in parted.get(cell, cell.lines)]) if parted else cells


def cells_in(grid: Grid, lines: list[TextLine]) -> list[GridCell]:
    return [part for cell in filled(grid, lines) for part in _in_columns(cell, grid)]


def _channels(column: list[list[TextLine]]) -> list[float]:
    """Where the entries of a column's cells stand apart: each part has a head, or an entry in most rows."""
    head = column[0] if len(column) > 1 else []
    lines = [line for entries in column[bool(head) :] for line in entries]
    if len(lines) < 2 * FEWEST_ROWS or len(parts := split_at_valleys(lines, "x", CHANNEL * lines[0].size)) < 2:
        return []
    headed = split_at_valleys(head + lines, "x", CHANNEL * lines[0].size)
    if len(headed) > 1 and all(any(line in part for line in head) for part in headed):
        parts = headed
    elif min(map(len, parts)) < max(FEWEST_ROWS, 0.7 * len(in_rows(lines))) or any(map(is_long_line, lines)):
        return []
    return [(left.x1 + right.x0) / 2 for left, right in pairwise(map(bounding_box, parts))]


def _in_columns(cell: GridCell, grid: Grid) -> list[GridCell]:
    """A wide cell whose lines keep to the columns of other rows is several cells that lack their rules."""
    if cell.columns < 2 or len(cell.lines) < 2:
        return [cell]
    xs = grid.xs[cell.column : cell.column + cell.columns + 1]
    places = [(bisect_right(xs[1:-1], line.x0 + 1), bisect_right(xs[1:-1], line.x1 - 1)) for line in cell.lines]
    if any(first != last for first, last in places) or len(set(places)) < 2:
        return [cell]
    return [
        GridCell(cell.row, cell.column + step, cell.box._replace(x0=left, x1=right), lines, cell.rows)
        for step, (left, right) in enumerate(pairwise(xs))
        for lines in [[line for line, place in zip(cell.lines, places, strict=True) if place[0] == step]]
    ]


def with_unruled_rows(cells: list[GridCell]) -> list[GridCell]:
    """Part the bands of a table that has rules between its columns but not between its rows."""
    result: list[GridCell] = []
    added = 0
    bands = [list(band) for _, band in groupby(cells, key=lambda cell: cell.row)]
    simple = all(cell.rows == 1 for cell in cells[len(bands[0]) :])
    for band in bands:
        lines = [line for cell in band for line in cell.lines]
        parted = simple and all(cell.rows == 1 for cell in band) and _holds_rows(band)
        edges = row_edges(lines, [cell.box.x0 for cell in band[1:]]) if parted else []
        for step, (top, bottom) in enumerate(pairwise([band[0].box.y0, *edges, band[0].box.y1])):
            for cell in band:
                if edges:
                    box = cell.box._replace(y0=top, y1=bottom)
                    own = [line for line in cell.lines if sum(edge < (line.y0 + line.y1) / 2 for edge in edges) == step]
                    result.append(GridCell(cell.row + added + step, cell.column, box, own, 1, cell.columns))
                else:
                    result.append(
                        GridCell(cell.row + added, cell.column, cell.box, cell.lines, cell.rows, cell.columns)
                    )
        added += len(edges)
    return result


def _holds_rows(band: list[GridCell]) -> bool:
    """Figures under each other are one to a row, and so are entries that line up right across."""
    used = [cell.lines for cell in band if cell.lines]
    if len(used) > 1 and all(len(lines) == 2 and not lines[1].text[0].islower() for lines in used):
        return any(are_numeric(*lines) for lines in used)
    tall = [lines for lines in used if len(lines) >= 3]
    if len(tall) < 2:
        return False
    if any(sum(not any(map(str.isalpha, line.text)) for line in lines) >= 0.7 * len(lines) for lines in tall):
        return True
    lines = [line for cell in band for line in cell.lines]
    strips = split_at_valleys(lines, "y", -0.2 * lines[0].size)
    wrapped = sum(line.text[0].islower() or line.text_x0 is not None for line in lines)
    return (
        len(strips) >= 5
        and sum(len(strip) >= len(tall) for strip in strips) >= 0.8 * len(strips)
        and 4 * wrapped < len(lines)
    )
