"""Refuses a stored document that has the right types, but values that no conversion gives and no writer expects."""

import math

from ...core.document import Block, Cell, Document, Figure, Line, Section

WIDEST_TABLE = 16384  # columns, as in a spreadsheet; every writer lays out the whole grid


def check_consistency(document: Document) -> None:
    """Raises a ValueError."""
    numbers = [page.number for page in document.pages]
    if numbers != sorted(set(numbers)) or min(numbers, default=1) < 1:
        raise ValueError("its pages do not count upwards")
    if not all(0 <= side < math.inf for page in document.pages for side in (page.width, page.height)):
        raise ValueError("a page has no size")
    known = set(numbers)
    for _, node in document.walk():
        if isinstance(node, Section) and node.level < 1:
            raise ValueError("a section's level is below 1")
        if isinstance(node, Cell) and not (
            min(node.rowspan, node.colspan) >= 1 and 0 <= node.column <= WIDEST_TABLE - node.colspan
        ):
            raise ValueError("a cell lies outside its table")
        if isinstance(node, Block):
            places: list[Line | Cell | Figure] = [*node.lines, *([node] if isinstance(node, Cell | Figure) else [])]
            if not all((place.page in known or not known) and math.isfinite(sum(place.box)) for place in places):
                raise ValueError("a block is on none of its pages")
            for line in node.lines:
                cuts = [0, *(cut for span in line.spans for cut in span[:2]), len(line.text)]
                if cuts != sorted(cuts):
                    raise ValueError("the spans of a line overlap, or lie outside it")
