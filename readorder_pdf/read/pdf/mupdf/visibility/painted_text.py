"""A second look at a page with invisible text. A text page says so of text that a pattern or only a stroke paints."""

from collections.abc import Callable
from typing import Any

from pymupdf import mupdf

from .....core.geometry import Box, contains, grown

_CALLS = ("stroke_text", "clip_text", "clip_stroke_text", "fill_path", "fill_shade", "fill_image", "fill_image_mask")


def find_painted_text(run_page: Callable[[Any], object]) -> list[Box]:
    """The areas of text that is stroked, or that is the clip for other paint."""
    device = _PaintedText()
    run_page(device)
    return device.areas


class _PaintedText(mupdf.FzDevice2):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.areas: list[Box] = []
        self._clip: Box | None = None  # the last text that was made a clip, until something is painted through it
        for name in _CALLS:
            getattr(self, f"use_virtual_{name}")()

    def stroke_text(self, _: Any, text: Any, stroke: Any, matrix: Any, space: Any, colour: Any, *rest: Any) -> None:
        if rest[0] > 0:  # its alpha
            self.areas.append(_box(mupdf.ll_fz_bound_text(text, None, matrix)))

    def clip_text(self, _: Any, text: Any, matrix: Any, scissor: Any) -> None:
        self._clip = _box(mupdf.ll_fz_bound_text(text, None, matrix))

    def clip_stroke_text(self, _: Any, text: Any, stroke: Any, matrix: Any, scissor: Any) -> None:
        self._clip = _box(mupdf.ll_fz_bound_text(text, stroke, matrix))

    def fill_path(self, *arguments: Any) -> None:
        if self._clip and contains(grown(self._clip, 1), mupdf.ll_fz_device_current_scissor(self.m_internal)):
            self.areas.append(self._clip)
        self._clip = None

    fill_shade = fill_image = fill_image_mask = fill_path


def _box(area: Any) -> Box:
    return Box(area.x0, area.y0, area.x1, area.y1)
