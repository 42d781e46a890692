"""The optimized XY-cut of Meunier (2005), with ruling lines."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import reduce
from statistics import median

from ...core.geometry import Box, bounding_box, is_horizontal, split_at_valleys
from ...core.ordering import Cut, Ordering, Problem
from ..items import Item, items_of, top_down
from ..region_types import by_roles
from ..scan_cleanup import tidied
from .l_shapes import LARGEST_TANGLE, lift_blockers, put_back, shrunk
from .slicing import is_one_line, sliced
from .strips import Sizes, Strip, Valley, best_runs, continued, gutters, is_ruled, near_ties
from .tiers import in_tiers

PAPER_COLUMN = 1 / 5  # of the page's width: the paper's narrowest column
USUAL_COLUMN = 0.6  # of the usual width of the page's running text; admits six columns and more
RUNNING_TEXT = 6.0  # ems; a narrower box is a word, a number or a bullet
NARROWEST_GUTTER = 0.3  # ems; about a word space
OVERLAPS = (0.15, 0.45)  # ems given up on each side of boxes that touch, before any is lifted out
EFFORT = 50  # times that each box may be looked at; a real page's tree is a fifth as deep
LEAST_EFFORT = 20_000  # looks that any page may have

_Block = tuple[list[Item], Sequence[Box], int]  # items, the rules among them, depth in the tree


def xycut(problem: Problem) -> Ordering:
    return by_roles(problem, lambda band: _Cutter(tidied(band)).run())


def narrowest_column(problem: Problem) -> float:
    """The paper's fifth of the page, or less where the page's own text is set narrower."""
    widths = [box.x1 - box.x0 for box in problem.boxes if box.x1 - box.x0 >= RUNNING_TEXT * problem.em]
    fifth = PAPER_COLUMN * problem.width
    return min(fifth, USUAL_COLUMN * median(widths)) if widths else fifth


class _Cutter:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.em = problem.em
        self.sizes = Sizes(problem.em, narrowest_column(problem), NARROWEST_GUTTER * problem.em)
        self.result = Ordering([])
        self.effort_left = LEAST_EFFORT + EFFORT * len(problem.boxes)

    def run(self) -> Ordering:
        items = items_of(self.problem)
        pending: list[_Block] = [(items, self.problem.rules, 0)] if items else []
        while pending:
            block, rules, depth = pending.pop()
            if len(block) == 1:
                self.result.order.append(block[0].index_)
                continue
            if self.effort_left < 0:
                self.result.close_calls += [item.index_ for item in block]
                self.result.order += [item.index_ for item in top_down(block)]
                continue
            rules = self._rules_among(block, rules)
            parts = self._cut(block, rules, depth) or (rules and self._cut(block, (), depth))
            if parts := parts or self._loosen(block, depth):
                pending += [(part, rules, depth + 1) for part in reversed(parts)]
            else:
                self.result.order += [item.index_ for item in top_down(block)]
        put_back(self.result.order, self.result.lifted, self.problem.boxes)
        self.result.close_calls = sorted(set(self.result.close_calls))
        return self.result

    def _rules_among(self, block: list[Item], rules: Sequence[Box]) -> list[Box]:
        if not rules:
            return []
        x0, y0, x1, y1 = bounding_box(block)
        return [rule for rule in rules if rule.x1 > x0 and rule.x0 < x1 and rule.y1 > y0 and rule.y0 < y1]

    def _cut(self, block: list[Item], rules: Sequence[Box], depth: int) -> list[list[Item]]:
        """The block's parts in reading order; none where it has no valley."""
        self.effort_left -= len(block)
        level = [rule for rule in rules if is_horizontal(rule)]
        upright = [rule for rule in rules if not is_horizontal(rule)]
        groups, strips = sliced(block, level, upright, self.em)
        sizes = self.sizes._replace(ruled=sorted([rule.x0 for rule in upright])) if upright else self.sizes
        runs = best_runs(strips, sizes)[1] if len(strips) > 1 else [range(1)]
        if len(runs) < len(strips):
            runs = [part for run in runs for part in self._without_strays(run, strips, groups, sizes)]
            runs = [part for run in runs for part in in_tiers(run, strips, groups, sizes)]
        parts: list[list[Item]] = []
        left, _, right, _ = bounding_box(block)
        for run in runs:
            first = strips[run.start]
            if run.start:
                y = (strips[run.start - 1].bottom + first.top) / 2
                reason = "along a rule" if first.passage else "no columns run on across this gap"
                self.result.cuts.append(Cut(Box(left, y, right, y), reason, depth))
            members, valleys = groups[run.start], first.valleys
            if len(run) > 1:
                members = [item for index in run for item in groups[index]]
                valleys = reduce(continued, strips[run.start + 1 : run.stop], valleys)
                self.result.close_calls += [i.index_ for tie in near_ties(run, strips, self.em) for i in groups[tie]]
            along, reason = gutters(valleys, sizes) if len(valleys) > 2 else [], "between columns"
            if not along and len(runs) == 1:
                # Lines may overlap a little, and are parted before their words are.
                if not upright and not is_one_line(block, OVERLAPS[0] * self.em):
                    thinner = [shrunk(item, OVERLAPS[0] * self.em) for item in block]
                    if len(split_at_valleys(thinner, "y")) > 1:
                        return self._cut(thinner, rules, depth)
                along, reason = [valley for valley in valleys if valley[2]], "between the parts of a line"
            parts += self._columns(members, along, reason, sizes, depth) if along else [members]
        return parts if len(parts) > 1 else []

    def _without_strays(self, run: range, strips: list[Strip], groups: list[list[Item]], sizes: Sizes) -> list[range]:
        """Give up one-sided strips at the foot of the columns that stand closer to what follows, as a heading does."""
        if len(run) == 1 or run.stop == len(strips):
            return [run]
        valleys = reduce(continued, strips[run.start + 1 : run.stop], strips[run.start].valleys)
        last_column = gutters(valleys, sizes)[-1][1]
        tail = max(index for index in run if any(item.x0 >= last_column for item in groups[index])) + 1
        end = max(range(run.stop, tail - 1, -1), key=lambda index: strips[index].top - strips[index - 1].bottom)
        if end == run.stop:
            return [run]
        self.result.close_calls += [item.index_ for index in range(end, run.stop) for item in groups[index]]
        return [range(run.start, end), *(range(index, index + 1) for index in range(end, run.stop))]

    def _columns(
        self, members: list[Item], along: list[Valley], reason: str, sizes: Sizes, depth: int
    ) -> list[list[Item]]:
        places = [(start + end) / 2 for start, end, _ in along]
        columns: list[list[Item]] = [[] for _ in range(len(places) + 1)]
        for item in members:
            columns[bisect_left(places, (item.x0 + item.x1) / 2)].append(item)
        columns = [column for column in columns if column]
        if len(columns) > 1:
            bounds = bounding_box(members)
            for valley, x in zip(along, places, strict=True):
                why = "along a rule" if is_ruled(valley, sizes) else reason
                self.result.cuts.append(Cut(Box(x, bounds.y0, x, bounds.y1), why, depth))
        return columns

    def _loosen(self, block: list[Item], depth: int) -> list[list[Item]]:
        """Part a block that has no valley: allow a little overlap, or else lift out what stands in the way."""
        for overlap in OVERLAPS:
            if parts := self._cut([shrunk(item, overlap * self.em) for item in block], (), depth):
                return parts
        if len(block) > LARGEST_TANGLE or len(self.result.lifted) > LARGEST_TANGLE:
            return []
        self.effort_left -= len(block) ** 2 // 20  # the search is over pairs, but each step of it is light
        lifted = lift_blockers(block)
        self.result.lifted += [item.index_ for item in lifted]
        return [[item for item in block if item not in lifted]] if lifted else []
