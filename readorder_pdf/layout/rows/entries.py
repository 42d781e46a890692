"""Entries: a label with its value, a term or a date with its text, a title with its date, a formula with its number.

They leave the same gap as two columns do, but are read across it.
"""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ...core.geometry import Box, bounding_box, x_overlap
from ...core.layout import TextLine
from ...text.markers import LEADING_BULLET
from ...text.numbers import is_value, item_number
from ..body_style import main_style
from ..regions.candidates import weigh
from ..regions.prose import FULL, is_long_line
from ..sheet import Sheet
from .fields import find_choices, find_fields
from .gutters import Gutters
from .ladders import Ladder, Pair, ladders_of, sections_of

FIELD_SCORE = 3.0
SURE_SECTION = 0.5  # the score that a section needs once its whole ladder has lost
TALLEST_LABEL = 4  # lines
SURROUNDINGS = 2.5  # ems above and below a ladder in which other lines count against it

# Each sign is the share of the rows for which it holds.
WEIGHTS = {
    "prior": -2.2,
    "colon": 4.5,  # ends the left line
    "value": 4.0,  # one side is a date, an amount or a code
    "contrast": 3.0,  # the left line is bolder, larger or of another colour
    "hanging": 3.0,  # the right side goes on under an empty left
    "spaced": 2.5,  # both sides start a text block together, again and again
    "counting": 7.0,  # the items of a list are numbered across
    "single": -1.3,  # there is only one row
    "amid": -2.0,  # the left line is in the midst of a text block, and the right one starts its own
    "alike": -4.5,  # both sides are bulleted or labelled, as two lists are
    "twin_heads": -1.5,  # the first row alone is bold on both sides, as over two addresses
    "unpaired": -6.0,  # the lines of the emptier side that are in no row
    "gutter": -10.0,  # the gap runs on between two columns of the page
}

_OWN_LABEL = re.compile(r"[^\W\d][\w .-]{1,15}: ")


class Entries(NamedTuple):
    rows: list[Pair]  # the first lines of each entry
    ends: list[TextLine]  # lines that follow a title with a date, and are no part of it
    score: float


def find_entries(sheet: Sheet) -> Iterator[Entries]:
    page = _Page(sheet)
    if fields := find_fields(sheet) + find_choices(sheet):
        yield Entries(fields, [], FIELD_SCORE)
    taken = {line for field in fields for line in field}
    for ladder in ladders_of(sheet):
        if taken and not all(map(taken.isdisjoint, ladder.pairs)):
            continue
        short = sum(not (is_long_line(left) and is_long_line(right)) for left, right in ladder.pairs)
        if 2 * short > len(ladder.pairs) and (entries := page.judge(ladder)):
            parts = [] if entries.score > 0 else sections_of(ladder)
            yield from [part for part in map(page.judge, parts) if part and part.score > SURE_SECTION] or [entries]


def _share(rows: list[Pair], test: Callable[[TextLine, TextLine], bool]) -> float:
    return sum([test(left, right) for left, right in rows]) / len(rows)


def is_marked(line: TextLine) -> bool:
    return line.text_x0 is not None or LEADING_BULLET.match(line.text) is not None


def _has_colon(line: TextLine) -> bool:
    return line.text.endswith((":", "："))


def _contrasts(left: TextLine, right: TextLine) -> bool:
    ours, theirs = main_style(left), main_style(right)
    stronger = ours.bold > theirs.bold or left.size > 1.1 * right.size or ours.monospaced > theirs.monospaced
    if is_long_line(left):  # a question in bold, with its answer
        return left.bold and left.text[-1] == "?" and not is_long_line(right)
    return stronger or (ours.colour != theirs.colour and not theirs.link)


def _counts_across(left: TextLine, right: TextLine) -> bool:
    ours, theirs = item_number(left.text), item_number(right.text)
    return ours is not None and theirs == (ours[0], ours[1] + 1)


def _are_alike(left: TextLine, right: TextLine) -> bool:
    labelled = ": " in left.text or _has_colon(left), ": " in right.text and not _has_colon(left)
    return (is_marked(left) and is_marked(right)) or _has_colon(right) or all(labelled)


