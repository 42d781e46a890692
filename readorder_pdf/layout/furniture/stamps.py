"""Text that runs across or along the page: watermarks, and notes up the margin."""

from ...core.geometry import split_at_valleys
from ...core.layout import FurnitureLine, Kind, TextLine
from ...core.source import SLANTED
from ..regions.text_blocks import region_of
from ..sheet import Sheet

WATERMARK_SIZE = 2.0  # times the body's size


def take_watermarks(sheet: Sheet) -> None:
    least = WATERMARK_SIZE * sheet.layout.em
    marks = [line for line in sheet.lines if line.sideways and line.runs[0].turns == SLANTED and line.size >= least]
    sheet.layout.furniture += [FurnitureLine("watermark", line) for line in marks]
    sheet.remove(marks)


def take_sideways_text(sheet: Sheet) -> None:
    sideways = [line for line in sheet.lines if line.sideways]
    for turns in sorted({line.runs[0].turns for line in sideways}):
        lines = [line for line in sideways if line.runs[0].turns == turns]
        for group in split_at_valleys(lines, "x" if turns % 2 else "y", 1.5 * lines[0].size):
            sheet.layout.regions.append(region_of(Kind.ASIDE, in_own_order(group)))
    sheet.remove(sideways)


def in_own_order(lines: list[TextLine]) -> list[TextLine]:
    """Sideways lines as one reads them with the head tilted."""
    return sorted(lines, key=lambda line: (round(line.runs[0].baseline), line.runs[0].x0))
