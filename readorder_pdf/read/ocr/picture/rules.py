"""Finds ruling lines, and erases them so that an engine does not take them for letters."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....core.geometry import Box, grown, intersects
from .blobs import Blobs
from .filters import POINT, Grey, Mask, dilated, opened

FAINTEST = 2  # times the noise; the contrast of a pale hairline
PIECE = 18  # pixels each way in which a rule stays in one row, even where the page is a little warped
THICKEST = 4.5  # points; a thicker bar is a panel
SHORTEST = 22.0  # points, for a rule that joins no others; dashes are shorter
SLENDER = 22  # times as long as thick; the stems of large letters are stouter
LONG = 100.0  # points; no word's strokes line up so far
# The share of a rule's length that has no ink beside it. Serifs in a row, and the bar of Devanagari, have more ink.
CLEAR, CLEAR_IF_LONG = 0.85, 0.5
INK = 96  # the contrast of a letter that touches a rule
BLUR = 2  # pixels beside a rule that are erased with it
TINT_EDGE = 8  # pixels within which the edge of a tint is known
MOST_RULES = 2000  # each way; more are hatching


class _Stroke(NamedTuple):
    box: Box  # in a picture in which it lies level
    shape: Mask
    is_sure: bool


def take_rules(contrast: Grey, noise: int, panels: list[Box]) -> list[Box]:
    """The rules, each of no thickness. They are erased from `contrast`."""
    marked = contrast > FAINTEST * noise
    across, down = opened(marked, 0, PIECE), np.ascontiguousarray(opened(marked, PIECE, 0).T)
    level, upright = _strokes(across, contrast), _strokes(down, contrast.T)
    level, upright = _rules_among(level, upright), _rules_among(upright, level, [_flipped(box) for box in panels])
    for stroke in level:  # a descender that reaches an underline stays whole
        _erase(stroke, contrast, kept=_ink_beside(stroke.box, stroke.shape, contrast, across)[0])
    for stroke in upright:
        _erase(stroke, contrast.T, kept=np.logical_and(*_ink_beside(stroke.box, stroke.shape, contrast.T, down)))
    return [_middle_line(stroke.box) for stroke in level] + [_flipped(_middle_line(stroke.box)) for stroke in upright]


def _strokes(long: Mask, contrast: Grey) -> list[_Stroke]:
    """The thin level strokes that stand clear of other ink."""
    blobs = Blobs(long & ~opened(long, round(THICKEST * POINT / 2), 0))
    strokes = []
    slender = np.flatnonzero(blobs.width**2 >= SLENDER / 3 * blobs.area)
    for index in slender[np.argsort(-blobs.width[slender], kind="stable")][:MOST_RULES]:
        box, shape, length = blobs.box(index), blobs.shape_of(index), blobs.width[index]
        above, below = _ink_beside(box, shape, contrast, long)
        if 1 - np.mean(above | below) >= (CLEAR_IF_LONG if length >= LONG * POINT else CLEAR):
            is_sure = length >= SHORTEST * POINT and length**2 >= SLENDER * blobs.area[index]
            strokes.append(_Stroke(box, shape, is_sure))
    return strokes


def _ink_beside(box: Box, shape: Mask, contrast: Grey, long: Mask) -> tuple[Mask, Mask]:
    """For each column of a stroke, whether there is ink just above it, and just below. A twin rule is not."""
    columns = np.arange(int(box.x0), int(box.x1))
    above = int(box.y0) + shape.argmax(axis=0) - 1 - BLUR
    below = int(box.y1) - shape[::-1].argmax(axis=0) + BLUR
    sides = np.clip([above, below], 0, len(contrast) - 1)
    inked = (contrast[sides, columns] > INK) & ~long[sides, columns]
    return inked[0], inked[1]


def _rules_among(strokes: list[_Stroke], crossing: list[_Stroke], panels: Sequence[Box] = ()) -> list[_Stroke]:
    """A short stroke is a rule if it is the side of a cell: it runs from one rule to another, or across a tint."""
    others = [grown(_flipped(other.box), 2 * BLUR) for other in crossing if other.is_sure]

    def meets_rule(x: float, box: Box) -> bool:
        end = Box(x, box.y0, x, box.y1)
        return any(intersects(other, end) for other in others)

    def is_side(box: Box) -> bool:
        spanned = (tint for tint in panels if max(abs(tint.x0 - box.x0), abs(tint.x1 - box.x1)) <= TINT_EDGE)
        between_rules = meets_rule(box.x0, box) and meets_rule(box.x1, box)
        return between_rules or any(intersects(grown(tint, TINT_EDGE), box) for tint in spanned)

    return [stroke for stroke in strokes if stroke.is_sure or is_side(stroke.box)]


def _erase(stroke: _Stroke, contrast: Grey, kept: Mask) -> None:
    """All of it but the columns that are `kept`, where it is part of a letter."""
    x0, y0, x1, y1 = map(int, stroke.box)
    top, bottom = min(BLUR, y0), min(BLUR, len(contrast) - y1)
    blurred = dilated(np.pad(stroke.shape, ((top, bottom), (0, 0))), BLUR, 0)
    contrast[y0 - top : y1 + bottom, x0:x1][blurred & ~kept] = 0


def _middle_line(box: Box) -> Box:
    y = (box.y0 + box.y1) / 2
    return Box(box.x0, y, box.x1, y)


def _flipped(box: Box) -> Box:
    return Box(box.y0, box.x0, box.y1, box.x1)
