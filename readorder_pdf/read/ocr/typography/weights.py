"""Bold from the width of upright strokes, which differs less between typefaces than their other strokes do."""

from collections import defaultdict

import numpy as np

from ..picture import Picture
from ..picture.blobs import Numbers
from .phrases import Phrase, PrintedWord

BOLDER = 1.3  # times the stems of the page's regular type. Bold faces have 1.4 to 1.7
HEAVIEST_REGULAR = 0.125  # ems; where even the page's lighter type has wider stems, all of it is bold
LIGHTEST_REGULAR = 0.07  # ems; beside a hairline face, a regular one is still not bold
CAPITALS = 1.1  # times the stems of small letters
LIGHTER_SHARE = 0.3  # of a page's letters are taken to be no heavier than regular
MUCH_TEXT = 200  # letters in one size, which is then a text face with a regular weight of its own
HEAVIER_FACE = 1.3  # times the page's regular stems, which that weight may have; beyond it, the size is set in bold
CLEAR = 0.2  # the most evidence that one letter gives: the logarithm of its stem over the least for bold
CHANGE = 0.45  # the evidence that a change of weight within a phrase needs


def set_weights(phrases: list[Phrase], picture: Picture) -> None:
    widths = _stretch_widths(picture)
    stems = {word: _stem(word, widths, picture) / phrase.size for phrase in phrases for word in phrase.words}
    by_size: dict[float, list[float]] = defaultdict(list)
    for phrase in phrases:
        by_size[phrase.size] += [stems[word] for word in phrase.words if stems[word] for _ in word.text]
    if not (by_letter := [stem for letters in by_size.values() for stem in letters]):
        return
    usual = np.clip(np.quantile(by_letter, LIGHTER_SHARE), LIGHTEST_REGULAR, HEAVIEST_REGULAR)
    lighter = {size: np.quantile(own, LIGHTER_SHARE) for size, own in by_size.items() if len(own) >= MUCH_TEXT}
    regulars = {size: stem for size, stem in lighter.items() if usual < stem < HEAVIER_FACE * usual}
    for phrase in phrases:
        regular = regulars.get(phrase.size, usual)
        evidence = [
            len(word.text) * np.clip(np.log(stems[word] / regular / BOLDER), -CLEAR, CLEAR) if stems[word] else 0
            for word in phrase.words
        ]
        for word, bold in zip(phrase.words, _likeliest(evidence), strict=True):
            word.bold = bold


def _stretch_widths(picture: Picture) -> Numbers:
    """To a fraction of a pixel, by the grey at both ends."""
    blobs, last = picture.blobs, picture.text.shape[1] - 1
    columns = np.maximum(blobs.starts - 1, 0), blobs.starts, blobs.ends - 1, np.minimum(blobs.ends, last)
    widths: Numbers = blobs.ends - blobs.starts + 2 - sum(picture.text[blobs.rows, each] / 255 for each in columns)
    return widths


def _stem(word: PrintedWord, widths: Numbers, picture: Picture) -> float:
    """In pixels, or 0 where it has no letters. Most rows of a letter cross a stem; bars and serifs are the rest."""
    if not len(word.blobs) or not any(map(str.isalnum, word.text)):
        return 0.0
    own = np.sort(widths[np.concatenate([picture.blobs.stretches_of(index) for index in word.blobs])])
    stem = float(own[len(own) * 3 // 10 : len(own) * 6 // 10 + 1].mean())
    return stem if any(map(str.islower, word.text)) else stem / CAPITALS


def _likeliest(evidence: list[float]) -> list[bool]:
    """Which words are bold, by Viterbi's algorithm: a short word in doubt goes with its neighbours."""
    regular, bold = 0.0, 0.0
    came_from = []
    for gain in evidence:
        came_from.append((bold - CHANGE > regular, bold >= regular - CHANGE))
        regular, bold = max(regular, bold - CHANGE), max(bold, regular - CHANGE) + gain
    states = [bool(bold > regular)]
    for choices in reversed(came_from[1:]):
        states.append(bool(choices[states[-1]]))
    return states[::-1]
