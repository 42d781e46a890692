"""A tagged grid is taken where it is a table on the page."""

from readorder_pdf.core.geometry import Box
from readorder_pdf.core.layout import GridCell, Kind, Region, TextLine
from readorder_pdf.core.tags import Tag
from readorder_pdf.layout.tags.false_tables import is_tagged_prose
from tests.layout.tags.pages import PROSE, TaggedPage
from tests.read.raw import both_front_ends
from tests.read.tagged import Node

BOATS = [["Boat", "Berth", "Owner"], ["Tern", "", "Marsh"], ["Skua", "North", "Reed"], ["Auk", "South", "Hale"]]


def grids(document):
    return [table.grid() for table in document.tables()]


@both_front_ends
def test_a_tagged_grid_gives_the_cells(backend):
    page = TaggedPage()
    assert grids(page.convert(Node("Table", *page.rows(BOATS, (72, 200, 330))), backend=backend)) == [BOATS]


def test_cells_as_close_as_words_are_parted():
    page = TaggedPage()
    rows = [["100", "200", "300"], ["101", "201", "301"], ["102", "202", "302"]]
    assert grids(page.convert(Node("Table", *page.rows(rows, (72, 92, 112))))) == [rows]


def test_spans_are_kept_and_spacers_closed_up():
    page = TaggedPage()
    rows = [[("Boats that came in on the evening tide", "/ColSpan 4")], *([a, "", b, c] for a, b, c in BOATS)]
    (table,) = page.convert(Node("Table", *page.rows(rows, (72, 150, 200, 330)))).tables()
    assert table.grid(fill_spans=True) == [["Boats that came in on the evening tide"] * 3, *BOATS]


def test_a_grid_that_the_page_contradicts_is_left_to_the_page():
    page = TaggedPage()
    rows = page.rows(BOATS, (72, 200, 330))
    del rows[1].kids[1]  # the empty cell, so that the tags put the owner under "Berth"
    assert grids(page.convert(Node("Table", *rows))) == grids(page.convert())


def test_a_table_that_only_places_text_is_none():
    page = TaggedPage()
    rows = [Node("TR", *(Node("TD", page.paragraph(x, y, *PROSE)) for x in (50, 320))) for y in (100, 170)]
    assert grids(page.convert(Node("Table", *rows))) == []


def test_a_row_in_the_margin_is_no_footer():
    page = TaggedPage()
    rows = [["Boat", "Berth", "Fee"], *([f"Boat {n}", "North", str(n)] for n in range(1, 6))]
    nodes = page.rows(rows[:-1], (72, 200, 330), top=660) + page.rows(rows[-1:], (72, 200, 330), top=770)
    assert page.convert().pages[0].furniture
    assert grids(page.convert(Node("Table", *nodes))) == [rows]


def found_table(element_of):
    """Two columns of prose that have been taken for a table, with a cell for each line."""
    cells = []
    for row, text in enumerate(PROSE):
        for column in range(2):
            box = Box(250.0 * column, 12.0 * row, 250.0 * column + 230, 12.0 * row + 10)
            line = TextLine([], text, *box, box.y1, 10.0, 0, tag=Tag(element_of(row, column), "P"))
            cells.append(GridCell(row, column, box, [line]))
    return Region(Kind.TABLE, [cell.lines[0] for cell in cells], 0, 0, 480, 46, cells)


def test_a_found_table_is_dropped_only_if_its_rows_cut_tagged_paragraphs():
    assert is_tagged_prose(found_table(lambda row, column: (column,)))
    assert not is_tagged_prose(found_table(lambda row, column: (row, column)))
