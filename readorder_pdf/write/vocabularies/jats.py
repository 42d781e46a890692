"""JATS, the Journal Publishing tag set of version 1.3 (ANSI/NISO Z39.96-2021)."""

from collections.abc import Iterator, Mapping
from typing import ClassVar

from lxml import etree

from ...core.conversion import Conversion
from ...core.document import Figure, Page
from .. import WriteOptions
from .elements import Content, Element, block, inline, serialised
from .html_table import row_groups
from .numbering import Numbering
from .vocabulary import Entry, Front, Grid, ListItem, Passage, Text, Vocabulary
from .walk import walk

DOCTYPE = (
    '<!DOCTYPE article PUBLIC "-//NLM//DTD JATS (Z39.96) Journal Publishing DTD v1.3 20210610//EN"'
    ' "JATS-journalpublishing1-3.dtd">'
)
_LIST_TYPES = {"bullet": "bullet", "1": "order", "printed": "simple"}
_LIST_TYPES |= {"a": "alpha-lower", "A": "alpha-upper", "i": "roman-lower", "I": "roman-upper"}
_TAKE_BREAKS = ("td", "th", "title", "article-title", "subtitle", "aff", "disp-formula")


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield walk(conversion.document, Jats())


class Jats(Vocabulary):
    SECTION = "sec"
    STYLES: ClassVar[Mapping[str, tuple[str, Mapping[str, str]]]] = {
        "struck": ("strike", {}),
        "bold": ("bold", {}),
        "italic": ("italic", {}),
        "monospace": ("monospace", {}),
        "superscript": ("sup", {}),
        "subscript": ("sub", {}),
    }

    def __init__(self) -> None:
        self._notes: list[Element] = []

    def link(self, uri: str, content: Content) -> Element:
        return inline("ext-link", content, ext_link_type="uri", xlink_href=uri)

    def page_link(self, target: str, content: Content) -> Element:
        return inline("xref", content, ref_type="other", rid=target)

    def page_break(self, id: str, page: Page) -> Element:
        return inline("target", id=id, target_type="page-break", specific_use=page.label)

    def line_break(self) -> Content:
        return [inline("break"), "\n"]

    def first_call(self, mark: str, note: Entry) -> Element:
        self.uncalled_note(note)
        return self.later_call(mark, note)

    def later_call(self, mark: str, note: Entry) -> Element:
        return inline("xref", inline("sup", mark), ref_type="fn", rid=note.id)

    def uncalled_note(self, note: Entry) -> None:
        self._notes.append(block("fn", _label(note.marker), self.paragraph(note.text), id=note.id))

    def paragraph(self, text: Text, role: str | None = None) -> Element:
        return block("p", text.content, content_type=role)

    def subheading(self, text: Text) -> Element:
        return block("p", inline("bold", text.content), content_type="heading")

    def code(self, text: Text) -> Element:
        return block("code", text.content, xml_space="preserve")

    def formula(self, text: Text) -> Element:
        return block("disp-formula", _with_anchors_wrapped(text.content))

    def contents(self, role: str, entries: list[Text]) -> Element:
        items = (block("list-item", self.paragraph(entry)) for entry in entries)
        return block("list", items, list_type="simple", list_content=role)

    def item_list(self, numbering: Numbering, items: list[ListItem]) -> Element:
        def item(marker: str, text: Text, children: list[Element]) -> Element:
            held = (child if child.tag in ("p", "list", "def-list") else block("p", child) for child in children)
            return block("list-item", _label(marker * (numbering.style != "bullet")), self.paragraph(text), held)

        return block("list", (item(*each) for each in items), list_type=_LIST_TYPES[numbering.style])

    def definitions(self, entries: list[tuple[list[Text], list[Element]]]) -> Element:
        items = []
        for (*synonyms, term), content in entries:  # an item takes one term
            items += [block("def-item", block("term", synonym.content)) for synonym in synonyms]
            items.append(block("def-item", block("term", term.content), block("def", content)))
        return block("def-list", items)

    def table(self, grid: Grid) -> Element:
        return block("table-wrap", self._caption(grid.caption), block("table", row_groups(grid)), id=grid.id)

    def figure(self, id: str, figure: Figure, image: str | None, labels: Content, caption: Text | None) -> Element:
        return block(
            "fig",
            self._caption(caption),
            block("alt-text", figure.alt) if figure.alt else None,
            block("graphic", xlink_href=image) if image else None,
            block("p", labels, content_type="labels") if any(label != "" for label in labels) else None,
            id=id,
        )

    def _caption(self, caption: Text | None) -> Element | None:
        return block("caption", self.paragraph(caption)) if caption else None

    def quotation(self, content: list[Element]) -> Element:
        return block("disp-quote", content)

    def box(self, kind: str, title: Text | None, content: list[Element]) -> Element:
        return block("boxed-text", block("caption", _title(title)) if title else None, content, content_type=kind)

    def references(self, entries: list[Entry]) -> Element:
        """A list of references may only end a section, so it comes in one, which `section` undoes where it can."""
        return block("sec", _title(None), self.bibliography(None, entries))

    def bibliography(self, title: Text | None, entries: list[Entry]) -> Element:
        references = (
            block("ref", _label(marker), block("mixed-citation", _with_anchors_wrapped(text.content)), id=id)
            for id, marker, text in entries
        )
        return block("ref-list", _title(title) if title else None, references)

    def section(self, id: str, title: Text | None, content: list[Element]) -> Element:
        if content and content[-1].tag == "sec" and content[-1].get("id") is None:
            content = [*content[:-1], content[-1][-1]]
        return block("sec", _title(title), content, id=id)

    def work(self, front: Front, body: list[Element], bibliography: Element | None) -> bytes:
        journal = block("journal-meta", block("journal-id"), block("issn"))  # required, and not in a PDF
        back = [block("fn-group", self._notes)] * bool(self._notes) + ([] if bibliography is None else [bibliography])
        root = block(
            "article",
            block("front", journal, _article_meta(front)),
            block("body", body),
            block("back", back) if back else None,
            dtd_version="1.3",
            xml_lang=front.language,
        )
        allowed = {child for parent in root.iter(*_TAKE_BREAKS) for child in parent.iterchildren("break")}
        for line_break in set(root.iter("break")) - allowed:
            line_break.tag = "unwanted"  # its line feed stays
        etree.strip_tags(root, "unwanted")
        return serialised(root, DOCTYPE)


