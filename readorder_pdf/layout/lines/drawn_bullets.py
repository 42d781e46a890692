"""Gives a line its bullet where that is a shape or a picture, and no character."""

from bisect import bisect_left
from collections import Counter

from ...core.geometry import Box
from ...core.source import Run
from ...text.sentences import LETTER
from ..sheet import Sheet
from .forming import line_of
from .neighbours import prepend

SMALLEST_DOT, DOT_SIZE = 0.15, 0.75  # ems across a bullet that is drawn as a shape
ICON_SIZE = 1.5  # ems across a tick or an arrow, which is a bullet if it comes back down the page


def add_drawn_bullets(sheet: Sheet) -> None:
    """A dot, a small square or a tick just before a line becomes its bullet."""
    em = sheet.layout.em
    marks = [box for box in (*sheet.shapes, *sheet.layout.panels, *sheet.pictures) if _is_dot(box, em, ICON_SIZE)]
    alike = Counter([(round(box.x0), round(box.x1)) for box in marks])
    dots = [box for box in marks if _is_dot(box, em, DOT_SIZE) or alike[round(box.x0), round(box.x1)] > 2]
    if not dots or len(dots) > 2 * len(sheet.lines):  # the marks of a plot
        return
    places = {(round(dot.x0) + slack, round(dot.y0)) for dot in dots for slack in (-1, 0, 1)}
    baselines = [line.baseline for line in sheet.lines]
    for dot in dots:
        middle = (dot.y0 + dot.y1) / 2
        row = sheet.lines[bisect_left(baselines, middle + 0.1 * em) : bisect_left(baselines, middle + 0.65 * em)]
        line = min((line for line in row if line.x1 > dot.x0 - 0.6 * em), key=lambda line: line.x0, default=None)
        if line and line.text_x0 is None and 0.15 * em < line.x0 - dot.x1 < 2.5 * em and LETTER.search(line.text):
            if (round(line.x1 + line.x0 - dot.x1), round(dot.y0)) in places:
                continue  # an ornament at each end of a centred heading
            bullet = Run("•", dot.x0, line.y0, dot.x1, line.y1, line.size, line.runs[0].style, line.drawn)
            line.text_x0 = line.x0
            prepend(line_of([bullet]), line)
            sheet.changed()


def _is_dot(box: Box, em: float, largest: float) -> bool:
    width = box.x1 - box.x0
    return SMALLEST_DOT * em <= width <= largest * em and abs(box.y1 - box.y0 - width) < 0.25 * width
