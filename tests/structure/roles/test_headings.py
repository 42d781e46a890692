import pytest

from readorder_pdf import Section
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


def test_a_contents_page_is_one_block_with_an_entry_a_line():
    pages = Pages().table(["1", "Care", "3"], ["2", "Oil", "7"], ["3", "Faults", "12"], ruled=False)
    assert pages.blocks() == [("contents", "1 Care 3\n2 Oil 7\n3 Faults 12")]


def test_side_headings_head_their_paragraphs():
    text = "\n".join(PROSE[:1] + PROSE[2:]) + " " + FULL[:20] + "."
    pages = Pages().table(["bold:Care", text], ["bold:Faults", text], ruled=False, width=210)
    assert pages.roles() == ["heading", "paragraph"] * 2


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
