"""How close the model's choices were, for the doubt score."""

from collections.abc import Sequence
from heapq import nlargest

from ...core.layout import Region, TextLine
from ..sheet import Sheet
from .judgement import Judgements

CLOSEST = 3  # choices that give a table its doubt; a mean over all its lines would hide a wrong edge or row


def note_doubts(tables: Sequence[tuple[Region, list[TextLine]]], judgements: Judgements, sheet: Sheet) -> None:
    """A table is in doubt by its lines and its rows, and other text by how nearly it was a table."""
    for table, lines in tables:
        judged = [judgements[line] for line in lines]
        choices = [max(_against(1 - own.in_table), _against(min(own.opens_row, 1 - own.opens_row))) for own in judged]
        table.doubt = sum(nlargest(CLOSEST, choices)) / CLOSEST
    taken = {line for _, lines in tables for line in lines}
    for line, judgement in judgements.items():
        if line not in taken:
            sheet.doubts[line] = max(sheet.doubts.get(line, 0.0), _against(judgement.in_table))


def _against(probability: float) -> float:
    """The odds of the reading that lost, up to 1."""
    return probability / (1 - probability) if probability < 0.5 else 1.0
