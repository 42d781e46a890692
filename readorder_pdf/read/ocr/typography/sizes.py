"""Type size from the height of the letters. Sizes are clustered, so that one style has one size."""

import math
import re
from statistics import median
from typing import Literal, NamedTuple

import numpy as np

from ..picture import Picture
from ..picture.filters import POINT
from .glyphs import exact_foot, exact_top
from .phrases import Phrase, PrintedWord

# Heights in ems, in common text faces.
ASCENDER, CAPITAL, SMALL_LETTER = 0.715, 0.69, 0.5
CAPITALS_RANGE = (0.6, 0.73)  # beside such ascenders
FULL_HEIGHT, BELOW_BASELINE = 0.92, 0.12  # of a word in a script without capitals, such as Chinese
# The share by which one size of type varies, as measured from several tall letters, from a few, and from none.
EXACT, CLOSE, ROUGH = 0.05, 0.09, 0.22
SEVERAL = 3  # words
ON_BASELINE = 0.2  # of a letter's height; accents and quotation marks end higher
DESCENDING = 0.09  # of a letter's height, by which its foot may lie under the line's baseline
SAME_SIZE = 0.025  # the share within which measures are averaged
USUAL = 10.0  # points, where nothing can be measured

_ASCENDING = re.compile("[bdfhklßбфβδζθλξ]")
_HIGHER_STILL = re.compile(r"[()\[\]{}/|$@]")

_Kind = Literal["ascender", "capital", "digit"]


class _Measure(NamedTuple):
    size: float
    error: float


class _Heights(NamedTuple):
    by_kind: dict[_Kind, list[float]]  # of a phrase's words, in pixels, by the kind of their tallest character
    error: float


def set_sizes(phrases: list[Phrase], picture: Picture) -> None:
    found = [_measure(phrase, picture) for phrase in phrases]
    shares = _shares([each for each in found if isinstance(each, _Heights) and each.error < ROUGH])
    measures = [_size_from(each, shares) if isinstance(each, _Heights) else each for each in found]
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


def _shares(heights: list[_Heights]) -> dict[_Kind, float]:
    """Each kind's height in ems on this page, so that a line of names or figures gets the size of the prose."""
    shares: dict[_Kind, float] = {"ascender": ASCENDER}
    for kind in ("capital", "digit"):
        both = [each.by_kind for each in heights if kind in each.by_kind and "ascender" in each.by_kind]
        found = [ASCENDER * median(each[kind]) / median(each["ascender"]) for each in both]
        shares[kind] = float(np.clip(median([*found, CAPITAL]), *CAPITALS_RANGE))
    return shares


def _size_from(heights: _Heights, shares: dict[_Kind, float]) -> _Measure:
    sizes = [height / shares[kind] for kind, own in heights.by_kind.items() for height in own]
    return _Measure(median(sizes), heights.error)


def _measure(phrase: Phrase, picture: Picture) -> _Measure | _Heights:
    """Also sets the baseline."""
    box, blobs = phrase.box, picture.blobs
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
        by_kind: dict[_Kind, list[float]] = {}
        for word in candidates:
            if kind := _tallest_kind(word.text):
                by_kind.setdefault(kind, []).append(_height(word, phrase, picture))
        if count := sum(map(len, by_kind.values())):
            return _Heights(by_kind, EXACT if error == CLOSE and count >= SEVERAL else error)
    return _Measure(float(np.median(blobs.height[letters])) / SMALL_LETTER, ROUGH)


def _tallest_kind(text: str) -> _Kind | None:
    if _ASCENDING.search(text):
        return "ascender"
    return "capital" if any(map(str.isupper, text)) else "digit" if any(map(str.isdigit, text)) else None


def _height(word: PrintedWord, phrase: Phrase, picture: Picture) -> float:
    """Above the baseline, which is taken anew for each word, as a line may be a little bent."""
    blobs = picture.blobs
    rise = phrase.baseline - blobs.y1[word.blobs]
    letters = word.blobs[rise <= ON_BASELINE * blobs.height[word.blobs]]
    if not len(letters):
        return max(1.0, phrase.baseline - word.box.y0)
    tallest = blobs.box(letters[blobs.y0[letters].argmin()])
    descends = tallest.y1 - phrase.baseline > DESCENDING * tallest.height  # as J and Q may
    return max(1.0, (phrase.baseline if descends else exact_foot(tallest, picture)) - exact_top(tallest, picture))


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
