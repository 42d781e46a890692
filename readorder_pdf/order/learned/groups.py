"""The sets of elements that are ordered among themselves: a page's regions, a region's lines, or a page's lines."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.geometry import Box
from ...core.ordering import Problem
from ..line_order import order_lines
from ..xycut.cutting import xycut

LARGEST_GROUP = 700  # elements; their half a million pairs take about a second


class Group(NamedTuple):
    page: Problem
    boxes: Sequence[Box]
    types: Sequence[str]
    default: list[int]  # the order of the default method
    of_lines: bool


def regions_of(page: Problem) -> Group:
    return Group(page, page.boxes, page.types or [""] * len(page.boxes), xycut(page).order, False)


def lines_of(page: Problem, region: int) -> Group:
    lines = page.lines[region]
    return Group(page, lines, [page.types[region] if page.types else ""] * len(lines), order_lines(page, region), True)


def all_lines(page: Problem) -> tuple[Group, list[tuple[int, int]]]:
    """With the (region, line) of each element. A region with no lines stands for itself."""
    regions = regions_of(page)
    owners = [(region, line) for region, lines in enumerate(page.lines) for line in range(len(lines) or 1)]
    elements = {owner: element for element, owner in enumerate(owners)}
    default = [elements[region, line] for region in regions.default for line in order_lines(page, region) or [0]]
    boxes = [page.lines[region][line] if page.lines[region] else page.boxes[region] for region, line in owners]
    return Group(page, boxes, [regions.types[region] for region, _ in owners], default, True), owners


def in_pieces(group: Group) -> Iterator[tuple[list[int], Group]]:
    """Equal stretches of the default order, none too large: the members of each, and those as a group.

    The members stand in the default order, so that no answer depends on the order of the input.
    """
    count = len(group.boxes)
    pieces = -(-count // LARGEST_GROUP)
    for piece in range(pieces):
        members = group.default[count * piece // pieces : count * (piece + 1) // pieces]
        boxes, types = [group.boxes[index] for index in members], [group.types[index] for index in members]
        yield members, Group(group.page, boxes, types, list(range(len(members))), group.of_lines)
