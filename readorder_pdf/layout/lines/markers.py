"""Joins a detached bullet, number or drop cap to its line."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from itertools import pairwise

from ...core.geometry import Box
from ...core.layout import TextLine
from ...core.source import Run
from ...text.markers import BARE_MARKER, MARKER
from ...text.section_numbers import is_section_label
from ...text.sentences import LETTER
from ..regions.prose import NARROW_MEASURE, is_long_line
from ..sheet import Sheet
from .forming import line_of
from .fragments import INITIAL
from .neighbours import append, are_level, prepend

MARKER_GAP = 4.5  # ems; Word's default tab of half an inch, in small print
NUMBER_GAP = 7.0  # ems, for the numbers of clauses, which hang further out
HANGING = 1.7  # ems from a number to its text, in a column
SMALLEST_DOT, DOT_SIZE = 0.15, 0.75  # ems across a bullet that is drawn as a shape
ICON_SIZE = 1.5  # ems across a tick or an arrow, which is a bullet if it comes back down the page

_ANY_MARKER = re.compile(f"{MARKER.pattern}|{BARE_MARKER.pattern}")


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


def join_separators(sheet: Sheet) -> None:
    """A colon or a bar that stands alone between a label and its value ends the label."""
    if signs := {line for line in sheet.lines if line.text in (":", "：", "|")}:
        labels = {
            sign: label
            for label, sign in sheet.right.items()
            if sign in signs and label not in signs and are_level(label, sign)
        }
        for sign, label in labels.items():
            append(_end_of_label(label, sign, sheet), sign)
        sheet.remove(labels)


def _end_of_label(label: TextLine, sign: TextLine, sheet: Sheet) -> TextLine:
    """The sign stands in the first row of a label that goes on under it."""
    block = next((block for block in sheet.ruled_text_blocks if label in block), [label])
    for line in block[block.index(label) + 1 :]:
        beside = sheet.right.get(line)
        if not line.text[0].islower() or line.x1 > sign.x0 or (beside and beside.text == sign.text):
            break
        label = line
    return label


def join_section_labels(sheet: Sheet) -> None:
    """A bold "Section 4" opens the bold title in its row, however far off that stands."""
    labels = [line for line in sheet.lines if is_section_label(line.text) and line.bold]
    joined = []
    for label in labels:
        title = sheet.right.get(label)
        alike = title and title.bold and abs(title.size - label.size) < 0.5 and are_level(label, title)
        if (
            title
            and alike
            and title not in labels
            and title not in sheet.right
            and not _has_text_under(label, title, sheet)
        ):
            prepend(label, title)
            joined.append(label)
    sheet.remove(joined)


def _has_text_under(label: TextLine, title: TextLine, sheet: Sheet) -> bool:
    """Running text that stops short of the title shows that the two head different columns."""
    under = [line for line in sheet.lines if 0 < line.baseline - label.baseline < 4 * label.size]
    return any(is_long_line(line) and line.x0 < label.x1 and line.x1 < title.x0 for line in under)


def _join(sheet: Sheet, is_sure: Callable[[TextLine, TextLine], bool]) -> None:
    markers = [line for line in sheet.lines if len(line.text) < 13 and _ANY_MARKER.fullmatch(line.text)]
    if not markers:
        return
    right = sheet.right
    left = {after: before for before, after in right.items()}
    joined = set()
    for marker in sorted(markers, key=lambda line: -line.x0):
        line = right.get(marker)
        while line and line in joined:
            line = right.get(line)
        if line and marker.size > INITIAL * line.size:
            line = _first_beside(marker, line, sheet.lines)
        if not line or not is_sure(marker, line) or not _opens(marker, line, sheet):
            continue
        if _closes_column(marker, line, sheet.lines) or _heads_column(marker, line, sheet):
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


def _closes_column(marker: TextLine, line: TextLine, lines: list[TextLine]) -> bool:
    """The number of an equation or of a page stands where the lines of its column end, before the gutter."""
    if marker.text[-1] == "." or (marker.text[-1] == ")" and marker.text[0] != "("):
        return False
    far, near = marker.x0 - NARROW_MEASURE * marker.size, marker.x0 - marker.size / 2
    return len([other for other in lines if near < other.x1 < line.x0 and other.x0 < far]) > 2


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


def add_drawn_bullets(sheet: Sheet) -> None:
    """A dot, a small square or a tick just before a line becomes its bullet."""
    em = sheet.layout.em
    marks = [box for box in (*sheet.shapes, *sheet.layout.panels, *sheet.pictures) if _is_dot(box, em, ICON_SIZE)]
    alike = Counter([(round(box.x0), round(box.x1)) for box in marks])
    dots = [box for box in marks if _is_dot(box, em, DOT_SIZE) or alike[round(box.x0), round(box.x1)] > 2]
    if not dots or len(dots) > 2 * len(sheet.lines):  # the marks of a plot
        return
    places = {(round(dot.x0) + slack, round(dot.y0)) for dot in dots for slack in (-1, 0, 1)}
    baselines = [line.baseline for line in sheet.lines]
    for dot in dots:
        middle = (dot.y0 + dot.y1) / 2
        row = sheet.lines[bisect_left(baselines, middle + 0.1 * em) : bisect_left(baselines, middle + 0.65 * em)]
        line = min((line for line in row if line.x1 > dot.x0 - 0.6 * em), key=lambda line: line.x0, default=None)
        if line and line.text_x0 is None and 0.15 * em < line.x0 - dot.x1 < 2.5 * em and LETTER.search(line.text):
            if (round(line.x1 + line.x0 - dot.x1), round(dot.y0)) in places:
                continue  # an ornament at each end of a centred heading
            bullet = Run("•", dot.x0, line.y0, dot.x1, line.y1, line.size, line.runs[0].style, line.drawn)
            line.text_x0 = line.x0
            prepend(line_of([bullet]), line)
            sheet.changed()


def _is_dot(box: Box, em: float, largest: float) -> bool:
    width = box.x1 - box.x0
    return SMALLEST_DOT * em <= width <= largest * em and abs(box.y1 - box.y0 - width) < 0.25 * width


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
