"""The reading rules, as data: the pairs (relation on x, relation on y) in which one box may precede another."""

from itertools import product

import numpy as np
from numpy.typing import NDArray

from ...core.options import Rule
from .relations import Relation

_ANY = frozenset(Relation)
_CLEAR_BEFORE = frozenset({Relation.PRECEDES, Relation.MEETS})
_BEFORE = _CLEAR_BEFORE | {Relation.OVERLAPS}
_NOT_CLEAR_AFTER = _ANY - {Relation.PRECEDED_BY, Relation.MET_BY}
_COLUMN_WISE = frozenset({*product(_CLEAR_BEFORE, _ANY), *product(_NOT_CLEAR_AFTER, _BEFORE)})  # the paper's formula 1

RULES: dict[Rule, frozenset[tuple[Relation, Relation]]] = {
    "general": frozenset({*product(_BEFORE, _ANY), *product(_ANY, _BEFORE)}),
    "column-wise": _COLUMN_WISE,
    "row-wise": frozenset((y, x) for x, y in _COLUMN_WISE),
}


def transitions(rule: Rule, on_x: NDArray[np.int8], on_y: NDArray[np.int8]) -> NDArray[np.bool_]:
    """Whether each box may be read before each other."""
    table = np.zeros((len(Relation), len(Relation)), dtype=bool)
    for pair in RULES[rule]:
        table[pair] = True
    return table[on_x, on_y]
