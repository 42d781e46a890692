"""The right answers to the model's questions, from tags. Where authors' tags are often wrong, there is no answer."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np

from readorder_pdf.core.geometry import bounding_box, grown, holds_centre
from readorder_pdf.core.layout import TextLine
from readorder_pdf.core.tags import ARTIFACT, Tag, TaggedCell
from readorder_pdf.layout.lines.neighbours import in_rows
from readorder_pdf.layout.tables.judgement import QUESTIONS
from readorder_pdf.layout.tables.model.graph import ABOVE, LEFT, Floats, Indexes
from readorder_pdf.layout.tags.tables import LONGEST_CELL
from readorder_pdf.text.numbers import is_numeric

from .pages import TaggedPage

UNKNOWN = np.nan
VAGUE_ROLES = ("", ARTIFACT, "Document", "Part", "Art", "Sect", "Div", "NonStruct")
UNTAGGED_ROWS = 3
FEWEST_ENTRIES = 6
ONE_BASELINE = 0.5  # ems


def cells_of_lines(page: TaggedPage) -> dict[TextLine, TaggedCell | None]:
    """The cell of each line of a table, and None for other lines. Lines that cannot be judged are left out."""
    tables: dict[tuple[int, ...], dict[TextLine, TaggedCell]] = defaultdict(dict)
    known: dict[TextLine, TaggedCell | None] = {}
    for line, tag in page.tags.items():
        if tag and tag.cell:
            tables[tag.cell.table][line] = tag.cell
        elif page.generated or _is_plainly_no_cell(tag):
            known[line] = None
    if not page.generated:
        known = dict.fromkeys(_without_untagged_tables(list(known), page))
    for cells in tables.values():
        places = Counter((cell.row, cell.column) for cell in cells.values())
        columns_in_row = Counter(row for row, _ in places)
        is_grid = len(columns_in_row) > 1 and max(columns_in_row.values()) > 1
        if not page.generated and _is_contents(cells):
            known |= dict.fromkeys(cells)
        elif page.generated or (is_grid and max(places.values()) <= LONGEST_CELL):
            known |= cells
    return known


def _is_contents(cells: dict[TextLine, TaggedCell]) -> bool:
    """Filings lay out their contents as tables: titles, and page numbers that only rise."""
    rows = in_rows(list(cells))
    pages = [int(row[-1].text) for row in rows if 1 < len(row) < 4 and row[-1].text.isdecimal()]
    has_titles = 2 * sum(" " in row[-2].text for row in rows if len(row) > 1) > len(pages)
    return len(pages) >= max(FEWEST_ENTRIES, 0.6 * len(rows)) and pages == sorted(pages) and has_titles


def _is_plainly_no_cell(tag: Tag | None) -> bool:
    """A repeated head is an artifact, and some files put all of a page, tables too, straight into a division."""
    return tag is not None and tag.role not in VAGUE_ROLES and "Table" not in (tag.role, *tag.ancestors)


def _without_untagged_tables(lines: list[TextLine], page: TaggedPage) -> list[TextLine]:
    """Authors often set a table with tabs, or leave its cells as paragraphs. Rows of values give it away."""
    paragraphs = [line for line in lines if (tag := page.tags[line]) and tag.role == "P" and "L" not in tag.ancestors]
    rows = [
        row
        for row in in_rows(paragraphs)
        if len(row) > 2 and sum(is_numeric(line.text) for line in row) > (len(row) < 4)
    ]
    if len(rows) < UNTAGGED_ROWS:
        return lines
    box = grown(bounding_box(line for row in rows for line in row), 3 * page.sheet.layout.em)
    return [line for line in lines if not holds_centre(box, line)]


def labels_of(page: TaggedPage, neighbours: Indexes) -> Floats:
    """A row for each line, and a column for each question."""
    cells, lines = cells_of_lines(page), [*page.sheet.lines, None]
    tops: dict[tuple[tuple[int, ...], int], float] = {}
    for line, cell in cells.items():
        if cell and cell.rows == 1 and not line.sideways:
            tops[cell.table, cell.row] = min(line.baseline, tops.get((cell.table, cell.row), line.baseline))

    def answers(line: TextLine, left: TextLine | None, above: TextLine | None) -> Iterator[float]:
        cell = cells.get(line)
        yield cell is not None if line in cells else UNKNOWN
        if cell is None:
            yield from [UNKNOWN] * (len(QUESTIONS) - 1)
            return
        others = [cells.get(other) if other else None for other in (left, above)]
        yield from (other.table == cell.table if other else UNKNOWN for other in others)
        top = tops.get((cell.table, cell.row))
        yield UNKNOWN if top is None or line.sideways else line.baseline - top < ONE_BASELINE * line.size
        yield others[1] == cell if others[1] else UNKNOWN

    sides = zip(page.sheet.lines, neighbours[LEFT], neighbours[ABOVE], strict=True)
    return np.array([[*answers(line, lines[left], lines[above])] for line, left, above in sides], np.float32)