class _Page:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet

    @cached_property
    def above(self) -> dict[TextLine, TextLine]:
        return {below: line for block in self.sheet.ruled_text_blocks for line, below in pairwise(block)}

    @cached_property
    def below(self) -> dict[TextLine, TextLine]:
        return {line: below for below, line in self.above.items()}

    @cached_property
    def baselines(self) -> list[float]:
        return [line.baseline for line in self.sheet.lines]

    @cached_property
    def gutters(self) -> Gutters:
        return Gutters(self.sheet)

    def judge(self, ladder: Ladder) -> Entries | None:
        zones = [bounding_box(side) for side in zip(*ladder.pairs, strict=True)]
        rows = [pair for pair in ladder.pairs if self._starts_row(pair, zones)]
        if not rows:
            return None
        lefts, rights = self._sides(ladder, zones)
        trailing = _share(rows, lambda _, right: is_value(right.text)) > 0.5 or len(rights) < len(lefts)
        emptier, starts = (rights, {right for _, right in rows}) if trailing else (lefts, {left for left, _ in rows})
        several = len(rows) > 1
        score = weigh(
            WEIGHTS,
            colon=_share(rows, lambda left, right: _has_colon(left) or left.text[-1] == "|" or right.text[0] in ":："),
            value=_share(rows, self._has_value),
            contrast=_share(rows, _contrasts),
            hanging=_share(rows, self._hangs) * (1 if several else 0.3),
            spaced=_share(rows, self._is_spaced) * min(1, (len(rows) - 1) / 2),
            counting=_share(rows, _counts_across),
            single=not several,
            amid=_share(rows, self._is_amid),
            alike=_share(rows, _are_alike),
            twin_heads=several and all(line.bold for line in rows[0]) and not any(line.bold for line in rows[1]),
            unpaired=self._unpaired_share(emptier, starts),
        )
        if score > 0:  # this sign is slow to find, and can only lower the score
            score += WEIGHTS["gutter"] * self.gutters.part(*zones)
        ends = [end for left, _ in rows if (end := self._after_title(left, zones[0]))] if trailing else []
        return Entries(rows, ends, score)

    def _goes_on(self, line: TextLine, zone: Box) -> bool:
        """Whether it is the rest of the line above."""
        above = self.above.get(line)
        if above is None or is_marked(line) or _has_colon(above) or is_value(above.text) or above.bold != line.bold:
            return False
        if above.text_x0 is not None and abs(line.x0 - above.text_x0) < line.size / 4:
            return True
        full = above.x1 - zone.x0 > FULL * zone.width and is_long_line(above)
        return above.text[-1] in ",-–" or (line.text[0].islower() and (full or not above.text[0].islower()))

    def _starts_row(self, pair: Pair, zones: list[Box]) -> bool:
        left, right = pair
        if _has_colon(left):  # it may end a label of two lines
            above = self.above.get(left)
            wraps = (
                above is not None and above in self.sheet.right and above.bold == left.bold and ":" not in above.text
            )
            return not (wraps and (left.bold or left.text[0].islower() or self._goes_on(right, zones[1])))
        if is_value(right.text):
            return not (is_marked(left) and right in self.above and not is_marked(self.above.get(left, left)))
        if left.text[0].islower() and right.text[0].islower() and left in self.above and right in self.above:
            return False
        return not self._goes_on(left, zones[0]) and not self._goes_on(right, zones[1])

    def _has_value(self, left: TextLine, right: TextLine) -> bool:
        """A right side with a label of its own, such as "Fax: 123", needs none from the left."""
        return not _OWN_LABEL.match(right.text) and (
            is_value(right.text) or (is_value(left.text) and self._leads(left))
        )

    def _leads(self, line: TextLine) -> bool:
        """Whether it is nearer to the text on its right than to any on its left, whose value it would be."""
        first, last = (bisect_left(self.baselines, line.baseline + way * line.size / 2) for way in (-1, 1))
        before = [other.x1 for other in self.sheet.lines[first:last] if other.x1 < line.x0]
        return not before or self.sheet.right[line].x0 - line.x1 < line.x0 - max(before) + line.size

    def _hangs(self, left: TextLine, right: TextLine) -> bool:
        if left in self.above or right in self.above or is_long_line(left):
            return False
        for _ in range(TALLEST_LABEL):
            if right not in self.below:
                return False
            if left not in self.below:
                return True
            left, right = self.below[left], self.below[right]
        return False

    def _is_amid(self, left: TextLine, right: TextLine) -> bool:
        return left in self.above and right not in self.above and not is_value(right.text) and not _has_colon(left)

    def _is_spaced(self, left: TextLine, right: TextLine) -> bool:
        return left not in self.above and right not in self.above and left not in self.below

    def _sides(self, ladder: Ladder, zones: list[Box]) -> tuple[list[TextLine], list[TextLine]]:
        """The lines to the left and to the right of the gap, in and round the ladder."""
        reach = SURROUNDINGS * ladder.pairs[0][1].size
        first, last = bisect_left(self.baselines, zones[0].y0 - reach), bisect_left(self.baselines, zones[0].y1 + reach)
        near = self.sheet.lines[first:last]
        return (
            [line for line in near if line.x1 < ladder.end and x_overlap(line, zones[0]) > 0],
            [line for line in near if line.x0 > ladder.start and x_overlap(line, zones[1]) > 0],
        )

    def _unpaired_share(self, lines: list[TextLine], starts: set[TextLine]) -> float:
        """A line is in a row if it starts one or closely follows a start. A heading over the rows counts half."""
        covered = set()
        for line in starts:
            for _ in range(TALLEST_LABEL):
                covered.add(line)
                line = self.below.get(line, line)
        top = min(line.y0 for line in starts)
        return sum(0.5 if line.y0 < top else 1 for line in lines if line not in covered) / max(1, len(lines))

    def _after_title(self, left: TextLine, zone: Box) -> TextLine | None:
        """The first line under an entry's title that starts something new, such as a bullet."""
        line = self.below.get(left)
        while line and self._goes_on(line, zone):
            line = self.below.get(line)
        return line
