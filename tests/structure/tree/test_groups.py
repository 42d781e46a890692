"""What the layout and the input state about regions reaches the blocks."""

from readorder_pdf import List, Section
from readorder_pdf.structure import title_of
from tests.structure.pages import FULL, OPENING, PROSE, Pages


def box(pages):
    return pages.text("bold:In brief", group=1).text(*PROSE, group=1).text("• Trim it.", "• Wind it.", group=1)


def test_a_box_waits_for_the_paragraph_that_it_interrupts_and_opens_no_section():
    document = box(Pages().text(OPENING, FULL, FULL)).column().text(FULL, "little.").prose().document()
    assert [(block.role, block.kind, block.group) for block in document.blocks()] == [
        ("paragraph", None, None),
        ("aside", "heading", "g1"),
        ("aside", None, "g1"),
        ("item", None, "g1"),
        ("item", None, "g1"),
        ("paragraph", None, None),
    ]
    assert not any(isinstance(node, Section) for node in document.body)


def test_boxes_of_two_pages_are_two_groups():
    pages = box(box(Pages().prose()).page().prose())
    assert {block.group for block in pages.document().blocks()} == {None, "g1", "g2"}


def test_the_list_of_a_box_is_not_the_list_round_it():
    [outer] = box(Pages().text("• Oil it.")).text("• Clean it.").document().body
    assert [item.text for item in outer.items] == ["Oil it.", "Clean it."]
    assert [len(node.items) for node in outer.items[0].children if isinstance(node, List)] == [2]


def test_a_table_keeps_its_group_and_its_doubt_and_a_figure_its_text():
    pages = Pages().table(["Cup", "3"], ["Pin", "8"]).figure().text(*PROSE, doubt=0.4)
    table, figure, _ = pages.layouts[0].regions
    table.group, table.doubt, figure.alt = 1, 0.6, "A pump"
    table, figure, text = pages.document().body
    assert (table.group, table.doubt, figure.alt, text.doubt) == ("g1", 0.6, "A pump", 0.4)


def test_a_stated_heading_has_its_stated_level():
    pages = Pages().text("Care", role="heading-3", size=18).prose().text("Oil", role="heading-2").prose()
    assert [node.level for _, node in pages.document().walk() if isinstance(node, Section)] == [3, 2]


def test_a_stated_title_is_the_title():
    assert title_of(Pages().text("Large", size=20).text("Lamps", role="title").prose().document().body) == "Lamps"


def test_stated_items_and_code_hold_without_a_marker_or_a_monospaced_font():
    pages = Pages().text("Oil it.", role="item").text("1. Wind it.", role="item").text("- a", "  b", role="code")
    assert pages.blocks() == [("item", "Oil it."), ("item", "Wind it."), ("code", "- a\n  b")]


def test_a_stated_paragraph_is_no_code_and_no_heading():
    pages = Pages().prose().text("code:lamp.cfg", role="paragraph").text("bold:Care", role="paragraph").prose()
    assert pages.roles() == ["paragraph"] * 4
