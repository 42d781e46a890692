"""Slices a block into strips at its horizontal valleys, and finds the room for vertical cuts in each."""

from itertools import pairwise
from math import inf

from ...core.geometry import Box, bounding_box, free_intervals, split_at_valleys
from ..items import Item
from .strips import Strip, Valleys, shared, span, valleys_of

RULE_SLACK = 0.3  # ems by which a rule may run on past what it parts
OVERSHOOT = 1.3  # ems by which a level rule may pass an upright one and still be meant to end there
TALLEST_TITLE = 3.0  # ems
TALLEST_HEADING = 2.6  # ems; two lines
HEADING_INDENT = 3.0  # ems; room for an icon
SHORTEST_COLUMN = 6.0  # ems; under a row of labels, anything shorter is the next row of a form
OFF_CENTRE = 2.0  # ems by which a centred title may miss the middle


def sliced(block: list[Item], level: list[Box], upright: list[Box], em: float) -> tuple[list[list[Item]], list[Strip]]:
    """The boxes of each strip, and the strips."""
    groups = split_at_valleys(block, "y")
    if upright:  # the sides of a frame part no columns
        left, _, right, _ = bounding_box(block)
        upright = [rule for rule in upright if left + em < rule.x0 < right - em]
    if upright:
        groups = _not_across(groups, level, upright, em)
    strips = _strips(groups, level, RULE_SLACK * em)
    if any(len(strip.valleys) > 2 for strip in strips):
        left, _, right, _ = bounding_box(block)
        for index, below in enumerate(strips[1:]):
            if below.passage and _head_columns(strips[index], below, em):
                strips[index + 1] = below._replace(passage=None)
            for start, end in (span(below.valleys), (left, right)) if len(below.valleys) > 2 else ():
                if _is_centred_title(groups[index], below, (start + end) / 2, em):
                    strips[index] = strips[index]._replace(valleys=valleys_of(free_intervals([(start, end)])))
    return groups, strips


def is_one_line(block: list[Item], margin: float) -> bool:
    """All the boxes share some height, with a margin to spare."""
    return max([item.y0 for item in block]) + 2 * margin < min([item.y1 for item in block])


def _is_centred_title(group: list[Item], below: Strip, middle: float, em: float) -> bool:
    """It heads all the columns under it, though the first of them ends before it starts."""
    title = group[0]
    return (
        len(group) == 1
        and title.y1 - title.y0 < TALLEST_TITLE * em
        and abs((title.x0 + title.x1) / 2 - middle) < OFF_CENTRE * em
        and below.valleys[1][0] < title.x0
    )


def _head_columns(heads: Strip, below: Strip, em: float) -> bool:
    """Each heading stands at the start of its column, unlike the parts of a running head."""
    edges = zip(heads.valleys[:-1], below.valleys, strict=False)
    return are_headings_over(heads, below, em) and all(abs(a[1] - b[1]) < HEADING_INDENT * em for a, b in edges)


def are_headings_over(heads: Strip, below: Strip, em: float) -> bool:
    """A low row close over a tall one, with as many parts."""
    return (
        2 < len(heads.valleys) == len(below.valleys)
        and heads.bottom - heads.top < TALLEST_HEADING * em
        and below.top - heads.bottom < TALLEST_HEADING * em
        and below.bottom - below.top > SHORTEST_COLUMN * em
    )


def _not_across(groups: list[list[Item]], level: list[Box], upright: list[Box], em: float) -> list[list[Item]]:
    """Join strips where a cut between them would cross a vertical rule, unless a level rule crosses it there."""
    joined, slack = [groups[0]], RULE_SLACK * em
    for (_, above), (group, below) in pairwise((group, bounding_box(group)) for group in groups):
        crossed = [rule.x0 for rule in upright if rule.y0 < above.y1 - slack and rule.y1 > below.y0 + slack]
        between = [rule for rule in level if above.y1 <= rule.y0 <= below.y0] if crossed else []
        if all(any(_runs_past(rule, x, em) for rule in between) for x in crossed):
            joined.append(group)
        else:
            joined[-1] += group
    return joined


def _runs_past(rule: Box, x: float, em: float) -> bool:
    """It goes on well past an upright rule on both sides, unlike a banner that is too wide."""
    return rule.x0 + OVERSHOOT * em < x < rule.x1 - OVERSHOOT * em


def _strips(groups: list[list[Item]], level: list[Box], slack: float) -> list[Strip]:
    strips: list[Strip] = []
    for group in groups:
        left, top, right, bottom, _ = group[0]
        valleys: Valleys = ((-inf, left, False), (right, inf, False))
        if len(group) > 1:
            bottom = max([item.y1 for item in group])
            valleys = valleys_of(free_intervals([(item.x0, item.x1) for item in group]))
        inside, above = [], []
        for rule in level:
            if rule.x1 - rule.x0 > 2 * slack:
                if top < rule.y0 < bottom:
                    inside.append((rule.x0 + slack, rule.x1 - slack))
                elif strips and strips[-1].bottom <= rule.y0 <= top:
                    above.append((rule.x0 + slack, rule.x1 - slack))
        passage = valleys_of(free_intervals(above), flanking=False) if above else None
        if inside:
            valleys = shared(valleys, valleys_of(free_intervals(inside), flanking=False))
        strips.append(Strip(top, bottom, valleys, passage))
    return strips
