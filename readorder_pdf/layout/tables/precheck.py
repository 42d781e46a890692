"""Spares a page the model, and the import of numpy, when it plainly has no table."""

from ...core.geometry import Box, is_horizontal
from ...core.layout import TextLine
from ..lines.fragments import VerticalRules
from ..regions.prose import word_count
from ..sheet import Sheet

FEWEST_PAIRS = 2
FARTHEST_ROW = 8.0  # ems from one row of an undrawn table to the next
MOST_ORNAMENTS = 2  # rules or panels; more may be the drawing of a table
# A gutter has running text close on both sides, for several lines.
WIDEST_GUTTER = 5.0  # ems
SHORTEST_LINE = 10.0  # ems
FEWEST_WORDS = 4
FEWEST_LINES = 5

Pair = tuple[TextLine, TextLine]


def may_have_table(sheet: Sheet) -> bool:
    """Whether lines stand side by side, other than across a gutter, in rows or among rules."""
    if len(sheet.right) < FEWEST_PAIRS:
        return False
    layout, pairs = sheet.layout, list(sheet.right.items())
    level = [rule for rule in layout.rules if is_horizontal(rule)]
    for x in _gutters(pairs, layout.rules + layout.panels, layout.em):
        pairs = [(left, right) for left, right in pairs if not left.x1 - layout.em / 2 < x < right.x0]
    if len(pairs) >= FEWEST_PAIRS and max(len(level), len(layout.panels)) > MOST_ORNAMENTS:
        return True
    upright = VerticalRules([rule for rule in layout.rules if not is_horizontal(rule)])
    return _form_rows(pairs, layout.em) or any(
        upright.part(left.x1, right.x0, right.baseline, right.size) for left, right in pairs
    )


def _gutters(pairs: list[Pair], drawn: list[Box], em: float) -> list[float]:
    """A place in each gap between columns of running text, unless rules or shading tie the two together."""
    gaps = [
        (right.x0, left.x1)
        for left, right in pairs
        if right.x0 - left.x1 < WIDEST_GUTTER * em and _is_running(left) and _is_running(right)
    ]
    counts: dict[float, int] = {}
    edge = float("-inf")
    for end, start in sorted(gaps):
        if start > edge:
            edge = end
        counts[edge - 1] = counts.get(edge - 1, 0) + 1
    return [
        x
        for x, count in counts.items()
        if count >= FEWEST_LINES and sum([box.x0 < x < box.x1 + 2 * em for box in drawn]) <= MOST_ORNAMENTS
    ]


def _is_running(line: TextLine) -> bool:
    return line.x1 - line.x0 > SHORTEST_LINE * line.size and word_count(line) >= FEWEST_WORDS


def _form_rows(pairs: list[Pair], em: float) -> bool:
    """Whether two pairs make a row of three, or have their gaps over each other. They are sorted by baseline."""
    for index, (left, right) in enumerate(pairs):
        for place in range(index + 1, len(pairs)):
            first, second = pairs[place]
            if first.baseline - left.baseline > FARTHEST_ROW * em:
                break
            if first is right or second is left or (first.x1 < right.x0 and left.x1 < second.x0):
                return True
    return False
