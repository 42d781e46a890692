"""Line numbers in the margin of a manuscript, a bill or a pleading."""

from collections import Counter
from itertools import pairwise

from ...core.geometry import bounding_box, split_at_valleys
from ...core.layout import FurnitureLine, TextLine
from ..sheet import Sheet

FEWEST = 10  # numbers one apart; a shorter run is a list
FEWEST_BY_FIVES = 4


def take_line_numbers(sheet: Sheet) -> None:
    numbers = [line for line in sheet.lines if len(line.text) < 6 and line.text.isdecimal()]
    if len(numbers) < FEWEST_BY_FIVES:
        return
    for column in split_at_valleys(numbers, "x"):
        column.sort(key=lambda line: line.baseline)
        if _counts_lines(column) and _stands_beside_prose(column, sheet.lines):
            sheet.layout.furniture += [FurnitureLine("line-number", line) for line in column]
            sheet.remove(column)


def _counts_lines(column: list[TextLine]) -> bool:
    if len(column) < FEWEST_BY_FIVES:
        return False
    steps = [(int(b.text) - int(a.text), b.baseline - a.baseline) for a, b in pairwise(column)]
    step, count = Counter(step for step, _ in steps).most_common(1)[0]
    if step not in (1, 5, 10) or count < 0.8 * len(steps) or (step == 1 and len(column) < FEWEST):
        return False
    pitch = sorted(distance for _, distance in steps)[len(steps) // 2]
    even = sum(abs(distance - pitch) < 0.15 * pitch for _, distance in steps)
    return even >= 0.6 * len(steps) and 0.8 * step < pitch / column[0].size < 4 * step


def _stands_beside_prose(column: list[TextLine], lines: list[TextLine]) -> bool:
    """The rows of a table and the items of a list are numbered too, but their sentences do not run on."""
    box = bounding_box(column)
    beside = [line for line in lines if box.y0 <= line.baseline <= box.y1 and not line.text.isdecimal()]
    if not beside or any(line.x0 < box.x1 and box.x0 < line.x1 for line in beside):
        return False
    running = sum(line.text[0].islower() and line.text.count(" ") > 2 for line in beside)
    baselines = {round(line.baseline) for line in beside}
    idle = sum(not baselines & {round(line.baseline) + step for step in (-1, 0, 1)} for line in column)
    return running >= 0.3 * len(beside) or idle >= 0.4 * len(column)
