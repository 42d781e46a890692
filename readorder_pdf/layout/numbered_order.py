"""Numbered questions and steps follow their numbers, whether those run down or across."""

from itertools import pairwise

from ..core.geometry import x_overlap, y_overlap
from ..core.layout import Kind, Region
from ..text.numbers import item_number

FEWEST = 3
MOST = 60
INDENT = 2.5  # ems by which what belongs to a step may start before its number


def in_numbered_order(regions: list[Region]) -> list[Region]:
    """Where blocks side by side count on without a gap, but not in this order, each moves with what is under it."""
    series: dict[tuple[str, int, bool], list[tuple[int, int, Region]]] = {}
    for region in regions:
        if region.kind in (Kind.TEXT, Kind.CAPTION) and (number := item_number(region.lines[0].text)):
            first, (style, start) = region.lines[0], number
            later = [found[1] for line in region.lines if (found := item_number(line.text)) and found[0] == style]
            series.setdefault((style, round(first.size), first.runs[0].style.bold), []).append(
                (start, later[-1], region)
            )
    for steps in series.values():
        ranked = sorted(steps, key=lambda step: step[0])
        if FEWEST <= len(steps) <= MOST and all(a[1] + 1 == b[0] for a, b in pairwise(ranked)):
            heads = [region for _, _, region in ranked]
            misplaced = ranked != steps or _are_parted_from_their_text(heads, regions)
            if misplaced and all(b.y0 > a.y0 or b.x0 > a.x0 for a, b in pairwise(heads)):
                return _moved(regions, heads)
    return regions


def _are_parted_from_their_text(heads: list[Region], regions: list[Region]) -> bool:
    """Two heads side by side follow each other, though every head has text of its own under it."""
    if not any(a in heads and b in heads and y_overlap(a, b) > 0 for a, b in pairwise(regions)):
        return False
    return {_owner(region, heads, pictured=False) for region in regions if region not in heads}.issuperset(heads)


def _moved(regions: list[Region], heads: list[Region]) -> list[Region]:
    pictured = all(any(_is_pictured(head, region) for region in regions) for head in heads)
    owners = {region: region if region in heads else _owner(region, heads, pictured) for region in regions}
    start = next(index for index, region in enumerate(regions) if owners[region])
    steps = [region for head in heads for region in regions if owners[region] is head]
    return regions[:start] + steps + [region for region in regions[start:] if not owners[region]]


def _is_pictured(head: Region, figure: Region) -> bool:
    gap = head.y0 - figure.y1
    return figure.kind == Kind.FIGURE and x_overlap(head, figure) > 0 and -1 < gap < INDENT * head.lines[0].size


def _owner(region: Region, heads: list[Region], pictured: bool) -> Region | None:
    """The step under a picture, if each has one over it; or else the nearest step above, in the region's column."""
    if pictured and (head := next((head for head in heads if _is_pictured(head, region)), None)):
        return head
    slack = INDENT * heads[0].lines[0].size
    before = [head for head in heads if head.x0 < region.x0 + slack and head.y0 < region.y0 + slack / 2]
    if not before:
        return None
    edge = max(head.x0 for head in heads if head.x0 < region.x0 + slack)
    owner = max((head for head in before if head.x0 > edge - slack), key=lambda head: head.y0, default=None)
    return None if any(edge + slack < head.x0 < region.x1 - slack for head in heads) else owner
