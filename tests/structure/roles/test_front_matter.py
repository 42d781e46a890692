import pytest

from readorder_pdf import Section
from readorder_pdf.structure import title_of
from tests.structure.pages import CLOSING, FULL, OPENING, Pages

TITLE = "Trimming wicks in a northern winter"


def article(pages):
    pages.text(TITLE, size=16).text("bold:Ann Keeper|up:1|bold: and Ben Marlin|up:2", size=12)
    pages.text("up:1|Northwick University, Hull", size=8).text("bold:Abstract").text(OPENING, CLOSING, size=9)
    return pages.text("Keywords: lamps, wicks", size=9).text("bold:Introduction").prose().prose()


def test_the_parts_of_an_article_are_marked():
    assert article(Pages()).kinds()[:8] == [
        "title",
        "author",
        "affiliation",
        "heading",
        "abstract",
        "paragraph",
        "heading",
        "paragraph",
    ]


@pytest.mark.parametrize("masthead", ["Journal of Harbour Lights", "Original Article", "Harbour Lights"])
def test_a_masthead_is_neither_the_title_nor_a_heading_though_it_is_larger(masthead):
    pages = article(Pages().text(f"bold:{masthead}", size=18))
    assert pages.kinds()[:2] == ["paragraph", "title"]
    assert title_of(pages.document().body) == TITLE


def test_the_title_is_over_every_other_heading():
    [section] = article(Pages()).document().body
    assert [node.level for node in section.children if isinstance(node, Section)] == [2, 2]


def test_an_abstract_with_a_run_in_label_is_one_paragraph():
    pages = Pages().text(TITLE, size=16).text("bold:Abstract. |" + OPENING[:30], FULL, "little.").prose()
    assert pages.kinds() == ["title", "abstract", "paragraph"]


def test_a_subtitle_stands_nearer_to_the_title_than_to_the_text():
    pages = Pages().text("Pumps", size=24).text("A guide for owners", size=14)
    pages.y += 40
    assert pages.prose().kinds() == ["title", "subtitle", "paragraph"]


@pytest.mark.parametrize(
    "pages",
    [
        Pages().text("3 Faults", size=16).prose(),
        Pages().text("Care", size=14).prose().text("Faults", size=14).prose(),
        Pages().prose().text("Faults", size=16).prose(),
        Pages().prose().page().text("Faults", size=20).prose(),
    ],
    ids=["numbered", "one of several", "under text", "on a later page"],
)
def test_an_excerpt_has_headings_and_no_title(pages):
    assert "heading" in pages.kinds()
    assert title_of(pages.document().body) is None


ENTRY = ["Keeper, A. (2011). Wicks and how to trim", "  them well. Harbour Notes, 12, 100-112."]


def test_a_reference_is_one_block_over_a_page_break():
    pages = Pages().prose().text("bold:References").text(*ENTRY, *ENTRY, "Marlin, B. (2003). Oil in a cold season.")
    pages.page().text("  Northwick: Mill Press.", *ENTRY).text("bold:Appendix").prose()
    assert pages.kinds()[2:] == ["reference"] * 4 + ["heading", "paragraph"]
    assert pages.blocks()[4][1] == "Marlin, B. (2003). Oil in a cold season. Northwick: Mill Press."


def test_numbered_references_are_items():
    entries = [f"[{number}] A. Keeper, Wicks and lamps, Hull, 2011." for number in (1, 2)]
    blocks = list(Pages().prose().text("bold:References").text(*entries).document().blocks())
    assert [(block.role, block.kind) for block in blocks[2:]] == [("item", "reference")] * 2


def test_the_references_of_a_cv_are_people():
    assert "reference" not in Pages().prose().text("bold:References").text("Available on request.").kinds()


def test_the_address_for_letters_names_no_further_author():
    pages = Pages().text(TITLE, size=16).text("Ann Keeper|up:1| and Ben Marlin|up:2").text("Corresponding author:")
    assert pages.text("Kingston Upon Hull").prose().kinds().count("author") == 1


def test_a_list_of_institutes_is_no_byline():
    places = ["North Head, Port Ellen, Great Britain", *[f"{name} Hospital, Hull" for name in "ABCDEFG"]]
    assert "author" not in Pages().text(TITLE, size=16).text(*places).prose().kinds()


def test_a_cover_s_title_may_be_set_as_the_chapters_are():
    pages = Pages().text("The lamp book", size=20).text("Worked examples for keepers of lights", size=14)
    assert pages.page().text("Wicks", size=20).prose().prose().kinds()[0] == "title"


@pytest.mark.parametrize(("size", "kind"), [(9, "abstract"), (10, "paragraph")])
def test_an_abstract_without_a_label_is_known_by_its_own_type(size, kind):
    pages = Pages().text(TITLE, size=16).text("Ann Keeper|up:1| and Ben Marlin|up:2", size=12)
    assert pages.text(OPENING, FULL, CLOSING, size=size).prose().prose().kinds()[2:] == [kind, "paragraph", "paragraph"]


def test_the_space_under_the_title_makes_no_heading_of_the_next_line():
    pages = Pages().text(TITLE, size=16)
    pages.y += 40
    assert pages.text("North Head, Hull", OPENING + "t", FULL, FULL, "little.").prose().roles().count("heading") == 1


def test_what_follows_the_last_numbered_reference_is_none():
    pages = Pages().prose().text("bold:References").text("[1] Keeper, Lamps, 1901.", "[2] Marlin, Oil, 1902.")
    assert pages.text("The logs are kept at the harbour.").kinds()[2:] == ["reference", "reference", "paragraph"]


def test_a_label_with_an_amount_is_no_title():
    pages = (
        Pages().text("bold:Policy summary", size=15).text("Total yearly premium to be paid by you: $1,813.00", size=15)
    )
    assert pages.prose().prose().kinds()[0] == "title"


def test_several_sentences_in_large_type_are_no_title():
    pages = Pages().text("We keep the lights. We also mend", "the lamps of other keepers.", size=14)
    assert "title" not in pages.prose().prose().kinds()
