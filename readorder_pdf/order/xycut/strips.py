"""The dynamic programme of Meunier (2005): which neighbouring strips to read as one set of columns."""

from bisect import bisect_left
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from ...core.geometry import Interval

CLOSEST = 0.1  # ems; the floor under the distance between strips, whose inverse is scored
CLOSE_CALL = 0.5  # of score; what two strips gain by their nearness when they are two ems apart
MOST_VALLEYS = 300  # in all the states that are kept alive; a real page stays under it, and scattered boxes don't


# Room for a vertical cut: its start, its end, and whether some strip has text on both sides of it, so that it parts
# columns that stand side by side. The open space left and right of a strip counts too. Plain tuples, for speed.
Valley = tuple[float, float, bool]
Valleys = tuple[Valley, ...]


class Strip(NamedTuple):
    top: float
    bottom: float
    valleys: Valleys
    # What the rules between this strip and the one above leave open; None where there is no rule.
    passage: Valleys | None = None


class Sizes(NamedTuple):
    em: float
    narrowest_column: float
    narrowest_gutter: float
    ruled: Sequence[float] = ()  # the x of vertical rules, ascending, along which a cut is made whatever the widths


def valleys_of(free: Sequence[Interval], flanking: bool = True) -> Valleys:
    return tuple([(start, end, flanking and start > -inf and end < inf) for start, end in free])


def shared(above: Valleys, below: Valleys) -> Valleys:
    """The valleys that run through both."""
    common, place = [], 0
    for start, end, flanked in above:
        while True:
            left, right, also = below[place]
            if left <= end and start <= right:
                common.append((start if start > left else left, end if end < right else right, flanked or also))
            if right >= end:
                break
            place += 1
    return tuple(common)


def continued(valleys: Valleys, strip: Strip) -> Valleys:
    return shared(valleys if strip.passage is None else shared(valleys, strip.passage), strip.valleys)


def gutters(valleys: Valleys, sizes: Sizes) -> list[Valley]:
    """The valleys to cut along: those that leave no column too narrow, and those that hold a rule."""
    chosen = []
    left, right = span(valleys)
    for valley in valleys[1:-1]:
        start, end, flanked = valley
        if not flanked:
            continue
        # A ragged column is as wide as the room that it has, up to the middle of the valley.
        half = (end - start) / 2
        roomy = min(start - left, right - end) + min(half, 2 * sizes.em) >= sizes.narrowest_column
        if (roomy and 2 * half >= sizes.narrowest_gutter) or is_ruled(valley, sizes):
            chosen.append(valley)
            left = end
    return chosen


def span(valleys: Valleys) -> Interval:
    """From where the text starts to where it ends."""
    return valleys[0][1], valleys[-1][0]


def is_ruled(valley: Valley, sizes: Sizes) -> bool:
    place = bisect_left(sizes.ruled, valley[0])
    return place < len(sizes.ruled) and sizes.ruled[place] <= valley[1]


def _room_for_gutters(strips: Sequence[Strip], sizes: Sizes) -> Interval | None:
    """Where a gutter could lie, if anywhere. Most blocks are a single column, and need no programme."""
    inner = [valley for strip in strips for valley in strip.valleys[1:-1] if valley[2]]
    if not inner:
        return None
    reach = sizes.narrowest_column - 2 * sizes.em
    left = min([strip.valleys[0][1] for strip in strips]) + reach
    right = max([strip.valleys[-1][0] for strip in strips]) - reach
    inner = [valley for valley in inner if (valley[1] >= left and valley[0] <= right) or is_ruled(valley, sizes)]
    return (min(inner)[0], max([valley[1] for valley in inner])) if inner else None


def reward(strips: Sequence[Strip], index: int, merged: bool, em: float) -> float:
    """What a strip adds to the score of its columns: its height, and its nearness to the strip that it joins."""
    strip = strips[index]
    height = (strip.bottom - strip.top) / em
    return height + 1 / max((strip.top - strips[index - 1].bottom) / em, CLOSEST) if merged else height


def best_runs(strips: Sequence[Strip], sizes: Sizes) -> tuple[float, list[range]]:
    """The best score, and the runs of strips that give it. A strip that makes no columns is a run by itself.

    The state is the paper's (strip, shared cuts). Few sets of cuts are alive at once, so the time is near linear.
    """
    if not (room := _room_for_gutters(strips, sizes)):
        return 0.0, [range(index, index + 1) for index in range(len(strips))]
    best, starts = [0.0], []
    alive: dict[Valleys, tuple[float, int]] = {}
    for index, strip in enumerate(strips):
        if len(strip.valleys) == 2 and strip.valleys[0][1] < room[0] and strip.valleys[1][0] > room[1]:
            alive = {}  # it lies across every gutter
            best.append(best[index])
            starts.append(index)
            continue
        bonus = reward(strips, index, True, sizes.em) if alive else 0.0
        before, alive = _fittest(alive), {}
        for valleys, (score, start) in before.items():
            valleys = continued(valleys, strip)
            if score + bonus > alive.get(valleys, (-inf, 0))[0]:
                alive[valleys] = (score + bonus, start)
        fresh = best[index] + reward(strips, index, False, sizes.em)
        if fresh > alive.get(strip.valleys, (-inf, 0))[0]:
            alive[strip.valleys] = (fresh, index)
        choice = (best[index], index)
        for valleys, state in alive.items():
            if state[0] > choice[0] and len(valleys) > 2 and gutters(valleys, sizes):
                choice = state
        best.append(choice[0])
        starts.append(choice[1])
    runs, end = [], len(strips)
    while end:
        runs.append(range(starts[end - 1], end))
        end = starts[end - 1]
    return best[-1], runs[::-1]


def _fittest(alive: dict[Valleys, tuple[float, int]]) -> dict[Valleys, tuple[float, int]]:
    """All the states, or where they are too many, the best one and the youngest."""
    if sum(map(len, alive)) <= MOST_VALLEYS:
        return alive
    best = max(alive, key=alive.__getitem__)
    kept, room = {best: alive[best]}, MOST_VALLEYS // 2
    for valleys in reversed(alive):
        if (room := room - len(valleys)) < 0:
            break
        kept[valleys] = alive[valleys]
    return kept


def near_ties(run: range, strips: Sequence[Strip], em: float) -> list[int]:
    """The strips before which the run could be cut in two sets of columns for nearly the same score."""
    two_sided = [index for index in run if len(strips[index].valleys) > 2]
    inner = range(two_sided[0] + 1, two_sided[-1] + 1) if two_sided else ()
    return [index for index in inner if (strips[index].top - strips[index - 1].bottom) * CLOSE_CALL > em]
