"""Drops what an engine has read twice. Tesseract may take part of a line, such as its lower half, for another line."""

from statistics import fmean

import numpy as np

from ...core.geometry import area, bounding_box
from .engines.interface import SURE, Row

COVERED = 0.7  # the share of a word's box that lies on surer words
HALF_SPACE = 0.5  # times its height; a word of a false line may lie between two true ones


def without_echoes(rows: list[Row]) -> list[Row]:
    """The words that an echo lay on are made as high as their row, so that they take over its ink."""
    spans = [bounding_box(word.box for word in row.words) for row in rows]
    words = [word for row in rows for word in row.words]
    row_of = np.array([number for number, row in enumerate(rows) for _ in row.words])
    confidences = np.array([word.confidence for word in words])
    high = [
        word.box._replace(y0=span.y0, y1=span.y1) for row, span in zip(rows, spans, strict=True) for word in row.words
    ]
    x0, y0, x1, y1 = np.array(high).reshape(-1, 4).T
    is_unsure = [fmean(word.confidence for word in row.words) < SURE for row in rows]
    echoes: set[int] = set()
    echoed: set[int] = set()
    for index, (box, number) in enumerate(zip((word.box for word in words), row_of, strict=True)):
        if confidences[index] < SURE or is_unsure[number]:
            reach = HALF_SPACE * box.height if is_unsure[number] else 0
            across = (x1 + reach).clip(box.x0, box.x1) - (x0 - reach).clip(box.x0, box.x1)
            shared = across * (y1.clip(box.y0, box.y1) - y0.clip(box.y0, box.y1))
            under = np.flatnonzero(
                (shared > 0) & (row_of != number) & (confidences >= max(SURE, confidences[index] + 1))
            )
            if shared[under].sum() > COVERED * area(box):
                echoes.add(index)
                echoed.update(under)
    kept = [Row([], row.turns) for row in rows]
    for index, word in enumerate(words):
        if index not in echoes:
            kept[row_of[index]].words.append(word._replace(box=high[index]) if index in echoed else word)
    return [row for row in kept if row.words]
