"""Turns a line from the order of its glyphs to logical order.

The bidirectional algorithm (Unicode Standard Annex 9) is not its own inverse: how it sets a number depends on the
letter that is written before it, which in a right-to-left line stands to its right.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from ...core.source import Run
from ...text.scripts import with_marks

YEARS = range(1300, 2100)  # in the Islamic and the Gregorian calendar

# The patterns match a line's classes, one letter for each character. Any other class is neutral, "_".
_CLASSES = {"L": "L", "R": "R", "AL": "A", "EN": "1", "AN": "2", "ES": "-", "ET": "%", "CS": ","}
_LATIN = re.compile(r"L(?:[^RA2]*[L1])?(?:(?<=1)%+)?")  # with the numbers that follow it
_NUMBER = re.compile(r"2+(?:,2+)*|%*1+(?:[-,]1+)*%*")
_NUMBER_AFTER_ARABIC = re.compile(r"[12]+(?:,[12]+)*%*")  # a hyphen does not bind its parts
_ISLAND = re.compile(r"[RA2](?:[^L]*[RA2])?")  # of right-to-left text in a left-to-right line
_FALLING_YEARS = re.compile(r"(?<![\d/.-])(\d{4})([-–])(\d{4})(?![\d/-])")
_PRESENTATION_FORM = re.compile("[\ufb1d-\ufdff\ufe70-\ufefc]")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def in_logical_order(runs: list[Run], right_to_left: bool) -> list[Run]:
    """`runs` go from left to right, and carry the spaces between them. Mirrored signs stay as the file names them."""
    owners, chars = zip(*((run, char) for run in runs for char in with_marks(run.text)), strict=True)
    letters = "".join(char[0] for char in chars)
    classes, order = _classes(letters), list(range(len(chars)))
    for start, end in _right_to_left_parts(classes, right_to_left):
        order[start:end] = [start + place for place in _from_the_right(classes[start:end], letters[start:end])]
    return [
        replace(run, text=_respelt("".join(chars[place] for place in places)))
        for run, places in groupby(order, key=owners.__getitem__)
    ]


def right_to_left_places(text: str, right_to_left: bool) -> Iterator[int]:
    """The places in a line, in logical order, of the characters that are set from right to left."""
    classes = _classes(text)
    for start, end in _right_to_left_parts(classes, right_to_left):
        latin = {place for span in _latin_parts(classes[start:end], text[start:end]) for place in range(*span)}
        yield from (start + place for place in range(end - start) if place not in latin)


def _classes(text: str) -> str:
    return "".join(map(_class, text))


@lru_cache(maxsize=4096)
def _class(char: str) -> str:
    return _CLASSES.get(unicodedata.bidirectional(char), "_")


def _right_to_left_parts(classes: str, right_to_left: bool) -> list[tuple[int, int]]:
    return [(0, len(classes))] if right_to_left else [island.span() for island in _ISLAND.finditer(classes)]


def _latin_parts(classes: str, text: str) -> Iterator[tuple[int, int]]:
    """A bracket that is opened within Latin text is closed within it."""
    for part in _LATIN.finditer(classes):
        start, end = part.span()
        unclosed = [
            closer
            for opener, closer in _CLOSERS.items()
            if text.count(opener, start, end) > text.count(closer, start, end)
        ]
        while unclosed and text[end : end + 1] in unclosed:
            unclosed.remove(text[end])
            end += 1
        yield start, end


def _from_the_right(classes: str, text: str) -> list[int]:
    """The places of right-to-left text in the order of reading. Latin text and numbers keep their own order."""
    kept, marked = list(_latin_parts(classes, text)), list(classes)
    for start, end in kept:
        marked[start:end] = "L" * (end - start)
    for part in re.finditer("([^LRA]+)(A?)", "".join(marked)):
        pattern = _NUMBER_AFTER_ARABIC if part[2] else _NUMBER
        kept += [number.span() for number in pattern.finditer(classes, *part.span(1))]
    order = list(range(len(classes)))
    for start, end in kept:
        order[start:end] = order[start:end][::-1]
    return order[::-1]


def _respelt(text: str) -> str:
    text = _PRESENTATION_FORM.sub(lambda form: unicodedata.normalize("NFKC", form[0]).lstrip(" "), text)
    return _FALLING_YEARS.sub(_rising, text)


def _rising(years: re.Match[str]) -> str:
    """Word sets a range of years from left to right, and a browser from right to left. Either way it rises."""
    first, last = int(years[1]), int(years[3])
    return years[3] + years[2] + years[1] if last < first and first in YEARS and last in YEARS else years[0]
