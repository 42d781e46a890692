"""A MuPDF device that notes the boxes of what each sequence of marked content draws."""

import math
from collections.abc import Iterator
from typing import Any

from pymupdf import mupdf

from .....core.geometry import Box
from .....core.source import ASCENT, DESCENT
from ...tags.page import Marked

TITLE = "readorder:"  # starts the titles that we have given to marks
SAME_BASELINE = 0.1  # ems

_TEXT_CALLS = ("begin_metatext", "end_metatext", "fill_text", "stroke_text", "ignore_text")
_DRAWING_CALLS = ("fill_path", "stroke_path", "fill_image", "fill_image_mask", "fill_shade")


class MarkedBoxes(mupdf.FzDevice2):  # type: ignore[misc]
    def __init__(self, marked: list[Marked], with_drawing: bool) -> None:
        super().__init__()
        self._by_title = {f"{TITLE}{place}": one for place, one in enumerate(marked)}
        self._open: list[Marked | None] = [None]
        for name in _TEXT_CALLS + _DRAWING_CALLS * with_drawing:
            getattr(self, f"use_virtual_{name}")()

    def begin_metatext(self, _: Any, kind: int, text: str) -> None:
        self._open.append(self._by_title.get(text, self._open[-1]))

    def end_metatext(self, _: Any) -> None:
        if len(self._open) > 1:
            self._open.pop()

    def fill_text(self, _: Any, text: Any, matrix: Any, *rest: Any) -> None:
        if marked := self._open[-1]:
            span = text.head
            while span:
                marked.text += _line_boxes(span, matrix)
                span = span.next

    ignore_text = fill_text

    def stroke_text(self, _: Any, text: Any, stroke: Any, matrix: Any, *rest: Any) -> None:
        self.fill_text(_, text, matrix)

    def fill_path(self, _: Any, path: Any, even_odd: int, matrix: Any, *rest: Any) -> None:
        if self._open[-1]:
            self._note(mupdf.ll_fz_bound_path(path, None, matrix))

    stroke_path = fill_path

    def fill_image(self, _: Any, image: Any, matrix: Any, *rest: Any) -> None:
        self._note(mupdf.ll_fz_transform_rect(mupdf.fz_unit_rect, matrix))

    fill_image_mask = fill_image

    def fill_shade(self, _: Any, shade: Any, matrix: Any, *rest: Any) -> None:
        self._note(mupdf.ll_fz_bound_shade(shade, matrix))

    def _note(self, area: Any) -> None:
        area = mupdf.ll_fz_intersect_rect(area, mupdf.ll_fz_device_current_scissor(self.m_internal))
        if (marked := self._open[-1]) and area.x0 <= area.x1 and area.y0 <= area.y1:
            marked.drawing.append(Box(area.x0, area.y0, area.x1, area.y1))


def _line_boxes(span: Any, matrix: Any) -> Iterator[Box]:
    """A span is in one font, and may have several lines. Their ends are found by bisection, as glyphs are costly."""
    glyphs, font, count = mupdf.FzTextSpan(span), span.trm, span.len
    (ax, ay), (ux, uy) = (font.a, font.b), (font.c, font.d)  # an em along the baseline, and one upwards
    above, below = ASCENT, DESCENT
    if span.wmode:
        (ax, ay), (ux, uy), above, below = (-ux, -uy), (ax, ay), 1.0, 0.0
    reach = SAME_BASELINE * abs(ax * uy - ay * ux)
    a, b, c, d, e, f = matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f
    start = 0
    while start < count:
        last = glyphs.items(start)
        if last.ucs == ord(" "):
            start += 1
            continue
        x, y = last.x, last.y
        end, beyond, probe = start, count, count - 1
        while end + 1 < beyond:
            glyph = glyphs.items(probe)
            if abs((glyph.y - y) * ax - (glyph.x - x) * ay) <= reach:
                end, last = probe, glyph
            else:
                beyond = probe
            probe = (end + beyond) // 2
        advance = 1.0 if span.wmode else last.adv
        ends = (x, y), (last.x + advance * ax, last.y + advance * ay)
        corners = [(px + up * ux, py + up * uy) for px, py in ends for up in (above, -below)]
        xs, ys = [px * a + py * c + e for px, py in corners], [px * b + py * d + f for px, py in corners]
        if math.isfinite(sum(xs) + sum(ys)):
            yield Box(min(xs), min(ys), max(xs), max(ys))
        start = end + 1
