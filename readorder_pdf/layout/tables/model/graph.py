"""Each line's nearest neighbour on four sides, and how many lines near it are aligned with it."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Indexes = NDArray[np.intp]

LEFT, RIGHT, ABOVE, BELOW = range(4)
BATCH = 192  # lines that are compared at once
WINDOW = 512  # lines before and after a batch that it is compared with, so that a dense page takes linear time
ABREAST = 0.35  # ems of white between two lines' heights, up to which they are side by side
NEAR = 7.0  # ems up and down in which alignment counts
ALIGNED = 0.15  # ems
FAR = np.float32(1e9)


class Lines(NamedTuple):
    """The lines of a page as arrays, sorted by baseline."""

    x0: Floats
    y0: Floats
    x1: Floats
    y1: Floats
    size: Floats

    def part(self, start: int, stop: int) -> "Lines":
        return Lines(*(values[start:stop] for values in self))


def line_graph(lines: Lines) -> tuple[Indexes, Floats]:
    """The neighbours, a row for each side, with the number of lines for none; and the rows of `_alignment`."""
    count = len(lines.x0)
    neighbours, alignments = [], []
    for start in range(0, count, BATCH):
        first = max(0, start - WINDOW)
        own = Lines(*(values[:, None] for values in lines.part(start, start + BATCH)))
        others = lines.part(first, start + BATCH + WINDOW)
        right, down = others.x0 - own.x1, (others.y0 + others.y1) / 2 - (own.y0 + own.y1) / 2
        left, apart = own.x0 - others.x1, np.abs(down)
        stacked = np.maximum(left, right) < 0
        abreast = (np.maximum(others.y0 - own.y1, own.y0 - others.y1) < ABREAST * own.size) & ~stacked
        # Of several lines on one baseline above or below, the one that starts where this one does is nearest.
        shift = np.abs(others.x0 - own.x0)
        upright, across, step = apart + shift / 200, 3 * apart, 0.4 * own.size
        sides = [
            (abreast & (left >= 0), left + across),
            (abreast & (right >= 0), right + across),
            (stacked & (down < -step), upright),
            (stacked & (down > step), upright),
        ]
        nearest = [np.where(on_side, distance, FAR).argmin(1) + first for on_side, distance in sides]
        neighbours.append(np.where([on_side.any(1) for on_side, _ in sides], nearest, count))
        alignments.append(_alignment(own, others, shift, apart, stacked))
    return np.concatenate(neighbours, 1), np.concatenate(alignments, 1)


def _alignment(own: Lines, others: Lines, shift: Floats, apart: Floats, stacked: NDArray[np.bool_]) -> Floats:
    """Counts of lines that share its left edge, right edge, centre, column and row; and the room left on its right."""
    slack, near = ALIGNED * own.size, stacked & (apart < NEAR * own.size)
    longer = others.x1 - own.x1
    flush = near & (shift < slack)
    centred = near & (np.abs(longer + others.x0 - own.x0) < 2 * slack)
    sharing = flush, near & (np.abs(longer) < slack), centred, near, apart < 2 * slack
    counts = [each.sum(1, np.int16) for each in sharing]
    room = np.where(flush | centred, longer, 0).max(1) / own.size[:, 0]
    return np.array([*counts, room], np.float32)
