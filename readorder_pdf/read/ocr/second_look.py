"""Reads again what an engine has passed over or was unsure of, such as a lone figure in a table.

Engines fail there in finding the line, not in reading it. So each piece is cut out, and gets a line to itself.
"""

from collections import Counter
from itertools import count
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ...core.geometry import Box, grown, intersects
from .echoes import without_echoes
from .engines.interface import DOUBTFUL, SURE, Engine, Row, Word
from .ink import blobs_by_word, blobs_of_words
from .picture import Picture
from .picture.blobs import Blobs, Numbers
from .picture.filters import POINT, Grey, Mask, dilated
from .picture.specks import SPECK
from .small_figures import Reset, is_better, set_again

LOWEST, TALLEST = 3.3, 60.0  # points; the height of a piece of text
WORD_GAP = 0.5  # times its height, by which a blob reaches out to each side for the rest of its piece
CELL = 3  # pixels; pieces are found on a coarser grid
MARGIN = 24  # pixels round each piece
SHEET = 2000  # pixels; the height of the sheets on which the pieces are read
MOST_SHEETS = 8
LIKE_HEIGHT = 4  # times the height of a sheet's lowest piece
LETTER_GAP = 0.25  # times a word's height, within which other ink is part of it
BROKEN = 2  # blobs that a word may have beyond its characters
SLACK = 10.0  # confidence that a second reading may lack beside the first, which did not fit the ink
CERTAIN = 90.0  # confidence
NOT_LATIN = "\u2200"  # and later characters, such as Chinese and Korean, have parts at any height
MOST_STRAYS = 2000


class _Piece(NamedTuple):
    box: Box
    blobs: Numbers
    cutting: Grey
    reset: Reset | None = None


class _Reading(NamedTuple):
    words: list[Word]
    replaces: set[int]  # the indexes of words from the first reading
    blobs: Numbers


def with_second_look(rows: list[Row], picture: Picture, engine: Engine) -> list[Row]:
    # What seems to be turned and has no letters is a piece of an upright word.
    rows = without_echoes([row for row in rows if not row.turns or any(map(_has_letters, row.words))])
    words = [word for row in rows for word in row.words]
    owners = blobs_of_words(words, picture)  # -1, for a blob in no word, picks the last entry of `settled`
    is_turned = np.array([row.turns > 0 for row in rows for _ in row.words], np.bool_)
    settled = np.append(is_turned | _fit_their_ink(words, owners, picture), False)
    resets = _with_small_figures(rows, owners, picture)
    unread = picture.printed & ~settled[owners]
    for piece in resets:
        unread[piece.blobs] = False
    readings = []
    for sheet in _sheets(_pieces(picture, unread) + resets)[:MOST_SHEETS]:
        for piece, found in zip(sheet, _read(sheet, engine), strict=True):
            earlier = set(owners[piece.blobs].tolist()) - {-1}
            if found and (new := _accepted(found, piece, [words[index] for index in earlier])):
                readings.append(_Reading([w for w in new if earlier or not _is_known(w, words)], earlier, piece.blobs))
    return _merged(rows, _whole(readings, owners, picture))


def _accepted(found: list[Word], piece: _Piece, earlier: list[Word]) -> list[Word]:
    confidence = fmean(word.confidence for word in found)
    if piece.reset:
        text = "".join(word.text for word in found)
        is_good = confidence >= DOUBTFUL and is_better(text, earlier[0], piece.reset)
        return [Word(text, piece.box, confidence)] if is_good else []
    least = max(DOUBTFUL, fmean(word.confidence for word in earlier) - SLACK) if earlier else SURE
    earlier = sorted(earlier, key=lambda word: word.box.x0)
    is_as_long = [len(word.text) for word in found] == [len(word.text) for word in earlier]
    if is_as_long and all(word.confidence >= SURE for word in earlier):
        # Only the boxes were wrong, and the first reading had the rest of its line to go by.
        return [word._replace(box=again.box) for word, again in zip(earlier, found, strict=True)]
    sure = sum(len(word.text) for word in earlier if word.confidence >= SURE)
    return found if confidence >= least and sum(len(word.text) for word in found) >= sure else []


def _with_small_figures(rows: list[Row], owners: Numbers, picture: Picture) -> list[_Piece]:
    pieces = []
    shares = iter(blobs_by_word(owners, sum(len(row.words) for row in rows)))
    for row in rows:
        own = [next(shares) for _ in row.words]
        for place, word in enumerate([] if row.turns else row.words):
            if (word.text.isalpha() and word.confidence >= CERTAIN) or not max(word.text) < NOT_LATIN:
                continue
            near = np.concatenate(own[max(0, place - 1) : place + 2])
            if reset := set_again(own[place], near, picture):
                pieces.append(_Piece(picture.blobs.box_round(own[place]), own[place], reset.picture, reset))
    return pieces


