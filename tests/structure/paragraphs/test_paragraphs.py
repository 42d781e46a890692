import pytest

from readorder_pdf.core.layout import FORM_LABEL, Kind
from tests.structure.pages import CLOSING, FULL, OPENING, PROSE, Pages, line


@pytest.mark.parametrize("move", [Pages.column, Pages.page])
def test_a_paragraph_goes_on_in_the_next_column_and_on_the_next_page(move):
    (block,) = move(Pages().text(OPENING, FULL, FULL)).text(FULL, "little.").document().blocks()
    assert block.text == " ".join([OPENING, FULL, FULL, FULL, "little."])
    assert block.pages == ([1] if move is Pages.column else [1, 2])


def test_it_goes_on_before_a_name_if_the_sentence_is_open():
    assert Pages().text(OPENING, FULL, FULL).page().text("Marlin pump.").roles() == ["paragraph"]


def test_it_does_not_go_on_over_pages_that_were_left_out():
    pages = Pages().text(OPENING, FULL, FULL).page().page().text(FULL, "little.")
    del pages.layouts[1]
    assert pages.roles() == ["paragraph"] * 2


@pytest.mark.parametrize("kind", [Kind.FOOTNOTE, Kind.ASIDE, Kind.CAPTION])
def test_what_interrupts_a_paragraph_waits_until_it_ends_and_no_longer(kind):
    pages = Pages().text(OPENING, FULL, FULL).text("A note.", size=8, kind=kind).page().text(FULL, "little.").prose()
    assert pages.roles() == ["paragraph", kind.value, "paragraph"]


@pytest.mark.parametrize(
    "pages",
    [
        Pages().text(*PROSE, *PROSE),
        Pages().text(OPENING, FULL, CLOSING, "   " + OPENING[:-3], FULL, "little."),
        Pages().text(OPENING, FULL, CLOSING).prose(),
        Pages().text(OPENING, "    " + FULL[4:], "    " + CLOSING[4:], OPENING, "    little."),
    ],
    ids=["short last line", "indent", "space", "end of a hanging indent"],
)
def test_what_ends_a_paragraph(pages):
    assert pages.roles() == ["paragraph"] * 2


def test_a_sentence_that_ends_with_its_line_does_not():
    assert Pages().text(OPENING, CLOSING, OPENING, "little.").roles() == ["paragraph"]


@pytest.mark.parametrize(
    ("end", "start", "elsewhere", "joined"),
    [
        ("capabili-", "ties", "", "capabilities"),
        ("capabili\xad", "ties", "", "capabilities"),
        ("drip-\xad", "tray", "", "drip-tray"),
        ("www.example.", "org/spares", "", "www.example.org/spares"),
        ("www.example.org.", "Then", "", "www.example.org. Then"),
        ("self-", "priming", "self-priming", "self-priming"),
        ("Anglo-", "Saxon", "", "Anglo-Saxon"),
        ("pre-", "and post-war", "", "pre- and post-war"),
        ("well-", "oiled", "", "well-oiled"),
        ("https://example.org/spare-", "parts", "", "https://example.org/spare-parts"),
        ("1990-", "1995", "", "1990-1995"),
        ("读取", "顺序", "", "读取顺序"),
    ],
)
def test_how_lines_meet(end, start, elsewhere, joined):
    pages = Pages().text(OPENING, f"{FULL[len(end) + 1 :]} {end}", f"{start} here.").text(f"Also {elsewhere} there.")
    assert f" {joined} here." in pages.blocks()[0][1]


def test_inline_styles_are_spans():
    (block,) = (
        Pages().text("A |bold:big |italic:old |struck:red |link:pump |of m|up:2| and H|down:2|O.").document().blocks()
    )
    (line,) = block.lines
    styles = [(line.text[s.start : s.end], *(name for name in s._fields[2:] if getattr(s, name))) for s in line.spans]
    assert styles == [
        ("big", "bold"),
        ("old", "italic"),
        ("red", "struck"),
        ("pump", "link"),
        ("2", "superscript"),
        ("2", "subscript"),
    ]


def test_code_keeps_its_breaks_and_indents():
    pages = Pages().prose().text("code:for x in y:", "    code:print(x)").text("code:done()").prose()
    assert pages.blocks()[1] == ("code", "for x in y:\n    print(x)\n\ndone()")


def test_a_typewritten_document_is_not_code():
    assert Pages().text(*(f"code:{text}" for text in PROSE)).roles() == ["paragraph"]


def test_the_pieces_of_a_display_formula_are_one_block():
    pages = (
        Pages().prose().text("          math:a + b", "      math:x |= ", "            math:2c").text(" " * 36 + "(1)")
    )
    assert pages.prose().blocks()[1] == ("formula", "a + b x = 2c (1)")