def _article_meta(front: Front) -> Element:
    title = block("article-title", front.title.content if front.title else front.plain_title)
    authors = [block("contrib", block("string-name", name), contrib_type="author") for name in front.authors]
    bylines = [
        block("custom-meta", block("meta-name", "byline"), block("meta-value", byline.content))
        for byline in front.telling_bylines
    ]
    return block(
        "article-meta",
        block("title-group", title, (block("subtitle", subtitle.content) for subtitle in front.subtitles)),
        block("contrib-group", authors) if authors else None,
        (block("aff", affiliation.content) for affiliation in front.affiliations),
        (_abstract(*abstract) for abstract in front.abstracts),
        block("custom-meta-group", bylines) if bylines else None,
    )


def _abstract(own: Passage, *parts: Passage) -> Element:
    sections = (block("sec", _title(title), paragraphs) for title, paragraphs in parts)
    return block("abstract", _title(own.title) if own.title else None, own.paragraphs, sections)


def _title(title: Text | None) -> Element:
    return block("title", title.content if title else None)


def _label(marker: str) -> Element | None:
    return block("label", marker) if marker else None


def _with_anchors_wrapped(content: Content) -> Content:
    """A citation and a formula take these only inside another element."""
    return [
        inline("named-content", part, content_type="anchor") if getattr(part, "tag", "") in ("target", "xref") else part
        for part in content
    ]
