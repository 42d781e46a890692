import random

import cmarkgfm
import pytest
from lxml import html
from markdown_it import MarkdownIt

from readorder_pdf import Aside, Box, Code, Document, Footnote, Heading, Item, Line, List, Paragraph, Section, Span
from readorder_pdf.core.layout import Kind
from tests.structure.pages import Pages, written
from tests.write.documents import block, listed, section, table

BOX = Box(0, 0, 1, 1)
PARSER = MarkdownIt().enable(["table", "strikethrough"])
MARKUP = [*"*_`[]()<>#!|~\\&-+=.:$1a ", "**", "<script>", "&amp;", "1. ", "```", "---", "<!--", "[^1]", "é", "中"]


def markdown(*nodes):
    return written(Document("x", "xycut", [], list(nodes)), "markdown").decode()


def shown(text):
    return html.fromstring(f"<div>{PARSER.render(text)}</div>")


def paragraph(text, *spans):
    return Paragraph("b1", [Line(text, 1, BOX, spans=spans)])


def test_text_that_looks_like_markup_stays_text_in_any_style():
    chance = random.Random(1)
    for _ in range(600):
        parts = ["".join(chance.choices(MARKUP, k=chance.randint(1, 3))).strip() or "a" for _ in range(4)]
        text, spans = "", []
        for part in parts:
            text += " " * (bool(text) and chance.random() < 0.5)
            styles = [chance.random() < 0.2 for _ in range(6)]
            link = "https://example.org/a_(b)" if chance.random() < 0.15 else None
            spans += [Span(len(text), len(text + part), *styles, link)] * any([*styles, link])
            text += part
        lines = [Line(text, 1, BOX, spans=tuple(spans))]
        node, tag = chance.choice(
            [
                (Paragraph("b1", lines), "p"),
                (Section(1, Heading("b1", lines)), "h1"),
                (List(False, [Item("b1", lines, "•")]), "ul"),
            ]
        )
        (element,) = shown(markdown(node))
        assert (element.tag, element.text_content().strip()) == (tag, text), markdown(node)
        struck = "".join(text[span.start : span.end] for span in spans if span.struck)
        assert "".join(part.text_content() for part in element.iter("s", "del")).replace(" ", "") == struck.replace(
            " ", ""
        )


def test_styles_use_the_plain_marks_where_they_work():
    spans = Span(0, 3, bold=True), Span(4, 7, italic=True), Span(8, 11, struck=True), Span(12, 15, monospace=True)
    assert markdown(paragraph("big old red cup.", *spans)) == "**big** *old* ~~red~~ `cup`.\n"


@pytest.mark.parametrize(
    "target", ["javascript:alert(1)", "file:///etc/motd", "data:text/html,x", "#page=2", " http://x"]
)
def test_a_link_of_another_scheme_is_text(target):
    assert markdown(paragraph("here", Span(0, 4, link=target))) == "here\n"


def test_a_link_cannot_leave_its_brackets():
    (link,) = shown(markdown(paragraph("here", Span(0, 4, link='https://example.org/a) <b>"')))).iter("a")
    assert link.get("href") == "https://example.org/a%29%20%3Cb%3E%22"


def test_lists_nest_and_keep_numbers_that_markdown_cannot_count():
    pages = Pages().text("3. Tools", "    (a) spanner", "    (b) jug", "4. Parts")
    assert pages.markdown() == "3. Tools\n   - (a) spanner\n   - (b) jug\n4. Parts\n"


def test_a_table_is_html_only_if_it_has_spans():
    head = ["bold:Part", "bold:Life"]
    assert Pages().table(head, ["Cup", "3"]).markdown() == "| Part | Life |\n| --- | --- |\n| Cup | 3 |\n"
    assert '<tr><td colspan="2">&lt;none&gt;</td></tr>' in Pages().table(head, ["<none>", None]).markdown()


def test_a_footnote_that_nothing_calls_stays_visible():
    pages = Pages().text("Cups wear.|up:1").text("1 In sand.", "2 In silt.", kind=Kind.FOOTNOTE)
    assert pages.markdown() == "Cups wear.[^1]\n\n[^1]: In sand.\n\n<sup>2</sup> In silt.\n"


def test_code_cannot_close_its_fence():
    (code,) = shown(Pages().prose().text("code:```", "code:<b>").markdown()).iter("code")
    assert code.text == "```\n<b>\n"


def outline(element):
    return [(child.tag, outline(child)) if child.tag == "blockquote" else child.tag for child in element]


def test_a_group_is_one_quote_that_keeps_its_parts():
    items = listed("cup", group="g1")
    items.items[0].children.append(block("Of leather.", Aside, group="g1"))
    box = [block("Tools", Aside, kind="heading", group="g1"), block("Take:", Aside, group="g1"), items]
    box += [block("a\n\n  b", Code, group="g1"), table(["Part"], ["rod"], group="g1")]
    page = shown(markdown(section("Care", *box, block("Next.", Aside, group="g2"), block("Stamp", Aside), level=2)))
    assert outline(page) == ["h2", ("blockquote", ["h3", "p", "ul", "pre", "table"]), *[("blockquote", ["p"])] * 2]
    assert page.findtext(".//code") == "a\n\n  b\n" and page.find(".//li/blockquote") is None


def test_a_quotation_is_one_quote_and_a_term_is_a_paragraph():
    kinds = ["quotation", "quotation", "term", "definition"]
    assert (
        markdown(*(block(kind, kind=kind) for kind in kinds)) == "> quotation\n>\n> quotation\n\nterm\n\ndefinition\n"
    )


@pytest.mark.parametrize(
    ("text", "target"),
    [
        ("At https://example.org/~ann/tide_.html now.", "https://example.org/~ann/tide_.html"),
        ("(See www.example.org/list?id[]=4).", "http://www.example.org/list?id%5B%5D=4"),
        ("At https://example.org/_a/b_(c)!", "https://example.org/_a/b_(c)"),
        ("[https://example.org/a]", "https://example.org/a"),
        ("https://example.org/a\nHull", "https://example.org/a"),
        ("At https://example.org/a_b now.", "https://example.org/a_b"),
    ],
)
def test_github_links_an_address_as_it_is_printed(text, target):
    page = html.fromstring(cmarkgfm.github_flavored_markdown_to_html(markdown(paragraph(text))))
    assert page.text_content() == text
    assert [link.get("href").replace("%28", "(").replace("%29", ")") for link in page.iter("a")] == [target]


def test_a_footnote_s_call_is_no_part_of_an_address():
    note = block("Gone.", Footnote, marker="1")
    text = markdown(paragraph("www.example.org1", Span(15, 16, superscript=True, note=note.id)), note)
    assert text.startswith("[www.example.org](http://www.example.org)[^1]")
