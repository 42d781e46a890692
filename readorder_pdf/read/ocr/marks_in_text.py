"""Puts among the words what was told by its shape: bullets, tick boxes, dashes and leaders."""

import re

import numpy as np

from ...core.geometry import Box, holds_centre, x_overlap
from .picture import Picture
from .picture.filters import POINT
from .picture.markers import FARTHEST_TEXT, SQUARE, Marker
from .typography.phrases import Phrase, PrintedWord

DASH_SHAPE = 2.2  # times as wide as high
HYPHEN, EN_DASH, LONGEST_DASH = 0.42, 0.75, 1.2  # ems, at most
DASH_ROOM = 0.3  # ems over and under it with no other ink, unlike a stroke of a drawing
SHORTEST_DASH = 1.8  # points
BULLET_GAP, WORD_GAP = 0.25, 0.5  # ems after a bullet, at least, and after a letter that is a word, at most
LETTER_FOOT = 0.04  # ems by which a round letter leaves the baseline
LARGEST_BULLET = 1.1  # ems
ON_BASELINE = 0.15  # ems
MOST_MARKS = 1000  # more are the texture of a picture

# What engines make of rings, arrows, diamonds and ticks.
_MISREAD_BULLET = re.compile(r"[eoO°¢«»©®@=>•·●○◦■▪\"]{1,2}|[vV][YyV]|[Yv¥√]")
_DASHES = re.compile("[-–—]{1,2}")  # Tesseract has no en dash, and often writes two others for one


def with_marks(phrases: list[Phrase], picture: Picture) -> tuple[list[Phrase], list[Box]]:
    """Also returns the rows of dots that are no leaders, and so are rules."""
    phrases = _without_words_at(picture.markers, phrases)
    lines = _Lines(phrases)
    for phrase in phrases:
        _mend_bullet(phrase, lines)
        for word in phrase.words:
            if len(word.blobs) == 1 and _DASHES.fullmatch(word.text):
                word.text = _dash(word.box, phrase.size)
    marks = [_phrase(marker.text, marker.box, lines.beside(marker.box)) for marker in picture.markers[:MOST_MARKS]]
    marks += _dashes(phrases, picture, lines)
    rules = []
    for box, dots in picture.dotted:
        line = lines.beside(box._replace(y0=box.y0 - POINT, y1=box.y0))
        if line and box.width > box.height and abs(box.y1 - line.baseline) < ON_BASELINE * line.size:
            marks.append(_phrase("." * len(dots), box, line))
        else:
            rules.append(box)
    return phrases + marks, rules


class _Lines:
    """Finds the text that a mark belongs to."""

    def __init__(self, phrases: list[Phrase]) -> None:
        self._phrases = [each for each in phrases if not each.turns and any(map(_is_no_mark, each.words))]
        edges = [(each.box.x0, each.box.x1, each.baseline, each.size) for each in self._phrases]
        self._x0, self._x1, self._baseline, self._size = np.array(edges).reshape(-1, 4).T

    def beside(self, box: Box) -> Phrase | None:
        """The nearest phrase whose letters are level with the box; one that follows it has the edge."""
        height = self._baseline - (box.y0 + box.y1) / 2
        level = np.flatnonzero((height > 0) & (height < 0.75 * self._size))
        gaps = np.maximum(self._x0[level] - box.x1, 2 * (box.x0 - self._x1[level]))
        return self._phrases[level[gaps.argmin()]] if len(level) else None


def _is_no_mark(word: PrintedWord) -> bool:
    return len(word.text) > 1 and not (len(word.blobs) == 1 and _MISREAD_BULLET.fullmatch(word.text))


def _phrase(text: str, box: Box, line: Phrase | None) -> Phrase:
    word = PrintedWord(text, box, 100.0, np.zeros(0, int))
    return Phrase([word], 0, line.baseline, line.size) if line else Phrase([word], 0, box.y1, box.height)


def _without_words_at(markers: list[Marker], phrases: list[Phrase]) -> list[Phrase]:
    """A text layer has its own reading of a marker, where an engine never sees one."""
    for phrase in phrases:
        phrase.words = [
            word
            for word in phrase.words
            if len(word.blobs)
            or len(word.text) > 2
            or not any(holds_centre(word.box, marker.box) for marker in markers[:MOST_MARKS])
        ]
    return [phrase for phrase in phrases if phrase.words]


def _mend_bullet(phrase: Phrase, lines: _Lines) -> None:
    """One squarish mark that stands apart before a line, and was read as a letter or sign of much its shape."""
    first = phrase.words[0]
    if phrase.turns or not _MISREAD_BULLET.fullmatch(first.text) or len(first.blobs) != 1:
        return
    box = first.box
    line = phrase if len(phrase.words) > 1 else lines.beside(box)
    if line is None or min(box.width, box.height) < SQUARE**2 * max(box.width, box.height):
        return
    gap = (phrase.words[1].box.x0 if len(phrase.words) > 1 else line.box.x0) - box.x1
    may_be_word = first.text.isalpha() and abs(box.y1 - line.baseline) < LETTER_FOOT * line.size
    least = (WORD_GAP if may_be_word else BULLET_GAP) * line.size
    if least <= gap <= FARTHEST_TEXT * POINT and box.height <= LARGEST_BULLET * line.size:
        first.text = "◦" if first.text in "oO°○◦" else "•"
        phrase.baseline, phrase.size = line.baseline, line.size


def _dashes(phrases: list[Phrase], picture: Picture, lines: _Lines) -> list[Phrase]:
    """Engines pass over a dash that stands alone, as a bullet or for nil in a table."""
    blobs = picture.blobs
    is_flat = (blobs.width >= DASH_SHAPE * blobs.height) & (blobs.width >= SHORTEST_DASH * POINT)
    dashes = []
    for index in np.flatnonzero(unread(phrases, picture) & is_flat & ~picture.pictured)[:MOST_MARKS]:
        box = blobs.box(index)
        line = lines.beside(box)
        if not line or box.width > LONGEST_DASH * line.size or x_overlap(box, line.box) >= 0:
            continue
        room = DASH_ROOM * line.size
        if len(blobs.centred_in(box._replace(y0=box.y0 - room, y1=box.y1 + room))) == 1:
            dashes.append(_phrase(_dash(box, line.size), box, line))
            dashes[-1].words[0].blobs = np.array([index])
    return dashes


def _dash(box: Box, size: float) -> str:
    return "-" if box.width < HYPHEN * size else "–" if box.width < EN_DASH * size else "—"


def unread(phrases: list[Phrase], picture: Picture) -> np.ndarray:
    """For each blob, whether it is ink that belongs to no word."""
    left = picture.printed.copy()
    for phrase in phrases:
        for word in phrase.words:
            left[word.blobs] = False
    return left
