"""Rectangles and the gaps between them. The origin is at the top left, and y grows downwards."""

from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import NamedTuple, Protocol, TypeVar

Interval = tuple[float, float]
Point = tuple[float, float]


class Boxed(Protocol):
    """Anything with the four edges of a rectangle."""

    @property
    def x0(self) -> float: ...
    @property
    def y0(self) -> float: ...
    @property
    def x1(self) -> float: ...
    @property
    def y1(self) -> float: ...


B = TypeVar("B", bound=Boxed)
by_left = attrgetter("x0")
by_top = attrgetter("y0")


class Box(NamedTuple):
    """Left, top, right and bottom."""

    x0: float
    y0: float
    x1: float
    y1: float

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    @property
    def height(self) -> float:
        return self.y1 - self.y0


def is_horizontal(rule: Boxed) -> bool:
    return rule.x1 - rule.x0 >= rule.y1 - rule.y0


def area(box: Boxed) -> float:
    return (box.x1 - box.x0) * (box.y1 - box.y0)


def grown(box: Boxed, margin: float) -> Box:
    return Box(box.x0 - margin, box.y0 - margin, box.x1 + margin, box.y1 + margin)


def bounding_box(boxes: Iterable[Boxed]) -> Box:
    """The smallest box round one or more boxes."""
    rest = iter(boxes)
    first = next(rest)
    x0, y0, x1, y1 = first.x0, first.y0, first.x1, first.y1
    for box in rest:
        if box.x0 < x0:
            x0 = box.x0
        if box.y0 < y0:
            y0 = box.y0
        if box.x1 > x1:
            x1 = box.x1
        if box.y1 > y1:
            y1 = box.y1
    return Box(x0, y0, x1, y1)


def bounds(points: Iterable[Point]) -> Box:
    """The smallest box round one or more points."""
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def x_overlap(a: Boxed, b: Boxed) -> float:
    """The width that two boxes share; negative for the gap between them."""
    return (a.x1 if a.x1 < b.x1 else b.x1) - (a.x0 if a.x0 > b.x0 else b.x0)


def y_overlap(a: Boxed, b: Boxed) -> float:
    """The height that two boxes share; negative for the gap between them."""
    return (a.y1 if a.y1 < b.y1 else b.y1) - (a.y0 if a.y0 > b.y0 else b.y0)


def is_above(a: Boxed, b: Boxed) -> bool:
    """Whether the first box starts higher than the second, and shares some of its width."""
    return x_overlap(a, b) > 0 and a.y0 < b.y0


def intersects(a: Boxed, b: Boxed) -> bool:
    return a.x0 < b.x1 and b.x0 < a.x1 and a.y0 < b.y1 and b.y0 < a.y1


def shared_area(a: Boxed, b: Boxed) -> float:
    return x_overlap(a, b) * y_overlap(a, b) if intersects(a, b) else 0.0


def holds_centre(outer: Boxed, inner: Boxed) -> bool:
    return outer.x0 <= (inner.x0 + inner.x1) / 2 <= outer.x1 and outer.y0 <= (inner.y0 + inner.y1) / 2 <= outer.y1


def contains(outer: Boxed, inner: Boxed) -> bool:
    return outer.x0 <= inner.x0 and inner.x1 <= outer.x1 and outer.y0 <= inner.y0 and inner.y1 <= outer.y1


def split_at_valleys(boxes: Sequence[B], axis: str, gap: float = 0.0) -> list[list[B]]:
    """Part boxes wherever their projection on axis "x" or "y" has a hole of at least `gap`."""
    start, end = attrgetter(axis + "0"), attrgetter(axis + "1")
    groups: list[list[B]] = []
    reach = float("-inf")
    for box in sorted(boxes, key=start):
        if start(box) - reach >= gap:
            groups.append([box])
            reach = end(box)
        else:
            groups[-1].append(box)
            if end(box) > reach:
                reach = end(box)
    return groups


def free_intervals(taken: Iterable[Interval], least: float = 0.0) -> list[Interval]:
    """The holes of at least `least` between intervals, with the endless space on either side."""
    free: list[Interval] = []
    reach = float("-inf")
    for start, end in sorted(taken):
        if start - reach >= least:
            free.append((reach, start))
        if end > reach:
            reach = end
    free.append((reach, float("inf")))
    return free
