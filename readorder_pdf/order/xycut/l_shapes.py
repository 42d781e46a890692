"""L shapes: lift out the few boxes that block every cut, and put them back beside their neighbours."""

from collections.abc import Sequence

from ...core.geometry import Box, area, is_above, y_overlap
from ..items import Item

MOST_LIFTED = 0.34  # of a block's boxes; where more are in the way, the block has no layout to find
LARGEST_TANGLE = 400  # boxes; past it the search is not worth its time


def shrunk(item: Item, margin: float) -> Item:
    dx, dy = min(margin, (item.x1 - item.x0) / 3), min(margin, (item.y1 - item.y0) / 3)
    return Item(item.x0 + dx, item.y0 + dy, item.x1 - dx, item.y1 - dy, item.index_)


def lift_blockers(block: list[Item]) -> list[Item]:
    """The boxes of least area whose removal opens a cut with something on both sides."""
    best: list[Item] = []
    least = float("inf")
    for low, high in ((0, 2), (1, 3)):
        last_start = max(item[low] for item in block)
        for place in sorted({item[high] for item in block if item[high] <= last_start}):
            crossing = [item for item in block if item[low] < place < item[high]]
            cost = sum(map(area, crossing))
            if cost < least and len(crossing) <= max(1, MOST_LIFTED * len(block)):
                best, least = crossing, cost
    return best


def put_back(order: list[int], lifted: Sequence[int], boxes: Sequence[Box]) -> None:
    """Insert each lifted box after the last of what stands above it or before it, or else first."""
    for index in reversed(lifted):
        box = boxes[index]
        place = 0
        for position, other in enumerate(order, 1):
            neighbour = boxes[other]
            before = y_overlap(box, neighbour) > 0 and neighbour.x1 <= box.x0
            if is_above(neighbour, box) or before:
                place = position
        order.insert(place, index)
