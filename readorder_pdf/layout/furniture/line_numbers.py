"""Line numbers in the margin of a manuscript, a bill or a transcript, however close they stand to the text."""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from ...core.geometry import bounding_box, split_at_valleys
from ...core.layout import FurnitureLine, TextLine
from ...core.source import Run
from ..body_style import main_style
from ..lines.forming import line_of
from ..regions.candidates import weigh
from ..regions.listing_rows import are_beside_code
from ..sheet import Sheet

FEWEST = 10  # numbers one apart; a shorter run is a list
FEWEST_BY_FIVES = 4
SMALL_PRINT = 0.85  # of the size of the text
PAGE_LONG = 0.6  # of the page's height
LONGEST = 5  # digits

WEIGHTS = {
    "prior": -2.0,
    "running": 8.0,  # the share of the lines that go on with a sentence, as the rows of a table do not
    "idle": 6.0,  # the share of the numbers with no line beside them
    "small": 2.5,
    "by_fives": 1.0,
    "page_long": 1.2,
    "typed": -8.0,  # in a listing's own font, they are the author's text
    "ruled": -10.0,  # the share of the numbers with a rule under them, as the rows of a table have
    "cells": -4.0,  # the share of the lines that are figures
}


class _Number(NamedTuple):
    run: Run
    line: TextLine  # the number alone, or the line that it opens or closes
    x0: float
    y0: float
    x1: float
    y1: float


def take_line_numbers(sheet: Sheet) -> None:
    numbers = [
        _Number(run, line, run.x0, run.y0, run.x1, run.y1)
        for line in sheet.lines
        if (line.text[0].isdecimal() or line.text[-1].isdecimal()) and not line.sideways
        for run in dict.fromkeys((line.runs[0], line.runs[-1]))
        if len(text := run.text.strip()) <= LONGEST and text.isdecimal()
        if run.baseline > line.baseline - 0.2 * line.size
    ]
    for column in split_at_valleys(numbers, "x") if len(numbers) >= FEWEST_BY_FIVES else ():
        column.sort(key=lambda number: number.y1)
        if (step := _step(column, sheet)) and _score(column, step, sheet) > 0:
            _take(column, sheet)


def _step(column: list[_Number], sheet: Sheet) -> int:
    """The step of the numbers, such as 5 where every fifth line has one; 0 if they do not count evenly."""
    if len(column) < FEWEST_BY_FIVES:
        return 0
    steps = [(int(b.run.text) - int(a.run.text), b.y1 - a.y1) for a, b in pairwise(column)]
    step, count = Counter(step for step, _ in steps).most_common(1)[0]
    if step not in (1, 5, 10) or count < 0.8 * len(steps):
        return 0
    if step == 1 and len(column) < FEWEST and not are_beside_code([number.run for number in column], sheet.lines):
        return 0
    pitch = sorted(distance for _, distance in steps)[len(steps) // 2]
    even = sum(abs(distance - pitch) < 0.15 * pitch for _, distance in steps)
    return step if even >= 0.6 * len(steps) and 0.8 * step < pitch / column[0].run.size < 4 * step else 0


def _score(column: list[_Number], step: int, sheet: Sheet) -> float:
    box, own = bounding_box(column), {number.line for number in column}
    level = [line for line in sheet.lines if box.y0 <= line.baseline <= box.y1]
    if sum(line.x0 < box.x1 and box.x0 < line.x1 for line in level if line not in own) > len(column) / 10:
        return WEIGHTS["prior"]  # they stand in the text, and not in a margin
    beside = [line for line in level if not line.text.isdecimal()]
    if not beside:
        return WEIGHTS["prior"]
    texts = [line.text.lstrip("0123456789 ") or line.text for line in beside]
    rules = [rule for rule in sheet.layout.rules if rule.x0 < box.x0 < box.x1 < rule.x1 and box.y0 < rule.y0 < box.y1]
    baselines = {round(line.baseline) + shift for line in beside for shift in (-1, 0, 1)}
    return weigh(
        WEIGHTS,
        running=sum(text[0].islower() and (text.count(" ") > 2 or text[-1] in ".?") for text in texts) / len(texts),
        idle=sum(round(number.run.baseline) not in baselines for number in column) / len(column),
        small=column[0].run.size < SMALL_PRINT * sorted(line.size for line in beside)[len(beside) // 2],
        typed=_is_typed(column[0].run, beside[0], sheet),
        ruled=min(1, len({round(rule.y0) for rule in rules}) / len(column)),
        by_fives=step > 1,
        page_long=box.height > PAGE_LONG * sheet.layout.frame.height,
        cells=sum(line not in own and line.text[-1].isdigit() and len(line.text) < 12 for line in level) / len(level),
    )


def _is_typed(number: Run, line: TextLine, sheet: Sheet) -> bool:
    style = number.style
    return style.monospaced and style.font != sheet.body.font and (style, number.size) == (main_style(line), line.size)


def _take(column: list[_Number], sheet: Sheet) -> None:
    for number in column:
        line = number.line
        if rest := [run for run in line.runs if run is not number.run]:
            text = line_of(rest)
            line.runs, line.text, line.x0, line.x1 = text.runs, text.text, text.x0, text.x1
        sheet.layout.furniture.append(FurnitureLine("line-number", line_of([number.run]) if rest else line))
        if not rest:
            sheet.lines.remove(line)
    sheet.changed()
