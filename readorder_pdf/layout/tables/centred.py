"""Tables whose cells are centred on each other's height, so that their lines share no baseline."""

from itertools import pairwise

from ...core.geometry import bounding_box, split_at_valleys, x_overlap, y_overlap
from ...core.layout import Region
from ..lines.neighbours import lines_within
from ..regions.prose import WIDE_MEASURE
from ..regions.text_blocks import text_regions
from ..sheet import Sheet
from .cells import cells_between, table_of

CENTRED = 0.45  # ems between the middles of a row's cells
TALLEST_LABEL = 6  # lines
ROW_GAP = 5.0  # ems of white that end the table
FEWEST_ROWS = 3
MOST_BLOCKS = 300  # each pair is looked at


def take_centred_tables(sheet: Sheet) -> None:
    if not 2 * FEWEST_ROWS <= len(sheet.ruled_text_blocks) <= MOST_BLOCKS:
        return
    if len(sheet.right) < 2:
        return
    blocks = text_regions(sheet.ruled_text_blocks)
    rows = [row for block in blocks if _is_label(block) and len(row := _row_from(block, blocks)) > 1]
    inner = {block for row in rows for block in row[1:]}
    tables: list[list[list[Region]]] = []
    for row in sorted((row for row in rows if row[0] not in inner), key=lambda row: row[0].y0):
        if table := next((table for table in tables if _follows(table[-1], row)), None):
            table.append(row)
        else:
            tables.append([row])
    for table in tables:
        uneven = sum(abs(label.y0 - text.y0) > CENTRED * label.lines[0].size for label, text, *_ in table)
        if len(table) >= FEWEST_ROWS and uneven >= 2:
            _take(table, sheet)


def _is_label(block: Region) -> bool:
    first = block.lines[0]
    narrow = block.x1 - block.x0 < WIDE_MEASURE * first.size
    return narrow and len(block.lines) <= TALLEST_LABEL and not first.sideways


def _row_from(label: Region, blocks: list[Region]) -> list[Region]:
    """The label, and the blocks to its right for as long as each is centred on it."""
    row, reach = [label], 2 * CENTRED * label.lines[0].size
    beside = [block for block in blocks if block.x0 >= label.x1 and y_overlap(label, block) > 0]
    for block in sorted(beside, key=lambda block: block.x0):
        if abs(block.y0 + block.y1 - label.y0 - label.y1) > reach:
            break
        row.append(block)
    return row


def _follows(above: list[Region], below: list[Region]) -> bool:
    gap = bounding_box(below).y0 - bounding_box(above).y1
    lined_up = x_overlap(above[0], below[0]) > 0 and x_overlap(above[1], below[1]) > 0
    alike = 0.8 < above[1].lines[0].size / below[1].lines[0].size < 1.25
    return lined_up and alike and 0 < gap < ROW_GAP * below[0].lines[0].size


def _take(table: list[list[Region]], sheet: Sheet) -> None:
    blocks = [block for row in table for block in row]
    box = bounding_box(blocks)
    lines = lines_within(box, sheet.lines)
    columns = split_at_valleys(lines, "x")
    if len(columns) < 2 or 0.8 * len(lines) > sum(len(block.lines) for block in blocks):
        return
    cuts = [(left.x1 + right.x0) / 2 for left, right in pairwise(map(bounding_box, columns))]
    edges = [(above.y1 + below.y0) / 2 for above, below in pairwise(map(bounding_box, table))]
    sheet.layout.regions.append(
        table_of(cells_between(lines, [box.x0, *cuts, box.x1], [box.y0, *edges, box.y1]), False)
    )
    sheet.remove(lines)
