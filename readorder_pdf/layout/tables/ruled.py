"""Tables whose columns are drawn, by rules or by tinted cells."""

from collections.abc import Iterable, Sequence

from ...core.geometry import Box, contains, grown, holds_centre
from ...core.layout import GridCell, TextLine
from ..lines.neighbours import in_rows, lines_within
from ..regions.prose import is_prose
from ..sheet import Sheet
from .cells import table_of
from .grids import THINNEST, Grid, completed, grids
from .shaded_cells import shaded_cell_edges, shaded_cells_among, tinted_row_edges
from .unruled import cells_in, with_unruled_columns, with_unruled_rows

LONGEST_CELL = 14  # lines of prose; two such side by side are the columns of a page
TALL_CELL = 8  # lines
MOST_TILES = 5000  # past it, the panels are a picture
EMPTIEST = 0.12  # share of cells with text, under which a grid is a chart's


def take_ruled_tables(sheet: Sheet) -> None:
    layout = sheet.layout
    shaded_cells = shaded_cells_among(layout.panels) if 1 < len(layout.panels) < MOST_TILES else []
    edges = shaded_cell_edges(shaded_cells) if len(shaded_cells) > 3 else []
    if len(layout.rules) > 1:
        found = grids(layout.rules + tinted_row_edges(shaded_cells))
        _take(sheet, (grid for grid in found if not (edges and _goes_on_in_shaded_cells(grid, shaded_cells))))
    if edges:
        _take(sheet, grids(edges + layout.rules), shaded_cells)


def _take(sheet: Sheet, candidates: Iterable[Grid], shaded_cells: Sequence[Box] = ()) -> None:
    for grid in candidates:
        box = Box(grid.xs[0], grid.ys[0], grid.xs[-1], grid.ys[-1])
        lines = lines_within(box, sheet.lines)
        if len(lines) < 2 or any(holds_centre(box, table) for table in sheet.layout.regions):
            continue
        if shaded_cells:  # nothing is drawn between two untinted cells
            solid = [
                grown(shaded_cell, -THINNEST)
                for shaded_cell in shaded_cells
                if contains(grown(box, THINNEST), shaded_cell)
            ]
            solid += [Box(line.x0 + 1, line.y0 - 1, line.x1 - 1, line.y1 + 1) for line in lines]
            grid = completed(grid, solid) if len(solid) > len(lines) else grid
        cells = cells_in(grid, lines)
        if _is_table(grid, cells, sum(holds_centre(box, shape) for shape in sheet.shapes)):
            cells = with_unruled_rows(with_unruled_columns(grid, cells))
            sheet.layout.regions.append(table_of(cells, ruled=True))
            sheet.remove(lines)


def _goes_on_in_shaded_cells(grid: Grid, shaded_cells: list[Box]) -> bool:
    """Whether tinted cells carry one of its columns on, past its last rule."""
    return any(
        abs(shaded_cell.x0 - grid.xs[0]) < THINNEST
        and abs(shaded_cell.x1 - grid.xs[1]) < THINNEST
        and min(abs(shaded_cell.y0 - grid.ys[-1]), abs(shaded_cell.y1 - grid.ys[0])) < THINNEST
        for shaded_cell in shaded_cells
    )


def _is_table(grid: Grid, cells: list[GridCell], shapes: int) -> bool:
    used = [cell for cell in cells if cell.lines]
    if len(used) < 2 or len(used) < EMPTIEST * len(cells) or shapes > 3 * len(used) + 10:
        return False
    rows = {cell.row for cell in cells if cell.column}
    if not rows or (len(rows) < 2 and not grid.closed):
        return False
    longest = LONGEST_CELL * (3 if grid.closed and len(rows) > 1 else 1)
    if sum(len(cell.lines) > longest and is_prose(cell.lines) for cell in used) >= max(1 + grid.closed, len(used) / 4):
        return False
    # Rules that only frame parts of a page leave whole layouts inside a cell. So do column rules with boxes on them.
    tall = [cell.lines for cell in used if len(cell.lines) > TALL_CELL]
    crowded = sum(len(lines) for lines in tall if not grid.crossed or _has_columns(lines))
    return 2 * crowded < sum(len(cell.lines) for cell in used)


def _has_columns(lines: list[TextLine]) -> bool:
    return len(in_rows(lines)) < 0.75 * len(lines)
