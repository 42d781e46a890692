import pytest

from readorder_pdf import Box, Section
from readorder_pdf.core.frame import Frame
from readorder_pdf.core.source import OutlineEntry
from tests.structure.pages import FULL, PROSE, Pages


def sections(pages, outline=()):
    nodes = pages.document(outline).walk()
    return [(len(path), node.level, node.heading.text) for path, node in nodes if isinstance(node, Section)]


def test_sizes_give_levels_and_sections_nest():
    pages = Pages()
    for title, size in (("Pumps", 18), ("Care", 14), ("Oil", 12), ("Faults", 14)):
        pages.text(title, size=size).prose()
    assert sections(pages) == [(0, 1, "Pumps"), (1, 2, "Care"), (2, 3, "Oil"), (1, 2, "Faults")]


def test_numbers_give_levels_within_one_style():
    pages = Pages()
    for title in ("1 Care", "1.1 Oil", "1.1.1 Grades", "2 Faults", "References"):
        pages.text(f"bold:{title}").prose()
    assert [level for _, level, _ in sections(pages)] == [1, 2, 3, 1, 1]


def test_the_outline_names_plain_headings_and_sets_levels():
    pages = Pages().text("1 Care").prose().text("Oil", size=14).prose().text("Grease", size=14).prose()
    outline = [OutlineEntry(1, "Care", 1), OutlineEntry(2, "Oil", 1)]
    assert sections(pages, outline) == [(0, 1, "1 Care"), (1, 2, "Oil"), (1, 2, "Grease")]


def test_a_heading_of_two_lines_is_one():
    pages = Pages().prose().text("bold:Caring for the pump in a", "bold:Northern Winter", size=14).prose()
    assert sections(pages) == [(0, 1, "Caring for the pump in a Northern Winter")]


def test_a_bold_line_directly_over_its_text_is_a_heading():
    assert Pages().text("bold:Care", *PROSE).roles() == ["heading", "paragraph"]


@pytest.mark.parametrize(
    "pages",
    [
        Pages().table(["bold:Part", "bold:Price"], ["Cup", "4"]),
        Pages().figure("bold:Barrel"),
        Pages().text("bold:Care ............ 1", "Oil ............. 2", "bold:Faults .......... 3"),
        Pages().text("bold:Figure 2: The barrel"),
        Pages().text("bold:Warning. |Never run the pump dry, and", FULL, "little."),
    ],
    ids=["table", "figure", "contents", "caption", "run-in"],
)
def test_bold_text_that_is_no_heading(pages):
    assert sections(pages.prose()) == []


def test_a_cover_has_one_title():
    pages = Pages().text("Pumps", size=24).text("Second edition", size=14).text("Marlin Works", size=14)
    assert [text for *_, text in sections(pages.page().text("Care", size=16).prose().prose())] == ["Pumps", "Care"]


def test_clauses_stand_in_their_subpart_though_both_have_one_font_style():
    pages = Pages().text("bold:Subpart A—General").text("bold:§ 1.1 Purpose.").prose().text("bold:§ 1.2 Scope.").prose()
    [subpart] = pages.document().body
    assert [clause.heading.text for clause in subpart.children] == ["§ 1.1 Purpose.", "§ 1.2 Scope."]


def test_small_bold_print_at_the_foot_of_a_page_heads_nothing():
    pages = Pages().prose().text("bold:Tides", size=9).text("12 14 16", size=9).prose().text("bold:Care 15", size=9)
    assert "heading" not in pages.page().text("A note in small print, which", "runs on.", size=9).prose().roles()


def test_an_author_over_an_address_is_no_heading():
    pages = Pages().text("Care of the lamp", size=20).prose()
    pages.text("bold:Ann Keeper", "Harbour Office", "ann@example.org").text("bold:Wicks").prose()
    assert [text for role, text in pages.blocks() if role == "heading"] == ["Care of the lamp", "Wicks"]


def headings(pages):
    return [text for role, text in pages.blocks() if role == "heading"]


def test_space_alone_sets_off_a_heading():
    pages = Pages().prose().prose()
    pages.y += 14
    assert headings(pages.text("Care of the wick").prose().prose()) == ["Care of the wick"]
    assert headings(Pages().prose().prose().text("Care of the wick").prose().prose()) == []


