import random

import pytest
from lxml import html
from markdown_it import MarkdownIt

from readorder_pdf import Box, Document, Heading, Item, Line, List, Paragraph, Section, Span
from readorder_pdf.core.layout import Kind
from tests.structure.pages import Pages, written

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
