"""Forms: grids of boxes that hold labels, and are no tables."""

from collections import Counter
from itertools import groupby, pairwise

from ...core.geometry import y_overlap
from ...core.layout import GridCell, Region, TextLine

SOLID = 1.35  # ems
MOST_ABREAST = 6  # labels side by side in one box


def is_form(grid: Region) -> bool:
    return grid.is_form or _is_masthead(grid.cells) or _asks_for_entries([cell for cell in grid.cells if cell.lines])


def labels_in(lines: list[TextLine]) -> list[list[TextLine]]:
    """A box of a form may hold several labels side by side. Each is words, set flush and solid."""
    labels: list[list[TextLine]] = []
    for line in lines:
        label = next((label for label in labels[-MOST_ABREAST:] if _continues_label(label[-1], line)), None)
        if label:
            label.append(line)
        else:
            labels.append([line])
    return labels


def _continues_label(last: TextLine, line: TextLine) -> bool:
    solid = 0 < line.baseline - last.baseline < SOLID * line.size
    return solid and abs(line.x0 - last.x0) < line.size and len(last.text) > 3 and not last.text.endswith(". .")


def _is_masthead(cells: list[GridCell]) -> bool:
    """The boxes at the head of a form: no two rows are parted alike, and many boxes span."""
    rows = [tuple(cell.column for cell in row) for _, row in groupby(cells, key=lambda cell: cell.row)]
    spanning = sum(cell.columns > 1 or cell.rows > 1 for cell in cells)
    return 1 < len(rows) == len(set(rows)) and 2 * spanning >= len(cells) and max(map(len, rows)) > 2


def _asks_for_entries(cells: list[GridCell]) -> bool:
    """Box after box holds the same labels side by side, such as "Yes" and "No"."""
    labelled = Counter(
        tuple(line.text for line in cell.lines)
        for cell in cells
        if len(cell.lines) > 1 and any(a.x1 < b.x0 and y_overlap(a, b) > 0 for a, b in pairwise(cell.lines))
    )
    return 4 * sum(count for count in labelled.values() if count > 1) > len(cells)
