"""The page's running text, which no table may take in or cut up."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf

from ...core.geometry import Box, bounding_box, grown, intersects, x_overlap
from ...core.layout import TextLine
from ..lines.neighbours import are_level
from ..regions.prose import WIDE_MEASURE, is_prose, runs_on
from ..sheet import Sheet
from .channels import Pair
from .lookalikes import is_label_of

HEADING_ROOM = 3.0  # ems over a paragraph in which its heading stands


class RunningText:
    def __init__(self, sheet: Sheet) -> None:
        values = {value for label, value in sheet.right.items() if is_label_of(label, value)}
        entries = {entry for entry, page in sheet.right.items() if page.text.isdecimal() and are_level(entry, page)}
        self._text_blocks = [
            text_block
            for text_block in sheet.ruled_text_blocks
            if is_prose(text_block) and not values.issuperset(text_block) and not entries.issuperset(text_block)
        ]
        self.lines = {line for text_block in self._text_blocks for line in text_block}
        self.carried_on: set[TextLine] = set()  # lines in the midst of a wide paragraph
        for text_block in self._text_blocks:
            left, _, right, _ = bounding_box(text_block)
            if right - left >= WIDE_MEASURE * text_block[0].size:
                self.carried_on.update(b for a, b in pairwise(text_block) if runs_on(a, b, left, right))

    def shredded(
        self, lines: list[TextLine], cuts: list[float], edges: list[float], horizontal_rules: Sequence[Box]
    ) -> Iterator[Box]:
        """The columns that are no part of a table of these lines: it would cut them up, or its rules pass them by."""
        inside, around = set(lines), grown(bounding_box(lines), 2 * lines[0].size)
        own = [
            rule for rule in horizontal_rules if intersects(around, rule) and any(rule.x0 < x < rule.x1 for x in cuts)
        ]
        for text_block in self._text_blocks:
            if inside.isdisjoint(text_block):
                continue
            box, steps = bounding_box(text_block), [(a, b) for a, b in pairwise(text_block) if b in self.carried_on]
            rows = {line: bisect_left(edges, line.baseline) for line in text_block if line in inside}
            parted = sum(rows[a] < rows[b] for a, b in steps if a in rows and b in rows)
            if parted > 1 or (len(own) > 1 and all(x_overlap(rule, box) < 0 for rule in own)):
                yield box._replace(y0=-inf)
            elif sum(b not in inside for _, b in steps) > 1:
                yield box._replace(y0=box.y0 - HEADING_ROOM * text_block[0].size)


def reaches_into(pair: Pair, column: Box) -> bool:
    """Whether one of the lines stands in the column's measure, and the other outside it."""
    left, right = (
        column.x0 - 1 <= (line.x0 + line.x1) / 2 <= column.x1 and line.x0 > column.x0 - 2 * line.size for line in pair
    )
    return left != right and bounding_box(pair).y1 > column.y0
