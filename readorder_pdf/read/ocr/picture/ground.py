"""Parts a picture into its ground, which is the paper and its tints, and the ink on that, dark or light."""

from typing import NamedTuple

import numpy as np

from ....core.geometry import Box, grown
from .blobs import Blobs, Index
from .filters import POINT, Grey, Mask, dilated, doubled, eroded, excess, halved, stretches

HALF_POINT = POINT / 2  # a point in pixels of the halved picture, on which grounds are found
SMOOTH = 8  # grey levels within three by three pixels of a clean ground; the palest usual tint is 13 from white
NOISE_MARGIN = 3  # times the noise of the paper, from which a difference is an edge
SMALLEST = 5.0  # points each way; a thinner area is a rule or the stroke of a letter
LARGEST_LETTER = 110.0  # points
CELL_SHAPE = 1.25  # times as wide as high, which no letter is that also fills a rectangle
NARROWEST_CELL, STEM_SHAPE = 14.0, 0.35  # points, and times its height: a narrower rectangle may be an I or a stop
SQUARE_CORNERED = 0.96  # as RECTANGULAR, for an area with a letter's proportions; a bold D or B spans less
RECTANGULAR = 0.85  # the share of its box that an area spans, by rows and by columns
SOLID = 0.25  # the share of its box that a ground fills; a thick frame or a curve fills less
MUCH_OF_PAGE = 0.05
SAME_TONE = 24  # grey levels between the ground on the two sides of a word, as in a gradient
TINT = 6  # grey levels from the paper
WHITE = 250
UNEVEN = 30  # grey levels between the light and the dark parts of an area of a photograph
TALLEST_BAND = 40.0  # points; a lower area of uneven tone is a shaded band
EDGE_BLUR = 2  # pixels of the halved picture


class Ground(NamedTuple):
    contrast: Grey  # how far each pixel is from its ground
    noise: int  # the contrast that means nothing
    panels: list[Box]
    pictures: list[Box]  # the smooth parts of photographs


class _Area(NamedTuple):
    box: Box
    size: float
    tone: float
    uneven: bool
    rectangular: bool


def find_ground(grey: Grey) -> Ground:
    half = halved(grey)
    spread = dilated(half, 1, 1) - eroded(half, 1, 1)
    noise = max(SMOOTH, NOISE_MARGIN * int(np.percentile(spread[::8, ::8], 25)))
    smooth = Blobs(spread <= min(noise, 255), diagonal=False)
    chosen, areas = np.zeros(len(smooth), np.bool_), []
    for index in np.flatnonzero(np.minimum(smooth.width, smooth.height) >= SMALLEST * HALF_POINT):
        if area := _ground_area(smooth, index, half):
            chosen[index] = True
            areas.append(area)
    tones = _filled_in(half, smooth.mask_of(chosen))
    # Where two grounds meet, any tone between theirs is no ink.
    darkest, lightest = (doubled(limit(tones, EDGE_BLUR, EDGE_BLUR)) for limit in (eroded, dilated))
    ground = Ground(excess(darkest, grey) | excess(grey, lightest), noise, [], [])
    paper = max(areas, key=lambda area: area.size, default=None)
    for area in areas:
        if paper and abs(area.tone - paper.tone) >= max(TINT, noise / 2) and area.tone < WHITE:
            if area.uneven and area.box.height > TALLEST_BAND * POINT:
                ground.pictures.append(area.box)
            elif area.rectangular:
                ground.panels.append(area.box)
    return ground


def _ground_area(smooth: Blobs, index: Index, half: Grey) -> _Area | None:
    """A smooth area, unless it may be the inside of a large letter."""
    width, height, size = smooth.width[index], smooth.height[index], smooth.area[index]
    is_large = max(width, height) >= LARGEST_LETTER * HALF_POINT
    is_narrow = not is_large and width < CELL_SHAPE * height
    if is_narrow and width < max(NARROWEST_CELL * HALF_POINT, STEM_SHAPE * height):
        return None
    if size < SOLID * width * height and size < MUCH_OF_PAGE * half.size:
        return None
    step = 1 + min(width, height) // 100  # a sample of a large area is enough
    shape = smooth.shape_of(index)[::step, ::step]
    rectangular = min(_spanned(shape), _spanned(shape.T)) >= (SQUARE_CORNERED if is_narrow else RECTANGULAR)
    if not (is_large or rectangular) or not shape.any():
        return None
    tones = np.sort(half[smooth.window(index)][::step, ::step][shape], kind="stable")
    dark, tone, light = (int(tones[len(tones) * tenths // 10]) for tenths in (1, 5, 9))
    box = grown(Box(*(2 * edge for edge in smooth.box(index))), 3)  # the edge itself is not smooth
    return _Area(box, size, tone, light - dark > UNEVEN, rectangular)


def _spanned(shape: Mask) -> float:
    """The share of the box that lies between the first and the last pixel of each row."""
    outside = shape.argmax(axis=1) + shape[:, ::-1].argmax(axis=1)
    return 1 - float(outside.mean()) / int(shape.shape[1])


def _filled_in(half: Grey, known: Mask) -> Grey:
    """The ground's tone everywhere. Under ink it is that on both sides, or else the lighter of above and below."""
    tones, unknown = half.copy(), ~known
    if not known.any():
        return np.full_like(half, np.percentile(half, 75))
    before, after, lengths = _tones_beside(half, unknown)
    tones[unknown] = np.repeat(np.maximum(before, after), lengths)
    unknown[~known] = np.repeat((abs(before - after) > SAME_TONE) | (before < 0), lengths)
    before, after, lengths = _tones_beside(tones.T, unknown.T)
    lighter = np.maximum(before, after)
    tones.T[unknown.T] = np.repeat(np.where(lighter < 0, np.median(half[known][::16]), lighter), lengths)
    return tones


def _tones_beside(tones: Grey, unknown: Mask) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each unknown stretch: the tones before and after it, and its length. One across the whole picture has -1."""
    rows, starts, ends = stretches(unknown)
    width = tones.shape[1]
    before = np.where(starts > 0, tones[rows, starts - 1].astype(int), -1)
    after = np.where(ends < width, tones[rows, ends % width], before)
    return np.where(starts > 0, before, after), after, ends - starts
