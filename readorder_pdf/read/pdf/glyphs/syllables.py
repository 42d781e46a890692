"""Puts the glyphs of Indic syllables in the order in which their characters are written."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from ....text.scripts import CLUSTERED, is_mark
from .glyph import Glyph

NARROW = 0.15  # ems; a reph stands over its syllable, and is no wider
REACH = 0.6  # ems between the glyphs of one syllable
WIDEST_SYLLABLE = 4.0  # ems

# Signs that are drawn to the left of the consonants that they follow: in Devanagari, Bengali, Gurmukhi, Gujarati,
# Oriya, Tamil, Malayalam, Sinhala, Burmese and Khmer, and the subjoined ra of Malayalam and Khmer.
_LEFT_SIGN = re.compile(
    "[\u093f\u094e\u09bf\u09c7\u09c8\u0a3f\u0abf\u0b47\u0bc6-\u0bc8\u0d46-\u0d48\u0dd9\u0ddb\u1031\u103c\u17c1-\u17c3]"
    "|\u0d4d\u0d30|\u17d2\u179a"
)
# Ra and a virama at the start of a syllable are drawn as a hook at its end.
_REPH = re.compile("\u0930\u094d|[\u09b0\u09f0]\u09cd|\u0ab0\u0acd|\u0b30\u0b4d|\u0cb0\u0ccd")
_KANNADA_REPH = "\u0cb0\u0ccd"  # which stands beside its syllable
_JOINING_VIRAMA = tuple("\u094d\u09cd\u0a4d\u0acd\u0b4d\u0c4d\u0ccd")  # those of Tamil and Malayalam end a syllable
_CONSONANT_MARKS = (7, 9)  # the combining classes of the nukta and the virama
_BURMESE_MEDIALS = "\u103b\u103c\u103d\u103e"


class _Syllable:
    def __init__(self, glyph: Glyph) -> None:
        self.glyph = glyph
        self.reph = self.consonants = self.left = self.signs = ""

    def take(self, glyph: Glyph) -> bool:
        """Add a glyph, unless it starts another syllable."""
        text, reph = glyph.text, ""
        if (found := _REPH.search(text)) and _is_reph(glyph, rest := text.replace(found[0], "", 1)):
            text, reph = rest, found[0]
        if _LEFT_SIGN.match(text):
            if self.consonants:
                return False
            self.left = text + self.left
        elif text[:1].isalpha():
            if self.signs or (self.consonants and not self.consonants.endswith(_JOINING_VIRAMA)):
                return False
            self._add_consonant(text)
        elif text and not _is_sign(text):
            return False
        elif text and _is_of_consonant(text[0]) and self._is_open(text):
            self._add_consonant(text)
        else:
            self.signs += text
        self.reph += reph
        if text and not is_mark(text):
            box = self.glyph.box
            self.glyph = self.glyph._replace(
                box=box._replace(x0=min(box.x0, glyph.box.x0), x1=max(box.x1, glyph.box.x1))
            )
        elif reph == _KANNADA_REPH or (text and glyph.box.x1 > self.glyph.box.x1 and glyph.box.width):
            self.glyph = self.glyph._replace(box=self.glyph.box._replace(x1=glyph.box.x1))
        return True

    def _add_consonant(self, text: str) -> None:
        """One glyph may be a consonant and its vowel, and a subjoined consonant then comes between the two."""
        end = max(place for place, char in enumerate(text, 1) if _is_of_consonant(char))
        self.consonants += text[:end]
        self.signs += text[end:]

    def _is_open(self, mark: str) -> bool:
        """A subjoined consonant may be drawn after the vowel, but a lone virama there is part of the vowel."""
        return not self.signs or len(mark) > 1

    def whole(self) -> Glyph:
        """NFC joins the two halves of a vowel that stands on both sides."""
        text = self.reph + self.consonants + self.left + self.signs
        return self.glyph._replace(text=unicodedata.normalize("NFC", text))


def in_syllables(glyphs: list[Glyph]) -> list[Glyph]:
    """One glyph for each syllable. Text that is already in the order of writing, as an OCR layer is, stays so."""
    glyphs = [glyph for glyph in glyphs if glyph.text != "\u200b" or glyph.box.width]
    glyphs = [glyph for word in _words(glyphs) for glyph in _from_the_left(word)]
    if _is_in_writing_order(glyphs):
        return glyphs
    result: list[Glyph] = []
    syllable = None
    for glyph in glyphs:
        if syllable and _is_beside(syllable.glyph, glyph) and _is_indic(glyph.text) and syllable.take(glyph):
            continue
        if syllable:
            result.append(syllable.whole())
        syllable = _Syllable(glyph)
        if not (_is_indic(glyph.text) and syllable.take(glyph)):
            syllable = None
            result.append(glyph)
    return [*result, syllable.whole()] if syllable else result


def _words(glyphs: list[Glyph]) -> Iterator[list[Glyph]]:
    word: list[Glyph] = []
    for glyph in glyphs:
        if word and not (_is_indic(glyph.text) and _is_indic(word[-1].text) and _is_near(word[-1], glyph)):
            yield word
            word = []
        word.append(glyph)
    yield word


def _from_the_left(word: list[Glyph]) -> list[Glyph]:
    """Some producers draw a syllable's consonant first, and then step back. A mark may start at its letter's end."""
    if all(b.box.x0 > a.box.x0 - NARROW * a.size or not b.box.width for a, b in pairwise(word)):
        return word
    return sorted(word, key=lambda glyph: glyph.box.x0 - (0 if glyph.box.width else NARROW / 2 * glyph.size))


def _is_near(last: Glyph, glyph: Glyph) -> bool:
    a, b, size = last.box, glyph.box, last.size
    return not glyph.turns and abs(b.y1 - a.y1) < REACH * size and abs(b.x0 - a.x0) < WIDEST_SYLLABLE * size


def _is_in_writing_order(glyphs: list[Glyph]) -> bool:
    """As drawn, a left sign always has a letter after it. As written, it always has one before it."""
    texts = [" ", *(glyph.text for glyph in glyphs), " "]
    drawn = sum(bool(_LEFT_SIGN.match(text)) and not _ends_in_consonant(last) for last, text in pairwise(texts))
    written = sum(bool(_LEFT_SIGN.match(text)) and not following[:1].isalpha() for text, following in pairwise(texts))
    return written > drawn


def _ends_in_consonant(text: str) -> bool:
    return bool(text) and (text[-1].isalpha() or unicodedata.combining(text[-1]) == _CONSONANT_MARKS[0])


def _is_of_consonant(char: str) -> bool:
    return char.isalpha() or unicodedata.combining(char) in _CONSONANT_MARKS or char in _BURMESE_MEDIALS


def _is_indic(text: str) -> bool:
    """Thai and Lao are written in the order in which they are drawn."""
    return CLUSTERED.match(text) is not None and not "\u0e00" <= text < "\u1000"


def _is_sign(text: str) -> bool:
    return unicodedata.category(text[0]).startswith("M")


def _is_reph(glyph: Glyph, rest: str) -> bool:
    """`rest` is the glyph's other text: a font may have one glyph for a vowel sign and the reph."""
    return _is_sign(rest) if rest else glyph.box.width < NARROW * glyph.size or glyph.text == _KANNADA_REPH


def _is_beside(last: Glyph, glyph: Glyph) -> bool:
    reach = REACH * last.size
    return (
        not glyph.turns
        and abs(glyph.box.y1 - last.box.y1) < reach
        and last.box.x0 - reach < glyph.box.x0 < last.box.x1 + reach
    )
