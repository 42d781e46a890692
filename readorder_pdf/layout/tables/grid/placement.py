"""Puts each entry in its columns."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field

from ..borders import Borders
from .entries import Entry
from .rows import Row

OVERHANG = 0.3  # ems by which text may pass an edge and still be of one column


@dataclass(slots=True, eq=False)
class Slot:
    """A cell on its way. It covers the columns from `first` to `last`, and `rows` rows."""

    first: int
    last: int
    entries: list[Entry] = field(default_factory=list)
    rows: int = 1


def place_entries(rows: list[Row], xs: list[float], borders: Borders) -> list[list[Slot]]:
    """For each row, slots that cover all its columns."""
    inner = xs[1:-1]
    return [_slots([slot for strip in row for slot in _placed(strip, inner, borders)], len(xs) - 1) for row in rows]


def _placed(strip: list[Entry], inner: list[float], borders: Borders) -> list[Slot]:
    homes = [bisect_right(inner, (entry.x0 + entry.x1) / 2) for entry in strip]
    slots: list[Slot] = []
    for index, entry in enumerate(strip):
        slack = min(OVERHANG * entry.line.size, (entry.x1 - entry.x0) / 3)
        first, last = bisect_right(inner, entry.x0 + slack), bisect_left(inner, entry.x1 - slack)
        if first < last:
            if borders.vertical.drawn(inner[first], (entry.line.y0 + entry.line.y1) / 2):
                last = first  # text that overflows its cell belongs where it starts
            # It yields the columns in which its neighbours stand.
            if slots and entry.gap == "wide":
                first = min(last, max(first, slots[-1].last + 1))
            if index + 1 < len(strip) and strip[index + 1].gap == "wide":
                last = max(first, min(last, homes[index + 1] - 1))
        slots.append(Slot(first, max(first, last), [entry]))
    return slots


def _slots(placed: list[Slot], columns: int) -> list[Slot]:
    """Entries that share a column are one cell."""
    slots: list[Slot] = []
    for slot in [*sorted(placed, key=lambda slot: slot.first), Slot(columns, columns)]:
        end = slots[-1].last + 1 if slots else 0
        if slot.first < end:
            slots[-1].last = max(slots[-1].last, slot.last)
            slots[-1].entries += slot.entries
        else:
            slots += [*(Slot(column, column) for column in range(end, slot.first)), slot]
    return slots[:-1]
