"""A second look at a page, for what MuPDF's text page leaves out. Only pages with hidden text need it."""

from collections.abc import Callable
from typing import Any

from pymupdf import mupdf

from .....core.geometry import Box

_CALLS = (
    *("begin_group", "begin_mask", "begin_tile", "clip_path", "clip_text", "clip_image_mask"),
    *("stroke_text", "fill_shade", "fill_image"),
)


def find_effects(run_page: Callable[[Any], object]) -> list[Box]:
    """The areas in which a plain fill may not look as its colour and bounds say, or in which there is more."""
    device = _Effects()
    run_page(device)
    return device.areas


class _Effects(mupdf.FzDevice2):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.areas: list[Box] = []
        for name in _CALLS:
            getattr(self, f"use_virtual_{name}")()

    def begin_group(self, _: Any, area: Any, space: Any, alone: int, knockout: int, blend: int, alpha: float) -> None:
        if blend or alpha < 1:
            self._note(area)

    def begin_mask(self, _: Any, area: Any, *rest: Any) -> None:
        self._note(area)

    def begin_tile(self, _: Any, area: Any, cell: Any, across: float, down: float, matrix: Any, *rest: Any) -> int:
        self._note(mupdf.ll_fz_transform_rect(area, matrix))
        return 0

    def clip_path(self, _: Any, path: Any, even_odd: int, matrix: Any, scissor: Any) -> None:
        if not mupdf.ll_fz_path_is_rect(path, matrix):
            self._note(mupdf.ll_fz_bound_path(path, None, matrix))

    def clip_text(self, _: Any, text: Any, matrix: Any, scissor: Any) -> None:
        self._note(mupdf.ll_fz_bound_text(text, None, matrix))

    def clip_image_mask(self, *arguments: Any) -> None:
        self._note(self._scissor())

    def stroke_text(self, _: Any, text: Any, stroke: Any, matrix: Any, *rest: Any) -> None:
        self._note(mupdf.ll_fz_bound_text(text, None, matrix))

    def fill_shade(self, _: Any, shade: Any, matrix: Any, *rest: Any) -> None:
        self._note(mupdf.ll_fz_intersect_rect(mupdf.ll_fz_bound_shade(shade, matrix), self._scissor()))

    def fill_image(self, _: Any, image: Any, matrix: Any, alpha: float, *rest: Any) -> None:
        if alpha < 1:
            self._note(mupdf.ll_fz_transform_rect(mupdf.fz_unit_rect, matrix))

    def _scissor(self) -> Any:
        return mupdf.ll_fz_device_current_scissor(self.m_internal)

    def _note(self, area: Any) -> None:
        self.areas.append(Box(area.x0, area.y0, area.x1, area.y1))
