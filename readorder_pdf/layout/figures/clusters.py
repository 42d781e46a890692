"""Gathers the marks of a drawing."""

from collections.abc import Iterable

from ...core.geometry import Box, Boxed, area, by_top, shared_area


def covers(box: Box, others: Iterable[Boxed]) -> bool:
    x0, y0, x1, y1 = box
    met = [other for other in others if other.y0 < y1 and y0 < other.y1 and other.x0 < x1 and x0 < other.x1]
    return any(shared_area(box, other) > 0.5 * area(other) for other in met)


def clusters(boxes: list[Box], gap: float) -> list[Box]:
    """The bounding boxes of boxes that stand within `gap` of each other, by one sweep down the page."""
    done: list[Box] = []
    active: list[Box] = []
    for box in sorted(boxes, key=by_top):
        x0, y0, x1, y1 = box
        apart = []
        for other in active:
            if other.y1 < box.y0 - gap:
                done.append(other)
            elif other.x0 - gap <= x1 and x0 <= other.x1 + gap:
                x0, y0, x1, y1 = min(x0, other.x0), min(y0, other.y0), max(x1, other.x1), max(y1, other.y1)
            else:
                apart.append(other)
        active = [*apart, Box(x0, y0, x1, y1)]
    done += active
    return clusters(done, gap) if 1 < len(done) < len(boxes) else done
