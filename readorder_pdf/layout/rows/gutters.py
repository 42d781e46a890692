"""Tells the gap inside a few entries from a gutter, at which lines of two columns happen to be level."""

from bisect import bisect_left

from ...core.geometry import Box, Boxed, x_overlap
from ...core.layout import TextLine
from ..lines.neighbours import are_level
from ..regions.prose import is_long_line
from ..sheet import Sheet

FEWEST_LONG = 3  # lines of running text on each side
FEWEST_UNPAIRED = 4  # lines on each side that face none
UNPAIRED = 0.4  # their share of each side
REACH = 60  # lines above and below that are looked at


class Gutters:
    def __init__(self, sheet: Sheet) -> None:
        self._boxes: list[Boxed] = sorted([*sheet.lines, *sheet.layout.regions], key=lambda box: box.y1)
        self._feet = [box.y1 for box in self._boxes]
        self._right = {left: right for left, right in sheet.right.items() if are_level(left, right)}

    def part(self, left: Box, right: Box) -> bool:
        """Whether the gap between the zones runs on between two columns: of long lines, or of lines out of step."""
        places = (left.x1 + 1, (left.x1 + right.x0) / 2, right.x0 - 1)
        return any(self._are_columns(self._along(x, left), x, left, right) for x in places)

    def _along(self, x: float, zone: Box) -> list[TextLine]:
        """The lines above and below the zone's first, as far as nothing crosses x."""
        start = bisect_left(self._feet, zone.y0 + 1)
        lines = []
        for boxes in (self._boxes[max(0, start - REACH) : start][::-1], self._boxes[start : start + 2 * REACH]):
            for box in boxes:
                if box.x0 < x < box.x1:
                    break
                if isinstance(box, TextLine):
                    lines.append(box)
        return lines

    def _are_columns(self, lines: list[TextLine], x: float, left: Box, right: Box) -> bool:
        before = [line for line in lines if line.x1 < x and x_overlap(line, left) > 0]
        after = [line for line in lines if line.x0 > x and x_overlap(line, right) > 0]
        if min(len(before), len(after)) < FEWEST_LONG:
            return False
        if min(sum(map(is_long_line, side)) for side in (before, after)) >= FEWEST_LONG:
            return True
        paired = len({self._right.get(line) for line in before}.intersection(after))
        emptier = min(len(before), len(after))
        return emptier - paired >= max(FEWEST_UNPAIRED, UNPAIRED * emptier)
