"""Joins a detached bullet, number or drop cap to its line."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from itertools import pairwise
from operator import attrgetter

from ...core.layout import TextLine
from ...text.markers import BARE_MARKER, MARKER
from ...text.sentences import LETTER
from ..regions.prose import NARROW_MEASURE, is_long_line
from ..sheet import Sheet
from .fragments import INITIAL
from .neighbours import are_level, prepend

MARKER_GAP = 4.5  # ems; Word's default tab of half an inch, in small print
NUMBER_GAP = 7.0  # ems, for the numbers of clauses, which hang further out
HANGING = 1.7  # ems from a number to its text, in a column

_ANY_MARKER = re.compile(f"{MARKER.pattern}|{BARE_MARKER.pattern}")
_right = attrgetter("x1")


def join_bullets(sheet: Sheet) -> None:
    """Join the markers that can be nothing else."""
    _join(sheet, lambda marker, line: MARKER.fullmatch(marker.text) is not None)


def join_clause_numbers(sheet: Sheet) -> None:
    """Outside a table, a bare number opens the long line beside it, a raised one its note, a bold one its title."""
    _join(
        sheet,
        lambda marker, line: (
            is_long_line(line) or is_raised(marker, line) or (marker.bold and line.bold and "." in marker.text)
        ),
    )


def is_raised(marker: TextLine, line: TextLine) -> bool:
    return marker.size < 0.9 * line.size and marker.baseline < line.baseline - 0.15 * line.size


def join_bare_markers(sheet: Sheet) -> None:
    """Once tables are set aside, the numbers that are left open their lines too."""
    _join(sheet, lambda marker, line: True)


def _join(sheet: Sheet, is_sure: Callable[[TextLine, TextLine], bool]) -> None:
    markers = [line for line in sheet.lines if len(line.text) < 13 and _ANY_MARKER.fullmatch(line.text)]
    if not markers:
        return
    right = sheet.right
    left = {after: before for before, after in right.items()}
    by_right = sorted(sheet.lines, key=_right)  # joining moves only left edges
    joined = set()
    for marker in sorted(markers, key=lambda line: -line.x0):
        line = right.get(marker)
        while line and line in joined:
            line = right.get(line)
        if line and marker.size > INITIAL * line.size:
            line = _first_beside(marker, line, sheet.lines)
        if not line or not is_sure(marker, line) or not _opens(marker, line, sheet):
            continue
        if _closes_column(marker, line, by_right) or _heads_column(marker, line, sheet):
            continue
        if marker in left and _is_page_number(marker, markers):
            continue
        if marker not in left or MARKER.fullmatch(marker.text) or _is_on_column_edge(marker, left[marker], line):
            line.text_x0 = line.x0
            prepend(marker, line)
            joined.add(marker)
    sheet.remove(joined)


def _first_beside(marker: TextLine, line: TextLine, lines: list[TextLine]) -> TextLine:
    """A number that is several lines tall opens the first of them."""
    beside = (other for other in lines if marker.y0 < other.baseline and abs(other.x0 - line.x0) < line.size)
    return next(beside, line)


def _opens(marker: TextLine, line: TextLine, sheet: Sheet) -> bool:
    reach = NUMBER_GAP if marker.text[-1].isdigit() or len(marker.text) > 3 else MARKER_GAP
    if line.x0 - marker.x1 > reach * line.size or not LETTER.search(line.text):
        return False
    middle = (line.y0 + line.y1) / 2
    if any(marker.x1 - 1 <= rule.x0 <= line.x0 + 1 and rule.y0 < middle < rule.y1 for rule in sheet.layout.rules):
        return False
    return are_level(marker, line) or marker.y0 < middle < marker.y1 + line.size / 2


def _closes_column(marker: TextLine, line: TextLine, by_right: list[TextLine]) -> bool:
    """The number of an equation or of a page stands where the lines of its column end, before the gutter."""
    if marker.text[-1] == "." or (marker.text[-1] == ")" and marker.text[0] != "("):
        return False
    far, near = marker.x0 - NARROW_MEASURE * marker.size, marker.x0 - marker.size / 2
    ending = by_right[bisect_right(by_right, near, key=_right) : bisect_left(by_right, line.x0, key=_right)]
    return len([other for other in ending if other.x0 < far]) > 2


def _heads_column(marker: TextLine, line: TextLine, sheet: Sheet) -> bool:
    """A large figure with its own words centred under it, as on a card."""
    return marker.size > INITIAL * sheet.layout.em and any(
        0 < other.baseline - marker.baseline < marker.size and other.x0 < marker.x0 < marker.x1 < other.x1 < line.x0
        for other in sheet.lines
    )


def _is_page_number(marker: TextLine, markers: list[TextLine]) -> bool:
    """It is one of a column of numbers that skip and repeat, where those of a list go up by one."""
    column = [int(other.text) for other in markers if abs(other.x1 - marker.x1) < 1 and other.text.isdecimal()]
    return len(column) > 4 and 2 * sum(b != a + 1 for a, b in pairwise(column)) > len(column)


def _is_on_column_edge(marker: TextLine, before: TextLine, line: TextLine) -> bool:
    """A number with text on both sides may end a row, as on a contents page. One that opens a line is near it."""
    gap = line.x0 - marker.x1
    hangs = gap < HANGING * line.size or (is_long_line(before) and marker.x0 - before.x1 < 4 * line.size)
    return hangs and gap < marker.x0 - before.x1 + line.size / 2


def join_drop_caps(sheet: Sheet) -> None:
    least = INITIAL * sheet.layout.em
    initials = [line for line in sheet.lines if line.size > least and len(line.text) < 3 and line.text[-1].isupper()]
    for initial in initials:
        beside = [
            line
            for line in sheet.lines
            if initial.y0 < line.baseline < initial.baseline + 0.6 * line.size
            and -0.25 * initial.size < line.x0 - initial.x1 < 1.2 * line.size
            and initial.size > INITIAL * line.size
        ]
        if beside and beside[0].text[0].isalpha():
            size = beside[0].size
            # At the size of its word, so that nobody takes the line for a heading.
            for run in initial.runs:
                run.size, run.y0, run.y1 = size, beside[0].y0, beside[0].y1
            prepend(initial, beside[0], space="")
            for line in beside[1:]:
                line.x0 = initial.x0  # the room made for the initial is no indent
            sheet.remove([initial])
