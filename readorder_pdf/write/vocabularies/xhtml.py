"""A plain, semantic page. It is HTML as well as XML, and its roles are those of DPUB-ARIA."""

from collections.abc import Iterator, Mapping
from importlib.resources import files
from typing import ClassVar

from ...core.conversion import Conversion
from ...core.document import Document, Figure, Page
from .. import WriteOptions
from .elements import Content, Element, block, inline, serialised
from .html_table import row_groups
from .numbering import Numbering
from .vocabulary import Entry, Front, Grid, ListItem, Passage, Text, Vocabulary
from .walk import walk

NAMESPACE = "http://www.w3.org/1999/xhtml"
DEEPEST_HEADING = 6
_HEADING = "h1"  # until `_number_headings` knows its depth
_VOID = ("br", "img", "meta")
_BOX_ROLES = {"note": "note", "warning": "doc-notice"}


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield walk(conversion.document, Xhtml(conversion.document))


class Xhtml(Vocabulary):
    SECTION = "section"
    STYLES: ClassVar[Mapping[str, tuple[str, Mapping[str, str]]]] = {
        "struck": ("del", {}),
        "bold": ("strong", {}),
        "italic": ("em", {}),
        "monospace": ("code", {}),
        "superscript": ("sup", {}),
        "subscript": ("sub", {}),
    }

    def __init__(self, document: Document) -> None:
        self._document = document
        self._notes: list[Element] = []

    def link(self, uri: str, content: Content) -> Element:
        return inline("a", content, href=uri)

    def page_link(self, target: str, content: Content) -> Element:
        return inline("a", content, href=f"#{target}")

    def page_break(self, id: str, page: Page) -> Element:
        return inline("span", id=id, role="doc-pagebreak", aria_label=page.label or page.number)

    def line_break(self) -> Content:
        return [inline("br"), "\n"]

    def first_call(self, mark: str, note: Entry) -> Element:
        back = inline("a", note.marker or mark, href=f"#{note.id}-call", role="doc-backlink")
        self._notes.append(_note(note, back))
        return inline("a", inline("sup", mark), id=f"{note.id}-call", href=f"#{note.id}", role="doc-noteref")

    def later_call(self, mark: str, note: Entry) -> Element:
        return inline("a", inline("sup", mark), href=f"#{note.id}", role="doc-noteref")

    def uncalled_note(self, note: Entry) -> Element:
        return _note(note, note.marker)

    def paragraph(self, text: Text, role: str | None = None) -> Element:
        return block("p", text.content, class_=role)

    def subheading(self, text: Text) -> Element:
        return block(_HEADING, text.content)

    def code(self, text: Text) -> Element:
        return block("pre", inline("code", text.content))

    def formula(self, text: Text) -> Element:
        return block("div", text.content, class_="formula")

    def contents(self, role: str, entries: list[Text]) -> Element:
        items = block("ul", (block("li", entry.content) for entry in entries), class_="marked")
        return block("nav", items, role="doc-index" if role == "index" else "doc-toc")

    def item_list(self, numbering: Numbering, items: list[ListItem]) -> Element:
        style, start = numbering
        made = [
            block("li", _marker(marker * (style == "printed")), text.content, "\n" * bool(children), children)
            for marker, text, children in items
        ]
        if style in ("bullet", "printed"):
            return block("ul", made, class_="marked" if style == "printed" else None)
        return block("ol", made, type=None if style == "1" else style, start=None if start == 1 else start)

    def definitions(self, entries: list[tuple[list[Text], list[Element]]]) -> Element:
        return block("dl", *([*(block("dt", t.content) for t in terms), block("dd", said)] for terms, said in entries))

    def table(self, grid: Grid) -> Element:
        caption = block("caption", grid.caption.content) if grid.caption else None
        return block("table", caption, row_groups(grid), id=grid.id)

    def figure(self, id: str, figure: Figure, image: str | None, labels: Content, caption: Text | None) -> Element:
        return block(
            "figure",
            block("img", src=image, alt=figure.alt or "") if image else None,
            block("p", figure.alt, class_="alt") if figure.alt and not image else None,
            block("p", labels, class_="labels") if figure.lines else labels,
            block("figcaption", caption.content) if caption else None,
            id=id,
        )

    def quotation(self, content: list[Element]) -> Element:
        return block("blockquote", content)

    def box(self, kind: str, title: Text | None, content: list[Element]) -> Element:
        return block("aside", self._heading(title), content, class_=kind, role=_BOX_ROLES.get(kind))

    def _heading(self, title: Text | None) -> Element | None:
        return self.subheading(title) if title else None

    def references(self, entries: list[Entry]) -> Element:
        items = (block("li", _marker(marker), text.content, id=id) for id, marker, text in entries)
        return block("ul", items, class_="marked references")

    def bibliography(self, title: Text | None, entries: list[Entry]) -> Element:
        return block("section", self._heading(title), self.references(entries), role="doc-bibliography")

    def section(self, id: str, title: Text | None, content: list[Element]) -> Element:
        return block("section", self._heading(title), content, id=id)

    def work(self, front: Front, body: list[Element], bibliography: Element | None) -> bytes:
        header = [block("h1", front.title.content)] if front.title else []
        for role, texts in (
            ("subtitle", front.subtitles),
            ("author", front.bylines),
            ("affiliation", front.affiliations),
        ):
            header += [self.paragraph(text, role) for text in texts]
        article = block(
            "article",
            block("header", header) if header else None,
            [self._abstract(*abstract) for abstract in front.abstracts],
            body,
            bibliography,
            block("footer", self._notes) if self._notes else None,
        )
        _number_headings(article, bool(front.title))
        head = block(
            "head",
            block("meta", charset="UTF-8"),
            block("meta", name="viewport", content="width=device-width, initial-scale=1"),
            block("title", front.plain_title or self._document.source),
            (block("meta", name="author", content=name) for name in front.authors),
            block("style", "\n" + files(__package__).joinpath("xhtml.css").read_text("utf-8")),
        )
        pages, language = self._document.pages, front.language
        direction = "rtl" if 2 * sum(page.direction == "rtl" for page in pages) > len(pages) else None
        root = block(
            "html", head, block("body", article), xmlns=NAMESPACE, lang=language, xml_lang=language, dir=direction
        )
        for element in root.iter():
            if element.tag not in _VOID:
                element.text = element.text or ""  # an HTML parser takes <span/> for a start tag
        return serialised(root, "<!DOCTYPE html>")

    def _abstract(self, own: Passage, *parts: Passage) -> Element:
        sections = (block("section", self._heading(title), paragraphs) for title, paragraphs in parts)
        return block("section", self._heading(own.title), own.paragraphs, sections, role="doc-abstract")


def _marker(marker: str) -> Content:
    return [inline("span", marker, class_="marker"), " "] if marker else []


def _note(note: Entry, marker: str | Element) -> Element:
    label: Content = [] if marker == "" else [inline("sup", marker), " "]
    return block("aside", block("p", label, note.text.content), id=note.id, role="doc-footnote")


def _number_headings(article: Element, under_title: bool) -> None:
    """By their depth, so that no level is skipped."""
    for heading in list(article.iter(_HEADING)):
        around = heading.iterancestors("section", "aside")
        if depth := sum(part.tag == "aside" or str(part[0].tag)[1:].isdigit() for part in around):
            heading.tag = f"h{min(depth + under_title, DEEPEST_HEADING)}"
