"""Tables. A trained model says which lines are in one, and rules, shading and gaps give the grid."""

from collections.abc import Sequence

from ...core.geometry import Box
from ..sheet import Sheet
from ..tags.false_tables import is_tagged_prose
from .precheck import may_have_table
from .sideways import Found, sideways_tables
from .stated import Stated


def take_tables(sheet: Sheet, tables: Sequence[Box] = (), no_tables: Sequence[Box] = ()) -> None:
    """The boxes, in the reading frame, are where a user says that there is a table, and that there is none."""
    stated = Stated(tables, no_tables)
    _take(sideways_tables(sheet, stated, _find_tables), sheet)
    _take(_find_tables(sheet, stated), sheet)


def _take(found: Found, sheet: Sheet) -> None:
    sheet.layout.regions += [table for table, _ in found]
    sheet.remove(line for _, lines in found for line in lines)


def _find_tables(sheet: Sheet, stated: Stated) -> Found:
    if not (may_have_table(sheet) or (stated.tables and sheet.lines)):
        return []
    from .finding import tables_of

    return [found for found in tables_of(sheet, stated) if stated.tables or not is_tagged_prose(found[0])]
