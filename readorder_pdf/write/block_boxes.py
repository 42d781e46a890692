"""Where each block lies on each page, for every picture of a page."""

from collections import defaultdict
from typing import NamedTuple

from ..core.document import Block, Cell, Document, Figure
from ..core.geometry import Box, bounding_box, grown, intersects


class Outline(NamedTuple):
    """A block, or the part of it that is in one column."""

    block: Block
    box: Box
    lines: list[Box]


def outlines(document: Document) -> dict[int, list[Outline]]:
    """By page, in reading order. A figure and a cell have their own box, also when they hold no text."""
    pages: dict[int, list[Outline]] = defaultdict(list)
    for _, block in document.walk():
        if not isinstance(block, Block):
            continue
        lines = block.lines
        if isinstance(block, Figure | Cell):
            pages[block.page].append(Outline(block, block.box, [line.box for line in lines if line.page == block.page]))
            lines = [line for line in lines if line.page != block.page]
        parts: list[tuple[int, list[Box]]] = []
        for line in lines:
            if (
                not parts
                or line.page != parts[-1][0]
                or not (block.role in ("formula", "contents") or _touches(parts[-1][1][-1], line.box))
            ):
                parts.append((line.page, []))
            parts[-1][1].append(line.box)
        for page, boxes in parts:
            pages[page].append(Outline(block, bounding_box(boxes), boxes))
    return pages


def _touches(a: Box, b: Box) -> bool:
    return intersects(grown(a, 2 * min(a.width, a.height)), b)
