"""What the line model says about a line."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.layout import TextLine

LIKELY, UNLIKELY = 0.5, 0.25


class Judgement(NamedTuple):
    """A line's nearest neighbours, and probabilities. All but the first suppose that the line is in a table."""

    left: TextLine | None
    above: TextLine | None
    in_table: float
    joins_left: float  # its neighbour on the left is in the same table
    joins_above: float
    opens_row: float  # no line of its row stands higher
    continues_cell: float  # its neighbour above is in the same cell


Judgements = dict[TextLine, Judgement]
QUESTIONS = Judgement._fields[2:]


def likelihood(lines: Sequence[TextLine], judgements: Judgements) -> float:
    """That the lines are in a table, on average."""
    return sum([judgements[line].in_table for line in lines]) / len(lines) if lines else 0.0
