"""Joins the sections of a table that the model parts, at a section's label or under a long description."""

from itertools import pairwise

from ....core.geometry import Box, Boxed, bounding_box, by_top, x_overlap
from ....core.layout import TextLine
from ....text.numbers import is_amount
from ...lines.neighbours import in_rows, lines_within
from ..judgement import Judgements, likelihood

ALIGNED = 0.4  # ems
WIDEST_GAP = 3.0  # ems of white between one line and the next
POSSIBLE = 0.12


def joined_sections(boxes: list[Box], lines: list[TextLine], judgements: Judgements) -> list[Box]:
    joined: list[Box] = []
    for box in sorted(boxes, key=by_top):
        above = [other for other in joined if other.y1 <= box.y0 + 1 and x_overlap(other, box) > 0]
        if above and _goes_on(upper := max(above, key=lambda other: other.y1), box, lines, judgements):
            joined.remove(upper)
            box = bounding_box([upper, box])
        joined.append(box)
    return joined


def _goes_on(upper: Box, lower: Box, lines: list[TextLine], judgements: Judgements) -> bool:
    """Whether the lower part starts with a row of values, and no head, under the values of the upper one."""
    rows = [[row for row in in_rows(lines_within(box, lines)) if len(row) > 1] for box in (upper, lower)]
    if not all(rows):
        return False
    label, *values = rows[1][0]
    earlier = [line for row in rows[0][-3:] for line in row[1:] if is_amount(line.text)]
    placed = sum(is_amount(line.text) and any(_are_aligned(line, other) for other in earlier) for line in values)
    if 2 * placed <= len(values) or label.x1 > min(line.x0 for line in earlier):
        return False
    between = lines_within(Box(min(upper.x0, lower.x0), upper.y1, max(upper.x1, lower.x1), lower.y0), lines)
    if between and (likelihood(between, judgements) < POSSIBLE or max(line.x1 for line in between) > values[0].x0):
        return False
    downwards: list[Boxed] = [upper, *between, lower]
    return all(b.y0 - a.y1 < WIDEST_GAP * label.size for a, b in pairwise(downwards))


def _are_aligned(a: TextLine, b: TextLine) -> bool:
    left, right = a.x0 - b.x0, a.x1 - b.x1
    return min(abs(left), abs(right), abs(left + right) / 2) < ALIGNED * a.size
