"""Tells bullets and tick boxes by their shape. Engines leave them out, or read them as `e`, `*` or `¢`."""

from typing import NamedTuple

import numpy as np

from ....core.geometry import Box
from .blobs import Blobs, Numbers
from .filters import POINT, Mask

SMALLEST, LARGEST = 1.7, 20.0  # points across
SQUARE = 0.75  # the shorter side, as a share of the longer
SMALLEST_BOX = 4.5  # points
FULL_SIDE = 0.88  # the share of each side of a tick box that is inked; a letter's corners are round or open
TICKED = 0.08  # the share of the inside of a box that a tick covers
SOLID_DOT, SOLID_SQUARE = 0.68, 0.92  # the share of its box that is inked; a disc has 0.79
FARTHEST_TEXT = 40.0  # points from a bullet to its text: a tab of half an inch
DOT_ROOM, BOX_ROOM = 0.6, 0.25  # times its width that is blank on either side
COLON = 4.5  # times its height from the upper dot of a colon to the middle of the lower
AFTER_LETTER = 3.5  # times its width from a stop or a colon back to the letter before it
SEPARATOR, SEPARATOR_ROOM = (
    0.24,
    8.0,
)  # a smaller dot, for the height of the letters, within so many widths of a word is a ·
LOWEST_LETTER = 3.0  # points
FIRST_LETTERS = 5  # of the text after a bullet, which show its baseline and height
MIDDLE = (0.22, 0.8)  # of that height, between which the middle of a bullet lies


class Marker(NamedTuple):
    text: str
    box: Box


def find_markers(blobs: Blobs, ink: Mask) -> list[Marker]:
    shorter, longer = np.minimum(blobs.width, blobs.height), np.maximum(blobs.width, blobs.height)
    sized = (shorter >= SMALLEST * POINT) & (longer <= LARGEST * POINT) & (shorter >= SQUARE * longer)
    filled = blobs.area / (blobs.width * blobs.height)
    markers = []
    for index in np.flatnonzero(sized & _has_corners(blobs, ink) & (shorter >= SMALLEST_BOX * POINT)):
        if (text := _tick_box(ink[blobs.window(index)])) and _stands_apart(blobs.box(index), ink, BOX_ROOM):
            markers.append(Marker(text, blobs.box(index)))
    for index in np.flatnonzero(sized & (filled >= SOLID_DOT)):
        box = blobs.box(index)
        is_dot = _stands_apart(box, ink, DOT_ROOM) and _is_solid(ink[blobs.window(index)])
        if is_dot and not _is_part_of_sign(box, blobs, ink) and (height := _height_of_text_after(box, blobs)):
            parts_words = box.height < SEPARATOR * height and len(_blobs_before(box, blobs, SEPARATOR_ROOM)) > 0
            markers.append(Marker("·" if parts_words else "▪" if filled[index] >= SOLID_SQUARE else "•", box))
    return markers


def _has_corners(blobs: Blobs, ink: Mask) -> Mask:
    """Whether there is ink at all four corners, or a pixel further in. This spares a closer look at most letters."""
    height, width = ink.shape
    found = np.ones(len(blobs), np.bool_)
    for y, down in ((blobs.y0, 1), (blobs.y1 - 1, -1)):
        for x, across in ((blobs.x0, 1), (blobs.x1 - 1, -1)):
            steps = [ink[(y + down * step) % height, (x + across * step) % width] for step in range(3)]
            found &= np.logical_or.reduce(steps)
    return found


def _tick_box(shape: Mask) -> str | None:
    side = max(2, len(shape) // 10)
    edges = shape[:side], shape[-side:], shape.T[:side], shape.T[-side:]
    if min(edge.any(axis=0).mean() for edge in edges) < FULL_SIDE:
        return None
    inside = shape[2 * side : -2 * side, 2 * side : -2 * side]
    if inside.mean() < TICKED:
        return "☐"
    # A tick or a cross is slanted. Bars that go right across belong to a letter, such as B or 田.
    barred = inside.all(axis=0).any() or inside.all(axis=1).any()
    return None if barred else "☒"


def _is_solid(shape: Mask) -> bool:
    """A bold letter may be as full as a disc, but it has a hole or a notch near its middle."""
    down, across = (side // 4 for side in shape.shape)
    return bool(shape[down:-down, across:-across].all())


def _stands_apart(box: Box, ink: Mask, room: float) -> bool:
    """Whether there is no ink on either side of it, for `room` times its width."""
    x0, y0, x1, y1 = map(int, box)
    reach = int(room * box.width) + 1
    return not (ink[y0:y1, max(0, x0 - reach) : x0].any() or ink[y0:y1, x1 : x1 + reach].any())


def _is_part_of_sign(box: Box, blobs: Blobs, ink: Mask) -> bool:
    """The dot of an i has its stem close under it. A stop is level with a letter's foot. A colon has two dots."""
    x0, _, x1, y1 = map(int, box)
    if ink[y1 : y1 + int(DOT_ROOM * box.height) + 2, x0:x1].any():
        return True
    before = _blobs_before(box, blobs, AFTER_LETTER)
    under = Box(box.x0 - box.width / 2, box.y1, box.x1, box.y1 + COLON * box.height)
    is_stop = (abs(blobs.y1[before] - box.y1) < box.height / 4) & (blobs.height[before] > 2 * box.height)
    return bool(is_stop.any() or (len(before) and len(blobs.centred_in(under))))


def _blobs_before(box: Box, blobs: Blobs, room: float) -> Numbers:
    """Those level with it that end within `room` times its width."""
    left, reach = box.x0 - room * box.width, COLON * box.height
    near = blobs.centred_in(Box(left - FARTHEST_TEXT * POINT, box.y0 - reach, box.x0, box.y1 + reach))
    level: Numbers = near[(blobs.x1[near] > left) & (blobs.y0[near] < box.y1) & (blobs.y1[near] > box.y0)]
    return level


def _height_of_text_after(box: Box, blobs: Blobs) -> float | None:
    """None unless it is level with the middle of letters that follow. A stop is lower, and the dot of an i higher."""
    middle, reach = (box.y0 + box.y1) / 2, max(3 * box.height, 2 * LOWEST_LETTER * POINT)
    after = blobs.centred_in(Box(box.x1, middle - reach, box.x1 + 2 * FARTHEST_TEXT * POINT, middle + reach))
    is_level = (blobs.y0[after] < middle) & (middle < blobs.y1[after])
    is_solid = blobs.area[after] >= SOLID_DOT * blobs.width[after] * blobs.height[after]
    is_like_it = is_solid & (blobs.height[after] < box.height / SQUARE)  # as in a row of dots that shows a rating
    after = after[is_level & ~is_like_it & (blobs.height[after] >= LOWEST_LETTER * POINT)]
    after = after[np.argsort(blobs.x0[after])][:FIRST_LETTERS]
    if not len(after) or blobs.x0[after[0]] - box.x1 > FARTHEST_TEXT * POINT:
        return None
    top, baseline = blobs.y0[after].min(), np.sort(blobs.y1[after])[len(after) // 3]
    is_alone = len(blobs.centred_in(Box(box.x1, box.y0, blobs.x0[after[0]], box.y1))) == 0
    return (
        float(baseline - top) if is_alone and MIDDLE[0] < (baseline - middle) / (baseline - top) < MIDDLE[1] else None
    )
