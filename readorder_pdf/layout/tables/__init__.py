"""Tables, which are read by rows: those that rules draw, and those that only alignment shows."""

from ..lines.justified import join_justified_lines
from ..lines.markers import join_clause_numbers
from ..sheet import Sheet
from .aligned import take_aligned_tables
from .centred import take_centred_tables
from .ruled import take_ruled_tables
from .unfold import unfolded


def take_tables(sheet: Sheet) -> None:
    take_ruled_tables(sheet)
    join_clause_numbers(sheet)
    join_justified_lines(sheet)
    take_centred_tables(sheet)
    take_aligned_tables(sheet)
    sheet.layout.regions = unfolded(sheet.layout)
