from readorder_pdf.core.layout import Kind
from tests.structure.pages import Pages

HEAD = ["bold:Part", "bold:Life"]


def rows(table):
    return [[cell.text for cell in row.cells] for row in table.rows]


def test_cells_keep_their_spans_and_a_bold_row_is_the_header():
    (table,) = Pages().table(HEAD, ["Cup", ""], ["Ask your dealer", None]).document().body
    assert rows(table) == [["Part", "Life"], ["Cup", ""], ["Ask your dealer"]]
    assert [row.header for row in table.rows] == [True, False, False]
    assert table.rows[2].cells[0].colspan == 2


def test_words_over_numbers_are_a_header_and_labels_are_not():
    assert Pages().table(["Part", "Life"], ["Cup", "3"], ["Pin", "8"]).document().body[0].rows[0].header
    assert not Pages().table(["Name", "Ann"], ["Town", "Hull"]).document().body[0].rows[0].header


def test_a_table_that_goes_on_over_a_page_is_one_and_its_header_is_marked_as_repeated():
    pages = Pages().table(HEAD, ["Cup", "3"]).page().table(HEAD, ["Pin", "8"]).page().table(["Rod", "9"], ["Nut", "2"])
    (table,) = pages.document().body
    assert [row.cells[0].text for row in table.rows if not row.repeated] == ["Part", "Cup", "Pin", "Rod", "Nut"]
    assert [row.repeated for row in table.rows] == [False, False, True, False, False, False]


def test_a_row_that_the_page_broke_is_one():
    pages = Pages().table(HEAD, ["Cup", "Three years in water of"]).page().table(["", "any kind"], ["Pin", "Eight"])
    assert rows(pages.document().body[0])[1:] == [["Cup", "Three years in water of any kind"], ["Pin", "Eight"]]


def test_a_table_with_another_header_is_another_table():
    pages = Pages().table(HEAD, ["Cup", "3"]).page().table(["bold:Tool", "bold:Size"], ["Jug", "2"])
    assert len(pages.document().body) == 2


def test_each_caption_goes_to_what_it_names():
    pages = Pages().figure("barrel").text("Figure 1: The pump.", kind=Kind.CAPTION)
    pages.text("Table 1: Parts.", kind=Kind.CAPTION)
    figure, table = pages.table(HEAD, ["Cup", "3"]).document().body
    assert (figure.text, figure.caption.text, figure.caption_first) == ("barrel", "Figure 1: The pump.", False)
    assert (table.caption.text, table.caption_first) == ("Table 1: Parts.", True)


def test_footnotes_are_tied_to_their_marks_and_not_to_powers():
    pages = Pages().text("Cups wear.|up:1| Pins* do not, in 4 m|up:2| of sand.|up:2")
    pages.text("up:1| In sand.", "2 Or silt, and then for", size=8, kind=Kind.FOOTNOTE)
    pages.text("* Brass ones.", size=8, kind=Kind.FOOTNOTE)
    text, *notes = pages.document().body
    assert [(note.marker, note.text) for note in notes] == [
        ("1", "In sand."),
        ("2", "Or silt, and then for"),
        ("*", "Brass ones."),
    ]
    assert [span.note for span in text.lines[0].spans] == [notes[0].id, notes[2].id, None, notes[1].id]


def test_a_footnote_goes_on_at_the_foot_of_the_next_page():
    pages = (
        Pages().prose().text("1 It holds for", kind=Kind.FOOTNOTE).page().prose().text("all pumps.", kind=Kind.FOOTNOTE)
    )
    assert [text for role, text in pages.blocks() if role == "footnote"] == ["It holds for all pumps."]


def test_a_note_that_cites_a_section_at_the_start_of_a_line_is_one_note():
    pages = Pages().prose().text("up:1| See the harbour rules, 28 C.F.R.", "§ 35.104, for more.", kind=Kind.FOOTNOTE)
    assert pages.roles() == ["paragraph", "footnote"]


def test_a_row_goes_on_under_the_repeated_head_of_the_next_page():
    head = ["bold:Boat", "bold:Crew"]
    pages = Pages().table(head, ["Gull", "Ann\nBen"]).page().table(head, ["", "Cy"], ["Tern", "Di"])
    [table] = pages.document().body
    assert [row.cells[1].text.split() for row in table.rows if not row.header] == [["Ann", "Ben", "Cy"], ["Di"]]


def test_a_symbol_bullet_in_a_cell_is_written_as_a_bullet():
    assert Pages().table(["Oil", "wingdings:l |monthly"], ["Cups", "yearly"]).blocks()[1] == ("cell", "• monthly")
