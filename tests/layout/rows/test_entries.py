"""These pages go through the layout stage without its table model, for which they are near misses."""

import pytest

from tests.layout.kinds import contents_in_two_columns
from tests.layout.setter import TIMES, Setter


@pytest.fixture
def page(monkeypatch):
    monkeypatch.setattr("readorder_pdf.layout.corrections.take_tables", lambda *_: None)
    return Setter(TIMES)


def test_values_follow_their_labels_beside_an_address(page):
    for row, line in enumerate(["Harbour Office", "4 Pier Road", "Northwick"]):
        page.text(0, 1.2 * row, line)
    rows = [("Invoice number:", "1041"), ("Terms:", "Thirty days"), ("Balance due:", "$127.50")]
    for row, (label, value) in enumerate(rows):
        page.text(24, 1.2 * row, label)
        page.text(48, 1.2 * row, value, align=1)
    assert page.read() == " ".join(page.said)
    assert page.blocks()[-3:] == [("paragraph", " ".join(row)) for row in rows]


def test_a_bold_label_and_its_value_are_one_paragraph(page):
    rows = [("Keeper", "Ann Tar"), ("Station", "North pier"), ("Watch", "Dusk to dawn")]
    page.text(0, -2.5, "Roster", 1.5, bold=True)
    for row, (label, value) in enumerate(rows):
        page.text(0, 2 * row, label, bold=True)
        page.text(20, 2 * row, value)
    assert page.blocks()[1:] == [("paragraph", " ".join(row)) for row in rows]


def test_addresses_side_by_side_stay_whole(page):
    for x, lines in ((0, ["Bill to:", "Ann Tar", "4 Pier Road"]), (26, ["Ship to:", "Tom Gull", "19 Net Lane"])):
        for row, line in enumerate(lines):
            page.text(x, 1.2 * row, line, bold=not row)
    assert page.read() == " ".join(page.said)


def test_a_date_at_the_right_comes_between_its_title_and_the_bullets(page):
    for entry, dates in enumerate(["2019 - 2023", "May 2016 - present", "June 2014"]):
        page.text(0, 5 * entry, page.name(), bold=True)
        page.text(48, 5 * entry, dates, align=1)
        for row in (1, 2):
            page.text(1, 5 * entry + 1.2 * row, f"• {page.name()}")
    assert page.read() == " ".join(page.said)
    assert [role for role, _ in page.blocks()].count("item") == 6


def test_years_at_the_left_open_their_lines(page):
    for row in range(5):
        page.text(0, 1.2 * row, str(1990 + 3 * row))
        page.text(14, 1.2 * row, page.name())
    assert page.read() == " ".join(page.said)


def test_a_label_that_ends_one_column_is_not_tied_to_the_next(page):
    (left, width), (right, _) = page.columns(2)
    page.text(left, page.prose(left, 0, width, 6) + 1.2, "It runs as follows:", bold=True)
    page.prose(left, 10.8, width, 6)
    page.prose(right, page.prose(right, 0, width, 6) + 1.2, width, 8)
    assert page.read() == " ".join(page.said)


def test_choices_that_are_lettered_across_are_read_across(page):
    for place, letter in enumerate("abcd"):
        page.text(20 * (place % 2), 1.2 * (place // 2), f"({letter}) {page.name()}")
    assert page.read() == " ".join(page.said)


def test_titles_with_rising_numbers_are_contents(page):
    for row in range(6):
        page.text(0, 1.6 * row, page.name(), bold=not row % 3)
        page.text(48, 1.6 * row, str(3 + 7 * row), align=1)
    assert [role for role, _ in page.blocks()] == ["contents"]
    assert page.read() == " ".join(page.said)


def test_contents_in_two_columns_are_read_one_after_the_other(page):
    contents_in_two_columns(page)
    assert page.read() == " ".join(page.said)


def test_large_figures_on_cards_stay_over_their_own_words(page):
    page.prose(0, 0, 48, 6)
    for x, figure, words in ((9, "2.5", "tonnes of oil burnt a year"), (29, "1st", "lamp on the northern coast")):
        page.text(x, 14, figure, 4.5, align=0.5)
        page.text(x, 16, words, align=0.5)
    assert page.read() == " ".join(page.said)


def test_each_small_label_keeps_the_value_under_it(page):
    for x, label, value in ((0, "Our reference", "4417"), (18, "Keeper", "A. Gull"), (38, "Date", "3.5.2020")):
        page.text(x, 10, label, 0.7)
        page.text(x, 11.2, value)
    page.prose(0, 15, 48, 8)
    assert page.read() == " ".join(page.said)
    assert {role for role, _ in page.blocks()} == {"paragraph"}


def test_a_label_of_two_lines_stays_whole(page):
    page.text(0, 0, "Hands:", bold=True)
    page.prose(14, 0, 34, 3)
    page.text(0, 3.6, "Personal protective", bold=True)
    page.text(0, 4.8, "equipment:", bold=True)
    page.prose(14, 3.6, 34, 4)
    assert page.read() == " ".join(page.said)


def test_colons_in_a_column_of_their_own(page):
    for row, (label, value) in enumerate((("Keeper", "Anna Gull"), ("Station", "North Point"), ("Lamp", "Oil"))):
        for x, text in ((0, label), (10, ":"), (13, value)):
            page.text(x, 10 + 1.2 * row, text)
    assert page.read() == " ".join(page.said)


def test_a_colon_in_the_first_row_of_a_label_ends_its_last(page):
    for top, (first, second) in ((0, ("Lamps in", "daily use")), (6, ("Boats at", "the pier"))):
        page.text(0, top, first, bold=True)
        page.text(0, top + 1.2, second, bold=True)
        page.text(11, top, ":", bold=True)
        page.prose(14, top, 34, 4)
    assert page.read().startswith("Lamps in daily use : A ")


def test_the_blocks_of_a_letterhead_stay_whole_beside_its_page_number(page):
    for x, lines in ((0, ("Lamp Works", "Pier Road 86", "13403 Northfield")), (20, ("Tel: 41092-0", "Fax: 41092-111"))):
        for row, text in enumerate(lines):
            page.text(x, 1.2 * row - 2.5, text)
    page.text(48, -2.5, "Page 1 of 1", align=1, said=False)
    page.text(48, -1.3, "Ref. K", align=1)
    page.prose(0, 8, 48, 10)
    assert page.read() == " ".join(page.said)


def test_widely_set_addresses_under_two_bold_names_are_read_down(page):
    for x in (0, 20):
        for row in range(4):
            page.text(x, 10 + 1.6 * row, page.name(), bold=row == 0)
    assert page.read() == " ".join(page.said)
