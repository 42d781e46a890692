import itertools
import random

import pytest

from readorder_pdf.core.document import Cell, Document, Footnote, Furniture, Item, Line, Page, Paragraph, Row, Table
from readorder_pdf.core.geometry import Box
from readorder_pdf.diff.compare import compare, compare_document
from readorder_pdf.diff.longest_chain import heaviest_chain
from readorder_pdf.diff.reference import Reference

REFERENCE = [
    "The keeper's first duty is the lamp, which is trimmed at dusk.",
    "Oil comes by boat.",
    "Ropes are tarred in May.",
]
LINES = [
    "1. The keeper’s ﬁrst duty is the lamp, which is trim-",
    "med at dusk.",
    "Oil comes by boat.",
    "Ropes are tarred in May.",
]


BOX = Box(0, 0, 1, 1)


def lines(*texts, page=3):
    return [Line(text, page, BOX) for text in texts]


def faults(texts, reference=REFERENCE, **settings):
    result = compare(lines(*texts), reference, **settings)
    return result.percent, [(fault.kind, fault.page, fault.text) for fault in result.faults]


def test_wrapping_hyphens_ligatures_quotes_and_numbers_are_no_errors():
    assert faults(LINES) == (100, [])


def test_a_moved_line():
    assert faults([LINES[3], *LINES[:3]]) == (75, [("moved", 3, LINES[3])])


def test_a_missing_line():
    assert faults([*LINES[:2], LINES[3]]) == (75, [("missing", 3, "Oil comes by boat.")])


def test_an_extra_line_is_listed_and_costs_nothing():
    assert faults([*LINES, "Printed on the mainland"]) == (100, [("extra", 3, "Printed on the mainland")])


@pytest.mark.parametrize("number", ["2.1.3", "(b)", "iv.", "A", "o", "а)", "Chapter 4", "Article IV.", "[12]"])
def test_an_automatic_number_is_no_error_on_either_side(number):
    numbered = [REFERENCE[0], f"{number}\t{REFERENCE[1]}", REFERENCE[2]]
    assert faults([*LINES[:2], f"{number} {LINES[2]}", LINES[3]]) == (100, [])
    assert faults(LINES, numbered) == (100, [])


def test_a_number_on_a_line_of_its_own_and_a_notes_mark_are_no_errors():
    assert faults([LINES[0], "med at dusk.12", "2.", "Oil3 comes by boat.", "o", LINES[3]]) == (100, [])


def test_a_heading_is_not_taken_for_its_entry_in_the_contents():
    reference = ["1) Lamps and wicks\t4", REFERENCE[2], "Lamps and wicks", REFERENCE[1]]
    assert faults(["1) Lamps and wicks ..... 4", LINES[3], "1) Lamps and wicks", LINES[2]], reference) == (100, [])


def test_a_table_is_right_by_rows_and_wrong_by_columns():
    rows = [[f"Part {number}", "yes", "3 mm"] for number in range(100)]
    cells = [cell for row in rows for cell in row]
    assert faults(cells, cells) == (100, [])
    assert faults([cell for column in zip(*rows, strict=True) for cell in column], cells)[0] < 50


def test_a_line_that_runs_across_two_columns_is_moved():
    joined = f"{LINES[3]} {LINES[2]}"
    assert faults([*LINES[:2], joined])[1] == [("moved", 3, joined)]


def test_reversed_lines_fail():
    assert faults(LINES[::-1])[0] == 25


def test_a_moved_line_knows_where_it_belongs():
    assert compare(lines(LINES[3], *LINES[:3]), REFERENCE).faults[0].follows.text == LINES[2]


SIDEBAR = ["A sidebar on the tides,", "which turn twice a day."]
WITH_SIDEBAR = Reference(REFERENCE, [[" ".join(SIDEBAR)]], ["Part and price"])


def test_floating_text_may_stand_anywhere_but_must_be_there():
    assert faults([*SIDEBAR, *LINES], WITH_SIDEBAR) == faults([*LINES, *SIDEBAR], WITH_SIDEBAR) == (100, [])
    assert faults(LINES, WITH_SIDEBAR)[1] == [("missing", 3, " ".join(SIDEBAR))]


def test_floating_text_keeps_its_own_order_and_stays_in_one_piece():
    assert faults([*LINES, *SIDEBAR[::-1]], WITH_SIDEBAR)[1] == [("moved", 3, SIDEBAR[1])]
    assert faults([SIDEBAR[0], *LINES, SIDEBAR[1]], WITH_SIDEBAR)[1] == [("moved", 3, SIDEBAR[1])]


def test_a_note_may_go_on_over_the_page():
    turned = lines(*LINES[:2], SIDEBAR[0]) + lines(*LINES[2:], SIDEBAR[1], page=4)
    assert compare(turned, WITH_SIDEBAR).faults == []


def test_optional_text_may_repeat():
    assert faults([*SIDEBAR, "Part and price", *LINES, "Part and price"], WITH_SIDEBAR) == (100, [])


def test_with_some_pages_only_what_lies_between_their_lines_is_missed():
    assert faults(LINES[2:3], partial=True) == (100, [])
    assert faults(REFERENCE[::2], partial=True)[1] == [("missing", 3, REFERENCE[1])]
    book = ["Supplies and stores", REFERENCE[0], "Supplies and stores", *REFERENCE[1:]]
    assert faults(["Supplies and stores", *LINES[2:]], book, partial=True) == (100, [])


def test_a_document_matches_a_text_file_that_ends_with_its_notes_and_heads():
    def row(text, **settings):
        return Row([Cell("c", lines(text), 3, BOX, 0)], **settings)

    body = [
        Paragraph("a", lines(*LINES[:2])),
        Footnote("b", lines("Or at noon in a fog."), marker="1"),
        Item("i", lines(LINES[2]), marker="4.1"),
        Table("t", [row("Duties"), row(LINES[3]), row("Duties", repeated=True)]),
    ]
    page = Page(
        3, 9, 9, furniture=[Furniture("header", "The lighthouse book", BOX), Furniture("footer", "Page 3", BOX)]
    )
    text = [REFERENCE[0], "4.1", LINES[2], "Duties", LINES[3], "Or at noon in a fog.", "The lighthouse book\tPage 1"]
    assert compare_document(Document("a.pdf", "xycut", [page], body), text).faults == []


def test_a_long_note_does_not_push_the_text_after_it_out_of_order():
    note = "Or at noon in a fog, as the board has ordered since the wreck."
    assert faults([*LINES[:3], note, LINES[3]], [*REFERENCE, f"1 {note}"], notes=[note]) == (100, [])


def test_a_cell_of_a_text_file_may_have_a_number_of_its_own():
    assert faults(["Lamp", "1.1 Trim it", "Rope", "1.2 Tar it"], ["Lamp\tTrim it", "Rope\tTar it"]) == (100, [])


def test_the_chain_is_as_heavy_as_any():
    def weight(spans):
        return sum(end - start for start, end in spans) * all(a[1] <= b[0] for a, b in itertools.pairwise(spans))

    chance = random.Random(1)
    for _ in range(100):
        places = [[(start, start + chance.randint(1, 5)) for start in chance.sample(range(20), 2)] for _ in range(5)]
        choices = itertools.product(*([None, *spans] for spans in places))
        best = max(weight([span for span in choice if span]) for choice in choices)
        assert weight(list(heaviest_chain(dict(enumerate(places))).values())) == best
