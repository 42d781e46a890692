"""Charts whose bars and curves stand too far apart to be one drawing. Their numbers hold them together."""

import re
from collections import defaultdict
from collections.abc import Sequence

from ...core.geometry import Box, bounding_box, contains, holds_centre
from ...core.layout import TextLine
from .clusters import clusters

FEWEST_NUMBERS = 6
FEWEST_BARS = 4  # of different lengths, from one base
FEWEST_CURVES = 2
SHORTEST_CURVE = 2.0  # ems; tick boxes, icons and the signs of formulas are shorter
SPREAD = 2.5  # ems between the parts of one chart
LETTERS = 6  # for each number, at most
MOST_MARKS = 2000

_NUMBER = re.compile(r"[-+−$€£(]?\d[\d.,]*[%)]?\w?(?: [-+−]?\d[\d.,]*%?)*")


def chart_boxes(lines: Sequence[TextLine], shapes: list[Box], panels: list[Box], em: float) -> list[Box]:
    """`lines` are those that are not body text."""
    numbers = [bounding_box([line]) for line in lines if _NUMBER.fullmatch(line.text)]
    if len(numbers) < FEWEST_NUMBERS or len(shapes) + len(panels) + len(lines) > MOST_MARKS:
        return []
    bars = bars_among(panels)
    curves = [
        shape
        for shape in shapes
        if shape.width > SHORTEST_CURVE * em
        and not any(contains(shape, line) and line.x1 - line.x0 > shape.width / 2 for line in lines)
    ]
    if not bars and len(curves) < FEWEST_CURVES:
        return []
    words = [bounding_box([line]) for line in lines if _is_category(line, bars, em)]
    return [
        box
        for box in clusters(numbers + bars + curves + words, SPREAD * em)
        if _count(numbers, box) >= FEWEST_NUMBERS
        and (
            _count(bars, box) >= FEWEST_BARS
            or (_count(curves, box) >= FEWEST_CURVES and not _is_wordy(box, lines, numbers))
        )
    ]


def _count(marks: list[Box], box: Box) -> int:
    return sum(holds_centre(box, mark) for mark in marks)


def _is_wordy(box: Box, lines: Sequence[TextLine], numbers: list[Box]) -> bool:
    """Whether it has too many letters for a chart. A form's rounded box also has a column of numbers beside it."""
    return sum(sum(map(str.isalpha, line.text)) for line in lines if holds_centre(box, line)) > LETTERS * _count(
        numbers, box
    )


def bars_among(panels: list[Box]) -> list[Box]:
    """Tints of one thickness that grow from one base to different lengths. A table's cells are of one length."""
    series: dict[tuple[str, int, int], list[tuple[int, Box]]] = defaultdict(list)
    for panel in panels:
        series["across", round(panel.x0), round(panel.height)].append((round(panel.width), panel))
        series["up", round(panel.y1), round(panel.width)].append((round(panel.height), panel))
    graded = [
        bars for bars in series.values() if len({length for length, _ in bars}) >= max(FEWEST_BARS, len(bars) / 2)
    ]
    return list(dict.fromkeys(bar for bars in graded for _, bar in bars))


def _is_category(line: TextLine, bars: list[Box], em: float) -> bool:
    """Whether the line ends just before a bar, and so is its label."""
    return any(0 < bar.x0 - line.x1 < SPREAD * em and bar.y0 < line.y1 and line.y0 < bar.y1 for bar in bars)
