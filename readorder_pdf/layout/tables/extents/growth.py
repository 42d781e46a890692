"""Grows a table by geometry, where the model gives up on part of it."""

from itertools import pairwise

from ....core.geometry import Box, bounding_box, is_horizontal
from ....core.layout import TextLine
from ...lines.neighbours import in_rows, lines_within
from ...sheet import Sheet
from ..judgement import LIKELY, Judgements

FLUSH = 0.15  # ems
FEWEST_ROWS = 3  # that show a table's columns and its spacing
WIDER_GAP = 1.15  # times the widest between its rows, up to which another may follow
FEWEST_RULES = 2


def as_wide_as_its_rules(box: Box, sheet: Sheet) -> Box:
    """With the lines beside it that rules between its rows run past."""
    em = sheet.layout.em
    rules = [
        rule
        for rule in sheet.layout.rules
        if box.y0 < rule.y0 < box.y1 and rule.x0 < box.x0 + em and box.x1 - em < rule.x1 and is_horizontal(rule)
    ]
    if len(rules) < FEWEST_RULES:
        return box
    x0, x1 = max(rule.x0 for rule in rules), min(rule.x1 for rule in rules)
    beside = lines_within(Box(x0, box.y0, x1, box.y1), sheet.lines)
    return bounding_box([box, *(line for line in beside if x0 - em < line.x0 and line.x1 < x1 + em)])


def with_aligned_rows(box: Box, sheet: Sheet, judgements: Judgements) -> Box:
    """With the rows under it that keep to its columns and its spacing, up to the next table."""
    rows = in_rows(own := lines_within(box, sheet.lines))
    if sum(len(row) > 1 for row in rows) < FEWEST_ROWS:
        return box
    widest = max(b[0].baseline - a[0].baseline for a, b in pairwise(rows))
    last, edges = rows[-1][0].baseline, _edges(own)
    under = [line for line in sheet.lines if line.y0 > box.y1 - 1 and line.x0 < box.x1 and box.x0 < line.x1]
    for row in in_rows(under):
        if len(row) < 2 or row[0].baseline - last > WIDER_GAP * widest or not all(_is_flush(x, edges) for x in row):
            break
        if row[-1].x1 > box.x1 + row[0].size or all(judgements[line].in_table > LIKELY for line in row):
            break
        box, last = bounding_box([box, *row]), row[0].baseline
    return box


def _edges(lines: list[TextLine]) -> set[tuple[float, float]]:
    return {(round(line.x0, 1), round(line.x1, 1)) for line in lines}


def _is_flush(line: TextLine, edges: set[tuple[float, float]]) -> bool:
    slack = FLUSH * line.size
    return any(abs(line.x0 - x0) < slack or abs(line.x1 - x1) < slack for x0, x1 in edges)
