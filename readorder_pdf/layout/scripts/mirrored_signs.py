"""Brackets and other signs that right-to-left text draws as their mirror images."""

import re

from ...core.layout import TextLine
from ...text.scripts import RIGHT_TO_LEFT
from ..lines.bidi import right_to_left_places
from ..lines.direction import is_right_to_left

_OPENERS, _CLOSERS = "([{«‹⟨", ")]}»›⟩"
_LEFT, _RIGHT = _OPENERS + "<≤≪⊂⊆∈", _CLOSERS + ">≥≫⊃⊇∋"
_MIRRORED = dict(zip(_LEFT + _RIGHT, _RIGHT + _LEFT, strict=True))
_SIGN = re.compile(f"[{re.escape(_LEFT + _RIGHT)}]")


def unmirror_signs(lines: list[TextLine], right_to_left: bool) -> None:
    """Some files name such a sign by its look and some by its meaning. Where brackets stand to their words tells
    which: those of the line, or else of the page. With no brackets to go by, it is by look.
    """
    signs = {}
    for line in lines:
        if not line.text.isascii() and _SIGN.search(line.text) and RIGHT_TO_LEFT.search(line.text):
            inner = right_to_left_places(line.text, right_to_left or is_right_to_left(line.text))
            signs[line] = [place for place in inner if line.text[place] in _MIRRORED]
    votes = {line: sum(_faces_in(line.text, place) for place in places) for line, places in signs.items()}
    by_page = sum(votes.values())
    for line, places in signs.items():
        if (votes[line] or by_page) <= 0:
            _mirror(line, places)


def _faces_in(text: str, place: int) -> int:
    """1 for a bracket that faces the word that it touches, -1 for one that faces away, and else 0."""
    faces = (text[place] in _OPENERS) - (text[place] in _CLOSERS)
    return faces * (_is_in_word(text[place + 1 : place + 2]) - _is_in_word(text[:place][-1:]))


def _is_in_word(char: str) -> bool:
    return char.isalnum() or RIGHT_TO_LEFT.match(char) is not None


def _mirror(line: TextLine, places: list[int]) -> None:
    chars, start = list(line.text), 0
    for place in places:
        chars[place] = _MIRRORED[chars[place]]
    line.text = "".join(chars)
    for run in line.runs:
        run.text, start = line.text[start : start + len(run.text)], start + len(run.text)
