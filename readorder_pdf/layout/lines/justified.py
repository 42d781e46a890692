"""Rejoins justified lines whose wide or aligned spaces were taken for column gaps."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from itertools import product
from math import inf

from ...core.geometry import by_left
from ...core.layout import TextLine
from ..regions.prose import NARROW_MEASURE, word_count
from ..sheet import Sheet
from .neighbours import append

FLUSH = 0.15  # ems by which the ends of justified lines differ
LEADING = 1.9  # ems from one line of a paragraph to the next, at most
INDENT = 2.5  # ems
LONGEST_RIVER = 3  # lines in a row


def join_justified_lines(sheet: Sheet) -> None:
    """Fragments that fill the measure of the next line are one line, if they open a paragraph or are inside it."""
    lines = sheet.lines
    right = dict(sheet.right)
    baselines = [line.baseline for line in lines]

    def next_to(line: TextLine, measure: TextLine, way: int) -> TextLine | None:
        size = measure.size
        first, last = sorted((line.baseline + way * size, line.baseline + way * LEADING * size))
        row = lines[bisect_left(baselines, first) : bisect_right(baselines, last)]
        near = [other for other in row if abs(other.x0 - measure.x0) < INDENT * size and abs(other.size - size) < 0.2]
        starts = [other for other in near if other.x1 > measure.x0]
        return min(starts, key=by_left, default=None)

    # For each place where a fragment ends, the furthest right that the one before it starts.
    ends = {round(after.x1): before.x0 for before, after in sorted(right.items(), key=lambda pair: pair[0].x0)}
    measures = [line for line in lines if ends.get(round(line.x1), -inf) > line.x0 - INDENT * line.size]
    joined: set[TextLine] = set()
    for measure, way in product(filter(_may_be_measure, measures), (1, -1)):
        rows: list[list[TextLine]] = []
        line = None if measure in joined else next_to(measure, measure, way)
        after = measure
        if line and way < 0 and line.text[0].islower() and not _reaches(line, measure, right):
            after, line = line, next_to(line, measure, way)  # a paragraph's last line is short, and shows no measure
        while line and len(rows) <= LONGEST_RIVER and (row := _filling(line, measure, right)):
            rows.append(row)
            line = next_to(line, measure, way)
        if not rows or len(rows) > LONGEST_RIVER or _is_parted_by_rule(rows[0], sheet):
            continue
        goes_on = line is not None and (line not in right or right[line].x0 > measure.x1)
        opens = (
            way < 0 and line is None and (after.text[0].islower() or (len(rows) == 1 and word_count(rows[0][0]) > 2))
        )
        if goes_on or opens:
            for first, *rest in rows:
                for fragment in rest:
                    append(first, fragment)
                joined.update(rest)
                right.pop(first)
    sheet.remove(joined)


def _may_be_measure(line: TextLine) -> bool:
    return line.x1 - line.x0 >= NARROW_MEASURE * line.size and word_count(line) > 2


def _reaches(line: TextLine, measure: TextLine, right: Mapping[TextLine, TextLine]) -> bool:
    """Whether the line, or more text in its row, comes up to the measure's end."""
    return line.x1 > measure.x1 - line.size or (line in right and right[line].x0 < measure.x1)


def _filling(line: TextLine, measure: TextLine, right: Mapping[TextLine, TextLine]) -> list[TextLine]:
    """The fragments from `line` on, if they are words and end flush with `measure`."""
    row, slack = [line], FLUSH * line.size
    while (
        (other := right.get(row[-1])) and other.x1 < measure.x1 + slack and abs(other.baseline - line.baseline) < slack
    ):
        row.append(other)
    return row if len(row) > 1 and row[-1].x1 > measure.x1 - slack and any(map(str.isalpha, row[-1].text)) else []


def _is_parted_by_rule(row: list[TextLine], sheet: Sheet) -> bool:
    first, last = row[0], row[-1]
    return any(first.x1 < rule.x0 < last.x0 and rule.y0 < first.y1 < rule.y1 for rule in sheet.layout.rules)
