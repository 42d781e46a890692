"""A page's picture, made ready for an engine, and the search for the way up in which it reads best."""

import math
from typing import NamedTuple

import numpy as np

from ...core.conversion import Painter
from ...core.frame import Frame
from ...core.source import SourcePage
from .engines.interface import SURE, Engine, Row
from .picture import Picture, examine
from .picture.filters import POINT, Grey
from .picture.straighten import skew_of, straightened, without_grain
from .placement import Placement

MOST_PIXELS = 36_000_000  # A2 at 300 dpi; a scan that claims to be larger has taken its pixels for points
LONGEST_SIDE = 24_000  # pixels; Tesseract refuses more than 32,767, and straightening adds some
SHORTEST_SIDE = 32  # pixels; a smaller picture gets a margin


class View(NamedTuple):
    """A scan turned one way up."""

    picture: Picture
    placement: Placement


class Scan:
    def __init__(self, page: SourcePage, paint: Painter) -> None:
        self._size = page.width, page.height
        self._scale = min(POINT, math.sqrt(MOST_PIXELS / page.width / page.height), LONGEST_SIDE / max(self._size))
        grey = without_grain(_pixels(paint(page.number, None, self._scale, "pgm")))
        self._skew = skew_of(grey)
        self._grey = straightened(grey, self._skew)

    def view(self, turns: int) -> View:
        """For text that is turned clockwise by so many quarter turns."""
        grey = np.ascontiguousarray(np.rot90(self._grey, turns))
        return View(examine(grey), Placement(Frame(*self._size, turns), self._scale, self._skew, grey.shape))

    def read(self, engine: Engine) -> tuple[View, list[Row]]:
        """Most pages are upright, so the engine is asked which way is up only where one reads badly."""
        view = self.view(0)
        if not view.picture.printed.any():
            return view, []
        readings = [(view, engine.read(view.picture.text))]
        if not _reads_upright(readings[0][1]):
            guess = engine.turns(view.picture.text)
            for turns in (1, 3, 2) if guess is None else filter(None, (guess, (guess + 2) % 4)):
                view = self.view(turns)
                readings.append((view, engine.read(view.picture.text)))
                if _reads_upright(readings[-1][1]):
                    break
        return max(readings, key=lambda reading: _sure_letters([row for row in reading[1] if not row.turns]))


def is_sure(rows: list[Row]) -> bool:
    return 2 * _sure_letters(rows) > _letters(rows)


def _reads_upright(rows: list[Row]) -> bool:
    return 2 * _sure_letters([row for row in rows if not row.turns]) > _letters(rows)


def _letters(rows: list[Row]) -> int:
    return sum(len(word.text) for row in rows for word in row.words)


def _sure_letters(rows: list[Row]) -> int:
    return sum(len(word.text) for row in rows for word in row.words if word.confidence >= SURE)


def _pixels(pgm: bytes) -> Grey:
    """With sides of even length."""
    width, height = map(int, pgm[:40].split()[1:3])
    grey = np.frombuffer(pgm, np.uint8, offset=len(pgm) - width * height).reshape(height, width)
    margins = [max(0, SHORTEST_SIDE - side) // 2 for side in grey.shape]
    return np.pad(grey, [(margin, margin + side % 2) for margin, side in zip(margins, grey.shape, strict=True)], "edge")
