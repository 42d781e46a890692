"""Parts text blocks at their entries, and ties the parts of each entry into a unit."""

from collections.abc import Sequence

from ...core.geometry import bounding_box
from ...core.layout import FORM_LABEL, Kind, PageLayout, Region, TextLine, Unit
from ...text.numbers import is_value, item_number
from ..body_style import main_style
from ..lines.neighbours import append
from ..regions.text_blocks import region_of
from .entries import Entries, is_marked

HEADING_SIZE = 1.1  # times the size of the text beside it


def parted_at_entries(text_blocks: list[list[TextLine]], entries: Sequence[Entries]) -> list[list[TextLine]]:
    starts = {line for found in entries for lines in (found.ends, *found.rows) for line in lines}
    parts: list[list[TextLine]] = []
    for text_block in text_blocks:
        for line in text_block:
            if line is text_block[0] or line in starts:
                parts.append([])
            parts[-1].append(line)
    return parts


def gather_entries(entries: Sequence[Entries], layout: PageLayout) -> None:
    """A label and a value of one line each become one region. The parts of other entries are read from the left."""
    homes = {region.lines[0]: region for region in layout.regions if region.kind == Kind.TEXT}
    rows: dict[Region, list[Region]] = {}
    for left, right in (pair for found in entries for pair in found.rows if pair[0] in homes and pair[1] in homes):
        row, other = rows.setdefault(homes[left], [homes[left]]), rows.get(homes[right], [homes[right]])
        if other is not row:
            row += other
            rows.update(dict.fromkeys(other, row))
    merged: set[Region] = set()
    for row in [sorted(row, key=_from_top_left) for region, row in rows.items() if region is row[0]]:
        if _is_one_line(row):
            merged.update(row)
            layout.regions.append(_as_one(row))
        else:
            for part in row:
                part.role = FORM_LABEL if all(is_value(line.text) for line in part.lines) else part.role
            # A tall date beside a short title must not cover the text under that title.
            main = max(row, key=lambda part: part.x1 - part.x0)
            layout.units.append(Unit(row, bounding_box(row)._replace(y1=main.y1), ordered=True))
    layout.regions = [region for region in layout.regions if region not in merged]


def _from_top_left(part: Region) -> float:
    """A value stands to the right of its label, or under it."""
    return part.x0 + part.y0


def _as_one(row: list[Region]) -> Region:
    first, *rest = lines = [part.lines[0] for part in row]
    if main_style(first).bold and not rest[0].bold:  # left apart, the change of weight would end a paragraph
        append(first, lines.pop(1))
    region = region_of(Kind.TEXT, lines)
    is_item = first.text_x0 or (is_marked(first) and ":" in first.text)
    region.role, region.doubt = None if is_item else FORM_LABEL, max(part.doubt for part in row)
    return region


def _is_one_line(row: list[Region]) -> bool:
    """Whether the parts may be joined as one line. A heading beside its text may not, nor the items of a list."""
    first, *rest = (part.lines[0] for part in row)
    counted = item_number(first.text) is not None
    return all(len(part.lines) == 1 for part in row) and all(
        first.size < HEADING_SIZE * line.size and line.text_x0 is None and not (counted and item_number(line.text))
        for line in rest
    )
