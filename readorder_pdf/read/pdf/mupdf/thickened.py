"""Text that is filled and then outlined in its own colour, as word processors do for a font that has no bold face."""

import re
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from pymupdf import mupdf

from ....core.geometry import Box
from ....core.source import DESCENT
from .fonts import BOLD
from .glyphs import Block, spans_of
from .line_boxes import line_boxes
from .trace import ROUNDING, rgb_of

LEAST_COVERED = 0.7  # of a span's width; its spaces and its last letter may fall outside
SHORT_CONTENT = 4000  # bytes; to run so few again costs next to nothing
MOST_IN_ROW = 200  # boxes that are tried

_EAST_ASIAN = "[\u3040-\u9fff\uac00-\ud7af]"  # slow to compile, and seldom needed
_FILL_AND_STROKE = re.compile(rb"Tr(?<=[26]\sTr)")


def mark_thickened(blocks: list[Block], content: bytes, run_page: Callable[[Any], object]) -> None:
    """Flags such spans as bold. MuPDF's text page does not tell of the outline, so it takes a second pass.

    A long page gets that only if it has East Asian text, whose fonts seldom have a bold face.
    """
    if not _FILL_AND_STROKE.search(content):
        return
    spans = spans_of(blocks)
    if len(content) > SHORT_CONTENT and not re.search(_EAST_ASIAN, "".join([span["text"] for span in spans])):
        return
    run_page(device := _Outlines())
    for span in spans:
        if row := device.rows.get((span["color"], span["origin"][1] // 1)):
            x0, _, x1, _ = span["bbox"]
            if sum(max(0, min(x1, box.x1) - max(x0, box.x0)) for box in row[:MOST_IN_ROW]) > LEAST_COVERED * (x1 - x0):
                span["flags"] |= BOLD


class _Outlines(mupdf.FzDevice2):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[tuple[int, float], list[Box]] = defaultdict(list)  # by colour and baseline
        self._glyphs = mupdf.FzTextSpan(None)
        self.use_virtual_stroke_text()

    def stroke_text(self, _: Any, text: Any, stroke: Any, matrix: Any, space: Any, colour: Any, *rest: Any) -> None:
        rgb = rgb_of(space, colour)
        for box in line_boxes(text, matrix, self._glyphs):
            baseline = box.y1 - DESCENT * box.height
            for row in {(baseline - ROUNDING) // 1, (baseline + ROUNDING) // 1}:
                self.rows[rgb, row].append(box)
