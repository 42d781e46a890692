"""Removes a scan's grain, and measures and undoes its skew."""

import math

import numpy as np

from .blobs import Numbers
from .filters import Grey, eroded, excess, halved, median_filtered

EDGE = 48  # grey levels between neighbouring pixels
BAND = 5  # pixels across the ring round a pixel
GRAINY = 1e-3  # the share of pixels that are darker than all their ring, from which a scan has grain
MOST_SKEW = 10.0  # degrees
LEAST_SKEW = 0.08  # degrees; less shifts a line by under a point across the page
SEARCHES = ((0.25, 4.0), (0.02, 1.0))  # coarse, then fine: the step in degrees, and the width of a bin in half pixels
SAMPLE = 20_000  # points on edges
FEWEST_POINTS = 200
CLEAR_GAIN = 1.05  # times as sharp as the page is already, for a turn to be more than chance
BORDER = 0.02  # of each side, where the scanner's own edges lie straight however the paper does


def without_grain(grey: Grey) -> Grey:
    """A clean picture is left alone, since the filter also thins hairlines."""
    bands = grey[: len(grey) // BAND * BAND].reshape(-1, BAND, grey.shape[1])[::2]
    middle = bands[:, BAND // 2]
    darkest = bands.min(axis=1)
    sides = np.minimum(darkest[:, : 1 - BAND], darkest[:, BAND - 1 :])
    ends = eroded(np.minimum(bands[:, 0], bands[:, -1]), 0, BAND // 2)
    inner = np.s_[:, BAND // 2 : -(BAND // 2)]
    lone = excess(np.minimum(sides, ends[inner]), middle[inner]) > EDGE / 2
    return median_filtered(grey) if np.count_nonzero(lone) > GRAINY * lone.size else grey


def skew_of(grey: Grey) -> float:
    """Radians clockwise: the angle at which edges project most sharply (Postl, 1986). The page may lie on its side."""
    top, left = (int(BORDER * side) for side in grey.shape)
    half = halved(grey)[top // 2 : -1 - top // 2, left // 2 : -1 - left // 2]
    ys, xs = _sample(excess(half[1:], half[:-1]) > EDGE)
    side_ys, side_xs = _sample(excess(half[:, 1:], half[:, :-1]) > EDGE)
    if min(len(xs), len(side_xs)) < FEWEST_POINTS:
        return 0.0

    def sharpness(degrees: float, width: float) -> float:
        slope = math.tan(math.radians(degrees))
        return _sharpness((ys - slope * xs) / width) + _sharpness((side_xs + slope * side_ys) / width)

    best, reach = 0.0, MOST_SKEW
    for step, width in SEARCHES:
        angles = [best + step * count for count in range(-int(reach / step), int(reach / step) + 1)]
        best, reach = max((sharpness(angle, width), angle) for angle in angles)[1], step
    is_clear = abs(best) >= LEAST_SKEW and sharpness(best, 1) > CLEAR_GAIN * sharpness(0, 1)
    return math.radians(best) if is_clear else 0.0


def _sample(edges: Numbers) -> tuple[Numbers, Numbers]:
    """Each point is moved at random within its pixel, or the pixel grid itself would favour an angle of 0."""
    places, chance = np.flatnonzero(edges), np.random.default_rng(0)
    ys, xs = np.divmod(places[:: len(places) // SAMPLE + 1], max(1, edges.shape[1]))
    return ys + chance.random(len(ys)), xs + chance.random(len(xs))


def _sharpness(places: Numbers) -> float:
    steps = np.diff(np.bincount((places - places.min()).astype(np.intp)))
    return float(steps @ steps)


def straightened(grey: Grey, skew: float) -> Grey:
    """Turned back about its centre by three shears (Paeth, 1986), and enlarged so that no corner is cut off."""
    if not skew:
        return grey
    height, width = grey.shape
    paper = int(np.median(grey[::16, ::16]))
    down, across = (math.ceil(side * abs(math.sin(skew)) / 2) for side in (width, height))
    grey = np.pad(grey, ((down, down), (across, across)), constant_values=paper)
    grey = _sheared(grey, math.tan(skew / 2), paper)
    grey = _sheared(grey.T, -math.sin(skew), paper).T
    return _sheared(grey, math.tan(skew / 2), paper)


def _sheared(grey: Grey, slope: float, paper: int) -> Grey:
    """Each row moves right by `slope` times its distance below the middle, to a sixteenth of a pixel."""
    height, width = grey.shape
    margin = math.ceil(abs(slope) * height / 2) + 1
    padded = np.full((height, width + 2 * margin), paper, np.uint8)
    padded[:, margin:-margin] = grey
    whole, part = np.divmod(np.rint(16 * (margin - slope * (np.arange(height) - (height - 1) / 2))).astype(int), 16)
    rows = np.lib.stride_tricks.sliding_window_view(padded, width + 1, axis=1)[np.arange(height), whole]
    weight = part.astype(np.uint16)[:, None]
    result: Grey = ((rows[:, :-1] * (16 - weight) + rows[:, 1:] * weight) >> 4).astype(np.uint8)
    return result
