"""Cells that span columns or rows: where a rule is missing, where a head is centred, and where text runs on."""

from itertools import pairwise

from ..borders import Borders
from ..judgement import Judgements
from .heads import ruled_depth, widen_heads
from .placement import Slot

MOSTLY_RULED = 0.7  # share of the edges between rows, from which a missing rule means a span
WRAPPED = 1.35  # ems between the baselines of one cell, at most
# How likely it must be that a line continues the cell above: where a rule is missing, in the head, and elsewhere.
CONTINUES_UNRULED, CONTINUES_IN_HEAD, CONTINUES = 0.15, 0.2, 0.97


def with_spans(
    rows: list[list[Slot]], xs: list[float], ys: list[float], borders: Borders, judgements: Judgements
) -> list[list[Slot]]:
    """The slots that start in each row."""
    if borders.has_columns:
        rows = [
            _between_rules(row, xs, (top + foot) / 2, borders)
            for row, (top, foot) in zip(rows, pairwise(ys), strict=True)
        ]
    depth = widen_heads(rows, xs, ys, borders)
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


def _join_downwards(
    rows: list[list[Slot]], xs: list[float], ys: list[float], depth: int, borders: Borders, judgements: Judgements
) -> None:
    drawn = [borders.horizontal.drawn(y) for y in ys[1:-1]]
    shows_spans = borders.has_columns or sum(drawn) >= MOSTLY_RULED * len(drawn)
    head_rows = max(depth, ruled_depth(xs, ys, borders))
    # In a column whose body has no rules, as where labels stand outside them, a missing one says nothing.
    body = ys[head_rows + 1 : -1]
    ruled = [any(borders.horizontal.drawn(y, (x0 + x1) / 2) for y in body) for x0, x1 in pairwise(xs)]
    has_one_stub = sum(bool(row[0].entries) for row in rows[:head_rows]) < 2  # rows of the body have a label each
    above = {(slot.first, slot.last): slot for slot in rows[0]}
    for index, row in enumerate(rows[1:], 1):
        here = {(slot.first, slot.last): slot for slot in row}
        for columns, slot in here.items():
            upper, middle = above.get(columns), (xs[slot.first] + xs[slot.last + 1]) / 2
            if upper is None or any(
                edges.drawn(ys[index], middle) for edges in (borders.horizontal, borders.shaded_rows)
            ):
                continue
            unruled = shows_spans and drawn[index - 1] and (index < head_rows or ruled[slot.first])
            if upper.entries and slot.entries:
                least = CONTINUES_UNRULED if unruled else CONTINUES_IN_HEAD if index < head_rows else CONTINUES
                wraps = index < head_rows and has_one_stub and _is_next_line(upper, slot)
                joins = wraps or judgements[slot.entries[0].line].continues_cell > least
            else:
                joins = index < depth or (unruled and (borders.has_columns or not slot.entries))
            if joins:
                upper.entries, upper.rows = upper.entries + slot.entries, upper.rows + 1
                here[columns] = upper
        kept = set(here.values())
        row[:], above = [slot for slot in row if slot in kept], here


def _is_next_line(upper: Slot, lower: Slot) -> bool:
    above, below = upper.entries[-1].line, lower.entries[0].line
    return below.baseline - above.baseline < WRAPPED * above.size
