"""The two baselines: the widest-valley cut of Nagy and Seth (1984), and a plain sort."""

from itertools import pairwise

from ..core.geometry import Box, bounding_box, split_at_valleys
from ..core.ordering import Cut, Ordering, Problem
from .items import Item, items_of, top_down

MOST_LOOKS = 500_000  # at boxes; a cut may peel off one box at a time, so past this the rest is sorted plainly


def plain(problem: Problem) -> Ordering:
    return Ordering([item.index_ for item in top_down(items_of(problem))])


def classic(problem: Problem) -> Ordering:
    result = Ordering([])
    pending = [(items_of(problem), 0)] if problem.boxes else []
    looks = 0
    while pending:
        block, depth = pending.pop()
        halves = _at_widest_valley(block) if len(block) > 1 and looks < MOST_LOOKS else None
        looks += len(block)
        if halves is None:
            result.order += [item.index_ for item in top_down(block)]
        else:
            first, second, line = halves
            result.cuts.append(Cut(line, "the widest valley", depth))
            pending += [(second, depth + 1), (first, depth + 1)]
    return result


def _at_widest_valley(block: list[Item]) -> tuple[list[Item], list[Item], Box] | None:
    best, widest, bounds = None, -1.0, bounding_box(block)
    for axis in "yx":
        groups = split_at_valleys(block, axis)
        for place, (a, b) in enumerate(pairwise(map(bounding_box, groups)), 1):
            width = b.y0 - a.y1 if axis == "y" else b.x0 - a.x1
            if width > widest:
                x, y = b.x0 - width / 2, b.y0 - width / 2
                line = Box(bounds.x0, y, bounds.x1, y) if axis == "y" else Box(x, bounds.y0, x, bounds.y1)
                best, widest = (groups, place, line), width
    if best is None:
        return None
    groups, place, line = best
    return [i for group in groups[:place] for i in group], [i for group in groups[place:] for i in group], line