def test_the_roles_of_a_layout_file_are_kept():
    pages = Pages().text("Plain title", role="heading", source_id="r1", article=2)
    pages.text("bold:Large words", size=16, role="paragraph", source_id="r2").text("Note", role="marginalia").prose()
    blocks = list(pages.document().blocks())
    assert [block.role for block in blocks] == ["heading", "paragraph", "aside", "paragraph"]
    assert (blocks[0].source_id, blocks[0].article) == ("r1", 2)


def test_a_document_that_breaks_no_words_keeps_its_hyphens():
    pages = Pages().text(OPENING, f"{FULL[6:]} lamp-", "lit room.")
    for _ in range(10):
        pages.prose()
    assert " lamp-lit room." in pages.blocks()[0][1]


def test_where_space_parts_paragraphs_an_address_is_one_and_keeps_its_lines():
    pages = Pages().prose().text("Harbour Office", "12 Quay Lane", "Northwick").prose()
    assert pages.blocks()[1] == ("paragraph", "Harbour Office\n12 Quay Lane\nNorthwick")


def test_a_leader_to_a_value_ends_its_line():
    rows = ["Supply voltage . . . . . . . . . . . +16 V", "Lead temperature . . . . . . . . . . 300 C"]
    assert [text for _, text in Pages().text(*rows).blocks()] == rows


def test_a_web_address_that_did_not_fit_stays_in_its_sentence():
    assert Pages().text(OPENING, "little, as told at", "https://example.org/lamps/and/wicks.html.").roles() == [
        "paragraph"
    ]


def test_links_under_each_other_are_apart():
    assert len(Pages().prose().text("ann@example.org", "www.example.org").blocks()) == 3


def test_lines_made_short_by_a_picture_run_on():
    narrow = ["and the keeper goes up to", "the lamp with the wick of", "Northwick in his hand."]
    assert Pages().text(OPENING, FULL, *narrow).blocks() == [("paragraph", " ".join([OPENING, FULL, *narrow]))]


def test_a_fraction_in_words_is_part_of_its_formula():
    pages = Pages().prose().text("precision =")
    pages.x, pages.y = 108, pages.y - 26
    pages.text("true finds", "all the finds").column(50).y = 200
    assert pages.prose().roles() == ["paragraph", "formula", "paragraph"]


def test_the_numbered_lines_of_a_form_are_no_contents():
    rows = [f"{number} {name} . . . . . . . . {number}" for number, name in enumerate(("Wages", "Rents", "Total"), 8)]
    assert Pages().text(*rows).roles() == ["paragraph"] * 3


def test_a_paragraph_is_taken_up_after_small_print_though_a_name_follows():
    pages = Pages().text(OPENING, FULL, FULL).text("Printed in Hull", size=7).page()
    pages.text("Marlin keeper trims the lamp and winds a", "little.")
    assert [text.split()[-1] for _, text in pages.blocks()] == ["little.", "Hull"]


def test_small_print_does_not_take_the_rest_of_a_paragraph():
    pages = Pages().text(OPENING, FULL, FULL).column().text(OPENING, FULL, FULL, size=9).page().text(FULL, "little.")
    assert [len(block.lines) for block in pages.prose().document().blocks()] == [5, 3, 4]


def test_a_run_in_heading_starts_a_paragraph():
    assert len(Pages().text(OPENING, CLOSING, "bold:Care. |" + OPENING[:34], "little.").blocks()) == 2


def test_a_break_that_no_space_shows_is_doubted():
    hidden = Pages().text(OPENING, FULL, CLOSING).page().prose()
    clear = Pages().prose().page().prose()
    assert [block.doubt > 0 for pages in (hidden, clear) for block in pages.document().blocks()] == [0, 1, 0, 0]


def test_the_box_before_the_first_of_two_choices_is_no_bullet():
    assert Pages().text("☐ Yes ☒ No").blocks() == [("paragraph", "☐ Yes ☒ No")]


def test_a_sentence_under_a_short_line_starts_a_paragraph():
    pages = Pages().text("Harbour Office, Hull", OPENING + " while", "  " + FULL + " bit", "  little.")
    assert [text[:7] for _, text in pages.blocks()] == ["Harbour", "The kee"]


def test_two_addresses_side_by_side_are_apart():
    address = ["Ann Keeper", "Harbour Office", "Lamps and Buoys Section"]
    assert len(Pages().text(*address).column().text(*address).blocks()) == 2


def test_the_headings_of_two_pages_are_apart():
    title = "Lamps and wicks of the northern harbour"
    assert Pages().prose().page().text(title, size=20).page().text(title, size=20).prose().roles().count("heading") == 2


def test_a_blank_to_fill_in_does_not_end_a_sentence():
    assert len(Pages().text("The keeper ................ trims it and", FULL, "little.").blocks()) == 1


