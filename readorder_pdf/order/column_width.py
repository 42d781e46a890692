"""Widens each box to the width of its column, so that short lines compare as full ones do."""

import numpy as np
from numpy.typing import NDArray

WIDEST_LABEL = 3.0  # ems; a bullet or a number
LABEL_GAP = 4.0  # ems from a label to its text
LEVEL = 1.0  # ems by which a label and its text may start at different heights
GRAZE = 0.25  # ems of height that neighbouring lines may share without standing side by side


def to_measure(edges: NDArray[np.float64]) -> NDArray[np.float64]:
    """The boxes, in ems, with each label on top of its text and each short line as wide as what is over it."""
    edges = edges.copy()
    x0, y0, x1, y1 = edges.T
    downwards = np.lexsort((x1, y1, x0, y0))
    narrow = x1 - x0 <= WIDEST_LABEL
    for label in downwards[narrow[downwards]]:
        gaps = x0 - x1[label]
        (texts,) = np.nonzero(~narrow & (gaps >= 0) & (gaps <= LABEL_GAP) & (abs(y0 - y0[label]) <= LEVEL))
        if len(texts):
            text = texts[np.lexsort((y0[texts], gaps[texts]))[0]]
            foot = y0[text] + min(LEVEL, (y1[text] - y0[text]) / 2)
            edges[label] = x0[label], y0[text], x1[text], foot
            x0[text], y0[text] = x0[label], foot
    for box in downwards:
        (over,) = np.nonzero((x0 < x1[box]) & (x1 > x0[box]) & (y1 <= y0[box] + GRAZE) & (y0 < y0[box]))
        if len(over):
            right = x1[over[np.lexsort((x1[over], y1[over]))[-1]]]
            beside = (y0 < y1[box] - GRAZE) & (y1 > y0[box] + GRAZE) & (x1 > x1[box]) & (x0 < right)
            if right > x1[box] and not beside.any():
                x1[box] = right
    return edges
