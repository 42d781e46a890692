"""Lines that are entries of their own though nothing but their words shows it, and lines that only seem to be."""

import pytest

from tests.structure.pages import FULL, OPENING, Pages

CHINESE = "守塔的人每天傍晚都要登上塔顶修剪灯芯并且给钟表上好发条然后才能回到屋里休息片刻再"


def texts(pages):
    return [text for _, text in pages.blocks()]


def test_each_row_with_a_plain_label_is_a_paragraph():
    rows = ["Order number: 2041", "Date of issue: May 3", "Keeper: Ann"]
    assert texts(Pages().text(*rows)) == rows


def test_a_key_to_abbreviations_is_one_paragraph():
    assert Pages().text("HW: high water; LW: low water; MSL: sea;", "NM: nautical mile.").roles() == ["paragraph"]


def test_each_note_with_a_raised_mark_is_a_paragraph_though_it_fills_its_line():
    assert Pages().text("up:1|" + OPENING, "up:2|" + OPENING).roles() == ["paragraph"] * 2


def test_a_typed_rule_parts_the_lines_round_it():
    assert texts(Pages().text("Lamp oil", "-" * 40, "Wicks")) == ["Lamp oil", "-" * 40, "Wicks"]


@pytest.mark.parametrize("first", [f"{OPENING} and then goes to the", f"{OPENING} and then he goes to see old"])
def test_a_first_line_that_is_a_little_short_goes_on(first):
    pages = Pages().text(first, f"Ann {FULL} and then he goes to the shore", "again.")
    assert pages.roles() == ["paragraph"]
    assert "\n" not in texts(pages)[0]


def test_lines_that_stand_three_ems_apart_are_one_paragraph():
    pages = Pages()
    for text in (CHINESE, CHINESE, CHINESE, "去看海。"):
        pages.text(text).y += 10
    assert pages.roles() == ["paragraph"]


@pytest.mark.parametrize("markers", [("⮚ ", "⮚ "), ("✦ ", "✦ "), ("🡺 ", "🡺 "), ("1.", "2."), ("9a. ", "9b. ")])
def test_rarer_markers(markers):
    pages = Pages().prose().text(markers[0] + "Trim the lamp.", markers[1] + "Wind the clock.")
    assert pages.blocks()[1:] == [("item", "Trim the lamp."), ("item", "Wind the clock.")]


def test_a_bare_letter_is_a_marker_only_before_a_tab():
    pages = Pages().text("a lamp to trim.", "b clock to wind.")
    assert "item" not in pages.roles()
    for line in pages.layouts[0].regions[0].lines:
        line.text_x0 = line.x0 + 10
    assert pages.roles() == ["item"] * 2


def test_an_area_code_numbers_no_item():
    assert Pages().text("(555) 010-2041").roles() == ["paragraph"]


def test_what_an_item_announces_may_be_bold():
    assert Pages().text("• Bring with you:", "  bold:a spare wick").prose().roles() == ["item", "paragraph"]


def test_a_sentence_may_end_on_the_first_line_of_a_column():
    pages = (
        Pages().text(OPENING, FULL, FULL).column().text("Marlin " + FULL[7:-1] + ".", "  " + OPENING[:-2], "little.")
    )
    assert [len(block.lines) for block in pages.document().blocks()] == [4, 2]


def test_a_sentence_goes_on_though_the_last_line_of_its_page_is_short():
    assert Pages().text(OPENING, FULL, "little before").page().text(FULL, FULL, "little.").roles() == ["paragraph"]


def test_a_colon_ties_a_label_to_the_value_beside_it():
    assert texts(Pages().text("bold:Keeper:").column(170).text("Ann Marlin")) == ["Keeper: Ann Marlin"]


def test_a_tag_at_the_right_margin_does_not_open_the_text_under_it():
    assert texts(Pages().text(" " * 31 + "[Command]", OPENING, "little."))[0] == "[Command]"


def test_numbered_citations_are_references_without_a_heading():
    pages = Pages().prose().text("[1] A. Marlin, Lamps, 2041.", "[2] Wick, B. Clocks, 2040.").prose()
    assert pages.kinds() == ["paragraph", "reference", "reference", "paragraph"]
    assert "reference" not in Pages().text("1. The lamp was lit in 1841.", "2. It went out in 1941.").kinds()


@pytest.mark.parametrize(("head", "tail", "word"), [("two", "factor", "two-factor"), ("tak", "ing", "taking")])
def test_a_rare_hyphen_stays_unless_a_suffix_follows(head, tail, word):
    pages = Pages().text(OPENING, f"{FULL[5:]} {head}-", f"{tail} room.")
    for _ in range(10):
        pages.prose()
    assert texts(pages)[0].endswith(f" {word} room.")


def test_a_long_row_of_underscores_is_a_rule_and_a_short_one_a_blank():
    assert len(texts(Pages().text("_" * 70, "Wicks"))) == 2
    assert len(texts(Pages().text(OPENING, "_" * 40, "little."))) == 1