@pytest.mark.parametrize("text", ["24. Januar 2014", "13. 11. 2014", "- $12.50"])
def test_a_date_or_an_amount_is_no_item(text):
    assert Pages().text(text).blocks() == [("paragraph", text)]


def test_an_indent_counts_though_the_line_happens_to_be_centred_under_the_last():
    pages = Pages().text(OPENING, FULL[:-4], CLOSING, "  " + OPENING[:-3], FULL, "little.")
    assert pages.roles() == ["paragraph"] * 2


def test_lines_that_make_way_for_a_picture_are_not_short():
    narrow = ["and then he will", "sit by the door.", "Soon the oil is", "low and he gets", "up."]
    assert Pages().text(OPENING, FULL, *narrow).roles() == ["paragraph"]


def test_a_dot_between_keywords_is_no_bullet_at_the_start_of_a_line():
    assert (
        Pages().text("Keywords: lamps · wicks · oils · lenses", "· towers · fog").prose().roles()[:2]
        == ["paragraph"] * 2
    )


def test_each_line_of_a_list_of_places_ends_though_the_longest_fill_the_column():
    places = [
        "North Light, Hull",
        "The Old Lantern House, Far Head, Orkney",
        "South Light, Dover",
        "Gull Rock",
        "Cape Wrath",
    ]
    assert Pages().prose().text(*places).blocks()[1][1].splitlines() == places


def test_inline_code_at_the_foot_of_a_column_does_not_make_the_next_column_other_text():
    pages = (
        Pages().text(OPENING, "code:" + FULL, "italic:" + FULL, FULL).column().text(FULL, FULL, "little.", size=10.1)
    )
    assert pages.roles() == ["paragraph"]


def test_a_row_that_wide_spaces_part_goes_on_in_the_next():
    pages = Pages().prose().text("[1] A. Keeper and", "    Lamp Letters 4, 12 (2003).")
    region = pages.layouts[0].regions[-1]
    region.lines.insert(1, line("B. Marlin,", 200, region.lines[0].baseline))
    region.x1 = 250
    assert pages.blocks()[1:] == [("item", "A. Keeper and B. Marlin, Lamp Letters 4, 12 (2003).")]


def test_a_hanging_paragraph_starts_under_a_full_line():
    pages = Pages().text("The Old Lantern House, Far Head, Orkney", OPENING, "    " + FULL[4:], "    little.")
    assert pages.roles() == ["paragraph"] * 2


def test_each_speech_is_a_paragraph_though_it_fills_its_line():
    assert Pages().text("“" + OPENING[:-2] + "?”", "“" + OPENING[:-2] + ".”").roles() == ["paragraph"] * 2


def test_a_lone_line_at_the_top_of_a_page_does_not_end_an_open_sentence():
    pages = Pages().text(OPENING, FULL, FULL[:-3] + " of").page().text("italic:Notes on lamps").text(FULL, "little.")
    assert ("paragraph", "Notes on lamps") in pages.blocks()


def test_a_salutation_is_no_part_of_the_sentence_after_it():
    assert Pages().text("Dear Ann,", FULL, FULL, "little.").blocks()[0] == ("paragraph", "Dear Ann,")


def test_uneven_leading_does_not_end_a_sentence_that_fills_its_line():
    pages = Pages().text(OPENING, FULL, "Marlin " + FULL[7:], "little.")
    for each in pages.layouts[0].regions[0].lines[2:]:
        each.baseline += 3
    assert pages.roles() == ["paragraph"]


def test_an_address_that_breaks_in_mid_word_is_joined_as_its_link_spells_it():
    pages = Pages().text("The spare parts are at |link:example.org/spa", "link:res| today.")
    for each in pages.layouts[0].regions[0].lines:
        for run in each.runs:
            run.style = run.style._replace(link=run.style.link and "https://example.org/spares")
    assert pages.blocks() == [("paragraph", "The spare parts are at example.org/spares today.")]


def test_an_abbreviation_at_the_foot_of_a_column_ends_no_sentence():
    assert Pages().text(OPENING, FULL, FULL[:-5] + " Fig.").column().text("3 " + FULL[2:], "little.").roles() == [
        "paragraph"
    ]


def test_each_row_with_a_bold_label_is_a_paragraph():
    pages = Pages().text("bold:Date: |11/15/2041", "bold:Due: |12/15/2041", "bold:Keeper: |Ann")
    assert [text for _, text in pages.blocks()] == ["Date: 11/15/2041", "Due: 12/15/2041", "Keeper: Ann"]


def test_each_field_of_a_form_is_a_paragraph_though_it_fills_its_line():
    pages = Pages().text("Name of the goods LAMP OIL IN DRUMS", role=FORM_LABEL)
    pages.y -= 8
    assert pages.text("Hazard class 3", role=FORM_LABEL).roles() == ["paragraph"] * 2
