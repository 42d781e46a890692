"""Undoes what an engine has seen and the ink does not bear out: wrong spaces, and signs made of drawings."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ....core.geometry import area, bounding_box
from ..picture import Picture
from ..picture.blobs import Blobs
from ..picture.filters import POINT
from .glyphs import glyph_boxes
from .phrases import Phrase, PrintedWord

NO_SPACE = 0.15  # ems between the ink of two letters of a word; the tightest space leaves more
WIDE_SPACE = 0.6  # ems; even a typewriter leaves less within a word
PIECES = {"%": 3, '"': 2}  # blobs side by side
TALLEST_SIGN = 1.12  # ems; brackets and the sign | are no taller
LETTER = 0.45  # ems; a quotation mark is lower
UNDERSCORE = 0.05  # ems under the baseline, at least
LARGE, SOLID = 14.0, 0.6  # points each way, and the share of its box that a shape's ink fills
CERTAIN = 85.0  # confidence, as an engine has for a heavy initial
BAR_SHAPE = 5  # times as high as wide

# Engines have learnt from prose that a space goes with these.
_PARTED = re.compile(r"\S [@_(]|[_@] \S")
_SIGNS = re.compile(r"[\W_]{1,3}")


def join_parted_words(phrase: Phrase) -> None:
    words = phrase.words[:1]
    for before, word in pairwise(phrase.words):
        touches = len(before.blobs) and len(word.blobs) and 0 <= word.box.x0 - before.box.x1 < NO_SPACE * phrase.size
        if touches and _PARTED.fullmatch(f"{before.text[-1]} {word.text[0]}"):
            first = words.pop()
            box, blobs = bounding_box([first.box, word.box]), np.concatenate([first.blobs, word.blobs])
            words.append(PrintedWord(first.text + word.text, box, min(first.confidence, word.confidence), blobs))
        else:
            words.append(word)
    phrase.words = words


def part_joined_words(phrase: Phrase, picture: Picture) -> None:
    """RapidOCR may run the figures of two columns together."""
    phrase.words = [part for word in phrase.words for part in _parts(word, WIDE_SPACE * phrase.size, picture)]


def _parts(word: PrintedWord, space: float, picture: Picture) -> list[PrintedWord]:
    blobs = picture.blobs
    own = word.blobs[np.argsort(blobs.x0[word.blobs])]
    cuts = np.flatnonzero(blobs.x0[own[1:]] - np.maximum.accumulate(blobs.x1[own])[:-1] > space) + 1
    if not len(cuts) or not word.text.isascii():
        return [word]
    parts = [replace(word, box=blobs.box_round(each), blobs=each) for each in np.split(own, cuts)]
    found = np.cumsum([0] + [len(glyph_boxes(part, picture)) for part in parts]).tolist()
    written = np.cumsum([0] + [PIECES.get(char, 1) for char in word.text]).tolist()
    if found[-1] != written[-1] or not set(found) <= set(written):
        return [word]
    ends = map(written.index, found)
    return [replace(part, text=word.text[start:end]) for part, (start, end) in zip(parts, pairwise(ends), strict=True)]


def drop_inkless_signs(phrase: Phrase, blobs: Blobs) -> None:
    """Tesseract writes | or _ for a wide gap, and a quotation mark for the serif of a capital."""
    for word in phrase.words:
        if len(word.blobs) and len(word.text) > 1:
            first, last = word.blobs[blobs.x0[word.blobs].argmin()], word.blobs[blobs.x1[word.blobs].argmax()]
            if word.text[0] == "‘" and blobs.height[first] > LETTER * phrase.size and "’" not in word.text:
                word.text = word.text[1:]
            elif word.text[-1] == "_" and blobs.y1[last] < phrase.baseline + UNDERSCORE * phrase.size:
                word.text = word.text.rstrip("_") or word.text
    phrase.words = [word for word in phrase.words if len(word.blobs) or word.text not in ("|", "_")]


def drop_solid_shapes(phrase: Phrase, blobs: Blobs) -> None:
    """A block or an arrow is read as a short word, but no letter is so large, wide and full."""
    phrase.words = [
        word
        for word in phrase.words
        if len(word.text) > 2
        or (word.text.isalpha() and not word.text.isascii())
        or min(word.box.width, word.box.height) < LARGE * POINT
        or blobs.area[word.blobs].sum() < SOLID * area(word.box)
        or word.confidence >= CERTAIN
    ]


def drop_drawings(phrase: Phrase) -> None:
    """An icon or a bar beside a line is read as @, © or |, but is too tall for it. Its ink is then left for a shape."""
    has_text = any(any(map(str.isalnum, word.text)) for word in phrase.words)
    phrase.words = [
        word
        for word in phrase.words
        if not (len(word.blobs) and _SIGNS.fullmatch(word.text))
        or word.box.height <= TALLEST_SIGN * phrase.size
        or not (has_text or word.box.height > BAR_SHAPE * word.box.width)
    ]
