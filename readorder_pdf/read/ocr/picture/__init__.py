"""Reads all of a scanned page but its words. Lengths are in pixels of a picture of about 300 dpi."""

from dataclasses import dataclass

import numpy as np

from ....core.geometry import Box
from .blobs import Blobs
from .dotted import Dotted, find_dotted
from .filters import POINT, Grey, Mask, dilated, doubled
from .ground import find_ground
from .markers import Marker, find_markers
from .rules import take_rules
from .specks import find_specks

STROKE_REACH = 4  # pixels of the halved picture, within which a pixel finds the full strength of its stroke
# The share of the contrast of the page's ink down to which print is made black: on a clean page, and on a noisy one,
# where paler print is mostly what shows through the paper.
PALEST = (0.3, 0.55)
ABOVE_NOISE = 9  # times the noise, which chooses between the two
FAINTEST_INK = 4  # times the noise
SMALLEST_PICTURE = 50.0  # points each way
DENSE = 0.2  # the share of its box that the ink of a photograph fills


@dataclass(slots=True)
class Picture:
    text: Grey  # what an engine gets: black on white, without rules, tints, specks and markers
    blobs: Blobs
    printed: Mask  # for each blob, whether it is in `text`
    pictured: Mask  # for each blob, whether it lies in one of the `pictures`
    rules: list[Box]
    panels: list[Box]
    pictures: list[Box]
    markers: list[Marker]
    dotted: list[Dotted]


def examine(grey: Grey) -> Picture:
    """The picture must be straight and upright, with sides of even length."""
    ground = find_ground(grey)
    rules = take_rules(ground.contrast, ground.noise, ground.panels)
    strength = _evened(ground.contrast, ground.noise)
    ink = strength > 127
    blobs = Blobs(ink)
    printed = ~find_specks(blobs, ink)
    markers = find_markers(blobs.only(printed), blobs.mask_of(printed))
    for marker in markers:
        printed[blobs.centred_in(marker.box)] = False
    dotted = find_dotted(blobs, ink)
    for row in dotted:
        printed[row.blobs] = False
    strength *= dilated(blobs.mask_of(printed), 2, 2)
    is_dense = blobs.area >= DENSE * blobs.width * blobs.height
    is_large = np.minimum(blobs.width, blobs.height) >= SMALLEST_PICTURE * POINT
    pictures = [blobs.box(index) for index in np.flatnonzero(is_large & is_dense)]
    pictured = np.zeros(len(blobs), np.bool_)
    for box in pictures:
        pictured[blobs.centred_in(box)] = True
    return Picture(
        ~strength, blobs, printed, pictured, rules, ground.panels, pictures + ground.pictures, markers, dotted
    )


def _evened(contrast: Grey, noise: int) -> Grey:
    """Grey and tinted text at full strength, so that one threshold holds for the whole page."""
    rows = np.maximum(contrast[::2], contrast[1::2])
    peaks = dilated(np.maximum(rows[:, ::2], rows[:, 1::2]), STROKE_REACH, STROKE_REACH)
    sample = peaks[::4, ::4]
    faintest = min(FAINTEST_INK * noise, 128)
    inked = sample[sample > faintest]
    usual = np.percentile(inked, 75) if len(inked) else 255
    least = max(faintest, np.clip(ABOVE_NOISE * noise, PALEST[0] * usual, PALEST[1] * usual))
    gains = (255 * 64 // np.maximum(np.arange(256), least)).astype(np.uint16)
    evened: Grey = (contrast * doubled(gains[peaks]) >> 6).astype(np.uint8)
    return evened
