"""Cells that span columns or rows: where a rule is missing, where a head is centred, and where text runs on."""

from itertools import pairwise

from .borders import Borders
from .judgement import Judgements
from .lattices import THINNEST
from .placement import Slot

MOST_HEAD_ROWS = 4
WIDEST_HEAD = 24  # columns on each side of a head's text
OFF_CENTRE = 0.6  # ems by which a wider span must be better centred on a head
MOSTLY_RULED = 0.7  # share of the edges between rows, from which a missing rule means a span
# How likely it must be that a line continues the cell above: where a rule is missing, in the head, and elsewhere.
CONTINUES_UNRULED, CONTINUES_IN_HEAD, CONTINUES = 0.05, 0.5, 0.9

Extent = tuple[float, float]


def with_spans(
    rows: list[list[Slot]], xs: list[float], ys: list[float], borders: Borders, judgements: Judgements
) -> list[list[Slot]]:
    """The slots that start in each row."""
    if borders.has_columns:
        rows = [
            _between_rules(row, xs, (top + foot) / 2, borders)
            for row, (top, foot) in zip(rows, pairwise(ys), strict=True)
        ]
    depth = _widen_heads(rows, xs, ys, borders)
    _join_downwards(rows, xs, ys, depth, borders, judgements)
    return rows


def _between_rules(row: list[Slot], xs: list[float], middle: float, borders: Borders) -> list[Slot]:
    """An entry takes the empty columns beside it, where the rules of other rows are missing."""
    boxes = [[row[0]]]
    for slot in row[1:]:
        x = xs[slot.first]
        shaded = borders.shaded_columns.drawn(x, middle)
        if borders.vertical.drawn(x) and not borders.vertical.drawn(x, middle) and not shaded:
            boxes[-1].append(slot)
        else:
            boxes.append([slot])
    result = []
    for box in boxes:
        filled = [slot for slot in box if slot.entries]
        result += box if len(filled) > 1 else [Slot(box[0].first, box[-1].last, filled[0].entries if filled else [])]
    return result


def _widen_heads(rows: list[list[Slot]], xs: list[float], ys: list[float], borders: Borders) -> int:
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


def _join_downwards(
    rows: list[list[Slot]], xs: list[float], ys: list[float], depth: int, borders: Borders, judgements: Judgements
) -> None:
    drawn = [borders.horizontal.drawn(y) for y in ys[1:-1]]
    shows_spans = borders.has_columns or sum(drawn) >= MOSTLY_RULED * len(drawn)
    # Labels may stand outside the rules. In a column that has none, a missing rule says nothing.
    ruled = [any(borders.horizontal.drawn(y, (x0 + x1) / 2) for y in ys[1:-1]) for x0, x1 in pairwise(xs)]
    above = {(slot.first, slot.last): slot for slot in rows[0]}
    for index, row in enumerate(rows[1:], 1):
        here = {(slot.first, slot.last): slot for slot in row}
        for columns, slot in here.items():
            upper, middle = above.get(columns), (xs[slot.first] + xs[slot.last + 1]) / 2
            if upper is None or any(
                edges.drawn(ys[index], middle) for edges in (borders.horizontal, borders.shaded_rows)
            ):
                continue
            unruled = shows_spans and drawn[index - 1] and ruled[slot.first]
            if upper.entries and slot.entries:
                least = CONTINUES_UNRULED if unruled else CONTINUES_IN_HEAD if index < depth else CONTINUES
                joins = judgements[slot.entries[0].line].continues_cell > least
            else:
                joins = (unruled and borders.has_columns) or (not slot.entries and (unruled or index < depth))
            if joins:
                upper.entries, upper.rows = upper.entries + slot.entries, upper.rows + 1
                here[columns] = upper
        kept = set(here.values())
        row[:], above = [slot for slot in row if slot in kept], here
