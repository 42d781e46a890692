"""Finds the ink of each word, since an engine's boxes are only roughly right."""

import numpy as np

from ...core.geometry import area, grown
from .engines.interface import Word
from .picture import Picture
from .picture.blobs import Numbers

OVERSIZE = 2.0  # times a word's width or height, from which a blob is a drawing that lies round it


def blobs_of_words(words: list[Word], picture: Picture) -> Numbers:
    """For each blob the index of its word, or -1. Where boxes overlap, the smaller one has it."""
    blobs = picture.blobs
    owners = np.full(len(blobs), -1)
    for index in sorted(range(len(words)), key=lambda index: -area(words[index].box)):
        box = grown(words[index].box, 1)
        inside = blobs.centred_in(box)
        fits = (blobs.height[inside] <= OVERSIZE * box.height) & (blobs.width[inside] <= OVERSIZE * box.width)
        owners[inside[fits & picture.printed[inside]]] = index
    return owners


def blobs_by_word(owners: Numbers, words: int) -> list[Numbers]:
    order = np.argsort(owners, kind="stable")
    return np.split(order, np.searchsorted(owners[order], np.arange(words)))[1:]
