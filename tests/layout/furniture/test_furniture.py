import pytest

from tests.layout.setter import TIMES, Setter
from tests.sketch import Sketch


def book(head, pages=4, **style):
    sketch = Sketch()
    for number in range(1, pages + 1):
        if number > 1:
            sketch.new_page()
        sketch.text(72, 50, head(number), **style)
        sketch.prose(72, 90, 460, 30)
        sketch.text(300, 750, f"- {number} -")
    return sketch


def furniture(document):
    return [(item.role, item.text) for item in document.pages[-1].furniture]


def test_running_heads_and_page_numbers_leave_the_body():
    document = book(lambda number: "Lighthouse notes").convert()
    assert furniture(document) == [("header", "Lighthouse notes"), ("page-number", "- 4 -")]
    assert not any("Lighthouse" in line.text for line in document.lines())


def test_heads_that_alternate_and_hold_the_page_number():
    document = book(lambda number: f"{number} Lamps" if number % 2 else f"Keepers {number}").convert()
    assert ("header", "Keepers 4") in furniture(document)


def test_a_heading_at_the_top_of_each_page_is_kept():
    assert "Storms" in book(lambda number: ["Tides", "Ropes", "Gulls", "Storms"][number - 1]).read()
    assert "Exercise 4" in book(lambda number: f"Exercise {number}", size=14, font="hebo").read()


def test_one_page_alone_is_judged_beside_its_neighbours():
    assert ("header", "Lighthouse notes") in furniture(book(lambda number: "Lighthouse notes").convert(pages="2"))


def roles_on(page):
    return [(item.role, item.text) for item in page.convert().pages[0].furniture]


@pytest.mark.parametrize(
    "foot", ["Downloaded from the harbour archive on 3 May 2020", "© 2020 Harbour Office", "Tide notes - Page 3 of 9"]
)
def test_a_single_page_loses_its_stamp(foot):
    page = Setter(TIMES)
    page.prose(0, 0, 48, 40)
    page.text(0, 62, foot, 0.8)
    assert roles_on(page) == [("footer", foot)]


def test_a_single_page_loses_a_head_that_holds_its_number():
    page = Setter(TIMES)
    page.text(0, -2, "Lamps and keepers", 0.85)
    page.text(48, -2, "117", 0.85, align=1)
    page.prose(0, 2, 48, 40)
    assert roles_on(page) == [("header", "Lamps and keepers"), ("page-number", "117")]


def test_the_terms_at_the_foot_of_a_single_page_stay():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 20)
    page.text(0, 62, "Payment is due within thirty days of the date above.", 0.8)
    assert roles_on(page) == []


def test_the_number_after_a_text_that_ends_early():
    page = Setter(TIMES)
    page.text(24, page.prose(0, 0, 48, 12) + 2, "47", align=0.5)
    assert roles_on(page) == [("page-number", "47")]


def test_a_title_over_several_slides_is_kept():
    sketch = Sketch(width=720, height=540)
    for number in range(4):
        if number:
            sketch.new_page()
        sketch.text(40, 50, "Why we light lamps", size=28)
        sketch.prose(40, 140, 600, 4)
    assert sketch.read().count("Why we light lamps") == 4


def test_line_numbers_that_touch_two_columns():
    page = Setter(TIMES._replace(gutter=2))
    for column, (x, width) in enumerate(page.columns(2)):
        page.prose(x, 0, width, 30)
        for row in range(30):
            page.text(x - 0.3, 1.2 * row, str(101 + 30 * column + row), 0.55, align=1, said=False)
    assert page.read() == " ".join(page.said)
    assert [role for role, _ in roles_on(page)] == ["line-number"] * 60


def test_the_numbers_of_a_long_list_stay():
    page = Setter(TIMES)
    for row in range(30):
        page.text(0, 1.8 * row, str(row + 1))
        page.text(3, 1.8 * row, page.name())
    assert roles_on(page) == []


def single_page(number):
    page = Setter(TIMES)
    page.text(0, -2, "Harbour handbook")
    page.prose(0, 2, 48, 40)
    page.text(24, 62, number, align=0.5)
    return page


def test_the_top_row_of_a_later_page_is_its_running_head():
    assert roles_on(single_page("12")) == [("header", "Harbour handbook"), ("page-number", "12")]


def test_the_top_row_of_a_first_page_stays():
    assert roles_on(single_page("1")) == [("page-number", "1")]


def test_a_ruled_head_in_two_parts_needs_no_number():
    page = Setter(TIMES)
    page.text(0, -2, "Harbour handbook")
    page.text(48, -2, "Lamps", align=1)
    page.rule(0, -1, 48, -1)
    page.prose(0, 2, 48, 40)
    assert roles_on(page) == [("header", "Harbour handbook"), ("header", "Lamps")]


def test_a_thumb_tab_leaves_the_body():
    page = Setter(TIMES)
    page.prose(0, 0, 46, 40)
    page.panel(49.5, 20, 53, 26)
    page.text(50, 23, "Tides", bold=True)
    assert roles_on(page) == [("header", "Tides")]


def test_a_page_number_in_the_gutter_needs_no_white_over_it():
    page = Setter(TIMES)
    for x, width in page.columns(2):
        page.prose(x, 0, width, 48)
    page.text(24, 57.2, "3", align=0.5)
    assert roles_on(page) == [("page-number", "3")]


def test_a_footer_that_opens_with_its_page_number():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 40)
    page.text(0, 61, "20 Care of the lamp", bold=True)
    assert roles_on(page) == [("footer", "20 Care of the lamp")]


def test_parts_with_roman_numbers_do_not_repeat_each_other():
    document = book(lambda number: "PART " + ["I", "II", "III", "IV"][number - 1], font="hebo").convert()
    assert ("heading", "PART IV") in [(block.role, block.text) for block in document.blocks()]


def test_the_brace_that_ends_a_listing_on_each_slide_stays():
    sketch = Sketch(width=720, height=405)
    for number in range(3):
        if number:
            sketch.new_page()
        for row in range(12):
            sketch.text(60, 200 + 16 * row, f"lamp_{'abc'[number] * (row + 1)}.light();", font="cour")
        sketch.text(40, 398, "}", font="cour")
    assert sketch.read().count("}") == 3


def test_a_note_over_the_page_number_is_no_second_number():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 40)
    page.rule(0, 57, 8, 57)
    page.text(0, 58.2, "1", 0.55)
    page.text(2, 58.5, "See the tide table.", 0.8)
    page.text(24, 62, "13", align=0.5)
    assert roles_on(page) == [("page-number", "13")]
    assert page.blocks()[-1] == ("footnote", "1 See the tide table.")


def test_numbers_between_the_rules_of_a_table_are_no_line_numbers():
    page = Setter(TIMES)
    for row in range(14):
        page.rule(0, 2 * row + 8.6, 48, 2 * row + 8.6)
        page.text(1, 2 * row + 10, str(row + 19), 0.7)
        page.text(6, 2 * row + 10, f"the {page.name().lower()} by the sea")
    assert roles_on(page) == []


def test_a_short_note_at_the_foot_is_no_footer_with_its_number():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 20)
    page.rule(0, 58.5, 8, 58.5)
    page.text(0, 59.7, "1", 0.55)
    page.text(3, 60, "Tide table 4.", 0.8)
    assert page.blocks()[-1] == ("footnote", "1 Tide table 4.")