def test_numbers_alone_set_off_headings_but_short_items_stay_a_list():
    titles = ["1. Fees", "2. Notice", "3. Disputes"]
    pages = Pages()
    for title in titles:
        pages.prose().text(title)
    assert headings(pages.prose()) == titles
    assert headings(Pages().prose().text(*titles).prose()) == []


def test_colour_alone_sets_off_a_heading():
    assert headings(Pages().prose().text("blue:Care").prose().text("blue:Faults").prose()) == ["Care", "Faults"]


def test_a_style_that_sets_headings_sets_one_that_reads_as_a_sentence():
    odd = "bold:Keep the wick dry."
    assert headings(Pages().prose().text(odd).prose()) == []
    pages = Pages()
    for title in ("bold:Care", "bold:Faults", "bold:Spares", odd):
        pages.prose().text(title)
    assert len(headings(pages.prose())) == 4


def test_a_label_that_comes_again_and_again_is_no_heading():
    pages = Pages().prose().text("bold:Remedy:").prose()
    assert headings(pages) == ["Remedy:"]
    assert headings(pages.text("bold:Remedy:").prose().text("bold:Remedy:").prose()) == []


def test_a_chapter_label_and_its_title_are_one_heading():
    pages = Pages().prose().page().text("Chapter 3", size=14).text("Faults", size=20).prose()
    assert headings(pages) == ["Chapter 3 Faults"]


def test_a_title_in_a_banner_stands_over_headings_of_its_size():
    pages = Pages().prose()
    for title in ("Lamps", "Pumps"):
        pages.page().text(f"white:{title}", size=14).text("bold:Care", size=14).prose()
        pages.layouts[-1].panels.append(Box(40, 42, 560, 70))
    assert [(level, text) for _, level, text in sections(pages)] == [
        (1, "Lamps"),
        (2, "Care"),
        (1, "Pumps"),
        (2, "Care"),
    ]


def test_a_slide_of_pictures_keeps_its_heading():
    pages = Pages().prose().page().text("Wicks", size=24).figure().page().text("Lamps", size=24).figure()
    assert headings(pages) == ["Wicks", "Lamps"]


def test_recognised_text_needs_a_clear_difference_in_size():
    pages = Pages().text(*(f"scan:{text}" for text in PROSE))
    for title, size in (("Care", 15), ("Yours truly", 11)):
        pages.text(f"scan:{title}", size=size).text(*(f"scan:{text}" for text in PROSE))
    assert headings(pages) == ["Care"]


def test_a_close_choice_is_doubted_and_a_clear_one_is_not():
    pages = Pages().prose().text("bold:Care", size=14).prose().text("italic:Oil").prose()
    doubts = {block.text: block.doubt for block in pages.document().blocks()}
    assert doubts["Care"] == 0 and doubts["Oil"] > 0.3


def test_a_title_may_change_its_size_in_mid_phrase():
    pages = Pages().prose().page().text("Care of", size=20)
    pages.y += 12
    assert headings(pages.text("Lamps", size=30).prose()) == ["Care of Lamps"]


def test_short_headings_in_capitals_are_no_acronyms():
    pages = Pages()
    for title in ("METHODS", "Wicks", "Lamps", "Oils", "RESULTS", "Tides"):
        pages.text(f"bold:{title}").prose()
    assert [level for _, level, _ in sections(pages)] == [1, 2, 2, 2, 1, 2]


def test_a_deeper_number_has_a_deeper_level_though_it_comes_first():
    pages = Pages().prose().text("bold:5.3.2 Wicks").prose().text("bold:5.4 Lenses").prose()
    assert [node.level for _, node in pages.document().walk() if isinstance(node, Section)] == [2, 1]


def test_a_slide_s_title_is_a_heading_though_it_heads_nothing():
    pages = Pages().text("bold:Why lamps fail", size=24).page().text("bold:What we tried", size=24)
    for layout in pages.layouts:
        layout.frame = Frame(720, 405)
    assert pages.roles() == ["heading"] * 2


def test_a_chapter_s_word_its_spelled_number_and_its_title_are_one_heading():
    pages = Pages().prose().page().text("bold:CHAPTER").text("bold:TWENTYONE", size=14).text("bold:WICKS", size=14)
    assert pages.prose().blocks()[1] == ("heading", "CHAPTER TWENTYONE WICKS")


