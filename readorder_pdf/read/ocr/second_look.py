"""Reads again what an engine has passed over or was unsure of, such as a lone figure in a table.

Engines fail there in finding the line, not in reading it. So each piece is cut out, and gets a line to itself.
"""

from collections import Counter
from itertools import count
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ...core.geometry import grown, intersects
from .cuttings import LOWEST, Piece, in_sheets, pieces_of, read_sheet
from .echoes import without_echoes
from .engines.interface import DOUBTFUL, SURE, Engine, Row, Word
from .ink import blobs_by_word, blobs_of_words
from .picture import Picture
from .picture.blobs import Numbers
from .picture.filters import POINT, Mask
from .picture.specks import SPECK
from .small_figures import is_better, set_again

MOST_SHEETS = 8
LETTER_GAP = 0.25  # times a word's height, within which other ink is part of it
BROKEN = 2  # blobs that a word may have beyond its characters
SLACK = 10.0  # confidence that a second reading may lack beside the first, which did not fit the ink
CERTAIN = 90.0  # confidence
NOT_LATIN = "\u2200"  # and later characters, such as Chinese and Korean, have parts at any height
MOST_UNREAD = 2000  # blobs in no word; each is compared with every word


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
    for sheet in in_sheets(pieces_of(picture, unread) + resets)[:MOST_SHEETS]:
        for piece, found in zip(sheet, read_sheet(sheet, engine), strict=True):
            earlier = set(owners[piece.blobs].tolist()) - {-1}
            if found and (new := _accepted(found, piece, [words[index] for index in earlier])):
                readings.append(_Reading([w for w in new if earlier or not _is_known(w, words)], earlier, piece.blobs))
    return _merged(rows, _whole(readings, owners, picture))


def _accepted(found: list[Word], piece: Piece, earlier: list[Word]) -> list[Word]:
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


def _with_small_figures(rows: list[Row], owners: Numbers, picture: Picture) -> list[Piece]:
    pieces = []
    shares = iter(blobs_by_word(owners, sum(len(row.words) for row in rows)))
    for row in rows:
        own = [next(shares) for _ in row.words]
        for place, word in enumerate([] if row.turns else row.words):
            if (word.text.isalpha() and word.confidence >= CERTAIN) or not max(word.text) < NOT_LATIN:
                continue
            near = np.concatenate(own[max(0, place - 1) : place + 2])
            if reset := set_again(own[place], near, picture):
                pieces.append(Piece(picture.blobs.box_round(own[place]), own[place], reset.picture, reset))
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
    in_no_word = picture.printed & (owners < 0) & ~picture.pictured & (blobs.area > SPECK)
    for index in np.flatnonzero(in_no_word)[:MOST_UNREAD]:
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
