"""What manuals are made of: definition lists, notes, quotations and indexes."""

import pytest

from readorder_pdf import Box
from tests.structure.pages import CLOSING, FULL, OPENING, Pages, line

INSET = ["    " + OPENING[:36], "    and then rests."]


@pytest.mark.parametrize("term", ["code:--wick", "bold:wick length"])
def test_terms_and_definitions_alternate(term):
    pages = Pages().prose().text(term, *INSET).text(term, *INSET).prose()
    assert pages.kinds() == ["paragraph", "term", "definition", "term", "definition", "paragraph"]


def test_terms_that_share_a_definition_are_no_listing():
    assert Pages().prose().text("code:-w", "code:--wick", *INSET).kinds()[1:] == ["term", "term", "definition"]


def test_a_synopsis_between_a_term_and_its_text_is_code():
    pages = Pages().prose().text("code:trim", "        code:trim [-n] wick", *INSET)
    assert pages.kinds()[1:] == ["term", "code", "definition"]


def test_a_listing_before_an_indented_first_line_is_no_term():
    pages = Pages().prose().text("code:trim wick", "   " + OPENING[:37], FULL, "little.")
    assert pages.kinds()[1:] == ["code", "paragraph"]


def test_bold_monospaced_names_head_the_entries_of_a_reference():
    pages = Pages().prose().text("command:trim_wick").prose().text("command:fill_lamp").prose()
    assert pages.roles().count("heading") == 2


@pytest.mark.parametrize(
    ("opening", "kind"),
    [
        ("Note: the keeper trims the lamp and then", "note"),
        ("bold:Caution |Trim the lamp and wind it and", "warning"),
        ("Note that the keeper trims the lamp and", "paragraph"),
        ("Important lamps are trimmed and wound a", "paragraph"),
    ],
)
def test_a_label_makes_a_note_or_a_warning(opening, kind):
    assert Pages().prose().text(opening, "little.").prose().kinds() == ["paragraph", kind, "paragraph"]


def test_a_bare_label_its_text_and_its_list_are_one_group():
    pages = Pages().prose().text("bold:WARNING").text("Before you climb:").text("• Let it cool.", "• Close the valve.")
    blocks = list(pages.prose().document().blocks())
    assert [(block.role, block.group) for block in blocks[1:]] == [
        *[("aside", "g1")] * 2,
        *[("item", "g1")] * 2,
        ("paragraph", None),
    ]


def test_a_numbered_note_of_the_accounts_is_a_heading():
    assert Pages().prose().text("bold:Note 5 Income taxes").prose().kinds()[1] == "heading"


def test_a_paragraph_that_is_indented_on_both_sides_is_a_quotation():
    quoted = ["    " + text for text in (OPENING[:32], FULL[:32], "and then rests.")]
    assert Pages().prose().text(*quoted).prose().kinds() == ["paragraph", "quotation", "paragraph"]


def test_text_under_an_item_is_no_quotation():
    pages = Pages().text("•   " + OPENING[:36], "    little:").text("    " + OPENING[:32], "    " + CLOSING[8:])
    assert "quotation" not in pages.kinds()


TERMS = ["barrel", "bolt", "cup", "filter", "float", "gutter", "lamp", "pump", "valve", "wick"]


def test_an_index_is_one_block_with_an_entry_a_line():
    entries = [f"{term}, 3, {17 * place % 40 + 4}" for place, term in enumerate(TERMS)]
    pages = Pages().text("bold:Index", size=14).text(*entries[:5]).column().text(*entries[5:])
    assert pages.kinds() == ["heading", "index"]
    assert pages.blocks()[1] == ("contents", "\n".join(entries))


def test_entries_out_of_the_alphabet_are_no_index():
    assert "index" not in Pages().text(*(f"{term}, 12" for term in TERMS[::-1])).kinds()


def test_a_function_s_signature_is_a_term_though_it_wraps():
    signature = ["code:lamp.fill |italic:(tank, level, wick, shade,", "        italic:pump)"]
    pages = Pages().prose().text(*signature, "    " + OPENING[:-4], "    " + FULL[:-4], "    little.")
    assert pages.kinds() == ["paragraph", "term", "definition"]


def test_the_rest_of_a_signature_is_no_formula():
    pages = (
        Pages()
        .prose()
        .text("code:fill(|italic:tank, level, wick, shade, pump, oil,", "        italic:a=1, |italic:b=[2, 3])")
    )
    assert pages.roles() == ["paragraph"] * 2


def test_one_indented_line_may_lead_in_to_a_quotation():
    pages = (
        Pages()
        .prose()
        .text("  The keeper writes:")
        .text(*["    " + text[:32] for text in (OPENING, FULL)], "    little.")
    )
    assert pages.prose().kinds()[2] == "quotation"


def test_words_at_the_margin_are_no_part_of_the_display_over_them():
    pages = Pages().prose().text("            math:x = y + 1").text("so is |math:x ∈ Y.").prose()
    assert pages.blocks()[1] == ("formula", "x = y + 1")


def test_terms_alternate_with_definitions_that_have_no_stop():
    pages = Pages().prose().text("code:wick", "    The length of the wick", "code:oil", "    The level of the oil")
    assert pages.kinds()[1:] == ["term", "definition"] * 2


def test_a_tinted_line_in_the_font_of_the_listings_is_one():
    pages = Pages().prose().text("italic:lamp north {", "italic:}", role="code").prose().text("italic:fill north")
    pages.layouts[0].panels.append(Box(45, pages.y - 30, 255, pages.y - 15))
    assert pages.prose().roles() == ["paragraph", "code", "paragraph", "code", "paragraph"]


def test_a_row_of_a_listing_that_comes_in_three_pieces_keeps_its_spaces():
    pages = Pages().prose().text("code:level", role="code")
    lines = pages.layouts[0].regions[-1].lines
    lines += [line("code:=", 80, lines[0].baseline), line("code:read()", 90, lines[0].baseline)]
    assert pages.blocks()[1] == ("code", "level = read()")
