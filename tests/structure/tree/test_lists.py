import pytest

from readorder_pdf import Item, List
from readorder_pdf.core.layout import Kind
from tests.structure.pages import FULL, OPENING, Pages


def shape(nodes):
    return [
        [(item.marker, *shape(item.children)) for item in node.items] if isinstance(node, List) else node.role
        for node in nodes
    ]


@pytest.mark.parametrize(
    ("first", "second", "markers"),
    [
        ("• ", "• ", "• •"),
        ("\uf0b7 ", "\uf0b7 ", "• •"),
        ("wingdings:§ |", "wingdings:§ |", "▪ ▪"),
        ("code:o |", "code:o |", "◦ ◦"),
        ("- ", "- ", "- -"),
        ("1. ", "2. ", "1. 2."),
        ("(a) ", "(b) ", "(a) (b)"),
        ("iv) ", "v) ", "iv) v)"),
        ("[9] ", "[10] ", "[9] [10]"),
        ("4.2.1 ", "4.2.2 ", "4.2.1 4.2.2"),
        ("（一）", "（二）", "（一） （二）"),
    ],
)
def test_the_marker_is_kept_apart(first, second, markers):
    _, made = Pages().prose().text(first + "Oil the pins", second + "Drain it").document().body
    assert [(item.marker, item.text) for item in made.items] == list(
        zip(markers.split(), ["Oil the pins", "Drain it"], strict=True)
    )
    assert made.ordered == any(map(str.isalnum, markers))


def test_lists_nest_by_indent_and_go_on_over_a_page_and_its_footnote():
    pages = Pages().text("1. Tools", "    • spanner", "    • jug", "2. Parts").text("A note.", kind=Kind.FOOTNOTE)
    assert shape(pages.page().text("3. Oil").prose().document().body) == [
        [("1.", [("•",), ("•",)]), ("2.", "footnote"), ("3.",)],
        "paragraph",
    ]


def test_statutes_nest_by_the_style_of_their_numbers():
    pages = Pages().text("(a) Scope;", "(1) wells;", "(2) pumps;", "(b) Terms.")
    assert shape(pages.document().body) == [[("(a)", [("(1)",), ("(2)",)]), ("(b)",)]]


def test_an_item_holds_the_paragraph_that_is_indented_under_it():
    pages = Pages().text("1. Drain it.").text("   This takes an hour.").text("2. Dry it.")
    assert shape(pages.document().body) == [[("1.", "paragraph"), ("2.",)]]


@pytest.mark.parametrize("start", ["J. Smith", "12. So", "- or", "(3) and"])
def test_running_text_that_starts_like_an_item_is_none(start):
    document = Pages().text(OPENING, FULL, f"{start} {FULL}"[:40], "little.").document()
    assert not any(isinstance(block, Item) for block in document.blocks())
    assert len(document.body) == 1


def test_a_number_in_a_bold_run_in_heading_starts_a_paragraph_and_no_item():
    pages = Pages().text("bold:6. Fees. |Pay them at the door.", "bold:7. Dates. |Any day will do.")
    assert pages.blocks() == [
        ("paragraph", "6. Fees. Pay them at the door."),
        ("paragraph", "7. Dates. Any day will do."),
    ]
    assert Pages().text("6. |bold:Fees. |Pay them at the door.", "7. |bold:Dates. |Any day.").roles() == ["item"] * 2


def test_an_item_keeps_the_link_that_hangs_under_it():
    pages = Pages().text("• The tide table:", "  https://example.org/tides", "• The chart")
    assert [text for _, text in pages.blocks()] == ["The tide table: https://example.org/tides", "The chart"]


def test_initials_are_no_markers():
    assert "item" not in Pages().text("A. N. Keeper, The lamp.").text("B. T. Pilot, The tide.").roles()


def test_a_word_between_dashes_is_no_item():
    assert Pages().prose().text("— or —").roles() == ["paragraph"] * 2


@pytest.mark.parametrize(("line", "text"), [("►► Trim the wick", "Trim the wick"), ("■ Signs (✓ €)", "Signs (✓ €)")])
def test_a_bullet_may_be_printed_twice_or_stand_before_a_tick(line, text):
    assert Pages().prose().text(line).blocks()[1] == ("item", text)


def test_smaller_items_with_another_bullet_are_nested_without_an_indent():
    pages = Pages().text("• Trim the wick.", size=12).text("◦ Use the small shears.").text("• Fill the tank.", size=12)
    (made,) = pages.document().body
    assert [len(item.children) for item in made.items] == [1, 0]


def test_a_wide_colon_may_close_a_number():
    assert Pages().text("1：先点灯；", "2：再加油。").roles() == ["item"] * 2


def test_a_display_stays_in_the_item_whose_text_goes_on_after_it():
    pages = (
        Pages().text("1. |" + OPENING, "   " + FULL).text("            math:x = y + 1").text("   and then the rest.")
    )
    (made,) = pages.text("2. |Fill the tank.").document().body
    assert [child.role for child in made.items[0].children] == ["formula", "paragraph"]


def test_numbers_in_black_circles_count():
    (made,) = Pages().text("❶ Trim the wick", "❷ Fill the tank").document().body
    assert made.ordered and [item.marker for item in made.items] == ["❶", "❷"]


def test_a_paragraph_whose_first_line_is_indented_is_not_in_the_item_over_it():
    pages = Pages().text("• |Trim the wick.").text("  " + OPENING[:-2], FULL, "little.")
    assert [type(node).__name__ for node in pages.document().body] == ["List", "Paragraph"]


def test_an_angle_may_be_a_bullet():
    assert Pages().prose().text("› Trim the wick", "› Fill the tank").roles()[1:] == ["item"] * 2
