"""Rough sizes of blocks, good enough to choose column widths and to fill a page."""

import math

from .model import Block, Drawing, Formula, Grid, Items, Space, Text, runs

# The width of each font's text, relative to Liberation Sans.
FONT_WIDTHS = {
    "Liberation Sans": 1.0,
    "Liberation Serif": 0.93,
    "Carlito": 0.93,
    "Caladea": 0.98,
    "DejaVu Sans": 1.17,
    "DejaVu Serif": 1.19,
    "Libertinus Serif": 0.93,
    "New Computer Modern": 1.02,
}
MONOSPACED = ("Liberation Mono", "DejaVu Sans Mono")
_MONOSPACED_EMS = 0.61
_LETTER_EMS = dict.fromkeys(" .,:;'ijlftI()[]/-r", 0.32) | dict.fromkeys("mwMW%—@±≤<>+×=", 0.9)
_BOLD_WIDENING = 1.1
_TYPICAL_LEADING = 1.25


def text_width(text: Text, piece: str | None = None) -> float:
    """The width of the longest line of a paragraph if it is not wrapped, or of `piece` in its style."""
    lines = "".join(run for _, run in runs(text.text if piece is None else piece)).split("\n")
    if text.font in MONOSPACED:
        return max(map(len, lines)) * _MONOSPACED_EMS * text.size
    ems = max(sum(_LETTER_EMS.get(c, 0.72 if c.isupper() else 0.56) for c in line) for line in lines)
    return ems * text.size * FONT_WIDTHS[text.font] * (_BOLD_WIDENING if text.bold else 1)


def height(blocks: list[Block], width: float) -> float:
    return sum(_height(block, width) for block in blocks)


def _height(block: Block, width: float) -> float:
    match block:
        case Text(turned=True):
            return text_width(block)
        case Text():
            room = max(width - block.indent, block.size)
            lines = sum(math.ceil(text_width(block, line) / room) or 1 for line in block.text.split("\n"))
            return block.before + lines * block.size * _TYPICAL_LEADING + block.after
        case Items():
            return sum(_height(item, width - block.indent - block.gap) for item in block.items)
        case Grid():
            rows = [0.0] * len(block.rows)
            for y, x, cell in block.placed():
                top, right, bottom, left = cell.padding
                inner = height(cell.blocks, sum(block.widths[x : x + cell.colspan]) - left - right)
                rows[y] = max(rows[y], (top + inner + bottom) / cell.rowspan)
            return sum(rows)
        case Formula():
            return 30 + 18 * (block.source.count("\\") + block.source.count(";") / 2)
        case Drawing() | Space():
            return block.height
