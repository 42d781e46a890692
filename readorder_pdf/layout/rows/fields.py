"""Rows of a form: small labels, each with its value under it, and the tick boxes of one question."""

from itertools import pairwise

from ...core.layout import TextLine
from ..lines.neighbours import in_rows
from ..regions.prose import is_long_line
from ..regions.text_blocks import SIZE_RATIO, USUAL_LEADING
from ..sheet import Sheet
from .ladders import ALIGNED, Pair

FEWEST_FIELDS = 2  # in a row; one alone may be a line over a heading
FEWEST_CHOICES = 3  # in a row; two may be the columns of the page
UNKNOWN = "\ufffd"  # from a symbol font; it may be a bullet, so a row needs one more
TICK_BOXES = "□☐☑☒◻" + UNKNOWN
LARGEST_VALUE = 1.2  # times the size of the page's text


def find_fields(sheet: Sheet) -> list[Pair]:
    """Each label with its value."""
    alone = [block[0] for block in sheet.ruled_text_blocks if len(block) == 1 and not is_long_line(block[0])]
    fields = []
    for labels, values in pairwise(in_rows(alone)):
        if FEWEST_FIELDS <= len(labels) == len(values):
            row = list(zip(labels, values, strict=True))
            fields += row if all(_is_field(label, value, sheet.layout.em) for label, value in row) else []
    return fields


def find_choices(sheet: Sheet) -> list[Pair]:
    """Each tick box with the next in its row. A row may be a scale, so a grid of them is read across."""
    boxes = [line for line in sheet.lines if line.text[0] in TICK_BOXES and not is_long_line(line)]
    rows = [row for row in in_rows(boxes) if len(row) >= FEWEST_CHOICES + (row[0].text[0] == UNKNOWN)]
    return [(left, right) for row in rows for left, right in pairwise(row) if sheet.right.get(left) is right]


def _is_field(label: TextLine, value: TextLine, em: float) -> bool:
    return (
        SIZE_RATIO * label.size < value.size < LARGEST_VALUE * em
        and abs(label.x0 - value.x0) < ALIGNED * value.size
        and value.baseline - label.baseline < USUAL_LEADING * value.size
        and label.text[0].isalpha()
    )
