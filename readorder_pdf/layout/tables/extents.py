"""Grows the lines that are likely to be in a table into whole tables."""

from collections.abc import Iterable
from itertools import groupby
from statistics import fmean

from ...core.geometry import Box, area, bounding_box, shared_area
from ...core.layout import TextLine
from ..lines.neighbours import in_rows, lines_within
from ..sheet import Sheet
from .judgement import LIKELY, Judgements
from .lattices import Lattice

OVERLAP = 0.15  # of the smaller of two parts, from which they are one table
UNLIKELY = 0.25
LIKELY_IN_LATTICE = 0.35  # rules that meet in a grid are evidence themselves


def extents_of(sheet: Sheet, judgements: Judgements, lattices: list[Lattice]) -> list[list[TextLine]]:
    """The lines of each table. A table is a rectangle, so it takes in the unlikely lines that it surrounds."""
    parts = [part for part in _linked(judgements) if len(part) > 1]
    if not parts:
        return []

    def likelihood(lines: list[TextLine]) -> float:
        return fmean(judgements[line].in_table for line in lines) if lines else 0.0

    drawn = [lines_within(lattice.box, sheet.lines) for lattice in lattices]
    whole = [bounding_box(lines) for lines in drawn if likelihood(lines) > LIKELY_IN_LATTICE]
    extents, taken = [], set[TextLine]()
    boxes = _merged(map(bounding_box, parts))
    for box in _merged([*(part for each in boxes for part in _parted_at_text(each, sheet, judgements)), *whole]):
        lines = [line for line in lines_within(box, sheet.lines) if line not in taken]
        if likelihood(lines) > LIKELY_IN_LATTICE:
            extents.append(lines)
            taken.update(lines)
    return extents


def _linked(judgements: Judgements) -> list[list[TextLine]]:
    """The connected sets of likely lines."""
    parts = {line: [line] for line, judgement in judgements.items() if judgement.in_table > LIKELY}
    for line in parts:
        judgement = judgements[line]
        for other, joins in ((judgement.left, judgement.joins_left), (judgement.above, judgement.joins_above)):
            if joins > LIKELY and other in parts and parts[other] is not parts[line]:
                smaller, larger = sorted((parts[line], parts[other]), key=len)
                larger += smaller
                for member in smaller:
                    parts[member] = larger
    return list({id(part): part for part in parts.values()}.values())


def _parted_at_text(box: Box, sheet: Sheet, judgements: Judgements) -> list[Box]:
    """The columns of two tables may link up past a short line of text between them."""
    strips = in_rows(lines_within(box, sheet.lines))
    runs = groupby(strips, key=lambda strip: all(judgements[line].in_table < UNLIKELY for line in strip))
    return [bounding_box(line for strip in run for line in strip) for is_text, run in runs if not is_text]


def _merged(boxes: Iterable[Box]) -> list[Box]:
    merged: list[Box] = []
    for box in boxes:
        while met := [other for other in merged if shared_area(box, other) > OVERLAP * min(area(box), area(other))]:
            merged = [other for other in merged if other not in met]
            box = bounding_box([box, *met])
        merged.append(box)
    return merged
