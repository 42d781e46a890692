"""The boxes of the lines in a piece of text that MuPDF gives a device."""

import math
from collections.abc import Iterator
from typing import Any

from ....core.geometry import Box
from ....core.source import DESCENT
from ..glyphs.runs import SAME_BASELINE

_SPACE = ord(" ")

_Point = tuple[float, float]
_Matrix = tuple[float, float, float, float, float, float]


def line_boxes(text: Any, matrix: Any, glyphs: Any) -> Iterator[Box]:
    """`glyphs` is an `FzTextSpan` that is pointed at each span in turn, since making one is costly."""
    span, to_page = text.head, (matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f)
    while span is not None:
        glyphs.m_internal = span
        yield from _span_boxes(span, glyphs, to_page)
        span = span.next


def _span_boxes(span: Any, glyphs: Any, to_page: _Matrix) -> Iterator[Box]:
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
