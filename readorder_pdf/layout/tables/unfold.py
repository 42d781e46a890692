"""Grids that only place text on the page, and are better read as the text that they hold."""

from dataclasses import replace
from itertools import pairwise

from ...core.geometry import bounding_box
from ...core.layout import FORM_LABEL, GridCell, Kind, PageLayout, Region, TextLine
from .forms import is_form, labels_in

PROSE = 100  # characters, from which a cell holds prose and no value
COLUMN_LINES = 15
FEW_BOXES = 6
SIDE_HEADING = 60  # characters at most


def unfolded(layout: PageLayout) -> list[Region]:
    """The page's regions, with each such grid replaced by its text."""
    if all(region.kind != Kind.TABLE for region in layout.regions):
        return layout.regions
    typewritten = all(
        run.style.monospaced for region in layout.regions for line in region.lines[:1] for run in line.runs
    )
    return [
        part
        for region in layout.regions
        for part in (_parts(region, typewritten) if region.kind == Kind.TABLE else [region])
    ]


def _parts(region: Region, typewritten: bool) -> list[Region]:
    filled = [cell for cell in region.cells if cell.lines]
    if len(region.cells) <= 1:
        return [_text(region, region.lines)] if region.lines else []
    if region.source_id is not None or not filled:
        return [region]
    if not region.ruled and _is_contents(filled):
        return [replace(_text(region, region.lines), role="toc-entry")]
    if not region.ruled and _is_display(region.lines, typewritten):
        return [_text(region, region.lines)]
    if (not region.ruled and _has_side_headings(filled)) or _frames_prose(filled):
        return [_text(region, cell.lines) for cell in filled]
    if is_form(region):
        return [replace(_text(region, label), role=FORM_LABEL) for cell in filled for label in labels_in(cell.lines)]
    return [region]


def _text(region: Region, lines: list[TextLine]) -> Region:
    return Region(Kind.TEXT, lines, *bounding_box(lines), article=region.article, source_id=region.source_id)


def _length(cell: GridCell) -> int:
    return sum(len(line.text) for line in cell.lines)


def _frames_prose(cells: list[GridCell]) -> bool:
    """A few boxes, each as tall as a column of text, with no head over them."""
    if len(cells) > FEW_BOXES:
        return False
    head = [cell for cell in cells if cell.row == 0]
    if len(head) > 1 and all(len(cell.lines) == 1 for cell in head):
        return False
    return sum(_length(cell) for cell in cells if len(cell.lines) >= COLUMN_LINES) > 0.6 * sum(map(_length, cells))


def _is_contents(cells: list[GridCell]) -> bool:
    """Titles, perhaps numbered, and then page numbers that rise."""
    last = max((cell.column for cell in cells), default=0)
    ends = [cell.lines[-1].text.strip(". ") for cell in cells if cell.column == last]
    pages = [int(text) for text in ends if text.isdecimal() and len(text) < 5]
    if not 1 <= last <= 2 or len(pages) < max(3, 0.7 * len(ends)):
        return False
    titles = [cell for cell in cells if cell.column < last and any(map(str.isalpha, cell.lines[0].text))]
    headed = cells[0].row == next(cell.row for cell in cells if cell.column == last) and len(ends[0]) > 4
    rising = sum(a <= b for a, b in pairwise(pages)) >= 0.9 * (len(pages) - 1)
    return rising and not headed and 0.8 * len(pages) <= len(titles) <= 1.5 * len(pages) and pages[0] < pages[-1]


def _is_display(lines: list[TextLine], typewritten: bool) -> bool:
    """Code or equations that happen to line up."""
    if all(run.style.monospaced for line in lines for run in line.runs):
        return not typewritten
    return 2 * sum("=" in line.text for line in lines) >= len(lines)


def _has_side_headings(cells: list[GridCell]) -> bool:
    """Short lines in a stronger font style on the left, and prose on the right."""
    left, right = ([cell for cell in cells if cell.column == column] for column in (0, 1))
    if not left or not right or len(left) + len(right) < len(cells):
        return False
    text = max(right, key=_length).lines[0]
    strong = [cell for cell in left if _length(cell) <= SIDE_HEADING and _stands_out(cell.lines[0], text)]
    notes = [cell for cell in left if cell.lines[0].size < text.size]  # the margin may hold these too
    if not strong or len({*strong, *notes}) < len(left):
        return False
    return _length(right[0]) > SIDE_HEADING and sum(map(_length, right)) >= PROSE * len(strong)


def _stands_out(line: TextLine, text: TextLine) -> bool:
    return line.size > 1.1 * text.size or all(run.style.bold for run in line.runs)
