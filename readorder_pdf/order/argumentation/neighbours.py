"""Which blocks of a page are adjacent, in a column or in a row."""

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import bounding_box, intersects, is_horizontal
from ...core.ordering import Problem
from ..column_width import to_measure
from ..matrices import in_ems, paths

GRAZE = 0.5  # ems of width that blocks of neighbouring columns may share
NEAREST_HEADS = 12  # looked at for each foot of a column


class Neighbours:
    """Blocks are numbered as in the problem. The level separators take part as blocks do, and are numbered after them.

    `under` and `over` list the blocks right under and right over each, from the left.
    """

    def __init__(self, problem: Problem) -> None:
        bounds = bounding_box(problem.boxes)
        rules = [rule for rule in problem.rules if intersects(rule, bounds)]
        level = in_ems([rule for rule in rules if is_horizontal(rule)], problem)
        self._upright = in_ems([rule for rule in rules if not is_horizontal(rule)], problem)
        self._inked = np.vstack([in_ems(problem.boxes, problem), level])
        self._edges = np.vstack([to_measure(self._inked[: len(problem.boxes)]), level])
        x0, y0, x1, y1 = self._edges.T
        graze = np.minimum(GRAZE, (x1 - x0) / 4)
        reaches = np.less_equal.outer(x0 + graze, x1 - graze)
        self._in_column = reaches & reaches.T
        self._above, direct = paths(self._in_column, np.lexsort((x1, x0, y0 + y1)))
        self._from_left = np.lexsort((y1, x1, y0, x0))
        self.under = [self._listed(row) for row in direct]
        self.over = [self._listed(column) for column in direct.T]

    def __len__(self) -> int:
        return len(self._edges)

    def heads_after(self, foot: int, is_head: NDArray[np.bool_]) -> list[int]:
        """The heads of the columns to the right that no spanning block sets above or below this one, nearest first."""
        x0, y0, _, y1 = self._edges.T
        unrelated = ~self._above[foot] & ~self._above[:, foot]
        heads = self._listed(is_head & unrelated & (x0 > x0[foot]) & (y0 < y1[foot]), NEAREST_HEADS)
        return [head for head in heads if not self._above[heads, head].any()]

    def right_of(self, block: int) -> list[int]:
        """The next block of its row, if there is one."""
        x0, y0, _, y1 = self._edges.T
        return self._listed((y0 < y1[block]) & (y1 > y0[block]) & ~self._in_column[block] & (x0 > x0[block]), 1)

    def start_of_next_row(self, block: int) -> list[int]:
        _, y0, _, y1 = self._edges.T
        lower = (y0 >= y1[block]) & (y1 > y1[block])
        return self._listed(lower & (y0 <= y1[lower].min(initial=np.inf)), 1)

    def ruled_apart(self, left: int, right: int) -> bool:
        """Whether an upright separator runs between two blocks, beside the second."""
        a, b = self._inked[left], self._inked[right]
        x, top, _, bottom = self._upright.T
        return bool(((x >= a[2] - GRAZE) & (x <= b[0] + GRAZE) & (top <= b[3] + GRAZE) & (bottom > b[1])).any())

    def _listed(self, chosen: NDArray[np.bool_], most: int | None = None) -> list[int]:
        blocks: list[int] = self._from_left[chosen[self._from_left]][:most].tolist()
        return blocks
