"""Watermarks: large text that runs across the page at a slant."""

from ...core.layout import FurnitureLine, TextLine
from ...core.source import SLANTED
from ..sheet import Sheet

WATERMARK_SIZE = 2.0  # times the body's size


def take_watermarks(sheet: Sheet) -> None:
    least = WATERMARK_SIZE * sheet.layout.em
    marks = [line for line in sheet.lines if line.sideways and line.runs[0].turns == SLANTED and line.size >= least]
    sheet.layout.furniture += [FurnitureLine("watermark", line) for line in marks]
    sheet.remove(marks)


def in_own_order(lines: list[TextLine]) -> list[TextLine]:
    """Sideways lines as one reads them with the head tilted."""
    return sorted(lines, key=lambda line: (round(line.runs[0].baseline), line.runs[0].x0))
