"""Puts a segmented page's zones, and the lines of each, in order."""

from collections.abc import Sequence

from ...core.geometry import Box, x_overlap
from ...core.options import Options
from ...core.ordering import Ordering, Problem
from ...core.segmentation import SegmentedPage, Zone
from ...order import solve
from ...order.line_order import order_lines
from .view import View, view_inside

_BASELINES = ("plain", "classic")  # kept for comparison, so they get no help


def is_bare_picture(zone: Zone) -> bool:
    return zone.kind == "picture" and not (zone.parts or zone.lines or zone.text)


def problem_of(zones: Sequence[Zone], page: SegmentedPage, view: View) -> Problem:
    """The zones and their lines as they stand."""
    return Problem(
        [view.box(zone.outline) for zone in zones],
        view.frame.width,
        view.frame.height,
        view.em,
        [view.rule(outline) for outline in page.separators],
        [zone.type for zone in zones],
        [[view.line(line) for line in zone.lines] for zone in zones],
    )


def arrange_zones(page: SegmentedPage, view: View, options: Options) -> Ordering:
    pictures = [zone for zone in page.zones if is_bare_picture(zone)]
    page.zones, ordering = _in_order([zone for zone in page.zones if not is_bare_picture(zone)], page, view, options)
    for zone in page.zones:
        if zone.parts:
            zone.parts = _in_order(zone.parts, page, view_inside(zone, page, view), options)[0]
            if all(part.place for part in zone.parts):
                zone.parts.sort(key=lambda cell: cell.place or ())
            for part in zone.parts:
                part.article = zone.article
    if view.direction == "vertical" and options.method not in (*_BASELINES, "learned"):
        # It is set level in the head or foot margin, and so belongs to none of the columns that it stands over.
        page.zones.sort(key=lambda zone: zone.type == "page-number")
    page.zones = _with_pictures(page.zones, pictures, view)
    return ordering


def _in_order(zones: list[Zone], page: SegmentedPage, view: View, options: Options) -> tuple[list[Zone], Ordering]:
    problem = problem_of(zones, page, view)
    ordering = solve(problem, options)
    for index, zone in enumerate(zones):
        if (inside := view_inside(zone, page, view)) is view:
            places = _line_order(problem, index, ordering, options)
        else:
            places = order_lines(problem_of([zone], page, inside), 0)
        zone.lines = [zone.lines[place] for place in places]
    for article, chain in enumerate(ordering.chains, 1):
        for index in chain:
            zones[index].article = article
    return [zones[index] for index in ordering.order], ordering


def _line_order(problem: Problem, index: int, ordering: Ordering, options: Options) -> list[int]:
    if ordering.line_orders:
        return ordering.line_orders[index]
    if options.method in _BASELINES:
        return solve(Problem(problem.lines[index], problem.width, problem.height, problem.em), options).order
    return order_lines(problem, index)


def _with_pictures(zones: list[Zone], pictures: list[Zone], view: View) -> list[Zone]:
    """A picture may lie under or round text, so it has no say in the order. It follows the text right above it."""
    boxes = [view.box(zone.outline) for zone in zones]
    following: list[list[Zone]] = [[] for _ in range(len(zones) + 1)]
    for picture in sorted(pictures, key=lambda zone: view.box(zone.outline).y0):
        place = _place_after(view.box(picture.outline), boxes)
        following[place].append(picture)
        picture.article = zones[max(place - 1, 0)].article if zones else None
    return following[0] + [item for zone, rest in zip(zones, following[1:], strict=True) for item in (zone, *rest)]


def _place_after(picture: Box, boxes: list[Box]) -> int:
    """After the nearest box above; at the head of a column, before the first box below."""
    column = [(box.y0, place) for place, box in enumerate(boxes) if x_overlap(box, picture) > 0]
    if above := [entry for entry in column if entry[0] < picture.y0]:
        return max(above)[1] + 1
    return min((place for _, place in column), default=len(boxes))
