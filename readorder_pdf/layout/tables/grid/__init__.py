"""The grid of a table, in steps: rows, entries, columns, spans, cells."""

from ....core.layout import GridCell, TextLine
from ..borders import Borders
from ..judgement import Judgements
from .cells import cells_of
from .columns import column_edges
from .crowding import Words, part_crowded
from .entries import entries_of
from .placement import place_entries
from .rows import row_edges, rows_of
from .spans import with_spans


def grid_of(lines: list[TextLine], judgements: Judgements, borders: Borders, words: Words) -> list[GridCell]:
    ys = row_edges(lines, judgements, borders)
    rows = rows_of(entries_of(lines), ys)
    if not any(rows):
        return []
    xs = column_edges(rows, borders)
    part_crowded(rows, xs, words)
    return cells_of(with_spans(place_entries(rows, xs, borders), xs, ys, borders, judgements), xs, ys)
