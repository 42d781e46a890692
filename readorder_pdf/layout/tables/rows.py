"""Finds the rows of a table where no rule shows them."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise, starmap

from ...core.geometry import bounding_box
from ...core.layout import TextLine
from ...core.source import ASCENT, DESCENT
from ..lines.neighbours import in_rows
from ..regions.prose import FULL, is_long_line, word_count

ROW_SPACE = 0.22  # ems by which the space between rows exceeds that between a cell's lines
CELL_LEADING = 1.5  # ems; lines further apart are not of one cell, unless the whole table is set so wide
LONGEST_UNIT = 4  # characters
OVERLAPPING = 0.95  # ems; strips that are closer are of cells that are centred on each other

_FIGURE = re.compile(r"[-+−–$€£]?\d[\d., ]*(?:%| ?\([\d.,]+%?\))?(?<!,)")

_Strip = dict[int, TextLine]  # the lines on one baseline, by column


def row_edges(lines: Sequence[TextLine], cuts: Sequence[float], horizontal_rules: Sequence[float] = ()) -> list[float]:
    """The heights that part the rows. `cuts` part the columns, and `horizontal_rules` are the heights of rules."""
    strips = in_rows(lines)
    columns: dict[int, list[TextLine]] = {}
    for line in lines:
        columns.setdefault(bisect_right(cuts, line.x0), []).append(line)
    measures = {
        column: bounding_box([line for line in members if bisect_right(cuts, line.x1) == column] or members)
        for column, members in columns.items()
    }
    placed = [{bisect_right(cuts, line.x0): line for line in strip} for strip in strips]
    pitches = [_pitch(above, below) for above, below in pairwise(placed)]
    tight = min((pitch for pitch in pitches if pitch > OVERLAPPING), default=1.2)
    ruled = [
        bisect_left(horizontal_rules, above[0].baseline) < bisect_left(horizontal_rules, below[0].baseline)
        for above, below in pairwise(strips)
    ]
    spaced = [pitch > tight + ROW_SPACE for pitch in pitches]
    # Where rules or space part most rows, they are trusted to part all.
    marked = sum(rule or space for rule, space in zip(ruled, spaced, strict=True))
    trusted = marked >= 2 and 5 * marked >= len(pitches)
    few_rules = sum(ruled) <= 2

    edges = []
    last, opening = dict(placed[0]), placed[0]  # of the open row: each column's last line, and its first strip
    for step, here in enumerate(placed[1:]):
        wraps = {
            column: _may_wrap(last[column], line, measures[column].x0, measures[column].x1)
            for column, line in here.items()
            if column in last
        }
        if ruled[step] or pitches[step] <= OVERLAPPING:
            starts = ruled[step]
        elif spaced[step] or pitches[step] > CELL_LEADING:
            leads = 0 in wraps and len(here) > 1
            starts = (leads or few_rules) and (spaced[step] or 0 in here or not all(wraps.values()))
        else:
            starts = _starts_row_unmarked(here, last, opening, wraps, trusted)
        if starts:
            above, below = strips[step][0], strips[step + 1][0]
            edges.append((above.baseline + below.baseline) / 2 - (ASCENT - DESCENT) / 2 * below.size)
            last, opening = {}, here
        last.update(here)
    return edges


def are_numeric(above: TextLine, below: TextLine) -> bool:
    """Two values, which cannot be of one cell. A margin of error, or a share in brackets, belongs to the one above."""
    same_unit = above.text == below.text and len(above.text) <= LONGEST_UNIT
    return same_unit or bool(_FIGURE.fullmatch(above.text) and _FIGURE.fullmatch(below.text))


def _starts_row_unmarked(here: _Strip, last: _Strip, opening: _Strip, wraps: dict[int, bool], trusted: bool) -> bool:
    """Whether a strip that is set solid under the open row starts another. Only its text can tell."""
    pairs = [(last[column], here[column]) for column in wraps]
    if len(here) > 1 and any(starmap(are_numeric, pairs)):
        return True
    if 0 in here and 0 not in last and not any(below.text[0].islower() for _, below in pairs):
        return any(_FIGURE.fullmatch(line.text) for line in opening.values())  # the open row is values without a stub
    if 0 not in wraps or (trusted and (here.keys() < opening.keys() or len(here) == 1)):
        return False
    if len(here) == 1:
        return not (wraps[0] and here[0].text[0].islower())
    if any(is_long_line(above) and _continues_cell(above, below) for above, below in pairs):
        return False
    if all(wraps.values()) and all(
        column in opening and _continues_cell(opening[column], here[column]) for column in here
    ):
        return False
    return not (trusted and all(wraps.values())) and not (wraps[0] and _continues_cell(last[0], here[0]))


def _pitch(above: _Strip, below: _Strip) -> float:
    """Ems from one strip to the next; within a column if they share one, since cells need not be quite level."""
    pairs = [(above[column], line) for column, line in below.items() if column in above]
    pairs = pairs or [(next(iter(above.values())), next(iter(below.values())))]
    return min((b.baseline - a.baseline) / b.size for a, b in pairs)


def _continues_cell(above: TextLine, below: TextLine) -> bool:
    return below.text[0].islower() and (not above.text[0].islower() or above.text[-1] in ",-")


def _may_wrap(above: TextLine, below: TextLine, left: float, right: float) -> bool:
    """Whether the first word of a line would not have fitted on the line above. Figures never wrap."""
    if not any(map(str.isalpha, above.text)):
        return False
    word = (below.x1 - below.x0) / word_count(below)
    return above.x1 + word > right or above.x1 - left >= FULL * (right - left)