def test_a_bold_address_is_no_heading_and_keeps_its_lines():
    pages = Pages().prose().text("bold:The Lantern Hall, Harbour Office", "bold:12 Quay Street, Port Ellen, ME 04101")
    assert pages.prose().blocks()[1] == (
        "paragraph",
        "The Lantern Hall, Harbour Office\n12 Quay Street, Port Ellen, ME 04101",
    )


def test_the_second_of_two_bold_labels_on_a_line_is_no_heading():
    pages = Pages().prose()
    y = pages.y
    pages.text("bold:Harbour owners").column(200).y = y
    pages.text("bold:Pilots").x = 50
    assert ("heading", "Pilots") not in pages.prose().blocks()


def test_a_plain_line_that_leads_in_to_a_list_is_no_heading():
    pages = Pages().prose().prose()
    pages.y += 8
    assert (
        pages.text("Describe the known faults", "• Wicks that smoke", "• Lenses that crack").roles()[2] == "paragraph"
    )


@pytest.mark.parametrize(("text", "role"), [("Invoice 2041-0077", "heading"), ("BY ANN KEEPER", "paragraph")])
def test_an_invoice_s_number_counts_for_nothing_and_a_byline_against(text, role):
    pages = Pages().prose().text("bold:" + text if role == "heading" else text).prose()
    assert pages.roles()[1] == role


def test_small_capitals_have_the_size_of_their_initial():
    pages = Pages().prose().text("R|ESULTS", size=7.5).prose().text("italic:A. Wicks").prose()
    pages.layouts[0].regions[1].lines[0].runs[0].size = 10
    assert [node.level for _, node in pages.document().walk() if isinstance(node, Section)] == [1, 2]


def test_a_label_with_a_colon_beside_its_text_is_no_heading():
    pages = Pages().prose()
    y = pages.y
    pages.text("bold:Hands:").column(160).y = y
    assert "heading" not in pages.prose().roles()


@pytest.mark.parametrize(("style", "role"), [("bold", "paragraph"), ("white", "heading")])
def test_a_repeated_label_is_a_heading_only_in_a_colour_of_its_own(style, role):
    pages = Pages().prose()
    for _ in range(3):
        pages.text(f"{style}:Reason:").prose()
    assert pages.roles()[1::2] == [role] * 3


def test_a_whole_sentence_in_larger_type_is_no_heading():
    pages = (
        Pages()
        .prose()
        .text("The keeper trims the lamp each night and", "winds the clock before he goes to his bed.", size=14)
    )
    assert "heading" not in pages.prose().roles()


def test_a_letter_spaced_label_opens_a_note():
    assert Pages().prose().text("bold:NO TE").prose().kinds() == ["paragraph", "note", "note"]


@pytest.mark.parametrize(("text", "role"), [("Spare Lamp Wicks", "heading"), ("Spare lamp wicks", "paragraph")])
def test_title_case_tips_the_scale_for_a_plain_line(text, role):
    pages = Pages().prose().prose().prose()
    pages.y += 5
    pages.text(text).y += 5
    assert pages.prose().roles()[3] == role


def test_labels_in_one_style_are_headings_together():
    pages = Pages().prose().text("bold:Background:").prose().text("bold:Keepers:").text("Ann Marlin")
    assert pages.roles() == ["paragraph", "heading", "paragraph", "heading", "paragraph"]


def test_a_named_section_is_a_heading_over_another_in_its_style():
    pages = Pages().prose().text("bold:Section 2: Lamps").text("bold:Wicks and oil").prose()
    assert pages.roles()[1] == "heading"


def test_a_line_does_not_head_the_picture_beside_it():
    def role(beside):
        pages = Pages().prose().text("bold:Ann Marlin")
        top = pages.y
        if beside:
            pages.column(300).y = top - 60
        return pages.figure().roles()[1]

    assert (role(beside=False), role(beside=True)) == ("heading", "paragraph")


@pytest.mark.parametrize(("style", "role"), [("white", "heading"), ("bold", "item")])
def test_a_bullet_before_large_coloured_bold_type_is_an_ornament(style, role):
    assert Pages().prose().text(f"{style}:❐ Trim the lamp", size=12).prose().roles()[1] == role


def test_an_acronym_with_a_number_has_the_level_of_its_like():
    pages = Pages().prose().text("bold:LIGHT-19").prose().text("bold:Wicks").prose()
    assert [level for _, level, _ in sections(pages)] == [1, 1]
