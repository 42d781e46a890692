"""The text that belongs to a figure."""

import re

from ...core.geometry import Box, bounding_box, grown, intersects
from ...core.layout import TextLine
from ..lines.neighbours import in_rows, lines_within
from ..regions.text_blocks import text_blocks

REACH = 1.1  # ems from a drawing to the labels of its axes
RINGS = 3  # of labels round a chart: its numbers, its unit and its title
FEWEST_TICKS = 4  # numbers along a picture that show it to be a chart
HEADING_SIZE = 1.2  # times the body's size
SMALL_PRINT = 0.8  # of the body's size

_NUMBERED = re.compile(r"\d+(?:\.\d+)*\.? [^\W\d]{3}")


def labels_of(box: Box, loose: list[list[TextLine]], em: float, drawn: bool) -> list[TextLine]:
    """The `loose` lines inside a figure; for a drawing or a chart, also short ones along its edges."""
    lines = sorted((line for text_block in loose for line in text_block), key=lambda line: line.baseline)
    lines = [line for line in lines if not _is_heading(line, box, em)]
    labels = set(lines_within(box, lines))
    numbers = [line for line in lines if line.text[-1].isdigit() and len(line.text) < 8 and _may_label(line, box, em)]
    for _ in range(RINGS if drawn or len(numbers) >= FEWEST_TICKS else 0):
        box = bounding_box([box, *labels])
        near = {line for line in lines if line not in labels and _may_label(line, box, em)}
        if not near:
            break
        for text_block in loose:
            whole = all(line in near or line in labels for line in text_block)
            labels.update(line for line in text_block if line in near and (whole or line.size < SMALL_PRINT * em))
    rows = in_rows([line for line in lines if line in labels])
    return [line for text_block in text_blocks([line for row in rows for line in row]) for line in text_block]


def _is_heading(line: TextLine, box: Box, em: float) -> bool:
    """Large words under the figure, or a bold numbered title at its top. A drawing's box may reach over either."""
    if line.baseline > box.y1:
        return line.size > HEADING_SIZE * em and line.text[-1].isalpha()
    return (
        line.y0 < box.y0 + line.size and line.bold and line.size > 0.95 * em and _NUMBERED.match(line.text) is not None
    )


def _may_label(line: TextLine, box: Box, em: float) -> bool:
    """It pokes out of the figure, or is short and near. Bold type is a heading, unless it titles an axis."""
    if line.text_x0 is not None or not intersects(grown(box, REACH * line.size), line):
        return False
    small = line.size < SMALL_PRINT * em
    if line.sideways or (small and intersects(box, line)):
        return True
    axis_title = line.size < 0.95 * em and line.y0 > box.y0 and abs(line.x0 + line.x1 - box.x0 - box.x1) < box.width / 3
    plain = small or axis_title or not line.bold or line.text.isdecimal()
    return plain and line.x1 - line.x0 < (box.width if axis_title else min(box.width / 2, 10 * line.size))
