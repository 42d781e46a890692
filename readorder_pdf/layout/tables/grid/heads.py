"""The head of a table: how deep it is, and which columns each of its cells spans."""

from itertools import pairwise

from ..borders import Borders
from ..lattices import THINNEST
from .placement import Slot

MOST_HEAD_ROWS = 4
WIDEST_HEAD = 24  # columns on each side of a head's text
OFF_CENTRE = 0.6  # ems by which a wider span must be better centred on a head

Extent = tuple[float, float]


def ruled_depth(xs: list[float], ys: list[float], borders: Borders) -> int:
    """The rows above the first rule that runs under every column, if that is near the top."""
    middles = [(x0 + x1) / 2 for x0, x1 in pairwise(xs)]
    for depth, y in enumerate(ys[1:-1][:MOST_HEAD_ROWS], 1):
        if all(borders.horizontal.drawn(y, x) for x in middles[1:]):
            return depth if 2 * depth < len(ys) else 0
    return 0


def widen_heads(rows: list[list[Slot]], xs: list[float], ys: list[float], borders: Borders) -> int:
    """Spread each head over the columns that it heads. The result is the number of rows of a head with spans."""
    depth, extents = 0, _text_extents(rows, xs)
    for index, row in enumerate(rows[: min(MOST_HEAD_ROWS, len(rows) - 1)]):
        if all(slot.entries and slot.first == slot.last for slot in row[1:]) and len(row) > 1:
            break
        under = {slot.first for later in rows[index + 1 : index + 3] for slot in later if slot.entries}
        for slot in [slot for slot in row if slot.entries and slot.first > 0]:
            first, last = _free_columns(row, slot, xs, (ys[index] + ys[index + 1]) / 2, borders)
            first, last = _headed_columns(slot, first, last, extents, ys[index + 1], borders)
            if first < last and len(under.intersection(range(first, last + 1))) > 1:
                slot.first, slot.last, depth = first, last, index + 2
                row[:] = [other for other in row if other is slot or other.last < first or last < other.first]
    return depth


def _text_extents(rows: list[list[Slot]], xs: list[float]) -> list[Extent]:
    """How far the entries of each column reach."""
    found: dict[int, list[float]] = {}
    for row in rows:
        for slot in row:
            if slot.first == slot.last:
                found.setdefault(slot.first, []).extend(x for entry in slot.entries for x in (entry.x0, entry.x1))
    return [(min(own), max(own)) if (own := found.get(column)) else edges for column, edges in enumerate(pairwise(xs))]


def _free_columns(row: list[Slot], slot: Slot, xs: list[float], middle: float, borders: Borders) -> tuple[int, int]:
    empty = {other.first for other in row if not other.entries and other.first == other.last > 0}

    def is_open(edge: int) -> bool:
        return not (borders.vertical.drawn(xs[edge], middle) or borders.shaded_columns.drawn(xs[edge], middle))

    first, last = slot.first, slot.last
    while first - 1 in empty and is_open(first) and slot.first - first < WIDEST_HEAD:
        first -= 1
    while last + 1 in empty and is_open(last + 1) and last - slot.last < WIDEST_HEAD:
        last += 1
    return first, last


def _headed_columns(
    slot: Slot, first: int, last: int, extents: list[Extent], foot: float, borders: Borders
) -> tuple[int, int]:
    """Those that the rule under it spans, or else those that it is centred on."""
    middle = (min(entry.x0 for entry in slot.entries) + max(entry.x1 for entry in slot.entries)) / 2
    for _, start, end in borders.horizontal.between(foot - THINNEST, foot + THINNEST):
        ruled = [column for column, (left, right) in enumerate(extents) if start < (left + right) / 2 < end]
        if start < middle < end and ruled and first <= ruled[0] <= slot.first and slot.last <= ruled[-1] <= last:
            return ruled[0], ruled[-1]

    def off_centre(span: tuple[int, int]) -> float:
        return abs((extents[span[0]][0] + extents[span[1]][1]) / 2 - middle) / borders.em

    own = slot.first, slot.last
    spans = [(a, b) for a in range(first, slot.first + 1) for b in range(slot.last, last + 1)]
    if own[0] == own[1]:  # a head of one column is centred on it by chance as well as on three
        best = min(spans, key=off_centre)
        return best if off_centre(best) + OFF_CENTRE < off_centre(own) and off_centre(best) < 2 * OFF_CENTRE else own
    nearest = min(map(off_centre, spans))
    return max((span for span in spans if off_centre(span) <= nearest + OFF_CENTRE), key=lambda span: span[1] - span[0])
