"""What the network is told about a pair of elements. Stored models depend on every column here, and on its place."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import Box, is_horizontal
from .groups import Group

Floats = NDArray[np.float32]
Indexes = NDArray[np.intp]

NEAR = 1.0  # ems within which a difference between two edges tells whether they are aligned
FARTHER = 6.0  # ems; the scale of a table's row, or a narrow column
MOST_RULES = 400  # the longest are kept; a newspaper page has about a hundred
FARTHEST = 1e4  # pages or ems; a box that lies further off is as good as at this distance


class Pairs:
    """The features of any pairs from one group, whose elements stand in the default order."""

    def __init__(self, group: Group, features: str, types: Sequence[str]) -> None:
        page, self.count, self._paper = group.page, len(group.boxes), features == "paper"
        boxes = np.array(group.boxes, dtype=np.float64).reshape(-1, 4)
        size = np.array([page.width or 1, page.height or 1] * 2)
        self._on_page = np.clip(boxes / size, -FARTHEST, FARTHEST).astype(np.float32)
        self._in_ems = _in_ems(group.boxes, page.em)
        kinds = np.array([[name == known for known in types] for name in group.types], dtype=np.float32)
        self._type_count = len(types)
        if self._paper:
            self._own = np.hstack([kinds, _of_the_paper(self._on_page, group.of_lines)])
        else:
            rules = sorted(page.rules, key=lambda rule: (-rule.width - rule.height, rule))[:MOST_RULES]
            self._sides = [
                _Sides(self._in_ems, _in_ems([rule for rule in rules if is_horizontal(rule) == level], page.em), level)
                for level in (True, False)
            ]
            own = [kinds, 2 * self._on_page - 1, _shape(self._in_ems, self._on_page)]
            self._own = np.hstack(own + [sides.own for sides in self._sides])

    def features(self, first: Indexes, second: Indexes) -> Floats:
        columns = [self._own[first], self._own[second]]
        if not self._paper:
            a, b = self._in_ems[first], self._in_ems[second]
            apart = np.hstack([b - a, b[:, :2] - a[:, 2:], b[:, 2:] - a[:, :2], _centres(b) - _centres(a)])
            columns += [np.tanh(apart / NEAR), np.tanh(apart / FARTHER)]
            columns += [2 * (self._on_page[second] - self._on_page[first]), _overlaps(a, b)]
            columns += [sides.between(first, second) for sides in self._sides]
            steps = (second - first)[:, None].astype(np.float32)
            columns += [np.sign(steps), np.tanh(steps / 8)]
        return np.hstack(columns)

    def type_columns(self) -> list[int]:
        """The features that give the types of the two elements. All others are geometry."""
        return [start + place for start in (0, self._own.shape[1]) for place in range(self._type_count)]

    def distances(self) -> Floats:
        """From each element to each, with those side by side as near as a row makes them."""
        x, y = _centres(self._in_ems).T
        distances: Floats = np.abs(y[:, None] - y) + np.abs(x[:, None] - x) / 10
        return distances


def _in_ems(boxes: Sequence[Box], em: float) -> Floats:
    return np.clip(np.array(boxes, dtype=np.float64).reshape(-1, 4) / (em or 1), -FARTHEST, FARTHEST).astype(np.float32)


def _centres(boxes: Floats) -> Floats:
    return (boxes[:, :2] + boxes[:, 2:]) / 2


def _of_the_paper(boxes: Floats, of_lines: bool) -> Floats:
    """For a line, the middle and the ends of its baseline; for a region, its area, centre and edges."""
    x0, y0, x1, y1 = boxes.T
    if of_lines:
        return np.stack([(x0 + x1) / 2, y1, x0, y1, x1, y1], axis=1)
    return np.stack([(x1 - x0) * (y1 - y0), (x0 + x1) / 2, (y0 + y1) / 2, x0, x1, y0, y1], axis=1)


def _shape(in_ems: Floats, on_page: Floats) -> Floats:
    size = np.maximum(in_ems[:, 2:] - in_ems[:, :2], 0)
    return np.hstack([np.log1p(size) / 2, on_page[:, 2:] - on_page[:, :2]])


def _overlaps(a: Floats, b: Floats) -> Floats:
    """What two boxes share across and down, as a share of each."""
    shared = np.maximum(np.minimum(a[:, 2:], b[:, 2:]) - np.maximum(a[:, :2], b[:, :2]), 0)
    return np.hstack([shared / (np.abs(box[:, 2:] - box[:, :2]) + np.float32(1e-3)) for box in (a, b)])


class _Sides:
    """What lies between two elements, and next to each, going down the page (`level`) or across it."""

    def __init__(self, boxes: Floats, rules: Floats, level: bool) -> None:
        if not level:
            boxes, rules = boxes[:, [1, 0, 3, 2]], rules[:, [1, 0, 3, 2]]
        x0, y0, x1, y1 = boxes.T
        middle = (y0 + y1) / 2
        in_line = (x0[:, None] < x1) & (x1[:, None] > x0)
        gaps = np.where(in_line & (middle[:, None] > middle), y0[:, None] - y1, np.float32(FARTHEST))
        above, below = np.tanh(gaps.min(axis=1) / 2), np.tanh(gaps.min(axis=0) / 2)
        # A row of a table starts where many elements with space over them start, and ends at a valley.
        cover = ((y0 < middle[:, None] + NEAR / 4) & (y1 > middle[:, None] - NEAR / 4)) @ (x1 - x0)
        edge_cover = ((y0 < y0[:, None] - NEAR / 4) & (y1 > y0[:, None] - NEAR / 4)) @ (x1 - x0)
        starts = (np.abs(middle[:, None] - middle) < NEAR / 2) @ np.maximum(above, 0)
        hole = y0 - np.where(middle < middle[:, None], y1, np.float32(-FARTHEST)).max(axis=1)
        cover, edge_cover = (values / (cover.max() + np.float32(1e-3)) for values in (cover, edge_cover))
        starts /= starts.max() + np.float32(1e-3)
        self.own = np.stack([above, below, cover, starts], axis=1)
        rise = _rise(middle, np.maximum(above, 0) * (x1 - x0))
        peaks = [1 - np.minimum(edge_cover, 1), starts, np.tanh(np.maximum(hole, 0)), rise]
        self._between = np.stack([*(_greatest_between(middle, values) for values in peaks), *_ruled(boxes, rules)], 2)

    def between(self, first: Indexes, second: Indexes) -> Floats:
        return self._between[first, second]


def _rise(places: Floats, weights: Floats) -> Floats:
    """By how much more weight there is just after each place than just before it."""
    offsets = places - places[:, None] + NEAR / 4
    rise = np.maximum((np.sign(offsets) * (np.abs(offsets) < 1.5 * NEAR)) @ weights, 0)
    scaled: Floats = rise / (rise.max() + np.float32(1e-3))
    return scaled


def _greatest_between(places: Floats, values: Floats) -> Floats:
    """For each pair, the greatest value after the earlier place and up to the later; negative when going back."""
    order = np.argsort(places, kind="stable")
    onwards = np.maximum.accumulate(np.triu(np.broadcast_to(values[order], (len(order),) * 2), 1), axis=1)
    ranks = np.argsort(order)
    greatest: Floats = (onwards - onwards.T)[ranks][:, ranks]
    return greatest


def _ruled(boxes: Floats, rules: Floats) -> list[Floats]:
    """Whether a level rule lies between two elements and reaches both, or one; negative when going back."""
    x, y = _centres(boxes).T
    over = (y[:, None] < _centres(rules)[:, 1]).astype(np.float32)
    reached = (x[:, None] > rules[:, 0]) & (x[:, None] < rules[:, 2])
    both = np.minimum((over * reached) @ ((1 - over) * reached).T, 1)
    upper, lower = np.minimum((over * reached) @ (1 - over).T, 1), np.minimum(over @ ((1 - over) * reached).T, 1)
    return [parted - parted.T for parted in (both, upper, lower)]
