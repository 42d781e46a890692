"""Fields: a row of small labels, each with its value under it, as in the reference line of a letter."""

from itertools import pairwise

from ...core.layout import TextLine
from ..lines.neighbours import in_rows
from ..regions.prose import is_long_line
from ..regions.text_blocks import SIZE_RATIO, USUAL_LEADING
from ..sheet import Sheet
from .ladders import ALIGNED, Pair

FEWEST_FIELDS = 2  # in a row; one alone may be a line over a heading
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


def _is_field(label: TextLine, value: TextLine, em: float) -> bool:
    return (
        SIZE_RATIO * label.size < value.size < LARGEST_VALUE * em
        and abs(label.x0 - value.x0) < ALIGNED * value.size
        and value.baseline - label.baseline < USUAL_LEADING * value.size
        and label.text[0].isalpha()
    )