def _has_letters(word: Word) -> bool:
    return any(map(str.isalnum, word.text))


def _fit_their_ink(words: list[Word], owners: Numbers, picture: Picture) -> Mask:
    """For each word, whether the engine was sure, and has left out no ink: neither in its box, nor right beside it."""
    blobs = picture.blobs
    letters = np.bincount(owners[(owners >= 0) & (blobs.height >= LOWEST * POINT)], minlength=len(words))
    most = np.array([len(word.text) + BROKEN if word.text.isascii() else len(blobs) for word in words])
    fits: Mask = (np.array([word.confidence for word in words]) >= DOUBTFUL) & (letters <= most)
    x0, y0, x1, y1 = np.array([word.box for word in words]).reshape(-1, 4).T
    reach = LETTER_GAP * (y1 - y0)
    is_stray = picture.printed & (owners < 0) & ~picture.pictured & (blobs.area > SPECK)
    for index in np.flatnonzero(is_stray)[:MOST_STRAYS]:
        box = blobs.box(index)
        middle = (box.y0 + box.y1) / 2
        fits &= (
            (box.x0 > x1 + reach) | (box.x1 < x0 - reach) | (middle < y0) | (middle > y1) | (box.height > 2 * (y1 - y0))
        )
    return fits


def _whole(readings: list[_Reading], owners: Numbers, picture: Picture) -> list[_Reading]:
    """A word stays unless all its letters have been read again, or some would be lost."""
    while True:
        left = picture.blobs.height >= LOWEST * POINT
        for reading in readings:
            left[reading.blobs] = False
        staying = set(owners[left].tolist())
        kept = [reading for reading in readings if staying.isdisjoint(reading.replaces)]
        if len(kept) == len(readings):
            return kept
        readings = kept


def _merged(rows: list[Row], readings: list[_Reading]) -> list[Row]:
    """A reading goes into the row of the word that it replaces, unless that word lay across two lines."""
    uses = Counter(index for reading in readings for index in reading.replaces)
    in_place = {min(each.replaces): each for each in readings if {uses[index] for index in each.replaces} == {1}}
    merged, indexes = [], count()
    for row in rows:
        words = []
        for word, index in zip(row.words, indexes, strict=False):
            words += in_place[index].words if index in in_place else [] if index in uses else [word]
        merged.append(row._replace(words=words))
    merged += [Row(each.words) for each in readings if min(each.replaces, default=-1) not in in_place]
    return [row for row in merged if row.words]


def _is_known(word: Word, words: list[Word]) -> bool:
    """Whether it was read the first time, with a box that just missed its ink."""
    near = grown(word.box, word.box.height)
    return any(other.text == word.text and intersects(near, other.box) for other in words)


def _pieces(picture: Picture, unread: Numbers) -> list[_Piece]:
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
        _Piece(box, own, _cutting(box, own, picture))
        for own in members
        if len(own) and blobs.height[own].max() >= LOWEST * POINT
        if (box := blobs.box_round(own)).height <= TALLEST * POINT
    ]


def _sheets(pieces: list[_Piece]) -> list[list[_Piece]]:
    """Pieces of like height go together, since Tesseract takes a much smaller line for noise."""
    sheets: list[list[_Piece]] = []
    room = 0.0
    for piece in sorted(pieces, key=lambda piece: len(piece.cutting)):
        if room < len(piece.cutting) or len(piece.cutting) > LIKE_HEIGHT * len(sheets[-1][0].cutting):
            sheets.append([])
            room = SHEET
        sheets[-1].append(piece)
        room -= len(piece.cutting) + MARGIN
    return sheets


def _read(pieces: list[_Piece], engine: Engine) -> list[list[Word]]:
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


def _cutting(box: Box, members: Numbers, picture: Picture) -> Grey:
    """Without the parts of other letters that reach into its box."""
    blobs, (x0, y0, x1, y1) = picture.blobs, map(int, box)
    own = np.zeros((y1 - y0, x1 - x0), np.bool_)
    for index in members:
        own[blobs.y0[index] - y0 : blobs.y1[index] - y0, blobs.x0[index] - x0 : blobs.x1[index] - x0] = True
    return np.where(dilated(own, 1, 1), picture.text[y0:y1, x0:x1], np.uint8(255))
