"""Tells specks of dirt from the dots of print."""

import numpy as np

from .blobs import Blobs, Numbers
from .filters import Mask, dilated

DUST, SPECK = 2, 14  # pixels of area. Dust is never print, and a speck only beside a letter, as a full stop is
REACH = 14  # pixels
# With lone specks in so much of a grid over the page, others must lie among the letters. Those of a drawing are local.
DIRTY, GRID = 0.5, 12
DOT_GAP = 7  # pixels from so small a dot to its letter
SMALL_PRINT = 28  # pixels; taller letters have larger dots
STEM = 12  # pixels; the width of a small i, with its serifs


def find_specks(blobs: Blobs, ink: Mask) -> Mask:
    small = blobs.area <= SPECK
    letters = blobs.mask_of(~small)
    near_letter = dilated(letters[::2, ::2], REACH // 2, REACH // 2)
    lone = small & ~near_letter[blobs.y0 // 2, blobs.x0 // 2]
    specks: Mask = (blobs.area <= DUST) | lone
    dirt = lone & (blobs.area > DUST)
    cells = blobs.y0[dirt] * GRID // ink.shape[0] * GRID + blobs.x0[dirt] * GRID // ink.shape[1]
    if len(np.unique(cells)) > DIRTY * GRID**2:
        suspects = np.flatnonzero(~specks & (blobs.area <= np.quantile(blobs.area[dirt], 0.98)))
        specks[suspects] = ~_are_dots(suspects, blobs, letters)
    return specks


def _are_dots(suspects: Numbers, blobs: Blobs, letters: Mask) -> Mask:
    """Those that stand where small print has a dot: over a stem, or on the baseline after a letter."""
    left, foot, middle = blobs.x0[suspects], blobs.y1[suspects], (blobs.x0[suspects] + blobs.x1[suspects]) // 2
    dots = np.zeros(len(suspects), np.bool_)
    for step in range(1, DOT_GAP):
        found, under = _letters_at(foot + step, middle, blobs, letters)
        dots[found] |= (blobs.width[under] <= STEM) & (blobs.height[under] <= SMALL_PRINT)
        for rise in (2, SMALL_PRINT // 3):
            found, before = _letters_at(foot - rise, left - step, blobs, letters)
            dots[found] |= (abs(blobs.y1[before] - foot[found]) <= 1) & (blobs.height[before] <= SMALL_PRINT)
    return dots


def _letters_at(ys: Numbers, xs: Numbers, blobs: Blobs, letters: Mask) -> tuple[Mask, Numbers]:
    """Which of the points lie on a letter, and those letters."""
    ys, xs = ys.clip(0, letters.shape[0] - 1), xs.clip(0, letters.shape[1] - 1)
    found = letters[ys, xs]
    return found, blobs.at(ys[found], xs[found])
