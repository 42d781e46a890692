"""Raised and lowered figures, as in a footnote's mark or a formula. Engines read them as ?, * or a comma.

So such a word is set again with all its characters on the baseline and in one size, and is read once more.
"""

import re
from itertools import groupby
from typing import NamedTuple

import numpy as np
from PIL import Image

from .engines.interface import Word
from .picture import Picture
from .picture.blobs import Numbers
from .picture.filters import Grey

# Each as a share of the height of the tall letters.
LOWEST_FIGURE, TALLEST_FIGURE = 0.5, 0.8  # commas, quotation marks and degree signs are lower
LOWEST_LETTER = 0.4
RAISED = 0.3  # from the baseline up to its foot
LOWERED, SUNK = 0.1, 0.56  # down to its foot; and up to its top, which is under that of a p or a g
CAPITAL = 0.85
SPACING = 0.08

ON_BASELINE = 2  # pixels
MOST_GAINED = 2  # characters
SLIM = 1.15  # times as high as wide, which a figure is and an asterisk is not
FEWEST_LETTERS = 4  # round it, to show the baseline

_FIGURE = re.compile(r"[0-9]|(?<=[0-9])(?:st|nd|rd|th)")


class Reset(NamedTuple):
    """A word that was set again."""

    picture: Grey
    plain: int  # the characters before the first small one, at most


def set_again(own: Numbers, near: Numbers, picture: Picture) -> Reset | None:
    """None if the word has no small figures. `own` are its blobs, and `near` those and its neighbours'."""
    blobs = picture.blobs
    if len(near) < FEWEST_LETTERS or not len(own):
        return None
    feet = np.sort(blobs.y1[near[blobs.height[near] >= np.median(blobs.height[near]) / 2]])
    own, baseline = own[np.argsort(blobs.x0[own])], int(feet[len(feet) * 2 // 5])
    tall = int(blobs.height[near[abs(blobs.y1[near] - baseline) <= ON_BASELINE]].max())
    heights, rise = blobs.height[own] / tall, (baseline - blobs.y1[own]) / tall
    is_off = (rise > RAISED) | ((rise < -LOWERED) & (rise + heights < SUNK))
    is_figure = is_off & (heights >= LOWEST_FIGURE) & (heights <= TALLEST_FIGURE)
    is_figure[1:] &= blobs.x0[own[1:]] >= blobs.x1[own[:-1]] - 1  # unlike the rings of %
    is_figure[:-1] &= blobs.x1[own[:-1]] <= blobs.x0[own[1:]] + 1
    if is_off[0] or not (is_figure & (blobs.height[own] >= SLIM * blobs.width[own])).any():
        return None
    first = int(is_figure.argmax())
    is_small = is_off & (heights >= LOWEST_LETTER)
    if rise[first] < 0 and (not first or heights[first - 1] < CAPITAL):
        return None  # a comma, or an old-style figure: a formula has its own after a capital
    scale = tall / blobs.height[own[first]]
    parts = []
    for small, places in groupby(range(len(own)), key=lambda place: bool(is_small[place])):
        box = blobs.box_round(members := own[list(places)])
        x0, y0, x1, y1 = map(int, box)
        part = np.asarray(picture.text[y0:y1, x0:x1])
        if small:
            foot = round(scale * (blobs.y1[members].min() - y0))
            size = round(scale * box.width), round(scale * box.height)
            part = np.asarray(Image.fromarray(part).resize(size, Image.Resampling.BICUBIC))
        parts.append((part, foot if small else baseline - y0))
    return Reset(_on_one_baseline(parts, round(SPACING * tall)), first)


def is_better(text: str, word: Word, reset: Reset) -> bool:
    """Whether the new reading has the figures, and the letters that the word began with."""
    stem = re.match(r"\W*\w*", word.text[: max(1, reset.plain - word.text.count("i") - word.text.count("j"))])
    stem_text = stem[0] if stem else ""
    is_like = text.startswith(stem_text) and len(text) <= len(word.text) + MOST_GAINED
    return is_like and _FIGURE.search(text, len(stem_text)) is not None


def _on_one_baseline(parts: list[tuple[Grey, int]], spacing: int) -> Grey:
    """Each part comes with its height above the baseline."""
    above, below = max(rise for _, rise in parts), max(len(part) - rise for part, rise in parts)
    margins = [((above - rise, below - len(part) + rise), (0, spacing)) for part, rise in parts]
    return np.hstack(
        [np.pad(part, margin, constant_values=255) for (part, _), margin in zip(parts, margins, strict=True)]
    )
