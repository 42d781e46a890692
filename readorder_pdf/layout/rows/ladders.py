"""Finds lines that face each other across a gap, row under row."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ...core.geometry import x_overlap
from ...core.layout import TextLine
from ..lines.neighbours import are_level
from ..regions.prose import is_long_line
from ..sheet import Sheet

ALIGNED = 0.6  # ems between edges that line up
WIDEST_WHITE = 3.5  # ems of white between two rows
FEWEST_IN_SECTION = 3  # rows
MOST_OPEN = 12  # ladders that may still take a row

Pair = tuple[TextLine, TextLine]


@dataclass(slots=True, eq=False)
class Ladder:
    """Pairs of level lines, from the top, whose right-hand lines line up and whose gaps overlap."""

    pairs: list[Pair]
    start: float  # of the gap that all the pairs share
    end: float


def ladders_of(sheet: Sheet) -> Iterator[Ladder]:
    """The ladders in which some line is short. Two columns of running text make none."""
    pairs = [pair for pair in sheet.right.items() if are_level(*pair)]
    if all(is_long_line(left) and is_long_line(right) for left, right in pairs):
        return
    baselines = [line.baseline for line in sheet.lines]
    ladders: list[Ladder] = []
    for left, right in pairs:
        ladder = next((ladder for ladder in ladders[: -MOST_OPEN - 1 : -1] if _lines_up(ladder, left, right)), None)
        if ladder and _is_unbroken(ladder, (left, right), sheet.lines, baselines):
            ladder.pairs.append((left, right))
            ladder.start, ladder.end = max(ladder.start, left.x1), min(ladder.end, right.x0)
        else:
            ladders.append(Ladder([(left, right)], left.x1, right.x0))
    yield from ladders


def sections_of(ladder: Ladder) -> list[Ladder]:
    """Its long runs of rows, if it has several. One part of a form may be read across, and another down."""
    runs = [ladder.pairs[:1]]
    for above, pair in pairwise(ladder.pairs):
        if pair[1].y0 - above[1].y1 > WIDEST_WHITE * pair[1].size:
            runs.append([])
        runs[-1].append(pair)
    return [Ladder(run, ladder.start, ladder.end) for run in runs if FEWEST_IN_SECTION <= len(run) < len(ladder.pairs)]


def _lines_up(ladder: Ladder, left: TextLine, right: TextLine) -> bool:
    (label, last), slack = ladder.pairs[-1], ALIGNED * right.size
    if x_overlap(label, left) < -slack:
        return False
    flush = abs(last.x1 - right.x1) < slack or min(abs(last.x0 - right.x0), abs(ladder.end - right.x0)) < 3 * slack
    return flush and left.x1 < ladder.end and ladder.start < right.x0 and right.baseline > last.baseline


def _is_unbroken(ladder: Ladder, pair: Pair, lines: list[TextLine], baselines: list[float]) -> bool:
    """No line crosses the gap between the last pair and this one, and no wide white parts them."""
    above = ladder.pairs[-1]
    top, size = max(above[0].baseline, above[1].baseline), pair[1].size
    left, right = min(above[0].x0, pair[0].x0), max(above[1].x1, pair[1].x1)
    start, end = max(ladder.start, pair[0].x1), min(ladder.end, pair[1].x0)
    for line in lines[bisect_right(baselines, top) : bisect_right(baselines, pair[1].baseline)]:
        if line.x1 > left and line.x0 < right:
            if line.y0 - top > WIDEST_WHITE * size or (line.x0 <= start and line.x1 >= end and line not in pair):
                return False
            top = line.baseline
    return True
