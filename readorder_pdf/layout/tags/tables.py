"""Takes the tagged tables that are tables on the page too. The others are left to the table model."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from ...core.geometry import Box, bounding_box, holds_centre, is_horizontal
from ...core.layout import Kind, Region, TextLine
from ...core.tags import PageTags, TaggedCell, TreePath
from ...text.captions import opens_caption
from ...text.numbers import is_numeric
from ...text.table_entries import CURRENCY, LEADER
from ..lines.neighbours import in_rows, lines_within
from ..sheet import Sheet
from .cell_lines import lines_by_cell
from .grid import Cells, grid_of

LONGEST_CELL = 30  # lines; a longer one lays out a page
FEWEST_PLAIN = 3  # rows and columns from which a grid with no rules, head or numbers is a table
HEAD_REACH = 2.5  # ems over and under a table, within which a row of text may be its own
MOST_VALUES = 2  # lines that are numbers, in one cell
MOST_TABLES = 100  # on a page


def take_tagged_tables(sheet: Sheet, tags: PageTags) -> None:
    tables: dict[TreePath, list[TextLine]] = defaultdict(list)
    for line in sheet.lines:
        if line.tag and line.tag.cell:
            tables[line.tag.cell.table].append(line)
    if not tables or len(tables) > MOST_TABLES:
        return
    pieces = defaultdict(list)
    for piece in tags.pieces:
        if piece.tag.cell:
            pieces[piece.tag.cell.table].append(piece)
    for path, lines in tables.items():
        if table := _table(lines, PageTags(pieces[path]), sheet):
            sheet.layout.regions.append(table)
            sheet.remove(lines)


def _table(lines: list[TextLine], tags: PageTags, sheet: Sheet) -> Region | None:
    if any(line.sideways for line in lines) or not _stands_alone(lines, sheet):
        return None
    cells, ruled = lines_by_cell(lines, tags, sheet.layout.frame), _is_ruled(bounding_box(lines), sheet)
    if not _is_data(cells, ruled) or not all(map(_is_one_cell, cells.values())):
        return None
    if not (grid := grid_of(cells, sheet.layout.rules, sheet.layout.em)):
        return None
    in_order = [line for cell in grid for line in cell.lines]
    return Region(Kind.TABLE, in_order, *bounding_box(cell.box for cell in grid), cells=grid, ruled=ruled)


def _stands_alone(lines: list[TextLine], sheet: Sheet) -> bool:
    """No other text is within it, and no row adjoins it. A head that is repeated on each page is an artifact."""
    box, own, reach = bounding_box(lines), set(lines), HEAD_REACH * sheet.layout.em
    around = Box(box.x0, box.y0 - reach, box.x1, box.y1 + reach)
    others = [line for line in lines_within(around, sheet.lines) if line not in own]
    if any(holds_centre(box, line) for line in others):
        return False
    return all(len(row) == 1 for row in in_rows([line for line in others if line.tag is None]))


def _is_ruled(box: Box, sheet: Sheet) -> bool:
    """Rules or tints part its rows."""
    em = sheet.layout.em
    level = [rule for rule in sheet.layout.rules if is_horizontal(rule) and rule.width > 2 * em]
    inner = Box(box.x0 - em, box.y0, box.x1 + em, box.y1)
    edges = [Box(panel.x0, y, panel.x1, y) for panel in sheet.layout.panels for y in (panel.y0, panel.y1)]
    return any(holds_centre(inner, rule) for rule in level + edges)


def _is_data(cells: Cells, ruled: bool) -> bool:
    """Whether it holds data, and does not just lay out the page."""
    widths = [width for width in Counter(cell.row for cell in cells).values() if width > 1]
    if len(widths) < 2 or max(map(len, cells.values())) > LONGEST_CELL:
        return False
    if any(_holds_a_section(cell, own[0]) or opens_caption(own[0].text) for cell, own in cells.items()):
        return False
    numbers = sum(len(own) == 1 and is_numeric(own[0].text) for own in cells.values())
    is_headed = any(cell.header for cell in cells)
    return ruled or is_headed or numbers >= len(widths) - 1 or min(len(widths), max(widths)) >= FEWEST_PLAIN


def _holds_a_section(cell: TaggedCell, line: TextLine) -> bool:
    """A heading across the table, or in its head, is the table's own."""
    return line.tag is not None and line.tag.is_heading and cell.row > 0 and cell.columns == 1 and not cell.header


def _is_one_cell(lines: Sequence[TextLine]) -> bool:
    """Authors stack the values of several rows in one cell, give a currency sign its own, or fill one with dots."""
    text = " ".join([line.text for line in lines])
    if CURRENCY.fullmatch(text) or text in (")", ")%") or LEADER.search(text):
        return False
    return sum(is_numeric(line.text) for line in lines) <= MOST_VALUES
