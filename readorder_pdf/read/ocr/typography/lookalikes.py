"""Settles by their measure the characters that engines confuse: I, l and |, and O and 0."""

import re
from statistics import median

import numpy as np

from ....core.geometry import Box
from ..picture.blobs import Blobs
from .phrases import Phrase, PrintedWord

BAR_DESCENT = 0.05  # ems; the sign | reaches further under the baseline, and an I stands on it
SHORTEST_CAPITAL = 0.55  # ems
NARROW = 0.78  # times as wide as high; a zero has under 0.72, and an O over 0.85 but in a narrow typeface
TALLER = 2  # pixels by which the ascenders must top the capitals, for height to tell l from I

_CAPITALS_AND_L = re.compile(r"[A-Z]+l[A-Z]*\W*")
_CODE_WITH_O = re.compile(r"(?=.*O)(?=.*[0-9°]).*|O")


def mend_lookalikes(phrases: list[Phrase], blobs: Blobs) -> None:
    plain = (word for phrase in phrases for word in phrase.words if word.text.isalpha() and len(word.text) > 2)
    shapes = [box.width / box.height for word in plain for box in _boxes_of("O", word, blobs).values()]
    has_round_o = not shapes or median(shapes) > NARROW
    for phrase in phrases:
        for word in phrase.words:
            stands = len(phrase.words) > 1 and abs(word.box.y1 - phrase.baseline) < BAR_DESCENT * phrase.size
            if word.text == "|" and stands and word.box.height > SHORTEST_CAPITAL * phrase.size:
                word.text = "I"
            elif _CAPITALS_AND_L.fullmatch(word.text):
                _mend_capital_i(word, phrase, blobs)
            elif has_round_o and _CODE_WITH_O.fullmatch(word.text):
                for place, box in _boxes_of("O", word, blobs).items():
                    if box.width < NARROW * box.height:
                        word.text = word.text[:place] + "0" + word.text[place + 1 :]


def _mend_capital_i(word: PrintedWord, phrase: Phrase, blobs: Blobs) -> None:
    others = (other for other in phrase.words if other.text.islower())
    ascenders = [box.height for other in others for box in _boxes_of("bdhkl", other, blobs).values()]
    for place, box in _boxes_of("l", word, blobs).items():
        if ascenders and box.height <= median(ascenders) - TALLER:
            word.text = word.text[:place] + "I" + word.text[place + 1 :]


def _boxes_of(wanted: str, word: PrintedWord, blobs: Blobs) -> dict[int, Box]:
    """By their place in the text. There are none where letters touch or are broken, since they cannot be counted."""
    if not any(char in word.text for char in wanted):
        return {}
    own = word.blobs[np.argsort(blobs.x0[word.blobs])]
    if len(own) != len(word.text):
        return {}
    return {place: blobs.box(own[place]) for place, char in enumerate(word.text) if char in wanted}
