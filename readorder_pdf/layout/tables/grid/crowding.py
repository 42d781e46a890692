"""Parts cells that stand so close that they came as one run: tight heads, and a long label with its first value."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise
from statistics import median

from ....core.source import Run
from ....text.numbers import is_amount
from .entries import Entry
from .placement import OVERHANG
from .rows import Row

WIDER_THAN_SPACE = 0.37  # ems
WIDER_THAN_OTHERS = 1.25  # times the entry's narrowest space, since justified text has only wide ones
FLUSH = 0.12  # ems

Words = Callable[[Run], list[Run]]


class _Column:
    def __init__(self, entries: list[Entry]) -> None:
        self.left, self.right = median(entry.x0 for entry in entries), median(entry.x1 for entry in entries)
        self.is_flush_right = 2 * sum(abs(entry.x1 - self.right) < 1 for entry in entries) > len(entries) > 1


def part_crowded(rows: list[Row], xs: list[float], words: Words) -> None:
    inner, placed, crossing = xs[1:-1], defaultdict(list), set()
    for entry in (entry for row in rows for strip in row for entry in strip):
        slack = OVERHANG * entry.line.size
        column = bisect_right(inner, entry.x0 + slack)
        if column >= bisect_right(inner, entry.x1 - slack):
            placed[column].append(entry)
        elif " " in entry.text and not entry.line.sideways:
            crossing.add(entry)
    if not crossing:
        return
    columns = [_Column(placed[column]) for column in sorted(placed)]
    for strip in (strip for row in rows for strip in row if not crossing.isdisjoint(strip)):
        strip[:] = [part for each in strip for part in (_parted(each, columns, words) if each in crossing else [each])]


def _parted(entry: Entry, columns: list[_Column], words: Words) -> list[Entry]:
    own = [word for run in entry.runs for word in words(run)]
    if "".join(word.text for word in own).split() != entry.text.split():  # it is only a part of its run
        return [entry]
    cuts = sorted(set(_cuts(own, columns, entry.line.size)))
    if not cuts:
        return [entry]
    parts = [own[start:end] for start, end in pairwise([0, *cuts, len(own)])]
    return [
        Entry(entry.line, part, part[0].x0, part[-1].x1, "wide" if part[0] is not own[0] else entry.gap)
        for part in parts
    ]


def _cuts(words: list[Run], columns: list[_Column], em: float) -> Iterator[int]:
    """For each two columns, the index of the word that opens the second, if something shows that it does."""
    spaces = {index: b.x0 - a.x1 for index, (a, b) in enumerate(pairwise(words), 1) if a.text.endswith(" ")}
    for before, after in pairwise(columns):
        between = [at for at in spaces if before.right - em < words[at].x0 and words[at - 1].x1 < after.left + em / 2]
        if not between:
            continue
        widest = max(between, key=lambda at: spaces[at])
        usual = min((gap for at, gap in spaces.items() if at != widest), default=0.0)
        is_wide = spaces[widest] > WIDER_THAN_SPACE * em and not words[widest].style.monospaced
        if is_wide and (spaces[widest] > WIDER_THAN_OTHERS * usual or len(words) <= 4):
            yield widest
        elif after.is_flush_right and any(abs(word.x1 - after.right) < FLUSH * em for word in words[between[0] :]):
            flush = [at for at in between if abs(words[at - 1].x1 - before.right) < FLUSH * em]
            values = [at for at in between if is_amount(words[at].text.strip())]
            yield from (flush if before.is_flush_right else [])[:1] or values[-1:]
