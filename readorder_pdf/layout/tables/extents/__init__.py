"""Grows the lines that are likely to be in a table into whole tables."""

from collections.abc import Iterable
from itertools import permutations

from ....core.geometry import Box, area, bounding_box, holds_centre, intersects, shared_area, y_overlap
from ....core.layout import TextLine
from ....text.numbers import is_numeric
from ...lines.neighbours import in_rows, lines_within
from ...sheet import Sheet
from ..judgement import LIKELY, Judgements, likelihood
from ..lattices import TOUCH, Lattice
from .ends import with_loose_ends, with_ruled_head
from .growth import as_wide_as_its_rules, with_aligned_rows
from .seams import parted_at_seams
from .sections import joined_sections

OVERLAP = 0.15  # of the smaller of two parts, from which they are one table
MAY_JOIN = 0.25  # parts are joined freely, and then parted where most links across a seam are weak
MOST_LATTICES = 12  # more are the pieces of one grid
LIKELY_OF_WORDS = 0.95  # words in rows lose little as paragraphs, and addresses much as a table
LIKELY_IN_LATTICE = 0.35  # rules that meet in a grid are evidence themselves


def extents_of(sheet: Sheet, judgements: Judgements, lattices: list[Lattice]) -> list[list[TextLine]]:
    """The lines of each table. A table is a rectangle, so it takes in the unlikely lines that it surrounds."""
    parts = [part for part in _linked(judgements) if len(part) > 1]
    if not parts:
        return []
    drawn = {
        lattice: bounding_box(lines)
        for lattice in lattices
        if likelihood(lines := lines_within(lattice.box, sheet.lines), judgements) > LIKELY_IN_LATTICE
    }
    boxes = [
        with_loose_ends(part, judgements)
        for box in _merged(map(bounding_box, parts))
        for part in parted_at_seams(lines_within(box, sheet.lines), judgements)
        if not _is_all_drawn(part, list(drawn))
    ]
    boxes = [with_aligned_rows(as_wide_as_its_rules(box, sheet), sheet, judgements) for box in boxes]
    boxes = [with_ruled_head(box, sheet) for box in joined_sections(boxes, sheet.lines, judgements)]
    extents, taken = [], set[TextLine]()
    for box in _merged([*boxes, *drawn.values()]):
        lines = [line for line in lines_within(box, sheet.lines) if line not in taken]
        is_drawn = any(intersects(box, own) for own in drawn.values())
        least = LIKELY_IN_LATTICE if is_drawn else LIKELY if any(map(_has_figures, lines)) else LIKELY_OF_WORDS
        if likelihood(lines, judgements) > least:
            extents.append(lines)
            taken.update(lines)
    return extents


def _has_figures(line: TextLine) -> bool:
    return any(map(str.isdigit, line.text))


def _linked(judgements: Judgements) -> list[list[TextLine]]:
    """The connected sets of likely lines."""
    parts = {line: [line] for line, judgement in judgements.items() if judgement.in_table > LIKELY}
    for line in parts:
        judgement = judgements[line]
        for other, joins in ((judgement.left, judgement.joins_left), (judgement.above, judgement.joins_above)):
            if joins > MAY_JOIN and other in parts and parts[other] is not parts[line]:
                smaller, larger = sorted((parts[line], parts[other]), key=len)
                larger += smaller
                for member in smaller:
                    parts[member] = larger
    return list({id(part): part for part in parts.values()}.values())


def _is_all_drawn(lines: list[TextLine], lattices: list[Lattice]) -> bool:
    """Whether lattices hold all but lone lines. Each is then a table, unless they are sections of one."""
    box = bounding_box(lines)
    own = [lattice for lattice in lattices if intersects(box, lattice.box)]
    if not 1 < len(own) <= MOST_LATTICES or any(_goes_on(a, b, lines) for a, b in permutations(own, 2)):
        return False
    outside = {line for line in lines if not any(holds_centre(lattice.box, line) for lattice in own)}
    return all(len(strip) == 1 or outside.isdisjoint(strip) for strip in in_rows(lines))


def _goes_on(first: Lattice, second: Lattice, lines: list[TextLine]) -> bool:
    """Whether a lattice has the columns of one above it, or only values for the rows of one beside it."""
    a, b = first.box, second.box
    if y_overlap(a, b) < TOUCH:
        return first.columns == second.columns and abs(a.x0 - b.x0) < TOUCH and abs(a.x1 - b.x1) < TOUCH
    values = [is_numeric(strip[0].text) for strip in in_rows([line for line in lines if holds_centre(b, line)])]
    return a.x0 < b.x0 and first.rows == second.rows and 2 * sum(values) > second.rows


def _merged(boxes: Iterable[Box]) -> list[Box]:
    merged: list[Box] = []
    for box in boxes:
        while met := [other for other in merged if shared_area(box, other) > OVERLAP * min(area(box), area(other))]:
            merged = [other for other in merged if other not in met]
            box = bounding_box([box, *met])
        merged.append(box)
    return merged
