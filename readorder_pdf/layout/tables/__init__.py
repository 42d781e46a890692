"""Tables. A trained model says which lines are in one, and rules, shading and gaps give the grid."""

from ...core.layout import Region, TextLine
from ..sheet import Sheet
from .precheck import may_have_table
from .sideways import sideways_tables


def take_tables(sheet: Sheet) -> None:
    for tables_in in (lambda: sideways_tables(sheet, _find_tables), lambda: _find_tables(sheet)):
        for table, lines in tables_in():
            sheet.layout.regions.append(table)
            sheet.remove(lines)


def _find_tables(sheet: Sheet) -> list[tuple[Region, list[TextLine]]]:
    """Each table with the lines that it was made of."""
    if not may_have_table(sheet):
        return []
    from .finding import tables_of
    from .model import judge_lines

    return tables_of(sheet, judge_lines(sheet))
