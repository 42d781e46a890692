"""What is drawn between a table's cells: rules, and the edges of shading."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from operator import attrgetter
from statistics import median

from ...core.geometry import Box, bounding_box, grown, intersects, is_horizontal
from ...core.layout import TextLine
from .lattices import THINNEST

UNDERLINE = 0.3  # ems under the baseline, and past the ends of the text, within which a rule only underlines it
REACH = 1.5  # ems round the text in which the outer rules lie

_baseline = attrgetter("baseline")


class Tracks:
    """Parallel rules, as (place, start, end), looked up by their place."""

    def __init__(self, rules: Iterable[tuple[float, float, float]]) -> None:
        self._rules = sorted(rules)
        self.places = [place for place, _, _ in self._rules]

    def between(self, first: float, last: float) -> list[tuple[float, float, float]]:
        return self._rules[bisect_left(self.places, first) : bisect_right(self.places, last)]

    def part(self, first: float, last: float, at: float) -> bool:
        """Whether a rule between two places passes the point `at` along its length."""
        return any(start <= at <= end for _, start, end in self.between(first, last))

    def drawn(self, place: float, at: float | None = None) -> bool:
        """Whether an edge of the grid is drawn: anywhere, or at one point."""
        first, last = place - THINNEST, place + THINNEST
        return bool(self.between(first, last)) if at is None else self.part(first, last, at)


class Borders:
    def __init__(self, lines: Sequence[TextLine], rules: Sequence[Box], shading: Sequence[Box]) -> None:
        """`lines` are the table's, sorted by baseline."""
        self.box = box = bounding_box(lines)
        self.em = median(line.size for line in lines)
        around = grown(box, REACH * self.em)
        near = [rule for rule in rules if intersects(around, rule)]
        horizontal = [rule for rule in near if is_horizontal(rule) and not _underlines(rule, lines)]
        self.horizontal = Tracks(
            (rule.y0, rule.x0, rule.x1) for rule in horizontal if rule.x0 < box.x1 and box.x0 < rule.x1
        )
        self.vertical = Tracks(
            (rule.x0, rule.y0, rule.y1)
            for rule in near
            if not is_horizontal(rule) and rule.height > self.em and rule.y0 < box.y1 and box.y0 < rule.y1
        )
        shaded = [edge for edge in shading if intersects(box, edge)]
        self.shaded_rows = Tracks((edge.y0, edge.x0, edge.x1) for edge in shaded if is_horizontal(edge))
        self.shaded_columns = Tracks((edge.x0, edge.y0, edge.y1) for edge in shaded if not is_horizontal(edge))
        self.has_columns = bool(self.vertical.between(box.x0 + THINNEST, box.x1 - THINNEST))


def _underlines(rule: Box, lines: Sequence[TextLine]) -> bool:
    """Or strikes out, or is the bar of a fraction."""
    last = bisect_right(lines, rule.y0 + THINNEST, key=_baseline)
    return any(
        line.y0 < rule.y0 < line.baseline + slack and line.x0 - slack < rule.x0 and rule.x1 < line.x1 + slack
        for line in lines[bisect_left(lines, rule.y0 - THINNEST, key=_baseline) : last]
        for slack in [UNDERLINE * line.size]
    )
