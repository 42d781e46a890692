"""Cuts pieces of text out of a page's picture, and has an engine read them, each as a line of a sheet."""

from typing import NamedTuple

import numpy as np

from ...core.geometry import Box
from .engines.interface import Engine, Word
from .picture import Picture
from .picture.blobs import Blobs, Numbers
from .picture.filters import POINT, Grey, dilated
from .small_figures import Reset

LOWEST, TALLEST = 3.3, 60.0  # points; the height of a piece of text
WORD_GAP = 0.5  # times its height, by which a blob reaches out to each side for the rest of its piece
CELL = 3  # pixels; pieces are found on a coarser grid
MARGIN = 24  # pixels round each piece
SHEET = 2000  # pixels; the height of the sheets on which the pieces are read
LIKE_HEIGHT = 4  # times the height of a sheet's lowest piece


class Piece(NamedTuple):
    box: Box
    blobs: Numbers
    cutting: Grey
    reset: Reset | None = None


def pieces_of(picture: Picture, unread: Numbers) -> list[Piece]:
    """Blobs that stand side by side, the size of a word or a line."""
    blobs = picture.blobs
    chosen = np.flatnonzero(unread & (blobs.height <= TALLEST * POINT) & ~picture.pictured)
    reach = (WORD_GAP * np.maximum(blobs.height[chosen], LOWEST * POINT)).astype(int)
    edges = np.maximum(blobs.x0[chosen] - reach, 0), blobs.y0[chosen], blobs.x1[chosen] + reach, blobs.y1[chosen]
    smeared = np.zeros([side // CELL + 1 for side in picture.text.shape], np.bool_)
    for x0, y0, x1, y1 in (np.column_stack(edges) // CELL).tolist():
        smeared[y0 : y1 + 1, x0 : x1 + 1] = True
    groups = Blobs(smeared)
    group_of = groups.at(blobs.y0[chosen] // CELL, blobs.x0[chosen] // CELL)
    order = np.argsort(group_of, kind="stable")
    members = np.split(chosen[order], np.flatnonzero(np.diff(group_of[order])) + 1)
    return [
        Piece(box, own, _cutting(box, own, picture))
        for own in members
        if len(own) and blobs.height[own].max() >= LOWEST * POINT
        if (box := blobs.box_round(own)).height <= TALLEST * POINT
    ]


def _cutting(box: Box, members: Numbers, picture: Picture) -> Grey:
    """Without the parts of other letters that reach into its box."""
    blobs, (x0, y0, x1, y1) = picture.blobs, map(int, box)
    own = np.zeros((y1 - y0, x1 - x0), np.bool_)
    for index in members:
        own[blobs.y0[index] - y0 : blobs.y1[index] - y0, blobs.x0[index] - x0 : blobs.x1[index] - x0] = True
    return np.where(dilated(own, 1, 1), picture.text[y0:y1, x0:x1], np.uint8(255))


def in_sheets(pieces: list[Piece]) -> list[list[Piece]]:
    """Pieces of like height go together, since Tesseract takes a much smaller line for noise."""
    sheets: list[list[Piece]] = []
    room = 0.0
    for piece in sorted(pieces, key=lambda piece: len(piece.cutting)):
        if room < len(piece.cutting) or len(piece.cutting) > LIKE_HEIGHT * len(sheets[-1][0].cutting):
            sheets.append([])
            room = SHEET
        sheets[-1].append(piece)
        room -= len(piece.cutting) + MARGIN
    return sheets


def read_sheet(pieces: list[Piece], engine: Engine) -> list[list[Word]]:
    """The words of each piece, where they stand on the page."""
    cuttings = [piece.cutting for piece in pieces]
    tops = np.cumsum([MARGIN] + [len(cutting) + MARGIN for cutting in cuttings])
    sheet = np.full((tops[-1], max(cutting.shape[1] for cutting in cuttings) + 2 * MARGIN), 255, np.uint8)
    for cutting, top in zip(cuttings, tops, strict=False):
        sheet[top : top + cutting.shape[0], MARGIN : MARGIN + cutting.shape[1]] = cutting
    found: list[list[Word]] = [[] for _ in pieces]
    for word in (word for row in engine.read(sheet, one_column=True) if not row.turns for word in row.words):
        index = int(np.searchsorted(tops[1:-1] - MARGIN / 2, (word.box.y0 + word.box.y1) / 2))
        x0, y0, _, y1 = pieces[index].box
        found[index].append(word._replace(box=Box(word.box.x0 - MARGIN + x0, y0, word.box.x1 - MARGIN + x0, y1)))
    return found
