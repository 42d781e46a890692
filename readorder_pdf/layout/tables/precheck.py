"""Spares a page the model, and the import of numpy, when it plainly has no table."""

from ...core.geometry import bounding_box, is_horizontal
from ..regions.prose import is_prose
from ..sheet import Sheet

FEWEST_PAIRS = 2
SHORTEST_COLUMN = 5  # lines of running text in one block, from which it shows a column of the page


def may_have_table(sheet: Sheet) -> bool:
    """Whether lines stand side by side, other than across the gutter between two columns of running text."""
    if len(sheet.right) < FEWEST_PAIRS:
        return False
    if len(sheet.layout.panels) > 3 or sum(not is_horizontal(rule) for rule in sheet.layout.rules) > 1:
        return True
    blocks = [bounding_box(block) for block in sheet.text_blocks if len(block) >= SHORTEST_COLUMN and is_prose(block)]
    columns = {(round(block.x0), round(block.x1)) for block in blocks}
    slack = sheet.layout.em
    pairs = 0
    for left, right in sheet.right.items():
        ends = any(x0 - slack < left.x0 and left.x1 < x1 + slack and x1 < right.x0 for x0, x1 in columns)
        starts = ends and any(left.x1 < x0 < right.x0 + slack and right.x1 < x1 + slack for x0, x1 in columns)
        pairs += not starts
        if pairs == FEWEST_PAIRS:
            return True
    return False
