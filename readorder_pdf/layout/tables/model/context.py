"""Features of a line among the others: the text block that it is in, and how its number follows the one above."""

import re

import numpy as np

from ...regions.prose import is_prose
from ...sheet import Sheet
from .graph import ABOVE, Floats, Indexes

_WHOLE_NUMBER = re.compile(r"[0-9]{1,4}")


def block_features(sheet: Sheet) -> Floats:
    """The lines before it in its text block, those after it, and whether the block is running text."""
    found = {
        line: (index, len(block) - 1 - index, flows)
        for block in sheet.text_blocks
        for flows in [2 * is_prose(block)]
        for index, line in enumerate(block)
    }
    return np.array([found[line] for line in sheet.lines], np.float32).T / 2


def counting_features(sheet: Sheet, neighbours: Indexes) -> Floats:
    """Page numbers only rise, and the numbers of items rise by one. Amounts fall as often."""
    numbers = [float(line.text) if _WHOLE_NUMBER.fullmatch(line.text) else np.nan for line in sheet.lines]
    values = np.array([*numbers, np.nan], np.float32)
    steps = values[:-1] - values[neighbours[ABOVE]]
    return np.array([steps < 0, steps == 0, steps == 1, steps > 1], np.float32)
