"""Running heads, footers and page numbers: what stands apart at a page's edge and comes back on its neighbours."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...core.geometry import Box, bounding_box, holds_centre, is_horizontal
from ...core.layout import FurnitureLine, TextLine
from ...text.captions import opens_caption
from ...text.numbers import PAGE_NUMBER
from ..sheet import Sheet
from .margins import DEEPEST, EdgeLine, Margins

CONTEXT_PAGES = 4  # on each side: two of the same hand, where left and right pages differ
BRINK = 0.05  # of the page's height
SET_OFF = 0.6  # ems of white between furniture and the body
DRIFT = 0.6  # ems by which furniture may move from page to page, as on scans
DISPLAY_SIZE = 1.2  # times the body's size, from which a line that comes back may be a slide's title

_DIGITS = re.compile(r"\d{1,9}")
_FOLIO = re.compile(r"^\d{1,4}(?= )|(?<= )\d{1,4}$")
_ROMAN = re.compile(r"^[ivxl]+\b|\b[ivxl]+$")


class _Parts(NamedTuple):
    wording: str  # the text without its numbers
    numbers: tuple[int, ...]


def take_running_heads(sheet: Sheet, around: Sequence[Margins]) -> None:
    """`around` has the margins of this page and of its neighbours."""
    (own,) = [margins for margins in around if margins.number == sheet.layout.number]
    taken: list[FurnitureLine] = []
    em = sorted([margins.em for margins in around])[len(around) // 2]
    for edge, lines in own.edges.items():
        others = [(other.number - own.number, other.edges.get(edge, [])) for other in around if other is not own]
        rows = 0
        for row in range(DEEPEST):
            members = [seen for seen in lines if seen.row == row]
            if not members or not _is_furniture(members, others, em, sheet.layout.frame.height):
                break
            if _is_set_off([seen.line for seen in lines if seen.row <= row], edge[1], sheet):
                rows = row + 1
        for line in [seen.line for seen in lines if seen.row < rows]:
            taken.append(FurnitureLine("page-number" if PAGE_NUMBER.fullmatch(line.text) else edge[1], line))
    sheet.layout.furniture += taken
    sheet.remove(furniture_line.line for furniture_line in taken)


def _is_furniture(row: list[EdgeLine], others: list[tuple[int, list[EdgeLine]]], em: float, height: float) -> bool:
    if len(row) == 1 and row[0].row == 0 and PAGE_NUMBER.fullmatch(row[0].text) and row[0].size < 1.5 * em:
        return True
    if any(opens_caption(seen.line.text) for seen in row):
        return False
    repeated = 0
    for seen in row:
        wording, numbers = _parted(seen.text)
        nearest, deepest = seen.depth - DRIFT * seen.size, seen.depth + DRIFT * seen.size
        level = [
            (distance, other)
            for distance, lines in others
            for other in lines
            if nearest <= other.depth <= deepest and abs(other.size - seen.size) <= 0.15 * seen.size
        ]
        if seen.row == 0 and seen.size < 1.02 * em and _carries_folio(seen, level):
            return True
        alike = [
            (distance, theirs.numbers)
            for distance, other in level
            if (theirs := _parted(other.text)).wording == wording
        ]
        display = seen.size > DISPLAY_SIZE * em
        counted = len(row) <= 4 and any(_counts_pages(numbers, theirs, distance) for distance, theirs in alike)
        if counted and not (display and wording) and not _is_numbered_heading(seen.line, em):
            return True
        same = {distance for distance, theirs in alike if theirs == numbers}
        repeated += len(seen.text) * (len(same) >= _repeats_needed(display, seen.depth / height, len(others)))
    return 2 * repeated > sum(len(seen.text) for seen in row)


def _repeats_needed(display: bool, depth: float, neighbours: int) -> float:
    """Large type, and text that stands well into the page, must come back more often."""
    if display:
        return max(2, 0.7 * neighbours)
    return 1 if depth < 0.1 or neighbours < 2 else max(2, neighbours / 3)


def _carries_folio(seen: EdgeLine, level: list[tuple[int, EdgeLine]]) -> bool:
    """Its words change with the section, but a number at one end counts the pages on at least three others."""
    own = {int(word) for word in _FOLIO.findall(seen.text)}
    if not own or seen.line.bold:
        return False
    theirs = [(distance, int(word)) for distance, other in level for word in _FOLIO.findall(other.text)]
    return len({distance for distance, number in theirs if number - distance in own}) > 2


@lru_cache(maxsize=4096)  # a line is compared with those of eight pages
def _parted(text: str) -> _Parts:
    text = text.casefold()
    # Left and right pages often have the same parts the other way round.
    wording = "".join(sorted(_DIGITS.sub("", _ROMAN.sub("", text)).replace(" ", "")))
    return _Parts(wording, tuple(map(int, _DIGITS.findall(text))))


def _is_numbered_heading(line: TextLine, em: float) -> bool:
    """ "Exercise 3" on page 3 counts the pages too."""
    return line.bold and line.size > 1.02 * em and not PAGE_NUMBER.fullmatch(line.text)


def _counts_pages(numbers: tuple[int, ...], others: tuple[int, ...], distance: int) -> bool:
    """Whether a number in the line goes up with the pages: one a page, or two on a spread."""
    if numbers == others or len(numbers) != len(others):
        return False
    if len(numbers) == 1:
        return others[0] - numbers[0] in (distance, 2 * distance)
    here, there = Counter(numbers), Counter(others)
    steps = [b - a for a, b in zip((here - there).elements(), (there - here).elements(), strict=True)]
    return steps in ([distance], [2 * distance])


def _is_set_off(lines: list[TextLine], side: str, sheet: Sheet) -> bool:
    """White or a rule parts the lines from the body, and no table's border ties them to it."""
    if lines[0].sideways:
        return True
    box, size, outer = bounding_box(lines), min(line.size for line in lines), set(lines)
    body = [line for line in sheet.lines if not line.sideways and line not in outer and not line.text.isdecimal()]
    if not body:
        return True
    if side == "header":
        start, end = box.y1, min([line.y0 for line in body])
    else:
        start, end = max([line.y1 for line in body]), box.y0
    rules = [rule for rule in sheet.layout.rules if rule.y0 <= end + 1 and rule.y1 >= start - 1]
    if any(rule.y0 < start - size / 2 and rule.y1 > end + size / 2 and box.x0 < rule.x0 < box.x1 for rule in rules):
        return False
    if side == "header" and len(lines) > 1 and _heads_tinted_column(lines[0], end, sheet.layout.panels):
        return False
    height = sheet.layout.frame.height
    outermost = min(box.y1, height - box.y0) < BRINK * height  # no body text stands so far out
    return end - start >= (0 if outermost else SET_OFF * size) or (end >= start and any(map(is_horizontal, rules)))


def _heads_tinted_column(line: TextLine, body_top: float, panels: list[Box]) -> bool:
    """The line's tinted cell rests on another of its width, which reaches into the body."""
    cells = [panel for panel in panels if holds_centre(panel, line)]
    return any(
        abs(below.y0 - cell.y1) < 2 and abs(below.x0 - cell.x0) + abs(below.x1 - cell.x1) < 2 and below.y1 > body_top
        for cell in cells[:9]
        for below in panels
    )
