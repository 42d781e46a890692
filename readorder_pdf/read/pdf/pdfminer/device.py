"""A pdfminer.six device that notes glyphs and drawing, with none of the library's own layout analysis."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

from pdfminer.pdfdevice import PDFDevice
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.utils import Matrix, apply_matrix_pt, mult_matrix

from ....core.geometry import Box, bounding_box, bounds, grown
from ..drawing import FAINTEST, Drawing
from ..glyphs.actual_text import with_actual_text
from ..glyphs.glyph import Glyph
from ..tags.page import Source
from ..visibility.layers import Layers
from .glyphs import place_string
from .ink import Colour, Ink
from .marked_content import MarkedRanges

_UNPAINTED, _OUTLINED, _ONLY_OUTLINED = (3, 7), (1, 2, 5, 6), (1, 5)  # modes of text
_FIRST_CLIPPING_MODE = 4
_STRAIGHT = 0.1  # points by which a level or upright line may lean
_NOWHERE = Box(-9e9, -9e9, -9e9, -9e9)

_Points = list[tuple[float, float]]


class Recorder(PDFDevice):
    """Collects one page. The interpreter's matrix must already map to the visible page."""

    ctm: Matrix

    def __init__(self, resources: PDFResourceManager, page: Box, layers: Layers) -> None:
        super().__init__(resources)
        self.ink, self.layers = Ink(page), layers
        self.glyphs: list[Glyph] = []
        self.drawing = Drawing()
        self.effects: list[Box] = []  # where what is seen cannot be told from plain colours
        self.painted_text: list[Box] = []  # where paint is seen through text that is a clip
        self.masks: set[object] = set()  # those whose text has been read
        self.in_mask = False
        self.lost = False  # whether something that the page draws is not in the file
        self.undrawn = 0  # characters that are clipped, off the page or on a hidden layer
        self.ranges = MarkedRanges()
        self._shown = True
        self._spans: list[tuple[bool, str | None, int]] = []

    def begin_span(self, shown: bool, actual_text: str | None, source: Source | None) -> None:
        self.ranges.begin(source, len(self.glyphs), len(self.drawing.paints))
        self._spans.append((self._shown, actual_text, len(self.glyphs)))
        self._shown &= shown

    def end_span(self) -> None:
        self._shown, actual_text, first = self._spans.pop()
        if actual_text is not None and first < len(self.glyphs):
            self.glyphs[first:] = with_actual_text(self.glyphs[first:], actual_text)
        self.ranges.end(len(self.glyphs), len(self.drawing.paints))

    @contextmanager
    def on_layer(self, shown: bool) -> Iterator[None]:
        self.begin_span(shown, None, None)
        try:
            yield
        finally:
            self.end_span()

    def render_string(self, textstate: Any, seq: Any, *_: Any, **__: Any) -> None:
        if not isinstance(seq, list):
            return
        placed, size, turns = place_string(textstate, seq, mult_matrix(textstate.matrix, self.ctm))
        if not placed:
            return
        mode, (left, top, right, foot) = textstate.render, self.ink.clip
        colour = (
            self.ink.stroke
            if mode in _ONLY_OUTLINED or (mode in _OUTLINED and self.ink.fill.alpha <= 0)
            else self.ink.fill
        )
        thickened = mode in _OUTLINED and mode not in _ONLY_OUTLINED and self.ink.stroke == self.ink.fill
        style, layer = textstate.font.face.style(colour.rgb, thickened), len(self.drawing.paints)
        invisible = mode in _UNPAINTED or colour.alpha <= 0
        glyphs = [
            Glyph(text, box, size, style, turns, invisible, layer)
            for text, box in placed
            if self._shown and box.x1 >= left and box.x0 <= right and box.y1 > top and box.y0 < foot
        ]
        self.glyphs += glyphs
        if len(glyphs) < len(placed):
            self.undrawn += sum(len(text.strip()) for text, _ in placed) - sum(len(one.text.strip()) for one in glyphs)
        is_plain = mode not in _OUTLINED and mode < _FIRST_CLIPPING_MODE and colour.is_known
        if glyphs and (not is_plain or self.ink.blended or self.in_mask):
            self.effects.append(area := bounding_box((placed[0][1], placed[-1][1])))
            if mode >= _FIRST_CLIPPING_MODE:
                self.ink = self.ink._replace(text_clip=bounding_box((area, self.ink.text_clip or area)), veiled=True)

    def paint_through_text(self) -> None:
        if self.ink.text_clip and self._shown:
            self.painted_text.append(self.ink.text_clip)

    def paint_path(self, graphicstate: Any, stroke: bool, fill: bool, evenodd: bool, path: Sequence[Any]) -> None:
        self.paint_through_text()
        subpaths = self._subpaths(path) if self._shown and not self.in_mask else []
        a, b, c, d, _, _ = self.ctm
        reach = abs(self.ink.line_width) * math.sqrt(abs(a * d - b * c)) / 2
        for points, curved in subpaths:
            sides = [] if curved else [bounds(side) for side in pairwise(points)]
            square = not curved and all(min(side.width, side.height) < _STRAIGHT for side in sides)
            if fill:
                # One rectangle of several in a path may be a hole.
                rectangle = square and len(points) <= 6
                whole = len(subpaths) == 1 and rectangle and _is_rectangle(points)
                self._add(bounds(points), self.ink.fill, False, rectangle, whole)
            if stroke:
                for part in sides if square else [bounds(points)]:
                    if part.width or part.height:
                        self._add(_stroked(part, reach) if square else part, self.ink.stroke, not square, square, False)

    def clip_to(self, path: Sequence[Any]) -> None:
        if subpaths := self._subpaths(path):
            points = [point for subpath, _ in subpaths for point in subpath]
            plain = len(subpaths) == 1 and not subpaths[0][1] and _is_rectangle(points)
            clip = self._clipped(bounds(points)) or _NOWHERE
            self.ink = self.ink._replace(clip=clip, veiled=self.ink.veiled or not plain)

    def render_image(self, name: str, stream: Any) -> None:
        self.paint_through_text()
        corners = [apply_matrix_pt(self.ctm, corner) for corner in ((0, 0), (0, 1), (1, 0), (1, 1))]
        if self._shown and not self.in_mask and (box := self._clipped(bounds(corners))) and box.width and box.height:
            self.drawing.add_picture(box)

    def _add(self, extent: Box, colour: Colour, stroked: bool, rectangle: bool, whole: bool) -> None:
        if (box := self._clipped(extent)) and 255 * colour.alpha >= FAINTEST:
            opaque = whole and colour.alpha >= 1 and colour.space != "Pattern" and not self.ink.has_effects
            self.drawing.add(*box, colour.rgb, stroked, rectangle, opaque)
            if not colour.is_known and not stroked:
                self.effects.append(box)

    def _subpaths(self, path: Sequence[Any]) -> list[tuple[_Points, bool]]:
        subpaths: list[tuple[_Points, bool]] = []
        for operator, *numbers in path:
            points = [apply_matrix_pt(self.ctm, point) for point in zip(numbers[::2], numbers[1::2], strict=True)]
            if operator == "m":
                subpaths.append((points, False))
            elif subpaths:
                before, curved = subpaths[-1]
                before += points or before[:1]
                subpaths[-1] = (before, curved or operator in "cvy")
        return [subpath for subpath in subpaths if len(subpath[0]) > 1]

    def _clipped(self, box: Box) -> Box | None:
        clip = self.ink.clip
        box = Box(max(box.x0, clip.x0), max(box.y0, clip.y0), min(box.x1, clip.x1), min(box.y1, clip.y1))
        return box if box.width >= 0 and box.height >= 0 else None


def _is_rectangle(points: _Points) -> bool:
    box = bounds(points)
    corners = {(round(x, 1), round(y, 1)) for x, y in points}
    return corners == {(round(x, 1), round(y, 1)) for x in (box.x0, box.x1) for y in (box.y0, box.y1)}


def _stroked(side: Box, reach: float) -> Box:
    wide = grown(side, reach)
    return side._replace(y0=wide.y0, y1=wide.y1) if side.width > side.height else side._replace(x0=wide.x0, x1=wide.x1)
