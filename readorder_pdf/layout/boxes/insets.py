"""Insets that only a rule above and a rule below set off, with the body wrapped round them."""

from itertools import pairwise

from ...core.geometry import Box, by_top, contains, grown, x_overlap, y_overlap
from ..lines.neighbours import lines_within
from ..regions.prose import is_long_line, word_count
from ..sheet import Sheet
from .frames import MOST_MARKS, TOUCH, TextFrame

NARROWEST = 8.0  # ems
FEWEST_BESIDE = 3  # lines of the body
REACH = 3.0  # ems from a rule to the full line over or under it


def ruled_insets(sheet: Sheet) -> list[TextFrame]:
    level = [rule for rule in sheet.layout.rules[:MOST_MARKS] if rule.width > NARROWEST * sheet.layout.em]
    alike: dict[tuple[int, int], list[Box]] = {}
    for rule in sorted(level, key=by_top):
        alike.setdefault((round(rule.x0 / TOUCH), round(rule.x1 / TOUCH)), []).append(rule)
    boxes = [top._replace(y1=foot.y1) for rules in alike.values() if len(rules) == 2 for top, foot in pairwise(rules)]
    insets = []
    for box in boxes:
        lines = lines_within(box, sheet.lines)
        if lines and all(contains(grown(box, sheet.layout.em), line) for line in lines) and _is_wrapped(box, sheet):
            insets.append(TextFrame(box, lines, ruled=True))
    return insets


def _is_wrapped(box: Box, sheet: Sheet) -> bool:
    """The body runs beside it, and at its full measure just over or under it. Rules between sections fail this."""
    body = [line for line in sheet.lines if word_count(line) > 2 and sheet.body.sets(line)]
    beside = [line for line in body if y_overlap(line, box) > 0 > x_overlap(line, box)]
    return len(beside) >= FEWEST_BESIDE and any(
        -REACH * line.size < y_overlap(line, box) <= 0
        and x_overlap(line, box) > box.width / 2
        and abs(line.x0 - min(box.x0, beside[0].x0)) < line.size
        and x_overlap(line, beside[0]) > 0
        and is_long_line(line)
        for line in body
    )
