"""Puts accents that are drawn apart, as TeX draws them, back on their letters."""

import re
import unicodedata
from itertools import chain

from .glyph import Glyph, Letters

REACH = 0.7  # ems between the baselines of a letter and its accent; the next line is further off

_COMBINING = dict(
    zip(
        "`´ˆ˜¯ˉ˘˙¨˚˝ˇ¸˛",
        "\u0300\u0301\u0302\u0303\u0304\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328",
        strict=True,
    )
)
_DOTTED = {"ı": "i", "ȷ": "j"}
# The stroke of "not" is drawn apart too.
# A grave accent is also a quotation mark and a sign in code, so it counts only by a vowel.
LOOSE_ACCENT = re.compile("[\u0338´ˆ˜¯ˉ˘˙¨˚˝ˇ¸˛]|`(?: ?[aeiouıAEIOU]|(?<=[aeiouıAEIOU]`))")


def with_accents_composed(glyphs: list[Glyph]) -> list[Glyph]:
    """An accent that merely stands beside a letter, as one typed for an apostrophe does, stays as it is."""
    accents = [index for index, glyph in enumerate(glyphs) if glyph.text in _COMBINING]
    if not accents:
        return glyphs
    glyphs, gone, letters = list(glyphs), set(), Letters(glyphs)
    for index in accents:
        accent = glyphs[index]
        for other in chain((index + 1, index - 1, index + 2, index - 2), letters.around(accent)):
            if 0 <= other < len(glyphs) and _stands_over(accent, letter := glyphs[other]):
                text = _DOTTED.get(letter.text, letter.text) + _COMBINING[accent.text]
                glyphs[other] = letter._replace(text=unicodedata.normalize("NFC", text))
                gone.add(index)
                break
    return [glyph for index, glyph in enumerate(glyphs) if index not in gone] if gone else glyphs


def is_accent(text: str) -> bool:
    return text in _COMBINING


def _stands_over(accent: Glyph, letter: Glyph) -> bool:
    if letter.turns != accent.turns or letter.text in _COMBINING or not letter.text[:1].isalpha():
        return False
    a, b = accent.box, letter.box
    if letter.turns % 2:
        return b.y0 < (a.y0 + a.y1) / 2 < b.y1 and abs(a.x0 - b.x0) < REACH * letter.size
    return b.x0 < (a.x0 + a.x1) / 2 < b.x1 and abs(a.y1 - b.y1) < REACH * letter.size
