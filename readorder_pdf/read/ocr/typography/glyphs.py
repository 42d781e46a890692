"""The ink of single characters, and its height to a fraction of a pixel."""

from ....core.geometry import Box, bounding_box, x_overlap
from ..picture import Picture
from .phrases import PrintedWord

STACKED = 0.6  # of the narrower one's width that two blobs of one character share, as the dot and stem of an i do


def glyph_boxes(word: PrintedWord, picture: Picture) -> list[Box]:
    """From left to right. There are fewer than characters where letters touch, and more where they are broken."""
    boxes: list[Box] = []
    for box in sorted(map(picture.blobs.box, word.blobs)):
        if boxes and x_overlap(boxes[-1], box) > STACKED * min(boxes[-1].width, box.width):
            box = bounding_box([boxes.pop(), box])
        boxes.append(box)
    return boxes


def exact_top(box: Box, picture: Picture) -> float:
    """By the grey of the rows on both sides of the edge."""
    return box.y0 + 1 - _inked(box, int(box.y0) - 1, picture)


def exact_foot(box: Box, picture: Picture) -> float:
    return box.y1 - 1 + _inked(box, int(box.y1) - 1, picture)


def exact_height(box: Box, picture: Picture) -> float:
    return exact_foot(box, picture) - exact_top(box, picture)


def _inked(box: Box, row: int, picture: Picture) -> float:
    """How much of this row and the next is covered, from 0 to 2."""
    rows = picture.text[max(0, row) : row + 2, int(box.x0) : int(box.x1)]
    return float(len(rows) - rows.min(axis=1).sum() / 255)
