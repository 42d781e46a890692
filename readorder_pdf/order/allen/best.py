"""One best order. Where the rule admits any order it is one of those; elsewhere cycles are broken as stated here."""

import numpy as np
from numpy.typing import NDArray

from ...core.ordering import Ordering
from ..matrices import paths
from .relations import Relation


def best_order(allowed: NDArray[np.bool_], across: NDArray[np.int8], edges: NDArray[np.float64]) -> Ordering:
    """`across` holds the relations on x. To read by rows, give those on y, and the edges with their axes exchanged."""
    before = allowed & ~allowed.T
    in_column = (across > int(Relation.MEETS)) & (across < int(Relation.MET_BY))
    # Most cycles run through a box that spans two columns: what is under it on the left claims to precede what is
    # over it on the right. The way down the page wins.
    above, _ = paths(before & in_column, np.argsort(edges[:, 1] + edges[:, 3], kind="stable"))
    before = (before & ~above.T) | above
    return _sorted(before, in_column, edges)


def _sorted(before: NDArray[np.bool_], in_column: NDArray[np.bool_], edges: NDArray[np.float64]) -> Ordering:
    """Take the box that the fewest unread boxes precede: none, but in a cycle. Of equals, stay in the column."""
    count = len(edges)
    downwards = np.lexsort((edges[:, 2], edges[:, 3], edges[:, 0], edges[:, 1]))
    waiting = before.sum(axis=0)
    result = Ordering([])
    for _ in range(count):
        ready = downwards[waiting[downwards] == waiting.min()]
        box = int(ready[in_column[result.order[-1], ready].argmax() if result.order else 0])
        if waiting[box]:
            result.close_calls.append(box)
        result.order.append(box)
        waiting -= before[box]
        waiting[box] = 2 * count
    return result
