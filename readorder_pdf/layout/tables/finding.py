"""From the model's judgements to tables, each first as an extent and then as a grid."""

from collections import Counter
from itertools import chain

from ...core.geometry import bounding_box
from ...core.layout import GridCell, Kind, Region, TextLine
from ..sheet import Sheet
from .borders import Borders
from .doubt import note_doubts
from .drawn import drawn_on
from .extents import extents_of
from .extents.ends import without_title_and_notes
from .grid import grid_of
from .model import judge_lines
from .model.network import Network
from .stated import NOTHING_STATED, Stated


def tables_of(
    sheet: Sheet, stated: Stated = NOTHING_STATED, network: Network | None = None
) -> list[tuple[Region, list[TextLine]]]:
    """Each table with the lines that it was made of."""
    shading, lattices = drawn_on(sheet.layout)
    judgements = judge_lines(sheet, lattices, network)
    sure = stated.extents(sheet.lines)
    for line in chain(*sure):
        judgements[line] = judgements[line]._replace(in_table=1.0)
    extents = sure + stated.left_of(extents_of(sheet, judgements, lattices), sheet.lines)
    tables = []
    for extent in extents:
        borders = Borders(extent, sheet.layout.rules, shading)
        lines = without_title_and_notes(extent, judgements, borders)
        if 0 < len(lines) < len(extent):
            borders = Borders(lines, sheet.layout.rules, shading)
        if lines and (table := _table(grid_of(lines, judgements, borders, sheet.words), borders, extent in sure)):
            tables.append((table, lines))
    note_doubts(tables, judgements, sheet)
    return tables


def _table(cells: list[GridCell], borders: Borders, is_stated: bool) -> Region | None:
    """None where the lines make no grid."""
    filled = [cell for cell in cells if cell.lines]
    if len({cell.column for cell in filled}) < 2 or not (is_stated or _is_grid(filled, borders)):
        return None
    table = Region(
        Kind.TABLE, [line for cell in filled for line in cell.lines], *bounding_box(cell.box for cell in cells)
    )
    table.cells, table.ruled = cells, borders.has_columns
    return table


def _is_grid(cells: list[GridCell], borders: Borders) -> bool:
    """Whether rows share their columns. Each row of a form has boxes of its own widths, so most would span."""
    if not borders.has_columns:
        return cells[-1].row > 0
    counts = Counter(cell.row for cell in cells)
    spans = [cell.columns > 1 for cell in cells if counts[cell.row] > 1]
    return 2 * sum(spans) <= len(spans)
