"""The columns of a table: its vertical rules, and then the fewest cuts that part the entries of every row."""

from bisect import bisect_right, insort
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ....text.numbers import is_numeric
from ..borders import REACH, Borders
from ..lattices import THINNEST
from .entries import Entry
from .rows import Row

# How much a gap speaks for a column.
WEIGHTS = {"wide": 1.0, "narrow": 0.4, "space": 0.0}
BETWEEN_VALUES = 1.5
BETWEEN_HEADS = 1.2  # times as much
LONE_ENTRY = 0.2  # how much an entry that has its baseline to itself speaks against a cut: it is often a title
HEAD_ENTRY = 0.6  # the same for an entry of the first rows, which may span
HEAD_ROWS = 2
FEWEST_GAPS = 1.2  # by weight
FEWEST_BETWEEN_RULES = 2.5  # where the other columns are ruled

_Numbers = NDArray[np.float64]


def column_edges(rows: list[Row], borders: Borders) -> list[float]:
    """The places of the columns' edges, with the table's two sides."""
    box, reach = borders.box, REACH * borders.em
    # The side of a ruled table may be far from its text, where the rules between its rows end.
    across = borders.horizontal.between(box.y0, box.y1) if borders.has_columns else []
    start = max((start for _, start, _ in across if start < box.x0), default=box.x0)
    end = min((end for _, _, end in across if end > box.x1), default=box.x1)
    left = max((x for x, _, _ in borders.vertical.between(box.x0 - reach, box.x0 + 1)), default=start)
    right = min((x for x, _, _ in borders.vertical.between(box.x1 - 1, box.x1 + reach)), default=end)
    edges = [left]
    for x, _, _ in borders.vertical.between(box.x0 + 1, box.x1 - 1):
        if x - edges[-1] > THINNEST:
            edges.append(x)
    edges.append(right)
    _add_cuts(edges, rows, borders)
    return edges


def _add_cuts(edges: list[float], rows: list[Row], borders: Borders) -> None:
    """Greedily: each cut is the one that passes through the most gaps that have none yet, and crosses least text."""
    # A column that is still to be filled in has only its head.
    heads = [(start, end, weight * BETWEEN_HEADS) for start, end, weight in _gaps(rows[0])]
    gaps = np.array([*heads, *(gap for row in rows[1:] for gap in _gaps(row))]).reshape(-1, 3)
    is_open = np.searchsorted(edges, gaps[:, 0] - 1) == np.searchsorted(edges, gaps[:, 1] + 1)
    if not gaps[is_open, 2].any():
        return
    texts = np.array(
        [
            (entry.x0, entry.x1, LONE_ENTRY if len(strip) == 1 == len(row) else HEAD_ENTRY if index < HEAD_ROWS else 1)
            for index, row in enumerate(rows)
            for strip in row
            for entry in strip
        ]
    )
    sides = np.concatenate([gaps[:, :2], texts[:, :2]]).ravel().tolist()
    ends = np.array(sorted(set(sides)))  # np.unique imports numpy.ma, which slows the start
    places, widths = (ends[1:] + ends[:-1]) / 2, np.diff(ends)
    support, crossing = _cover(gaps, places), _cover(texts, places)
    shaded = np.array([borders.shaded_columns.drawn(x) for x in places]) if borders.shaded_columns.places else 0
    fewest = FEWEST_BETWEEN_RULES if borders.has_columns else FEWEST_GAPS
    allowed = (support + shaded >= min(fewest, len(rows))) & (support > crossing)
    while True:
        fresh = _cover(gaps[is_open], places)
        merit = np.where(allowed & (fresh >= (fewest if borders.has_columns else 0.7)), fresh - 2 * crossing, -np.inf)
        best = int(np.argmax(merit + widths / borders.box.width / 10))
        if merit[best] == -np.inf:
            return
        x = float(places[best])
        column = bisect_right(edges, x, 1, len(edges) - 1)
        inside = texts[(texts[:, 0] >= edges[column - 1] - 1) & (texts[:, 1] <= edges[column] + 1)]
        allowed[best] = False
        if (inside[:, 1] <= x).any() and (inside[:, 0] >= x).any():  # a column has an entry of its own
            insort(edges, x)
            is_open &= (gaps[:, 1] < x) | (x < gaps[:, 0])


def _gaps(row: Row) -> Iterator[tuple[float, float, float]]:
    """The gaps that run through all the lines of a row, as start, end and weight."""
    pieces = sorted(
        (before.x1 if entry.gap == "space" else entry.x0, entry.x1, _weight(before, entry))
        for strip in row
        for before, entry in pairwise([strip[0], *strip])
    )
    reach = pieces[0][1] if pieces else 0.0
    for start, end, weight in pieces[1:]:
        if start > reach:
            yield reach, start, weight
        reach = max(reach, end)


def _weight(before: Entry, entry: Entry) -> float:
    is_between_values = entry.gap == "wide" and is_numeric(entry.text) and is_numeric(before.text)
    return BETWEEN_VALUES if is_between_values else WEIGHTS[entry.gap]


def _cover(intervals: _Numbers, places: _Numbers) -> _Numbers:
    """The sum of the weights of the intervals over each place."""
    starts, ends = np.searchsorted(places, intervals[:, 0]), np.searchsorted(places, intervals[:, 1])
    steps = np.bincount(starts, intervals[:, 2], len(places) + 1) - np.bincount(ends, intervals[:, 2], len(places) + 1)
    return np.cumsum(steps, dtype=np.float64)[:-1].round(3)
