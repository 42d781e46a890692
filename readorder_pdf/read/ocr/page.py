"""Turns Tesseract's words into the runs of a page, straightened."""

import math
from dataclasses import replace
from statistics import median

from ...core.frame import Frame
from ...core.geometry import Box, area, bounding_box, grown, holds_centre, shared_area
from ...core.source import ASCENT, DESCENT, Run, SourcePage, Style
from ...text.scripts import UNSPACED
from ..pdf.glyphs.characters import as_drawn
from .tesseract import Reading, Row

LINE_HEIGHT = 0.92  # ems from the top of an ascender to the foot of a descender, in common text faces
HEIGHT_SCATTER = 0.18  # the share by which Tesseract's measure of one size of type varies from line to line
LONG_ROW = 8.0  # times its height that a row must be long for its slope to be of use
LEAST_SKEW = 0.001  # radians; less shifts a line by under a point across the page
OWN_PICTURE = 0.5  # of the page; a larger picture is the scan itself
SPECK = 30.0  # the confidence under which a word without a letter or digit is dirt


class _Straightener:
    """From the pixels of the upright picture to points of the visible page, less the skew."""

    def __init__(self, frame: Frame, scale: float, skew: float) -> None:
        self.frame, self.scale = frame, scale
        self._cos, self._sin = math.cos(skew), math.sin(skew)

    def point(self, x: float, y: float) -> tuple[float, float]:
        """In the upright frame."""
        middle_x, middle_y = self.frame.width / 2, self.frame.height / 2
        x, y = x / self.scale - middle_x, y / self.scale - middle_y
        return middle_x + x * self._cos + y * self._sin, middle_y - x * self._sin + y * self._cos

    def box(self, box: Box) -> Box:
        x, y = self.point((box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2)
        width, height = box.width / 2 / self.scale, box.height / 2 / self.scale
        return self.frame.to_page(Box(x - width, y - height, x + width, y + height))

    def rule(self, box: Box) -> Box:
        x, y = (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
        return self.box(Box(box.x0, y, box.x1, y) if box.width > box.height else Box(x, box.y0, x, box.y1))


def with_reading(page: SourcePage, trusted: list[Run], reading: Reading, turns: int, scale: float) -> SourcePage:
    """The page with the words that were read, but for those where it has text that can be trusted."""
    is_scan = not trusted or any(area(picture) > OWN_PICTURE * page.width * page.height for picture in page.pictures)
    skew = _skew(reading.rows) if is_scan else 0.0
    frame = Frame(page.width, page.height, turns)
    place, unmoved = _Straightener(frame, scale, skew), _Straightener(frame, scale, 0.0)
    taken = [grown(run, run.size / 8) for run in trusted]
    rows = [
        row._replace(words=words)
        for row in reading.rows
        if (words := [word for word in row.words if not any(holds_centre(box, unmoved.box(word.box)) for box in taken)])
    ]
    usual = median([row.height for row in rows for _ in row.words] or [0.0])
    runs = [run for row in rows for run in _runs(row, usual, place)]
    for drawn, run in enumerate(runs, max((run.drawn + 1 for run in trusted), default=0)):
        run.drawn = drawn
    read, parted = {run.drawn for run in runs}, page.words
    page = replace(page, runs=trusted + runs, skew=skew, words=lambda run: [run] if run.drawn in read else parted(run))
    if is_scan:
        page.rules = page.rules + [place.rule(rule) for rule in reading.rules]
        page.pictures = [box for box in map(place.box, reading.pictures) if _is_illustration(box, runs)]
        page.shapes = []
    return page


def _skew(rows: list[Row]) -> float:
    slopes = [
        row.slope
        for row in rows
        if not row.turned and bounding_box(word.box for word in row.words).width > LONG_ROW * row.height
    ]
    skew = math.atan(median(slopes)) if slopes else 0.0
    return skew if abs(skew) >= LEAST_SKEW else 0.0


def _runs(row: Row, usual_height: float, place: _Straightener) -> list[Run]:
    height = usual_height if abs(row.height - usual_height) <= HEIGHT_SCATTER * usual_height else row.height
    size = max(1.0, round(height / LINE_HEIGHT / place.scale, 1))
    middle = (row.words[0].box.x0 + row.words[-1].box.x1) / 2
    _, baseline = place.point(middle, row.intercept + row.slope * middle)
    runs = []
    for text, box, confidence in row.words:
        if confidence < SPECK and not any(map(str.isalnum, text)):
            continue
        turns = place.frame.turns
        if row.turned:
            bounds, turns = place.box(box), (turns + (1 if UNSPACED.search(text) else 3)) % 4
        else:
            (x0, _), (x1, _) = (place.point(x, (box.y0 + box.y1) / 2) for x in (box.x0, box.x1))
            bounds = place.frame.to_page(Box(x0, baseline - ASCENT * size, x1, baseline + DESCENT * size))
        runs.append(Run(_spaced(as_drawn(text)), *bounds, size, Style(), 0, turns))
    return runs


def _spaced(word: str) -> str:
    return word if UNSPACED.match(word[-1]) else word + " "


def _is_illustration(picture: Box, runs: list[Run]) -> bool:
    """Tesseract also takes tinted or stained paper for a picture."""
    return sum(shared_area(picture, run) for run in runs) < 0.05 * area(picture)
