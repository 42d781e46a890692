"""A MuPDF device that notes the boxes of what each sequence of marked content draws."""

from collections.abc import Collection
from typing import Any

from pymupdf import mupdf

from .....core.geometry import Box
from ...tags.page import Marked
from ..line_boxes import line_boxes

TITLE = "readorder:"  # starts the titles that we have given to marks

_TEXT_CALLS = ("begin_metatext", "end_metatext", "fill_text", "stroke_text", "clip_text", "ignore_text")
_DRAWING_CALLS = ("fill_path", "stroke_path", "fill_image", "fill_image_mask", "fill_shade")


class MarkedBoxes(mupdf.FzDevice2):  # type: ignore[misc]
    def __init__(self, marked: list[Marked], in_figures: Collection[Marked]) -> None:
        """Drawing is noted only for the marks that are `in_figures`."""
        super().__init__()
        self._by_title = {f"{TITLE}{place}": one for place, one in enumerate(marked)}
        self._open: list[Marked | None] = [None]
        self._in_figures = in_figures
        self._glyphs = mupdf.FzTextSpan(None)
        for name in _TEXT_CALLS + _DRAWING_CALLS * bool(in_figures):
            getattr(self, f"use_virtual_{name}")()

    def begin_metatext(self, _: Any, kind: int, text: str) -> None:
        self._open.append(self._by_title.get(text, self._open[-1]))

    def end_metatext(self, _: Any) -> None:
        if len(self._open) > 1:
            self._open.pop()

    def fill_text(self, _: Any, text: Any, matrix: Any, *rest: Any) -> None:
        if marked := self._open[-1]:
            for box in line_boxes(text, matrix, self._glyphs):
                marked.add_text(box)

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
