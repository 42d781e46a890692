"""Settles by their measure the characters that engines confuse: I, l and |, O and 0, and w and W."""

import re
from collections import defaultdict
from statistics import median
from typing import NamedTuple

from ....core.geometry import Box
from ..picture import Picture
from .glyphs import exact_height, glyph_boxes
from .phrases import Phrase, PrintedWord

BAR_DESCENT = 0.05  # ems; the sign | reaches further under the baseline, and an I stands on it
TALL = (0.6, 0.85)  # ems between which capitals and ascenders end
STEM = 0.25  # times as wide as high, at most, for an I or an l without serifs
NARROW = 0.78  # times as wide as high; a zero has under 0.72, and an O over 0.85 but in a narrow typeface
ROUND = 0.86
TALLER = 0.035  # the share by which ascenders must top the capitals, for height to tell l from I
SAMPLE = 12  # words in each style, from which its letters are measured

_FLAT_CAPITALS, _ASCENDERS = "BDEFHKLMNPRT", "bdhk"
_SAME_IN_BOTH_CASES = "cosvwxz"
# Unsure between two readings of one character, Tesseract may write both.
_DOUBLED = re.compile(r"O0|0O|Cc|cC|Kk|kK|Ss|sS|Vv|vV|Ww|wW|Xx|xX|§\$|\$§")
# Spelling leaves these in doubt. An l before a vowel and an I before a small letter are taken as they were read.
_DOUBTFUL_STEM = re.compile(r"\||I(?![A-Za-z])|(?<=[A-Z&])l(?![aeiouy])|l(?=[A-Z]|[bghjnqrxz][a-z])")
_AMID_CAPITALS = re.compile(r"(?<![a-z])[A-Z&][A-Zl]*l[A-Zl]*(?=s?(?![a-z]))(?<!\b[AI]ll)(?<!Cl)|l[A-Z]{2}")
_CODE = re.compile(r"(?=.*[0-9°_]).*O.*|O")
_SHORT_WITH_TWIN = re.compile(rf"\W*(?=[A-Za-z]*[{_SAME_IN_BOTH_CASES}])[A-Za-z]{{1,3}}\W*")
_POUNDS = re.compile(r"[I|](?=bs?\b)")


class _LetterHeights(NamedTuple):
    """What a page shows of the letters of one size and weight."""

    capital: float | None  # heights in pixels
    ascender: float | None


def mend_lookalikes(phrases: list[Phrase], picture: Picture) -> None:
    by_style: dict[tuple[float, bool], list[PrintedWord]] = defaultdict(list)
    for phrase in phrases:
        for word in phrase.words:
            by_style[phrase.size, word.bold].append(word)
    heights_by_style = {style: _letter_heights(words, picture) for style, words in by_style.items()}
    plain = [word for phrase in phrases for word in phrase.words if word.text.isalpha() and len(word.text) > 2]
    shapes = [box.width / box.height for box in _sample("O", plain, picture)]
    has_round_o = not shapes or median(shapes) > NARROW
    for phrase in phrases:
        for before, word in zip([None, *phrase.words], phrase.words, strict=False):
            _drop_double(word, picture)
            if _DOUBTFUL_STEM.search(word.text):
                _mend_stems(word, phrase, heights_by_style[phrase.size, word.bold], picture)
            if before and before.text[-1].isdigit() and _POUNDS.match(word.text):
                word.text = "l" + word.text[1:]
            if has_round_o and _CODE.fullmatch(word.text):
                for place, box in _boxes_of("O", word, picture).items():
                    if box.width < NARROW * box.height:
                        _put("0", place, word)
            if "0" in word.text and word.text.isupper():
                for place, box in _boxes_of("0", word, picture).items():
                    if box.width > ROUND * box.height:
                        _put("O", place, word)
            if _SHORT_WITH_TWIN.fullmatch(word.text):
                _mend_case(word, phrase, picture)


def _letter_heights(words: list[PrintedWord], picture: Picture) -> _LetterHeights:
    heights = (
        [exact_height(box, picture) for box in _sample(kind, words, picture)] for kind in (_FLAT_CAPITALS, _ASCENDERS)
    )
    return _LetterHeights(*(median(each) if each else None for each in heights))


def _sample(wanted: str, words: list[PrintedWord], picture: Picture) -> list[Box]:
    having = [word for word in words if not set(wanted).isdisjoint(word.text)]
    return [box for word in having[:: len(having) // SAMPLE + 1] for box in _boxes_of(wanted, word, picture).values()]


def _drop_double(word: PrintedWord, picture: Picture) -> None:
    if (pair := _DOUBLED.search(word.text)) and len(boxes := glyph_boxes(word, picture)) == len(word.text) - 1:
        box = boxes[pair.start()]
        is_one = (
            box.width < 1.4 * box.height if "w" in pair[0] else box.width < 1.1 * box.height
        )  # and no two that touch
        if is_one and all(other.width < 1.4 * word.box.height for other in boxes):
            is_tall = box.height > 0.85 * max(other.height for other in boxes)
            zero = "0" if box.width < NARROW * box.height else "O"
            one = zero if "0" in pair[0] else "$" if "$" in pair[0] else pair[0][0].upper()
            word.text = word.text[: pair.start()] + (one if is_tall else one.lower()) + word.text[pair.end() :]


def _mend_stems(word: PrintedWord, phrase: Phrase, heights: _LetterHeights, picture: Picture) -> None:
    """Without serifs, I and l differ only in height, and in some typefaces not even in that."""
    doubtful = {found.start() for found in _DOUBTFUL_STEM.finditer(word.text)}
    amid_capitals = {place for found in _AMID_CAPITALS.finditer(word.text) for place in range(*found.span())}
    capital, ascender = heights
    for place, box in _boxes_of("Il|", word, picture).items():
        is_letter = abs(box.y1 - phrase.baseline) < BAR_DESCENT * phrase.size and _is_tall(box, phrase)
        if not is_letter or phrase.letters == 1 or place not in doubtful | amid_capitals:
            continue
        char, height = word.text[place], exact_height(box, picture)
        if box.width > STEM * box.height:
            char = "I" if char == "|" else char
        elif capital and ascender and ascender > (1 + TALLER) * capital:
            if height < capital + (ascender - capital) / 3:
                char = "I"
            elif height > ascender - (ascender - capital) / 3 and any(map(str.islower, word.text)):
                char = "l"
        elif place in amid_capitals or word.text == "|":
            char = "I"
        _put(char, place, word)


def _mend_case(word: PrintedWord, phrase: Phrase, picture: Picture) -> None:
    """In a short word an engine has little to go by, and writes kw for kW."""
    for place, box in _boxes_of(_SAME_IN_BOTH_CASES, word, picture).items():
        if _is_tall(box, phrase) and box.height > 0.9 * word.box.height and phrase.letters > 1:
            _put(word.text[place].upper(), place, word)


def _is_tall(box: Box, phrase: Phrase) -> bool:
    return TALL[0] < box.height / phrase.size < TALL[1]


def _put(char: str, place: int, word: PrintedWord) -> None:
    word.text = word.text[:place] + char + word.text[place + 1 :]


def _boxes_of(wanted: str, word: PrintedWord, picture: Picture) -> dict[int, Box]:
    """By their place in the text. There are none where letters touch or are broken, since they cannot be counted."""
    if set(wanted).isdisjoint(word.text) or len(boxes := glyph_boxes(word, picture)) != len(word.text):
        return {}
    return {place: box for place, (char, box) in enumerate(zip(word.text, boxes, strict=True)) if char in wanted}
