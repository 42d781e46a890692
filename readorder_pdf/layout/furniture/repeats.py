"""Whether a row at a page's edge comes back on the pages around it."""

import re
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from ...text.numbers import PAGE_NUMBER
from .margins import EdgeLine

DRIFT = 0.6  # ems by which furniture may move from page to page, as on scans
DISPLAY_SIZE = 1.2  # times the body's size, from which a line that comes back may be a slide's title

FOLIO = re.compile(r"^\d{1,4}(?= )|(?<= )\d{1,4}$")
_DIGITS = re.compile(r"\d{1,9}")
_SUBSECTION = re.compile(r"\d+(?:\.\d+)+\.? \w")
_ROMAN = re.compile(r"^[ivxl]+\b|\b[ivxl]+$|^\W*[IVXL]+\W*$")  # in capitals after a word, it numbers a part

Neighbours = list[tuple[int, list[EdgeLine]]]  # how many pages on each one is, and its lines at the same edge


class _Parts(NamedTuple):
    wording: str  # the text without its numbers
    numbers: tuple[int, ...]


def comes_back(row: list[EdgeLine], others: Neighbours, em: float, height: float, may_count: bool) -> bool:
    """On the pages around, as it is or, if it `may_count`, with a number that counts them."""
    repeated = 0
    for seen in row:
        if len(row) == 1 and seen.text.strip("{}[]();") == "":
            return False  # listings end alike
        nearest, deepest = seen.depth - DRIFT * seen.size, seen.depth + DRIFT * seen.size
        # The number of a page that was printed from a longer text follows that text, wherever it ends.
        peers = [
            (distance, other, nearest <= other.depth <= deepest)
            for distance, lines in others
            for other in lines
            if (nearest <= other.depth <= deepest or seen.row == 0 == other.row)
            and abs(other.size - seen.size) <= 0.15 * seen.size
        ]
        if not peers:
            continue
        wording, numbers = _parted(seen.text)
        level = [(distance, other) for distance, other, is_level in peers if is_level]
        if seen.row == 0 and seen.size < 1.02 * em and _carries_folio(seen, level):
            return True
        alike = [
            (distance, theirs.numbers, is_level)
            for distance, other, is_level in peers
            if (theirs := _parted(other.text)).wording == wording
        ]
        display = seen.size > DISPLAY_SIZE * em
        counted = len(row) <= 4 and any(_counts_pages(numbers, theirs, distance) for distance, theirs, _ in alike)
        if counted and may_count and not (display and wording) and not _is_numbered_heading(seen, row, em):
            return True
        same = {distance for distance, theirs, is_level in alike if is_level and theirs == numbers}
        repeated += len(seen.text) * (len(same) >= _repeats_needed(display, seen.depth / height, len(others)))
    return 2 * repeated > sum(len(seen.text) for seen in row)


def _repeats_needed(display: bool, depth: float, neighbours: int) -> float:
    """Large type, and text that stands well into the page, must come back more often."""
    if display:
        return max(2, 0.7 * neighbours)
    return 1 if depth < 0.1 or neighbours < 2 else max(2, neighbours / 3)


def _carries_folio(seen: EdgeLine, level: list[tuple[int, EdgeLine]]) -> bool:
    """Its words change with the section, but a number at one end counts the pages on at least three others."""
    own = {int(word) for word in FOLIO.findall(seen.text)}
    if not own or seen.line.bold:
        return False
    theirs = [(distance, int(word)) for distance, other in level for word in FOLIO.findall(other.text)]
    return len({distance for distance, number in theirs if number - distance in own}) > 2


@lru_cache(maxsize=4096)  # a line is compared with those of eight pages
def _parted(text: str) -> _Parts:
    text = _ROMAN.sub("", text).casefold()
    # Left and right pages often have the same parts the other way round.
    wording = "".join(sorted(_DIGITS.sub("", text).replace(" ", "")))
    return _Parts(wording, tuple(map(int, _DIGITS.findall(text))))


def _is_numbered_heading(seen: EdgeLine, row: list[EdgeLine], em: float) -> bool:
    """ "Exercise 3" on page 3 counts the pages too, and so may a section's number, in its title's line or before it."""
    line = seen.line
    if not PAGE_NUMBER.fullmatch(line.text):
        return (line.bold and line.size > 1.02 * em) or _SUBSECTION.match(line.text) is not None
    opens = seen is row[0] and seen.row > 0 and len(row) == 2 and row[1].size == seen.size
    return opens and line.size > DISPLAY_SIZE * em


def _counts_pages(numbers: tuple[int, ...], others: tuple[int, ...], distance: int) -> bool:
    """Whether a number in the line goes up with the pages: one a page, or two on a spread."""
    if numbers == others or len(numbers) != len(others):
        return False
    if len(numbers) == 1:
        return others[0] - numbers[0] in (distance, 2 * distance)
    here, there = Counter(numbers), Counter(others)
    steps = [b - a for a, b in zip((here - there).elements(), (there - here).elements(), strict=True)]
    return steps in ([distance], [2 * distance])
