"""Paragraphs, headings, items, furniture and alternative text, with tags and without."""

import pytest

from readorder_pdf import Figure
from tests.layout.tags.pages import PROSE, TaggedPage, blocks_of
from tests.read.tagged import Node

FULL = [*PROSE[:3], "where the gulls wait for the first of the daily catch."]


def roles(document):
    return [role for role, _ in blocks_of(document)]


def test_paragraphs_with_no_space_or_indent_between_them_are_parted():
    page = TaggedPage()
    nodes = [page.paragraph(72, y, "Then " + FULL[0][4:], *FULL[1:]) for y in (100, 148)]
    assert (roles(page.convert()), roles(page.convert(*nodes))) == (["paragraph"], ["paragraph"] * 2)


def test_an_element_for_each_line_does_not_part_a_paragraph():
    page = TaggedPage()
    nodes = [page.paragraph(72, 100 + 12 * row, line) for row, line in enumerate(FULL)]
    assert roles(page.convert(*nodes)) == ["paragraph"]


def test_one_element_for_all_does_not_join_spaced_paragraphs():
    page = TaggedPage()
    assert roles(page.convert(Node("P", *(page.text(72, y, *FULL) for y in (100, 160))))) == ["paragraph"] * 2


def test_a_paragraph_goes_on_after_a_stop_at_the_foot_of_a_column():
    page = TaggedPage()
    node = Node("P", *(page.text(x, 100, "Then " + FULL[0][4:], *PROSE[1:], *PROSE, *FULL) for x in (50, 320)))
    assert (roles(page.convert()), roles(page.convert(node))) == (["paragraph"] * 2, ["paragraph"])


def test_a_plain_line_that_is_tagged_as_a_heading_is_one():
    page = TaggedPage()
    nodes = [page.paragraph(72, 100, *FULL), page.paragraph(72, 160, "Boats and nets", role="H2")]
    nodes.append(page.paragraph(72, 184, "Then " + FULL[0][4:], *FULL[1:]))
    assert "heading" not in roles(page.convert())
    assert blocks_of(page.convert(*nodes))[1] == ("heading", "Boats and nets")


def test_the_page_overrules_a_wrong_role():
    page = TaggedPage()
    nodes = [page.paragraph(72, 100, "Boats and nets", size=16, font="B"), page.paragraph(72, 124, *FULL, role="H1")]
    assert roles(page.convert(*nodes)) == ["heading", "paragraph"]


@pytest.mark.parametrize(("sizes", "levels"), [((13, 13, 13), [1, 2, 1]), ((13, 18, 13), None)])
def test_levels_come_from_the_tags_unless_the_type_contradicts_them(sizes, levels):
    page, nodes = TaggedPage(before=1), []
    for place, (role, size) in enumerate(zip(("H2", "H4", "H2"), sizes, strict=True)):
        nodes.append(page.paragraph(72, 150 + 100 * place, "Boats and nets", role=role, size=size, font="B"))
        nodes.append(page.paragraph(72, 170 + 100 * place, "Then " + FULL[0][4:], *FULL[1:]))

    def levels_in(document):
        return [node.level for _, node in document.walk() if hasattr(node, "level")]

    assert levels_in(page.convert(*nodes)) == (levels or levels_in(page.convert()))


def test_items_with_no_bullets_are_a_list():
    page = TaggedPage()
    opening = page.paragraph(72, 100, *FULL)
    names = ["Two oars", "A lamp", "Dry rope"]
    items = [Node("LI", page.paragraph(90, 160 + 12 * row, name, role="LBody")) for row, name in enumerate(names)]
    assert blocks_of(page.convert(opening, Node("L", *items)))[1:] == [("item", name) for name in names]


@pytest.mark.parametrize(("before", "taken"), [(0, False), (1, True)])
def test_a_footer_that_the_file_names_is_furniture_after_the_first_page(before, taken):
    page = TaggedPage(before)
    nodes = [page.paragraph(72, 100 + 48 * place, *PROSE) for place in range(13)]
    page.artifact(72, 726, "The harbour board prints this sheet for its members", "Footer", size=10)
    assert not page.convert().pages[-1].furniture
    assert bool(page.convert(*nodes).pages[-1].furniture) == taken


def test_a_running_head_that_is_tagged_as_text_stays_furniture():
    page = TaggedPage()
    nodes = [page.paragraph(72, 100, *FULL), page.paragraph(300, 770, "7")]
    assert [item.text for item in page.convert(*nodes).pages[0].furniture] == ["7"]


@pytest.mark.parametrize(
    ("stated", "alt"), [("A ferry  at dawn", "A ferry at dawn"), ("IMG_12.jpg", None), ("Picture 3", None)]
)
def test_a_figure_has_its_alternative_text(stated, alt):
    page = TaggedPage()
    text = page.paragraph(72, 100, *FULL)
    figure = Node("Figure", page.marked("q 200 0 0 150 72 450 cm /I Do Q"), entries=f"/Alt({stated})")
    assert [node.alt for node in page.convert(text, figure).body if isinstance(node, Figure)] == [alt]
