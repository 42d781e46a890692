"""A MuPDF device that notes the boxes of what each sequence of marked content draws."""

import math
from collections.abc import Collection, Iterator
from typing import Any

from pymupdf import mupdf

from .....core.geometry import Box
from .....core.source import DESCENT
from ...tags.page import Marked

TITLE = "readorder:"  # starts the titles that we have given to marks
SAME_BASELINE = 0.1  # ems

_SPACE = ord(" ")
_TEXT_CALLS = ("begin_metatext", "end_metatext", "fill_text", "stroke_text", "clip_text", "ignore_text")
_DRAWING_CALLS = ("fill_path", "stroke_path", "fill_image", "fill_image_mask", "fill_shade")

_Point = tuple[float, float]
_Matrix = tuple[float, float, float, float, float, float]


class MarkedBoxes(mupdf.FzDevice2):  # type: ignore[misc]
    def __init__(self, marked: list[Marked], in_figures: Collection[Marked]) -> None:
        """Drawing is noted only for the marks that are `in_figures`."""
        super().__init__()
        self._by_title = {f"{TITLE}{place}": one for place, one in enumerate(marked)}
        self._open: list[Marked | None] = [None]
        self._in_figures = in_figures
        self._glyphs = mupdf.FzTextSpan(None)  # pointed at each span in turn, since making one is costly
        for name in _TEXT_CALLS + _DRAWING_CALLS * bool(in_figures):
            getattr(self, f"use_virtual_{name}")()

    def begin_metatext(self, _: Any, kind: int, text: str) -> None:
        self._open.append(self._by_title.get(text, self._open[-1]))

    def end_metatext(self, _: Any) -> None:
        if len(self._open) > 1:
            self._open.pop()

    def fill_text(self, _: Any, text: Any, matrix: Any, *rest: Any) -> None:
        if marked := self._open[-1]:
            span, to_page = text.head, (matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f)
            while span is not None:
                self._glyphs.m_internal = span
                for box in _line_boxes(span, self._glyphs, to_page):
                    marked.add_text(box)
                span = span.next

    ignore_text = clip_text = fill_text

    def stroke_text(self, _: Any, text: Any, stroke: Any, matrix: Any, *rest: Any) -> None:
        self.fill_text(_, text, matrix)

    def fill_path(self, _: Any, path: Any, even_odd: int, matrix: Any, *rest: Any) -> None:
        if self._open[-1] in self._in_figures:
            self._note(mupdf.ll_fz_bound_path(path, None, matrix))

    stroke_path = fill_path

    def fill_image(self, _: Any, image: Any, matrix: Any, *rest: Any) -> None:
        self._note(mupdf.ll_fz_transform_rect(mupdf.fz_unit_rect, matrix))

    fill_image_mask = fill_image

    def fill_shade(self, _: Any, shade: Any, matrix: Any, *rest: Any) -> None:
        self._note(mupdf.ll_fz_bound_shade(shade, matrix))

    def _note(self, area: Any) -> None:
        area = mupdf.ll_fz_intersect_rect(area, mupdf.ll_fz_device_current_scissor(self.m_internal))
        box = Box(area.x0, area.y0, area.x1, area.y1)
        if (marked := self._open[-1]) and box.x0 <= box.x1 and box.y0 <= box.y1:
            marked.drawing.append(box)


def _line_boxes(span: Any, glyphs: Any, to_page: _Matrix) -> Iterator[Box]:
    """A span is in one font, and may have several lines. Their ends are found by bisection, as glyphs are costly."""
    font, count, is_vertical = span.trm, span.len, span.wmode
    ax, ay, ux, uy = font.a, font.b, font.c, font.d  # an em along the baseline, and one upwards
    if is_vertical:
        ax, ay, ux, uy = -ux, -uy, ax, ay
    reach, below = SAME_BASELINE * abs(ax * uy - ay * ux), 0.0 if is_vertical else DESCENT
    start = 0
    while start < count:
        last, end = glyphs.items(start), start
        if last.ucs != _SPACE:
            x, y, beyond, probe = last.x, last.y, count, count - 1
            while end + 1 < beyond:
                glyph = glyphs.items(probe)
                if abs((glyph.y - y) * ax - (glyph.x - x) * ay) <= reach:
                    end, last = probe, glyph
                else:
                    beyond = probe
                probe = (end + beyond) // 2
            advance = 1.0 if is_vertical else last.adv
            along = last.x + advance * ax - x, last.y + advance * ay - y
            if box := _bounds((x - below * ux, y - below * uy), along, (ux, uy), to_page):
                yield box
        start = end + 1


def _bounds(corner: _Point, along: _Point, up: _Point, matrix: _Matrix) -> Box | None:
    """Of a parallelogram, by one corner and the two sides from it."""
    a, b, c, d, e, f = matrix
    x, y = corner[0] + (along[0] + up[0]) / 2, corner[1] + (along[1] + up[1]) / 2
    mx, my = x * a + y * c + e, x * b + y * d + f
    dx = (abs(along[0] * a + along[1] * c) + abs(up[0] * a + up[1] * c)) / 2
    dy = (abs(along[0] * b + along[1] * d) + abs(up[0] * b + up[1] * d)) / 2
    return Box(mx - dx, my - dy, mx + dx, my + dy) if math.isfinite(mx + my + dx + dy) else None
