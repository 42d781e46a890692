"""The line model: how likely each line is to be in a table, and how it joins its neighbours there.

It needs numpy, so it is imported only for a page that may have a table. scripts/training/ rebuilds its weights.
"""

from ...sheet import Sheet
from ..judgement import Judgement, Judgements
from ..lattices import Lattice
from .features import features_of
from .graph import ABOVE, LEFT
from .network import Network, shipped_network


def judge_lines(sheet: Sheet, lattices: list[Lattice], network: Network | None = None) -> Judgements:
    features, neighbours = features_of(sheet, lattices)
    probabilities = (network or shipped_network()).probabilities(features, neighbours)
    lines = [*sheet.lines, None]  # a missing neighbour has the index after the last
    return {
        line: Judgement(lines[left], lines[above], *row)
        for line, left, above, row in zip(
            sheet.lines, neighbours[LEFT].tolist(), neighbours[ABOVE].tolist(), probabilities.tolist(), strict=True
        )
    }
