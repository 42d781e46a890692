"""A table as one full rectangle, which is what other formats require."""

from bisect import bisect_left
from dataclasses import replace
from itertools import takewhile

from ...core.document import Cell, Row, Table


def regular_rows(table: Table) -> list[Row]:
    """Each place of the grid is covered by one cell, and each row starts one. Repeated header rows are left out."""
    rows = [row for row in table.rows if not row.repeated]
    covered: list[set[int]] = [set() for _ in rows]
    placed = [[_placed(cell, covered, index) for cell in row.cells] for index, row in enumerate(rows)]
    model = next((cell for cells in placed for cell in cells), None)
    if model is None:
        return []
    columns = range(max(max(taken, default=0) for taken in covered) + 1)
    for cells, taken in zip(placed, covered, strict=True):
        cells += [Cell("", [], model.page, model.box, column) for column in columns if column not in taken]
        cells.sort(key=lambda cell: cell.column)
    kept = [index for index, cells in enumerate(placed) if cells]
    for new_index, index in enumerate(kept):
        for cell in placed[index]:
            cell.rowspan = bisect_left(kept, index + cell.rowspan) - new_index
    return [Row(placed[index], rows[index].header) for index in kept]


def _placed(cell: Cell, covered: list[set[int]], row: int) -> Cell:
    """A copy of the cell, on places that are still free."""
    column = cell.column
    while column in covered[row]:
        column += 1
    columns = list(takewhile(lambda other: other not in covered[row], range(column, column + cell.colspan)))
    for taken in covered[row : row + cell.rowspan]:
        taken.update(columns)
    return replace(cell, column=column, colspan=len(columns))


def width_of(rows: list[Row]) -> int:
    return sum(cell.colspan for cell in rows[0].cells) if rows else 0


def bands(rows: list[Row]) -> list[list[Row]]:
    """The shortest runs of rows that no cell reaches out of."""
    result: list[list[Row]] = []
    reach = 0
    for index, row in enumerate(rows):
        if index >= reach:
            result.append([])
        result[-1].append(row)
        reach = max([reach, *(index + cell.rowspan for cell in row.cells)])
    return result


def head_and_body(rows: list[Row]) -> tuple[list[Row], list[Row]]:
    """No cell spans from the head into the body, and the body is never empty."""
    count = sum(map(len, takewhile(lambda band: all(row.header for row in band), bands(rows)[:-1])))
    return rows[:count], rows[count:]
