"""How far one order is from another."""

from bisect import bisect_left
from collections.abc import Hashable, Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple


class Scores(NamedTuple):
    footrule: float  # how far the elements stand from their places, in % of the worst case (Quirós and Vidal 2022)
    swaps: float  # Kendall's distance: the pairs in the wrong order
    successors: float  # % of the elements that are followed by the right one (Ferilli et al.)
    exact: float  # 100 or 0


def scores_of(wanted: Sequence[Hashable], found: Sequence[Hashable]) -> Scores:
    """`found` holds the two or more elements of `wanted`, and maybe others, which do not count."""
    known = set(wanted)
    places = {element: place for place, element in enumerate(element for element in found if element in known)}
    ranks = [places[element] for element in wanted]
    swaps = 0
    seen: list[int] = []
    for rank in ranks:
        slot = bisect_left(seen, rank)
        swaps += len(seen) - slot
        seen.insert(slot, rank)
    return Scores(
        100 * sum(abs(place - rank) for place, rank in enumerate(ranks)) / (len(ranks) ** 2 // 2),
        swaps,
        100 * sum(second == first + 1 for first, second in pairwise(ranks)) / (len(ranks) - 1),
        100.0 * (not swaps),
    )


def mean_of(pages: Sequence[Scores]) -> Scores:
    return Scores(*map(fmean, zip(*pages, strict=True)))
