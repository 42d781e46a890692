"""How wide the column is that a text block stands in."""

from itertools import pairwise
from math import inf

from ..core.layout import Kind, Region
from .elements import TextBlock

NEIGHBOURS = 4  # regions before and after one, in reading order, that may show how wide its column is
FULL_BLOCK = 3  # lines that end together, from which a region shows its own width
RAGGED = 4.0  # ems by which the lines of ragged text differ


def _shows_width(region: Region) -> bool:
    """Whether several lines end together, or a sentence wraps twice near the end of the longest."""
    lines, size = region.lines, region.lines[0].size
    if len(lines) < FULL_BLOCK:
        return False
    if sum([line.x1 > region.x1 - 2 * size for line in lines]) >= FULL_BLOCK:
        return True
    return sum(a.x1 > region.x1 - RAGGED * size and b.text[:1].islower() for a, b in pairwise(lines)) > 1


def widen_to_column(text_block: TextBlock, index: int, regions: list[Region]) -> None:
    """A few short lines do not show their measure, so take it from the text above and below them."""
    own = regions[index]
    if not own.lines:
        return
    x0, y0, x1, y1 = text_block.extent
    wider = [
        other
        for other in regions[max(0, index - NEIGHBOURS) : index + NEIGHBOURS + 1]
        if (other.x0 < x0 < other.x1 or other.x0 < x1 < other.x1) and other.kind == Kind.TEXT
        if other.group == own.group
    ]
    if not wider:
        return
    shows_width = _shows_width(own)
    left_limit, right_limit = -inf, inf
    for beside in [other for other in regions if other.y0 < y1 and y0 < other.y1]:
        if left_limit < beside.x1 <= x0:
            left_limit = beside.x1
        if x1 <= beside.x0 < right_limit:
            right_limit = beside.x0
    for other in wider:
        if left_limit < other.x0 and other.x1 < right_limit:
            text_block.left = min(text_block.left, other.x0)
            text_block.right = text_block.right if shows_width else max(text_block.right, other.x1)
