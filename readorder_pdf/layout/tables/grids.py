"""Finds the grids that a page's rules draw, and their cells. It knows no text."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from ...core.geometry import Box, bounding_box, by_top, is_horizontal

TOUCH = 2.5  # points by which rules may miss each other and still meet
THINNEST = 4.5  # points; a thinner row or column is the space inside a double rule
ACROSS = 0.85  # of a grid's width
LARGEST_GRID = 40_000  # places; past it the rules are graph paper or hatching


class Span(NamedTuple):
    row: int
    column: int
    rows: int
    columns: int


Sides = set[tuple[int, int]]  # (line of the grid, step along it)


class Grid(NamedTuple):
    xs: list[float]
    ys: list[float]
    vertical_rules: Sides
    horizontal_rules: Sides
    closed: bool  # has a border on all four sides
    crossed: bool  # some rule runs right across it

    def spans(self) -> list[Span]:
        """Row by row."""
        return _spans(len(self.ys) - 1, len(self.xs) - 1, self.vertical_rules, self.horizontal_rules)

    def box(self, span: Span) -> Box:
        xs, ys = self.xs, self.ys
        return Box(xs[span.column], ys[span.row], xs[span.column + span.columns], ys[span.row + span.rows])


def grids(rules: Sequence[Box]) -> Iterator[Grid]:
    """The smallest come first, so that a table has its text before a frame round it does."""
    networks = _networks(rules)
    for level, upright in sorted(networks, key=lambda pair: bounding_box(pair[0] + pair[1]).height):
        box = bounding_box(level + upright)
        xs = _distinct([box.x0, *(rule.x0 for rule in upright), box.x1])
        ys = _distinct([box.y0, *(rule.y0 for rule in level), box.y1])
        if len(xs) > 2 and len(ys) > 1 and len(xs) * len(ys) <= LARGEST_GRID:
            vertical_rules = _sides([(rule.x0, rule.y0, rule.y1) for rule in upright], xs, ys)
            horizontal_rules = _sides([(rule.y0, rule.x0, rule.x1) for rule in level], ys, xs)
            closed = {(0, 0), (len(xs) - 1, 0)} <= vertical_rules and {(0, 0), (len(ys) - 1, 0)} <= horizontal_rules
            crossed = any(rule.width >= ACROSS * box.width for rule in level)
            yield Grid(xs, ys, vertical_rules, horizontal_rules, closed, crossed)


def completed(grid: Grid, solids: Sequence[Box]) -> Grid:
    """The grid with each of its lines drawn in full, except through the solids."""
    xs, ys = grid.xs, grid.ys
    vertical_rules, horizontal_rules = (
        _uncovered(solids, xs, ys),
        _uncovered([Box(b.y0, b.x0, b.y1, b.x1) for b in solids], ys, xs),
    )
    closed = len(ys) > 2 and any(line == len(ys) - 1 for line, _ in grid.horizontal_rules)
    return Grid(
        xs,
        ys,
        grid.vertical_rules | vertical_rules,
        grid.horizontal_rules | horizontal_rules,
        closed,
        grid.crossed and (closed or len(ys) == 2),
    )


def with_vertical_rule(grid: Grid, x: float, rows: Sequence[int]) -> Grid:
    """The grid with one more upright line, which parts the cells of these rows."""
    new = bisect_right(grid.xs, x)
    vertical_rules = {(line + (line >= new), step) for line, step in grid.vertical_rules} | {(new, row) for row in rows}
    horizontal_rules = {(line, step + (step >= new)) for line, step in grid.horizontal_rules}
    horizontal_rules |= {(line, new) for line, step in grid.horizontal_rules if step == new - 1}
    return grid._replace(xs=sorted([*grid.xs, x]), vertical_rules=vertical_rules, horizontal_rules=horizontal_rules)


def _uncovered(solids: Sequence[Box], xs: list[float], ys: list[float]) -> Sides:
    """The upright sides of places that no solid lies across."""
    return set(product(range(len(xs)), range(len(ys) - 1))).difference(
        side
        for box in solids
        if (lines := range(bisect_right(xs, box.x0), bisect_left(xs, box.x1)))
        for side in product(lines, range(bisect_right(ys, box.y0) - 1, bisect_left(ys, box.y1)))
    )


def _networks(rules: Sequence[Box]) -> list[tuple[list[Box], list[Box]]]:
    """The level and the upright rules of each set that hangs together."""
    level = sorted(filter(is_horizontal, rules), key=by_top)
    heights = [rule.y0 for rule in level]
    lefts, rights = [rule.x0 - TOUCH for rule in level], [rule.x1 + TOUCH for rule in level]
    networks: dict[int, tuple[list[int], list[Box]]] = {}
    owner: dict[int, int] = {}
    for name, rule in enumerate(rule for rule in rules if not is_horizontal(rule)):
        near = range(bisect_left(heights, rule.y0 - TOUCH), bisect_right(heights, rule.y1 + TOUCH))
        x = rule.x0
        met = [index for index in near if lefts[index] <= x <= rights[index]]
        if not met:
            continue
        known = sorted({owner[index] for index in met if index in owner}, key=lambda key: -len(networks[key][0]))
        name = known[0] if known else name
        members, upright = networks.setdefault(name, ([], []))
        joining = [index for index in met if index not in owner]
        for other in known[1:]:
            more, more_upright = networks.pop(other)
            joining += more
            upright += more_upright
        members += joining
        upright.append(rule)
        owner.update(dict.fromkeys(joining, name))
    return [([level[index] for index in members], upright) for members, upright in networks.values()]


def _distinct(places: list[float]) -> list[float]:
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place - kept[-1] > THINNEST:
            kept.append(place)
    return kept


def _sides(rules: list[tuple[float, float, float]], across: list[float], along: list[float]) -> Sides:
    """The sides of places that the rules draw."""
    middles = [(start + end) / 2 for start, end in pairwise(along)]
    return {
        (line, step)
        for place, start, end in rules
        for line in [bisect_right(across, place) - 1]
        for step in range(bisect_left(middles, start), bisect_right(middles, end))
    }


def _spans(rows: int, columns: int, vertical_rules: Sides, horizontal_rules: Sides) -> list[Span]:
    """Each cell takes what no rule parts from it: to the right first, then downwards while it stays a rectangle."""
    taken: set[tuple[int, int]] = set()
    spans = []
    for row in range(rows):
        for column in range(columns):
            if (row, column) in taken:
                continue
            right, bottom = column + 1, row + 1
            while right < columns and (right, row) not in vertical_rules and (row, right) not in taken:
                right += 1
            while (
                bottom < rows
                and not any((bottom, inner) in horizontal_rules for inner in range(column, right))
                and not any((inner, bottom) in vertical_rules for inner in range(column + 1, right))
                and all(edge in (0, columns) or (edge, bottom) in vertical_rules for edge in (column, right))
            ):
                bottom += 1
            if right > column + 1 or bottom > row + 1:
                taken.update((r, c) for r in range(row, bottom) for c in range(column, right))
            spans.append(Span(row, column, bottom - row, right - column))
    return spans
