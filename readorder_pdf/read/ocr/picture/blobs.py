"""Connected components, called blobs here as in Tesseract."""

from copy import copy
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....core.geometry import Box
from .filters import Mask, stretches

Numbers = NDArray[Any]
Index = int | np.integer[Any]


class Blobs:
    """The blobs of a mask. `x0`, `y0`, `x1`, `y1`, `width`, `height` and `area` hold one number for each."""

    def __init__(self, mask: Mask, diagonal: bool = True) -> None:
        self._shape = mask.shape
        self.rows, self.starts, self.ends = stretches(mask)
        roots = _roots(len(self.rows), *_touching(self.rows, self.starts, self.ends, mask.shape[1], diagonal))
        is_root = roots == np.arange(len(roots))
        self.owners = (np.cumsum(is_root) - 1)[roots]  # the blob of each stretch
        self.y0 = self.rows[is_root]
        self.x0, self.x1, self.y1 = self.starts[is_root], self.ends[is_root], self.y0 + 1
        np.minimum.at(self.x0, self.owners, self.starts)
        np.maximum.at(self.x1, self.owners, self.ends)
        np.maximum.at(self.y1, self.owners, self.rows + 1)
        self.width, self.height = self.x1 - self.x0, self.y1 - self.y0
        self.area = np.bincount(self.owners, self.ends - self.starts)

    def __len__(self) -> int:
        return len(self.y0)

    def only(self, chosen: Mask) -> "Blobs":
        """The chosen blobs, numbered anew."""
        kept, own = copy(self), chosen[self.owners]
        kept.rows, kept.starts, kept.ends = self.rows[own], self.starts[own], self.ends[own]
        kept.owners = (np.cumsum(chosen) - 1)[self.owners[own]]
        for name in ("x0", "y0", "x1", "y1", "width", "height", "area"):
            setattr(kept, name, getattr(self, name)[chosen])
        for name in ("_by_middle", "_by_owner"):
            vars(kept).pop(name, None)
        return kept

    def box(self, index: Index) -> Box:
        return Box(float(self.x0[index]), float(self.y0[index]), float(self.x1[index]), float(self.y1[index]))

    def box_round(self, indices: Numbers) -> Box:
        edges = self.x0[indices].min(), self.y0[indices].min(), self.x1[indices].max(), self.y1[indices].max()
        return Box(*map(float, edges))

    def window(self, index: Index) -> tuple[slice, slice]:
        return slice(self.y0[index], self.y1[index]), slice(self.x0[index], self.x1[index])

    def centred_in(self, box: Box) -> Numbers:
        order, middles = self._by_middle
        near: Numbers = order[middles.searchsorted(box.y0) : middles.searchsorted(box.y1, "right")]
        x = (self.x0[near] + self.x1[near]) / 2
        inside: Numbers = near[(box.x0 <= x) & (x <= box.x1)]
        return inside

    def at(self, ys: Numbers, xs: Numbers) -> Numbers:
        """The blobs at some points, which must be in the mask."""
        width = self._shape[1]
        owners: Numbers = self.owners[np.searchsorted(self.rows * width + self.starts, ys * width + xs, "right") - 1]
        return owners

    def stretches_of(self, index: Index) -> Numbers:
        order, firsts = self._by_owner
        return order[firsts[index] : firsts[index + 1]]

    def shape_of(self, index: Index) -> Mask:
        """One blob alone, in its box."""
        own, left, top = self.stretches_of(index), self.x0[index], self.y0[index]
        size = self.height[index], self.width[index]
        return _drawn(size, self.rows[own] - top, self.starts[own] - left, self.ends[own] - left)

    def mask_of(self, chosen: Mask) -> Mask:
        """The whole picture with only the chosen blobs."""
        own = chosen[self.owners]
        return _drawn(self._shape, self.rows[own], self.starts[own], self.ends[own])

    @cached_property
    def _by_middle(self) -> tuple[Numbers, Numbers]:
        middles = (self.y0 + self.y1) / 2
        order = np.argsort(middles, kind="stable")
        return order, middles[order]

    @cached_property
    def _by_owner(self) -> tuple[Numbers, Numbers]:
        order = np.argsort(self.owners, kind="stable")
        return order, np.searchsorted(self.owners[order], np.arange(len(self) + 1))


def _drawn(shape: tuple[int, ...], rows: Numbers, starts: Numbers, ends: Numbers) -> Mask:
    changes = np.column_stack([rows * shape[1] + starts, rows * shape[1] + ends]).ravel()
    lengths = np.diff(changes, prepend=0, append=shape[0] * shape[1])
    return np.repeat(np.arange(len(lengths)) % 2 == 1, lengths).reshape(shape)


def _touching(rows: Numbers, starts: Numbers, ends: Numbers, width: int, diagonal: bool) -> tuple[Numbers, Numbers]:
    """Each pair of a stretch and one that touches it in the next row."""
    pitch = width + 2
    starts, ends = rows * pitch + starts, rows * pitch + ends
    first = np.searchsorted(ends, starts + pitch - diagonal, "right")
    counts = np.searchsorted(starts, ends + pitch + diagonal, "left") - first
    upper = np.repeat(np.arange(len(rows)), counts)
    return upper, np.arange(len(upper)) + np.repeat(first - (np.cumsum(counts) - counts), counts)


def _roots(count: int, upper: Numbers, lower: Numbers) -> Numbers:
    """The first member of each member's group, by hooking and pointer jumping (Shiloach and Vishkin, 1982)."""
    parents = np.arange(count)
    while len(upper):
        np.minimum.at(parents, np.maximum(upper, lower), np.minimum(upper, lower))
        while not np.array_equal(above := parents[parents], parents):
            parents = above
        upper, lower = parents[upper], parents[lower]
        apart = upper != lower
        upper, lower = upper[apart], lower[apart]
    return parents
