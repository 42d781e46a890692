"""Finds rows of dots or dashes: leaders and dotted rules. Tesseract reads them as nonsense words."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....core.geometry import Box
from .blobs import Blobs, Numbers
from .filters import POINT, Mask

THICKEST, LONGEST = 2.4, 7.0  # points, of a dot or a dash
WIDEST_STEP = 14.0  # points from one to the next
WIDEST_STEP_DOWN = 5.5  # under the leading of any text, whose stops may line up in a column
FEWEST = 6  # an ellipsis with a full stop has four
JITTER = 3  # pixels by which they may be out of line, or out of step
ROOM = 6  # pixels on either side with no other ink, such as the stems under a row of i's
HALFTONE = 300  # rows on a page, from which they are the screen of a tint


class Dotted(NamedTuple):
    box: Box
    blobs: Numbers


def find_dotted(blobs: Blobs, ink: Mask) -> list[Dotted]:
    level = _chains(blobs.x0, blobs.y1, blobs.width, blobs.height, WIDEST_STEP)
    upright = _chains(blobs.y0, blobs.x1, blobs.height, blobs.width, WIDEST_STEP_DOWN)
    found = [Dotted(blobs.box_round(chain), chain) for chain in (*level, *upright)]
    if len(found) > HALFTONE:
        return []
    return [row for row in found if _ink_round(row.box, ink) < 1.5 * blobs.area[row.blobs].sum()]


def _chains(along: Numbers, across: Numbers, length: Numbers, thickness: Numbers, widest: float) -> Iterator[Numbers]:
    dots = np.flatnonzero((thickness <= THICKEST * POINT) & (length <= LONGEST * POINT) & (2 * length >= thickness))
    taken = np.zeros(len(along), np.bool_)
    for shift in (0, JITTER):  # a row on the border between two tracks is whole in the shifted ones
        dots = dots[~taken[dots]]
        tracks = (across[dots] + shift) // (2 * JITTER)
        order = np.lexsort((along[dots], tracks))
        dots, steps = dots[order], np.diff(along[dots[order]])
        follows = (np.diff(tracks[order]) == 0) & (steps <= widest * POINT)
        even = follows[1:] & follows[:-1] & (abs(np.diff(steps)) <= JITTER)
        starts, ends = np.flatnonzero(np.diff(even, prepend=False, append=False)).reshape(-1, 2).T
        is_long = ends + 2 - starts >= FEWEST
        for start, end in zip(starts[is_long], ends[is_long] + 2, strict=True):
            taken[dots[start:end]] = True
            yield dots[start:end]


def _ink_round(box: Box, ink: Mask) -> int:
    x0, y0, x1, y1 = map(int, box)
    down, across = (ROOM, 0) if box.width > box.height else (0, ROOM)
    return int(np.count_nonzero(ink[max(0, y0 - down) : y1 + down, max(0, x0 - across) : x1 + across]))
