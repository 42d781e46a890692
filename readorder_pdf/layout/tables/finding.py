"""From the model's judgements to tables, each first as an extent and then as a grid."""

from itertools import chain

from ...core.geometry import bounding_box
from ...core.layout import Kind, Region, TextLine
from ..sheet import Sheet
from .borders import Borders
from .doubt import note_doubts
from .drawn import drawn_on
from .extents import extents_of
from .extents.ends import without_title_and_notes
from .grid import grid_of
from .judgement import Judgements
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
        if lines and (table := _table(lines, judgements, borders, sheet)):
            tables.append((table, lines))
    note_doubts(tables, judgements, sheet)
    return tables


def _table(lines: list[TextLine], judgements: Judgements, borders: Borders, sheet: Sheet) -> Region | None:
    """None where the lines make no grid."""
    cells = grid_of(lines, judgements, borders, sheet.words)
    filled = [cell for cell in cells if cell.lines]
    if len({cell.column for cell in filled}) < 2 or (filled[-1].row == 0 and not borders.has_columns):
        return None
    table = Region(
        Kind.TABLE, [line for cell in filled for line in cell.lines], *bounding_box(cell.box for cell in cells)
    )
    table.cells, table.ruled = cells, borders.has_columns
    return table
