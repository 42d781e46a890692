"""Scores found tables against the tags: their lines, and their rows."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from readorder_pdf import Table, load
from readorder_pdf.core.geometry import Box, holds_centre
from readorder_pdf.layout.tables.finding import tables_of
from readorder_pdf.layout.tables.model.network import Network
from readorder_pdf.layout.tables.precheck import may_have_table

from .labels import cells_of_lines
from .pages import TaggedPage

Found = list[list[tuple[str, list[Box]]]]  # rows of cells, each as its text and its lines' boxes in the reading frame


def found_by(network: Network, page: TaggedPage) -> Found:
    tables = tables_of(page.sheet, network=network) if may_have_table(page.sheet) else []
    rows = defaultdict(list)
    for table, _ in tables:
        for cell in table.cells:
            boxes = [Box(line.x0, line.y0, line.x1, line.y1) for line in cell.lines]
            rows[table, cell.row].append(("".join(line.text for line in cell.lines), boxes))
    return list(rows.values())


def found_in(folder: Path, page: TaggedPage) -> Found:
    """From the JSON that some release wrote for the same files."""
    layout = page.sheet.layout
    tables = [node for _, node in load(folder / f"{page.name}.json").walk() if isinstance(node, Table)]
    return [
        [
            (cell.text, [layout.frame.from_page(line.box) for line in cell.lines if line.page == layout.number])
            for cell in row.cells
        ]
        for table in tables
        for row in table.rows
    ]


def tally(page: TaggedPage, found: Found) -> Counter[str]:
    counts: Counter[str] = Counter()
    boxes = [box for row in found for _, own in row for box in own]
    wanted: dict[object, dict[int, str]] = defaultdict(lambda: defaultdict(str))
    for line, cell in sorted(cells_of_lines(page).items(), key=lambda pair: (round(pair[0].baseline / 3), pair[0].x0)):
        taken = any(holds_centre(line, box) or holds_centre(box, line) for box in boxes)
        counts.update(wanted=cell is not None, taken=taken, right=taken and cell is not None)
        if cell:
            wanted[cell.table, cell.row][cell.column] += line.text
    rows = {_letters(text for text, _ in row) for row in found}
    for cells in wanted.values():
        if len(row := _letters(text for _, text in sorted(cells.items()))) > 1:
            counts.update(rows=1, right_rows=row in rows)
    return counts


def _letters(cells: Iterable[str]) -> tuple[tuple[str, ...], ...]:
    """The letters and digits of each cell that has any, in no order, since a tag does not tell that of its lines."""
    return tuple(filter(None, (tuple(sorted(filter(str.isalnum, text))) for text in cells)))


def summary(counts: Counter[str]) -> str:
    shares = [("precision", "right", "taken"), ("recall", "right", "wanted"), ("rows", "right_rows", "rows")]
    return "  ".join(f"{name} {100 * counts[part] / max(1, counts[whole]):5.1f}" for name, part, whole in shares)
