"""Tells columns of tagged paragraphs from a table. Tables are often left untagged, so it takes more than no cells."""

from collections import defaultdict
from itertools import pairwise

from ...core.layout import GridCell, Region, TextLine
from ...core.tags import TreePath
from ..regions.prose import is_prose

LEAST_CUT = 0.2  # share of a table's letters that are in paragraphs which its cells cut apart
LEAST_PROSE = 0.6  # or that are in paragraphs at all, if the tree goes down its columns


def is_tagged_prose(table: Region) -> bool:
    elements: dict[TreePath, list[tuple[TextLine, GridCell]]] = defaultdict(list)
    for cell in table.cells:
        for line in cell.lines:
            if line.tag and line.tag.is_text and not line.tag.cell:
                elements[line.tag.element].append((line, cell))
    if not elements:
        return False
    prose = cut = 0
    for own in elements.values():
        if is_prose([line for line, _ in own]):
            letters = sum(len(line.text) for line, _ in own)
            prose += letters
            cut += letters * (own[0][1] is not own[-1][1])
    total = sum(len(line.text) for line in table.lines)
    if cut > LEAST_CUT * total:
        return True
    return prose > LEAST_PROSE * total and _is_read_down([own[0][1] for _, own in sorted(elements.items())])


def _is_read_down(cells: list[GridCell]) -> bool:
    """A table's paragraphs follow each other along its rows, and those of a page down its columns."""
    steps = [(a, b) for a, b in pairwise(cells) if a is not b]
    return 2 * sum(a.column == b.column for a, b in steps) > len(steps)
