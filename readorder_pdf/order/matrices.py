"""What the methods that compare every pair of boxes share."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..core.geometry import Box
from ..core.ordering import Problem

MOST_BOXES = 2500  # past it, a table of all pairs costs too much time and memory, and the XY-cut takes over
GRID = 4096  # steps to an em; on it, edges that were level stay level when the page is moved or scaled
FARTHEST = 1e9  # ems


def in_ems(boxes: Sequence[Box], problem: Problem) -> NDArray[np.float64]:
    """A row of four edges for each box, in ems from the top left corner of the problem's boxes."""
    corner = np.array(problem.boxes, dtype=float)[:, :2].min(axis=0)
    with np.errstate(all="ignore"):
        edges = (np.array(boxes, dtype=float).reshape(-1, 4) - np.tile(corner, 2)) / problem.em
    on_grid: NDArray[np.float64] = np.round(np.nan_to_num(edges).clip(-FARTHEST, FARTHEST) * GRID) / GRID
    return on_grid


def paths(steps: NDArray[np.bool_], sequence: NDArray[np.intp]) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Where one or more steps lead, and which steps are the only way there. Steps go forwards in `sequence`."""
    ahead = np.triu(steps[np.ix_(sequence, sequence)], 1)
    reached, direct = np.zeros_like(ahead), np.zeros_like(ahead)
    for place in reversed(range(len(sequence))):
        left = ahead[place]
        while left[nearest := left.argmax()]:
            direct[place, nearest] = reached[place, nearest] = True
            reached[place] |= reached[nearest]
            left = left & ~reached[place]
    places = np.argsort(sequence)
    return reached[np.ix_(places, places)], direct[np.ix_(places, places)]
