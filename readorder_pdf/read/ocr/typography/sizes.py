"""Type size from the height of the letters. Sizes are clustered, so that one style has one size."""

import math
import re
from statistics import median
from typing import NamedTuple

import numpy as np

from ..picture.blobs import Blobs
from ..picture.filters import POINT
from .phrases import Phrase, PrintedWord

# Heights in ems, in common text faces.
ASCENDER, CAPITAL, SMALL_LETTER = 0.715, 0.69, 0.5
FULL_HEIGHT, BELOW_BASELINE = 0.92, 0.12  # of a word in a script without capitals, such as Chinese
# The share by which one size of type varies, as measured from several tall letters, from a few, and from none.
EXACT, CLOSE, ROUGH = 0.05, 0.09, 0.22
SEVERAL = 3  # words
ON_BASELINE = 0.2  # of a letter's height; accents and quotation marks end higher
SAME_SIZE = 0.025  # the share within which measures are averaged
USUAL = 10.0  # points, where nothing can be measured

_ASCENDING = re.compile("[bdfhklßбфβδζθλξ]")
_HIGHER_STILL = re.compile(r"[()\[\]{}/|$@]")


class _Measure(NamedTuple):
    size: float
    error: float


def set_sizes(phrases: list[Phrase], blobs: Blobs) -> None:
    measures = [_measure(phrase, blobs) for phrase in phrases]
    sizes = _cluster_centres(measures, [phrase.letters for phrase in phrases])
    for phrase, (size, error) in zip(phrases, measures, strict=True):
        if math.isinf(error):
            phrase.size = sizes[0] if sizes else USUAL * POINT
            phrase.baseline += phrase.size / 4 if phrase.box.height < phrase.size / 4 < phrase.box.width else 0
        else:
            # The commonest size is the likeliest, unless another is much nearer.
            distances = [abs(math.log(size / other)) for other in sizes]
            reach = max(min(distances), min(error, min(distances) + error / 2))
            phrase.size = next(other for other, far in zip(sizes, distances, strict=True) if far <= reach)
        phrase.size = max(1.0, round(2 * phrase.size / POINT) / 2) * POINT


def _measure(phrase: Phrase, blobs: Blobs) -> _Measure:
    """Also sets the baseline."""
    box = phrase.box
    phrase.baseline = box.y1
    words = [word for word in phrase.words if any(map(str.isalnum, word.text)) and word.box.height > 0]
    if not words:
        return _Measure(0, math.inf)
    if phrase.turns:
        return _Measure(max(1.0, box.width if phrase.turns % 2 else box.height) / FULL_HEIGHT, ROUGH)
    caseless = [word for word in words if word.text.isalpha() and word.text.lower() == word.text.upper()]
    cased = [word for word in words if len(word.blobs) and word not in caseless]
    if len(cased) <= len(caseless):
        tallest = sorted(words, key=lambda word: word.box.height)[len(words) * 3 // 4].box
        phrase.baseline = tallest.y1 - BELOW_BASELINE * tallest.height
        return _Measure(tallest.height / FULL_HEIGHT, CLOSE if len(words) >= SEVERAL else ROUGH)
    own = np.concatenate([word.blobs for word in cased])
    letters = own[blobs.height[own] >= np.median(blobs.height[own]) / 2]
    phrase.baseline = float(np.sort(blobs.y1[letters])[len(letters) * 2 // 5])
    plain = [word for word in cased if not _HIGHER_STILL.search(word.text)]
    for candidates, error in ((plain, CLOSE), (cased, ROUGH)):
        if tall := [_height(word, phrase, blobs) / share for word in candidates if (share := _tall_share(word.text))]:
            return _Measure(median(tall), EXACT if error == CLOSE and len(tall) >= SEVERAL else error)
    return _Measure(float(np.median(blobs.height[letters])) / SMALL_LETTER, ROUGH)


def _tall_share(text: str) -> float | None:
    if _ASCENDING.search(text):
        return ASCENDER
    return CAPITAL if any(char.isupper() or char.isdigit() for char in text) else None


def _height(word: PrintedWord, phrase: Phrase, blobs: Blobs) -> float:
    """Above the baseline, which is taken anew for each word, as a line may be a little bent."""
    feet, heights = blobs.y1[word.blobs], blobs.height[word.blobs]
    standing = abs(feet - phrase.baseline) <= ON_BASELINE * heights
    return float(heights[standing].max()) if standing.any() else max(1.0, phrase.baseline - word.box.y0)


def _cluster_centres(measures: list[_Measure], weights: list[int]) -> list[float]:
    """The commonest first. Each is where the measures that no earlier one explains lie thickest."""
    known = [index for index, measure in enumerate(measures) if measure.size]
    logs = np.log([measures[index].size for index in known])
    errors = np.array([measures[index].error for index in known])
    mass = np.array([weights[index] for index in known]) / errors**2
    centres = []
    while len(logs):
        order = np.argsort(logs)
        logs, errors, mass = logs[order], errors[order], mass[order]
        first, last = logs.searchsorted(logs - SAME_SIZE), logs.searchsorted(logs + SAME_SIZE, "right")
        sums = np.concatenate([[0], np.cumsum(mass)])
        peak = np.argmax(sums[last] - sums[first])
        near = slice(first[peak], last[peak])
        centre = np.average(logs[near], weights=mass[near])
        centres.append(math.exp(centre))
        left = abs(logs - centre) > errors
        logs, errors, mass = logs[left], errors[left], mass[left]
    return centres
