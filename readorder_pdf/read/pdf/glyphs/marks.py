"""Joins each vowel mark, tone mark and combining accent to the glyph of the letter that it belongs to."""

import re
import unicodedata
from collections import defaultdict
from itertools import accumulate

from ....text.scripts import RIGHT_TO_LEFT, is_mark
from .glyph import Glyph, Letters

REACH = 0.5  # ems by which a mark may start beside its letter
HIGHEST = 0.9  # ems by which a mark may be raised or lowered, as the second of a stack is
LEAN = 0.1  # ems; a mark that starts between two letters belongs to the one that is written first

_NEGATION = "\u0338"  # TeX draws it before the sign that it strikes through
_SPACING_FORM = re.compile("[\ufc5e-\ufc63\ufe70-\ufe7f]")  # how fonts name the glyphs of Arabic marks


def with_marks_attached(glyphs: list[Glyph]) -> list[Glyph]:
    odd = {text for text in {glyph.text for glyph in glyphs} if is_mark(_plain(text))}
    if not odd:
        return glyphs
    marks = [index for index, glyph in enumerate(glyphs) if glyph.text in odd]
    # For each glyph, the last and the next that is no mark.
    places = [None if glyph.text in odd else index for index, glyph in enumerate(glyphs)]
    before = list(accumulate(places, _latest))
    after = list(accumulate(places[::-1], _latest))[::-1]
    leading = _marks_come_first(glyphs, [(mark, before[mark], after[mark]) for mark in marks])
    letters, owned = Letters(glyphs), defaultdict(list)
    for index in marks:
        mark = glyphs[index]
        first = mark.text == _NEGATION or (leading and RIGHT_TO_LEFT.match(mark.text))
        owner = after[index] if first else before[index]
        if _distance(mark, glyphs, owner) >= REACH:
            owner = min(letters.around(mark), key=lambda other: _distance(mark, glyphs, other, LEAN), default=None)
        if owner is not None and _distance(mark, glyphs, owner) < REACH:
            owned[owner].append(index)
    result, gone = list(glyphs), {index for indexes in owned.values() for index in indexes}
    for owner, indexes in owned.items():
        text = "".join(_plain(glyphs[index].text) for index in sorted(indexes, key=lambda index: abs(index - owner)))
        result[owner] = glyphs[owner]._replace(text=glyphs[owner].text + text)
    return [glyph for index, glyph in enumerate(result) if index not in gone]


def _latest(last: int | None, place: int | None) -> int | None:
    return last if place is None else place


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lstrip(" \u0640") if _SPACING_FORM.match(text) else text


def _marks_come_first(glyphs: list[Glyph], neighbours: list[tuple[int, int | None, int | None]]) -> bool:
    """Most producers draw right-to-left text backwards, each mark before its letter. The page as a whole tells."""
    lead = 0.0
    for index, before, after in neighbours:
        if RIGHT_TO_LEFT.match((mark := glyphs[index]).text):
            lead += _distance(mark, glyphs, before, LEAN) - _distance(mark, glyphs, after, LEAN)
    return lead > 0


def _distance(mark: Glyph, glyphs: list[Glyph], index: int | None, lean: float = 0.0) -> float:
    """From the start of a mark to a letter, in ems, and at most `REACH`."""
    if index is None or (letter := glyphs[index]).text.isspace() or letter.turns != mark.turns:
        return REACH
    a, b, size = mark.box, letter.box, letter.size
    if mark.turns:
        return 0.0 if abs(a.x0 - b.x0) + abs(a.y0 - b.y0) < 2 * size else REACH
    if abs(a.y1 - b.y1) > HIGHEST * size:
        return REACH
    x = (a.x0 + a.x1) / 2 + lean * size * (1 if RIGHT_TO_LEFT.match(mark.text) else -1)
    return min(max(b.x0 - x, x - b.x1, 0) / size + lean * abs(a.y1 - b.y1) / size, REACH)
