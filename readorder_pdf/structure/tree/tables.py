"""Rows and header rows, and tables that go on over a page."""

from collections.abc import Callable, Sequence
from itertools import accumulate

from ...core.document import Cell, Line, Row
from ...text.numbers import is_numeric
from ..elements import StyledCell, StyledLine, TextBlock
from ..paragraphs.line_pairs import reads_on

SAME_WIDTH = 0.04  # of a table's width, by which its columns may move from one page to the next
MOST_HEADER_ROWS = 3


_Grid = list[list[StyledCell]]


def continues(before: TextBlock, after: TextBlock) -> bool:
    """Whether two tables, with nothing between them, are one that a page or a column broke."""
    moved_on = after.page == before.page + 1 or (after.page == before.page and after.extent.x0 > before.extent.x1)
    if not moved_on or _width(before) != _width(after):
        return False
    if _texts(_grid(before)[0]) == _texts(_grid(after)[0]):
        return True
    if _header_rows(_grid(after), by_look_alone=True):
        return False
    a, b = _edges(before), _edges(after)
    slack = SAME_WIDTH * before.extent.width
    return after.page > before.page and all(abs(a[column] - b[column]) <= slack for column in a.keys() & b.keys())


def rows_of(parts: Sequence[TextBlock], written: Callable[[list[StyledLine]], list[Line]]) -> list[Row]:
    """The rows of a table's parts, one part a page."""
    grid = _grid(parts[0])
    head = grid[: _header_rows(grid)]
    repeated: set[int] = set()
    for part in parts[1:]:
        more = _grid(part)
        count = 0
        while count < min(MOST_HEADER_ROWS, len(more) - 1, len(grid)) and _texts(more[count]) == _texts(grid[count]):
            count += 1
        head = grid[: max(len(head), count)]
        if len(grid) > count and _is_broken_row(grid[-1], more[count]):
            for cell, rest in zip(grid[-1], more.pop(count), strict=True):
                cell.text_block.lines = cell.text_block.lines + rest.text_block.lines
        repeated.update(range(len(grid), len(grid) + count))
        grid += more
    return [
        Row([_cell(cell, written) for cell in row], index < len(head) or index in repeated, index in repeated)
        for index, row in enumerate(grid)
    ]


def _cell(cell: StyledCell, written: Callable[[list[StyledLine]], list[Line]]) -> Cell:
    text_block = cell.text_block
    lines, text_block.lines = written(text_block.lines), []  # so that a book of tables is not held twice
    return Cell(
        "", lines, text_block.page, text_block.box, cell.column, cell.rows, cell.columns, article=text_block.article
    )


def _grid(table: TextBlock) -> _Grid:
    top = min(cell.row for cell in table.cells)
    grid: _Grid = [[] for _ in range(top, max(cell.row + cell.rows for cell in table.cells))]
    for cell in table.cells:
        grid[cell.row - top].append(cell)
    return grid


def _width(table: TextBlock) -> int:
    return max(cell.column + cell.columns for cell in table.cells)


def _edges(table: TextBlock) -> dict[int, float]:
    return {cell.column: cell.text_block.extent.x0 - table.extent.x0 for cell in table.cells}


def _texts(row: list[StyledCell]) -> list[str]:
    return [" ".join(line.text for line in cell.text_block.lines) for cell in row]


def _is_broken_row(above: list[StyledCell], below: list[StyledCell]) -> bool:
    """Whether a page ended inside a row: a sentence goes on, and some cell is empty after the break."""
    if [(cell.column, cell.rows) for cell in above] != [(cell.column, cell.rows) for cell in below]:
        return False
    pairs = [(a.text_block.lines, b.text_block.lines) for a, b in zip(above, below, strict=True)]
    if pairs[0][0] and not pairs[0][1] and any(len(a) > 1 and b for a, b in pairs):
        return True  # the row label is not repeated
    return any(a and b and reads_on(a[-1], b[0]) for a, b in pairs) and any(a and not b for a, b in pairs)


def _header_rows(grid: _Grid, by_look_alone: bool = False) -> int:
    """The first row heads the table if it is bolder or more tinted than the rest, or is words over numbers."""
    depths = list(
        accumulate((max((index + cell.rows for cell in row), default=0) for index, row in enumerate(grid[:4])), max)
    )
    depth = next((index + 1 for index, reach in enumerate(depths) if reach <= index + 1), len(grid))
    if depth >= len(grid) or depth > MOST_HEADER_ROWS:
        return 0
    # Under a heading that spans columns stand those columns' own.
    if depth == 1 and len(grid) > 2 and len(grid[0]) < len(grid[1]) and _is_bold(grid[1]) and not _is_bold(grid[2]):
        depth = 2
    first, body = grid[0], grid[depth : depth + 3]
    if depth > 1 and not by_look_alone and any(cell.columns > 1 for cell in first):
        return depth
    if _is_bold(first) and not all(map(_is_bold, body)):
        return depth
    if all(cell.tinted for cell in first) and not any(cell.tinted for row in body[:2] for cell in row[1:]):
        return depth
    numbers = {cell.column for row in body for cell, text in zip(row, _texts(row), strict=True) if is_numeric(text)}
    over = [text for cell, text in zip(first, _texts(first), strict=True) if cell.column in numbers]
    return depth if not by_look_alone and over and all(text and not is_numeric(text) for text in over) else 0


def _is_bold(row: list[StyledCell]) -> bool:
    font_styles = [cell.text_block.lines[0].font_style for cell in row if cell.text_block.lines]
    return bool(font_styles) and all(font_style.bold for font_style in font_styles)
