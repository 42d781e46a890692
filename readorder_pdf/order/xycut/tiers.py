"""Tiers: sets of columns that stand under each other and share their gutters, as the panels of a poster do."""

from bisect import bisect_left
from functools import reduce
from itertools import pairwise

from ..items import Item
from .slicing import are_headings_over
from .strips import Sizes, Strip, Valleys, continued, gutters, span

BAND = 1.5  # ems of white right across; more than paragraphs have between them
HOLE = 5.0  # ems of white, which text that flows down a column does not leave
LETTERHEAD = 8.0  # ems of text, at most
BOX_GAP = 3.5  # ems between boxes side by side, at most
TOGETHER = 0.5  # ems between tops that are level


def in_tiers(run: range, strips: list[Strip], groups: list[list[Item]], sizes: Sizes) -> list[range]:
    """Part a run of strips where one column has ended early, and then all start again together, or all have ended
    and more columns follow.

    Rules that close every column at one height part it too.
    """
    if len(run) < 2:
        return [run]
    valleys = reduce(continued, strips[run.start + 1 : run.stop], strips[run.start].valleys)
    places = [start for start, _, _ in gutters(valleys, sizes)]
    if not places:
        return [run]
    if _has_side_headings(run, strips, places[0], sizes.em):
        return [range(index, index + 1) for index in run]
    last_tier = max((index for index in run if len(strips[index].valleys) > 2), default=run.start)
    feet: dict[int, float] = {}
    starts = [run.start, *_after_letterhead(run, strips, groups, places, sizes.em)]
    for index in run:
        top = strips[index].top
        if index > run.start and _is_ruled_across(strips[index], valleys, sizes):
            starts.append(index)
        elif (
            len(feet) > 1 and top - max(feet.values()) > BAND * sizes.em and top - min(feet.values()) > HOLE * sizes.em
        ):
            level = {bisect_left(places, item.x0) for item in groups[index] if item.y0 < top + TOGETHER * sizes.em}
            together = level >= feet.keys() and not _follows_heading(index, strips, sizes.em)
            if together or (top - max(feet.values()) > HOLE * sizes.em and index <= last_tier):
                starts.append(index)
        for item in groups[index]:
            column = bisect_left(places, item.x0)
            feet[column] = max(feet.get(column, item.y1), item.y1)
    # A row of headings, each over its own box, is no tier by itself.
    starts = [
        at for at in starts if at - 1 not in starts or not are_headings_over(strips[at - 1], strips[at], sizes.em)
    ]
    return [range(start, stop) for start, stop in pairwise([*sorted(set(starts)), run.stop])]


def _follows_heading(index: int, strips: list[Strip], em: float) -> bool:
    """The strip before this one is a single line, and nearer to it than to the text above."""
    if index < 2:
        return False
    above, line, below = strips[index - 2 : index + 1]
    return (
        len(line.valleys) == 2
        and line.bottom - line.top < BAND * em
        and below.top - line.bottom < line.top - above.bottom
    )


def _has_side_headings(run: range, strips: list[Strip], gutter: float, em: float) -> bool:
    """Single lines on the left, each with a paragraph on the right that starts just under it."""
    steps = sum(
        span(head.valleys)[1] <= gutter < span(text.valleys)[0]
        and head.bottom - head.top < BAND * em < text.bottom - text.top
        and text.top - head.bottom < em
        for head, text in pairwise(strips[run.start : run.stop])
    )
    return steps >= max(2, len(run) / 4)


def _after_letterhead(
    run: range, strips: list[Strip], groups: list[list[Item]], places: list[float], em: float
) -> list[int]:
    """A few lines on the right that end well above the first columns, as an address does, are no part of them."""
    first_tier = next((index for index in run if len(strips[index].valleys) > 2), run.start)
    for index in range(first_tier, run.start, -1):
        if strips[index].top - strips[index - 1].bottom > BAND * em:
            right = [item for above in range(run.start, index) for item in groups[above] if item.x0 > places[0]]
            return [index] if 0 < sum(item.y1 - item.y0 for item in right) < LETTERHEAD * em else []
    return []


def _is_ruled_across(strip: Strip, valleys: Valleys, sizes: Sizes) -> bool:
    """The rules above the strip leave nothing open but the gutters, as those of boxes side by side do."""
    if strip.passage is None or len(strip.valleys) < 3:
        return False
    (left, right), (ruled_left, ruled_right) = span(valleys), span(strip.passage)
    narrow = all(end - start < BOX_GAP * sizes.em for start, end, _ in strip.passage[1:-1])
    return narrow and ruled_left < left + sizes.em and ruled_right > right - sizes.em
