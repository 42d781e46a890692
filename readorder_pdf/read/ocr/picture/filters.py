"""Filters on grey and two-tone pictures, in numpy alone."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Grey = NDArray[np.uint8]
Mask = NDArray[np.bool_]
Pixels = TypeVar("Pixels", Grey, Mask)

DPI = 300  # what Tesseract's manual recommends
POINT = DPI / 72  # in pixels


def dilated(pixels: Pixels, down: int, across: int) -> Pixels:
    """The greatest value within so many pixels each way."""
    return _extreme(_extreme(pixels, down, 0, np.maximum), across, 1, np.maximum)


def eroded(pixels: Pixels, down: int, across: int) -> Pixels:
    """The least value within so many pixels each way."""
    return _extreme(_extreme(pixels, down, 0, np.minimum), across, 1, np.minimum)


def opened(mask: Mask, down: int, across: int) -> Mask:
    """What is left of a mask where a rectangle of that reach fits into it."""
    return dilated(eroded(mask, down, across), down, across)


def _extreme(pixels: Pixels, reach: int, axis: int, pick: np.ufunc) -> Pixels:
    """The window doubles at each step, so a wide one costs little more than a narrow one."""
    if not reach:
        return pixels
    result = np.pad(pixels, [(reach, reach) if each == axis else (0, 0) for each in (0, 1)], "edge")
    covered, window = 1, 2 * reach + 1
    while covered < window:
        step = min(covered, window - covered)
        result = pick(result[:, step:], result[:, :-step]) if axis else pick(result[step:], result[:-step])
        covered += step
    return result


def halved(grey: Grey) -> Grey:
    """The mean of each two by two pixels. Both sides must be even."""
    rows = grey[::2].astype(np.uint16) + grey[1::2]
    return ((rows[:, ::2] + rows[:, 1::2]) >> 2).astype(np.uint8)


def doubled(pixels: NDArray[Any]) -> NDArray[Any]:
    return pixels.repeat(2, axis=1).repeat(2, axis=0)


def excess(a: Grey, b: Grey) -> Grey:
    """By how much `a` is greater than `b`, or 0."""
    result: Grey = np.maximum(a, b) - b
    return result


def median_filtered(grey: Grey) -> Grey:
    """The median of the medians of three by three pixels, which removes grain and keeps edges."""
    padded = np.pad(grey, 1, "edge")
    rows = _middle(padded[:, :-2], padded[:, 1:-1], padded[:, 2:])
    return _middle(rows[:-2], rows[1:-1], rows[2:])


def _middle(a: Grey, b: Grey, c: Grey) -> Grey:
    result: Grey = np.maximum(np.minimum(a, b), np.minimum(np.maximum(a, b), c))
    return result


def stretches(mask: Mask) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """The row, start and end of each unbroken horizontal stretch of a mask, row by row."""
    height, width = mask.shape
    padded = np.zeros((height, width + 2), np.bool_)
    padded[:, 1:-1] = mask
    flat = padded.ravel()
    rows, columns = np.divmod(np.flatnonzero(flat[1:] != flat[:-1]), width + 2)
    return rows[::2], columns[::2], columns[1::2]
