"""A segmented page as the ordering methods see it: upright, left to right and without its skew."""

import math
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from ...core.frame import Frame
from ...core.geometry import Box, Point, bounds, is_horizontal
from ...core.segmentation import SegmentedPage, Zone, ZoneLine
from .orientation import page_orientation, quarter_turns, reading_frame

STEEPEST_SKEW = 0.27  # as a slope, 15 degrees; a steeper line was written aslant
LINES_A_PAGE = 60  # gives the height of a line where a page has only regions
ASCENT = 0.6  # line heights over the baseline that a line has to itself, even in a tight hand


@dataclass(slots=True)
class View:
    frame: Frame
    direction: str
    skew: float = 0.0  # the slope of the lines in the frame
    em: float = 1.0
    orientation: float = 0.0  # as the file states it
    asked: str = "auto"  # the direction that the user gave

    def points(self, outline: list[Point]) -> list[Point]:
        width, height = self.frame.width, self.frame.height
        if self.frame.turns == 2:
            outline = [(width - x, height - y) for x, y in outline]
        elif self.frame.turns:
            outline = [(y, height - x) if self.frame.turns == 1 else (width - y, x) for x, y in outline]
        if self.frame.mirrored:
            outline = [(width - x, y) for x, y in outline]
        return [(x + self.skew * (y - height / 2), y - self.skew * (x - width / 2)) for x, y in outline]

    def box(self, outline: list[Point]) -> Box:
        return bounds(self.points(outline))

    def rule(self, outline: list[Point]) -> Box:
        """A separator as a line of no thickness."""
        x0, y0, x1, y1 = box = self.box(outline)
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        return Box(x0, y, x1, y) if is_horizontal(box) else Box(x, y0, x, y1)

    def line(self, line: ZoneLine) -> Box:
        """A line without the slope and the flourishes by which its outline reaches into its neighbours."""
        outline = self.points(line.outline)
        box, height = bounds(outline), thickness(outline)
        baseline = self.points(line.baseline)
        if len(baseline) > 1 and is_horizontal(bounds(baseline)) and self.direction != "vertical":
            y = _level(baseline)
            return Box(box.x0, y - ASCENT * min(height or self.em, 2 * self.em), box.x1, y)
        middle = (box.y0 + box.y1) / 2
        half = ASCENT * (height or self.em) / 2
        return Box(box.x0, middle - half, box.x1, middle + half)


def view_of(page: SegmentedPage, direction: str) -> View:
    orientation, lines = page_orientation(page), list(page.lines())
    frame, found = reading_frame(page, list(page.all_zones()), page, orientation, direction)
    view = View(frame, found, orientation=orientation, asked=direction)
    view.skew = _skew(view, lines)
    heights = [height for line in lines if (height := thickness(view.points(line.outline))) > 0]
    view.em = median(heights) if heights else max(page.width, page.height) / LINES_A_PAGE
    return view


def view_inside(zone: Zone, page: SegmentedPage, outer: View) -> View:
    """The view for a zone's lines and parts: the outer one, unless the file says that they run another way."""
    orientation = outer.orientation if zone.orientation is None else zone.orientation
    same_turn = quarter_turns(orientation) == quarter_turns(outer.orientation)
    if same_turn and zone.direction in (None, outer.direction) and zone.lines_reversed == page.lines_reversed:
        return outer
    frame, direction = reading_frame(page, zone.with_parts(), zone, orientation, outer.asked)
    view = View(frame, direction, em=outer.em, orientation=orientation, asked=outer.asked)
    view.skew = _skew(view, [line for part in zone.with_parts() for line in part.lines])
    return outer if frame == outer.frame else view


def thickness(outline: list[Point]) -> float:
    """The mean height of a polygon, which a slope does not add to."""
    box = bounds(outline)
    edges = zip(outline, [*outline[1:], outline[0]], strict=True)
    area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges)) / 2
    return min(box.height, area / box.width) if box.width else 0.0


def _level(baseline: list[Point]) -> float:
    """The mean height of a baseline along its length."""
    steps = [(abs(b[0] - a[0]), (a[1] + b[1]) / 2) for a, b in pairwise(baseline)]
    length = sum(step for step, _ in steps)
    return sum(step * y for step, y in steps) / length if length else baseline[0][1]


def _skew(view: View, lines: list[ZoneLine]) -> float:
    """The median slope of the baselines, each counting by its length. Without any, the slope that the file states."""
    baselines = [view.points(line.baseline) for line in lines if len(line.baseline) > 1]
    runs = [(line[-1][0] - line[0][0], line[-1][1] - line[0][1]) for line in baselines]
    slopes = sorted((dy / dx, math.hypot(dx, dy)) for dx, dy in runs if abs(dy) < STEEPEST_SKEW * abs(dx))
    left = sum(length for _, length in slopes) / 2
    for slope, length in slopes:
        if (left := left - length) <= 0:
            return slope
    slope = math.tan(math.radians(math.remainder(view.orientation, 90)))
    return 0.0 if abs(slope) > STEEPEST_SKEW else slope if view.frame.mirrored else -slope
