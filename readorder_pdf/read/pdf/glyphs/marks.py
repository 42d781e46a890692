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
ASTRAY = 0.25  # the share of marks drawn far from their letters, from which the order of drawing tells nothing

_NEGATION = "\u0338"  # TeX draws it before the sign that it strikes through
_SPACING_FORM = re.compile("[\ufc5e-\ufc63\ufe70-\ufe7f]")  # how fonts name the glyphs of Arabic marks


def with_marks_attached(glyphs: list[Glyph]) -> list[Glyph]:
    odd = {text for text in {glyph.text for glyph in glyphs} if is_mark(_plain(text))}
    # A font may draw the alef of a lam-alef as a glyph of no width.
    marks = [
        index
        for index, glyph in enumerate(glyphs)
        if glyph.text in odd or (glyph.box.x0 == glyph.box.x1 and RIGHT_TO_LEFT.match(glyph.text))
    ]
    if not marks:
        return glyphs
    # For each glyph, the last and the next that is no mark.
    places: list[int | None] = list(range(len(glyphs)))
    for index in marks:
        places[index] = None
    before = list(accumulate(places, _latest))
    after = list(accumulate(places[::-1], _latest))[::-1]
    leading = _marks_come_first(glyphs, [(mark, before[mark], after[mark]) for mark in marks])
    neighbours = {index: after[index] if _comes_first(glyphs[index], leading) else before[index] for index in marks}
    astray = {index for index, other in neighbours.items() if _distance(glyphs[index], glyphs, other) >= REACH}
    if len(astray) > ASTRAY * len(marks):
        astray = set(marks)
    letters, owned = Letters(glyphs), defaultdict(list)
    for index, owner in neighbours.items():
        mark = glyphs[index]
        if index in astray:
            others = [owner, *(other for other in letters.around(mark) if places[other] is not None)]
            others = [other for other in others if other is not None and glyphs[other].style.font == mark.style.font]
            owner = min(others, key=lambda other: _distance(mark, glyphs, other, LEAN), default=None)
        if owner is not None and _distance(mark, glyphs, owner) < REACH:
            owned[owner].append(index)
    result, gone = list(glyphs), {index for indexes in owned.values() for index in indexes}
    for owner, indexes in owned.items():
        text = "".join(_plain(glyphs[index].text) for index in sorted(indexes, key=lambda index: abs(index - owner)))
        result[owner] = glyphs[owner]._replace(text=glyphs[owner].text + text)
    return [glyph for index, glyph in enumerate(result) if index not in gone]


def _comes_first(mark: Glyph, leading: bool) -> bool:
    return mark.text == _NEGATION or (leading and RIGHT_TO_LEFT.match(mark.text) is not None)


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
