"""The order of the lines inside one region: row by row, unless the region holds whole columns of prose."""

from statistics import median

from ..core.geometry import Box, bounding_box, split_at_valleys
from ..core.ordering import Problem
from .items import Item, items_of
from .xycut.cutting import xycut

# Shares of their height, about the middle, by which lines are told apart: less where they run into each other.
CORES = (1.0, 0.6, 0.3)
SIDE_OVERLAP = 0.4  # ems on each side by which the outlines of neighbours in a row may overlap
COLUMN_LINES = 4  # fewer full lines side by side are the cells of a row
COLUMN_WIDTH = 6.0  # ems; a narrower column holds numbers or names
FULL_LINE = 0.85  # of its column's width


def order_lines(page: Problem, index: int) -> list[int]:
    """The order of the lines of one of the page's boxes."""
    problem = Problem(page.lines[index], page.width, page.height, page.em)
    items = items_of(problem)
    is_table = bool(page.types) and page.types[index] == "table"
    if len(items) >= 2 * COLUMN_LINES and not is_table and _holds_columns(items, page.em):
        return xycut(problem).order
    return _by_rows(items, page.em)


def _by_rows(items: list[Item], em: float) -> list[int]:
    """Rows from the top, each from the left. A row may hold blocks: a cell's lines, or a gloss in half-size type."""
    order: list[int] = []
    pending = [items]
    while pending:
        block = pending.pop()
        if parts := len(block) > 1 and _parted(block, em):
            pending += reversed(parts)
        else:
            order += [item.index_ for item in sorted(block, key=lambda item: (item.y0 + item.y1, item))]
    return order


def _parted(block: list[Item], em: float) -> list[list[Item]]:
    whole = {item.index_: item for item in block}
    for core in CORES:
        cores = [_core(item, core, em) for item in block]
        for axis in "yx":
            if len(parts := split_at_valleys(cores, axis)) > 1:
                return [[whole[item.index_] for item in part] for part in parts]
    return []


def _core(item: Item, share: float, em: float) -> Item:
    dx, dy = min(SIDE_OVERLAP * em, (item.x1 - item.x0) / 3), (1 - share) * (item.y1 - item.y0) / 2
    return Item(item.x0 + dx, item.y0 + dy, item.x1 - dx, item.y1 - dy, item.index_)


def _holds_columns(items: list[Item], em: float) -> bool:
    """Two or more blocks of full lines side by side, leaving aside the headings that span them."""
    usual = median(item.x1 - item.x0 for item in items)
    text_blocks = split_at_valleys([item for item in items if item.x1 - item.x0 < 1.5 * usual], "x")
    return sum(_is_prose(text_block, bounding_box(text_block), em) for text_block in text_blocks) > 1


def _is_prose(text_block: list[Item], bounds: Box, em: float) -> bool:
    full = sum(item.x1 - item.x0 >= FULL_LINE * bounds.width for item in text_block)
    return bounds.width >= COLUMN_WIDTH * em and full >= max(COLUMN_LINES, len(text_block) / 2)
