"""Finds the rules and the shaded cells that meet in a grid. It knows no text."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...core.geometry import Box, area, bounding_box, by_top, is_horizontal

TOUCH = 2.5  # points by which rules may miss each other and still meet
THINNEST = 4.5  # points; a thinner row or column is the space inside a double rule


class Lattice(NamedTuple):
    box: Box
    rows: int
    columns: int


def lattices(rules: Sequence[Box]) -> list[Lattice]:
    """Each set of rules that has inner rules both ways, or is a row of three boxes or more, from the largest."""
    found = []
    for horizontal, vertical in _networks(rules):
        box = bounding_box(horizontal + vertical)
        rows = _spaces([box.y0, box.y1, *(rule.y0 for rule in horizontal)])
        columns = _spaces([box.x0, box.x1, *(rule.x0 for rule in vertical)])
        if columns > (1 if rows > 1 else 2) and rows:
            found.append(Lattice(box, rows, columns))
    return sorted(found, key=lambda lattice: -area(lattice.box))


def _spaces(places: list[float]) -> int:
    return sum(b - a > THINNEST for a, b in pairwise(sorted(places)))


def _networks(rules: Sequence[Box]) -> list[tuple[list[Box], list[Box]]]:
    """The horizontal and the vertical rules of each connected set."""
    horizontal = sorted(filter(is_horizontal, rules), key=by_top)
    heights = [rule.y0 for rule in horizontal]
    lefts, rights = [rule.x0 - TOUCH for rule in horizontal], [rule.x1 + TOUCH for rule in horizontal]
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
        members, vertical = networks.setdefault(name, ([], []))
        joining = [index for index in met if index not in owner]
        for other in known[1:]:
            more, more_vertical = networks.pop(other)
            joining += more
            vertical += more_vertical
        members += joining
        vertical.append(rule)
        owner.update(dict.fromkeys(joining, name))
    return [([horizontal[index] for index in members], vertical) for members, vertical in networks.values()]
