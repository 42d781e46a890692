"""TEI P5. Each block points to its zones on the pages of the facsimile."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import ClassVar

from ...core.conversion import Conversion
from ...core.document import Block, Document, Figure, Page
from .. import WriteOptions
from ..block_boxes import outlines
from .elements import Content, Element, block, inline, serialised
from .html_table import span
from .numbering import Numbering
from .vocabulary import Entry, Front, Grid, GridRow, ListItem, Passage, Text, Vocabulary
from .walk import walk

NAMESPACE = "http://www.tei-c.org/ns/1.0"
_ANYWHERE = ("figure", "note")  # a body needs more than these
_OPENED_BY_A_BREAK = ("p", "ab", "head", "div")


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield walk(conversion.document, Tei(conversion.document))


class Tei(Vocabulary):
    SECTION = "div"
    STYLES: ClassVar[Mapping[str, tuple[str, Mapping[str, str]]]] = {"struck": ("del", {"rend": "strikethrough"})} | {
        style: ("hi", {"rend": style}) for style in ("bold", "italic", "monospace", "superscript", "subscript")
    }

    def __init__(self, document: Document) -> None:
        self._document = document
        self._zones: dict[int, list[Element]] = {page.number: [] for page in document.pages}

    def _facs(self, source: Block) -> str | None:
        """Add a zone for each column that the block is in, and point to them."""
        pointers = []
        for page, places in outlines(replace(self._document, body=[source])).items():
            for left, top, right, bottom in (place.box for place in places if place.block is source):
                if (zones := self._zones.get(page)) is not None:
                    name = f"zone-{page}-{len(zones) + 1}"
                    zones.append(block("zone", xml_id=name, **_corners(left, top, right, bottom)))
                    pointers.append(f"#{name}")
        return " ".join(pointers) or None

    def _block(self, tag: str, text: Text, **attributes: str | None) -> Element:
        return block(tag, text.content, facs=self._facs(text.block), **attributes)

    def link(self, uri: str, content: Content) -> Element:
        return inline("ref", content, target=uri)

    def page_link(self, target: str, content: Content) -> Element:
        return inline("ref", content, target=f"#{target}")

    def page_break(self, id: str, page: Page) -> Element:
        return inline("pb", xml_id=id, n=page.label or page.number, facs=f"#surface-{page.number}")

    def line_break(self) -> Content:
        return ["\n", inline("lb")]

    def first_call(self, mark: str, note: Entry) -> Element:
        return inline("note", self.paragraph(note.text), xml_id=note.id, place="foot", n=mark)

    def later_call(self, mark: str, note: Entry) -> Element:
        return inline("ref", inline("hi", mark, rend="superscript"), type="foot", target=f"#{note.id}")

    def uncalled_note(self, note: Entry) -> Element:
        content = self.paragraph(note.text)
        return block("note", content, xml_id=note.id, place="foot", n=note.marker or None, anchored="false")

    def paragraph(self, text: Text, role: str | None = None) -> Element:
        return self._block("ab" if role else "p", text, type=role)

    def subheading(self, text: Text) -> Element:
        return self._block("label", text, type="heading")

    def code(self, text: Text) -> Element:
        return self._block("ab", text, type="code", xml_space="preserve")

    def formula(self, text: Text) -> Element:
        """A formula holds no breaks: those of pages come before it, and those of lines stay line feeds."""
        tags = [getattr(part, "tag", "") for part in text.content]
        breaks = [part for part, tag in zip(text.content, tags, strict=True) if tag == "pb"]
        rest = [part for part, tag in zip(text.content, tags, strict=True) if tag not in ("pb", "lb")]
        return self._block("ab", text._replace(content=[*breaks, inline("formula", rest)]), type="formula")

    def contents(self, role: str, entries: list[Text]) -> Element:
        return block("list", (self._block("item", entry) for entry in entries), type=role)

    def item_list(self, numbering: Numbering, items: list[ListItem]) -> Element:
        def item(marker: str, text: Text, children: list[Element]) -> Element:
            label: Content = [inline("label", marker), " "] if marker and numbering.style != "bullet" else []
            return self._block("item", text._replace(content=[*label, *text.content, "\n" * bool(children), *children]))

        rendition = {"bullet": "bulleted", "printed": "simple"}.get(numbering.style, "numbered")
        return block("list", (item(*each) for each in items), rend=rendition)

    def definitions(self, entries: list[tuple[list[Text], list[Element]]]) -> Element:
        pairs = (
            (self._block("label", term), block("item", content if term is terms[-1] else None))
            for terms, content in entries
            for term in terms
        )
        return block("list", *pairs, type="gloss")

    def table(self, grid: Grid) -> Element:
        caption, rows = self._head(grid.caption), [*map(self._row, grid.head + grid.body)]
        return block("table", caption, rows, xml_id=grid.id, rows=len(rows), cols=grid.width)

    def _row(self, row: GridRow) -> Element:
        cells = (
            block(
                "cell",
                text,
                rows=span(cell.rowspan),
                cols=span(cell.colspan),
                facs=self._facs(cell) if cell.id else None,
            )
            for cell, text in row.cells
        )
        return block("row", cells, role="label" if row.header else None)

    def figure(self, id: str, figure: Figure, image: str | None, labels: Content, caption: Text | None) -> Element:
        return block(
            "figure",
            self._head(caption),
            block("graphic", url=image) if image else None,
            block("figDesc", figure.alt) if figure.alt else None,
            block("ab", labels, type="labels") if figure.lines else labels,
            xml_id=id,
            facs=self._facs(figure),
        )

    def _head(self, title: Text | None) -> Element | None:
        return self._block("head", title) if title else None

    def quotation(self, content: list[Element]) -> Element:
        return block("quote", content, rend="block")

    def box(self, kind: str, title: Text | None, content: list[Element]) -> Element:
        if kind != "sidebar":
            return block("note", self.subheading(title) if title else None, content, type=kind, place="inline")
        return block("floatingText", _body(self._head(title), content), type=kind)

    def references(self, entries: list[Entry]) -> Element:
        return block(
            "listBibl", (self._block("bibl", text, xml_id=id, n=marker or None) for id, marker, text in entries)
        )

    def bibliography(self, title: Text | None, entries: list[Entry]) -> Element:
        return block("div", self._head(title), self.references(entries), type="references")

    def section(self, id: str, title: Text | None, content: list[Element]) -> Element:
        return block("div", self._head(title), content, xml_id=id)

    def work(self, front: Front, body: list[Element], bibliography: Element | None) -> bytes:
        opening = [*self._title_page(front), *(self._abstract(*abstract) for abstract in front.abstracts)]
        text = block(
            "text",
            block("front", opening) if opening else None,
            _body(None, body),
            None if bibliography is None else block("back", bibliography),
            xml_lang=front.language,
        )
        _lift_page_breaks(text)
        surfaces = [self._surface(page) for page in self._document.pages]
        facsimile = block("facsimile", surfaces) if surfaces else None
        return serialised(block("TEI", self._header(front), facsimile, text, xmlns=NAMESPACE))

    def _header(self, front: Front) -> Element:
        titles = block(
            "titleStmt", block("title", front.plain_title), (block("author", name) for name in front.authors)
        )
        source = block("sourceDesc", block("bibl", inline("idno", self._document.source, type="filename")))
        return block("teiHeader", block("fileDesc", titles, block("publicationStmt", block("p")), source))

    def _title_page(self, front: Front) -> list[Element]:
        titles = [self._block("titlePart", front.title, type="main")] if front.title else []
        titles += [self._block("titlePart", subtitle, type="sub") for subtitle in front.subtitles]
        parts = [block("docTitle", titles)] if titles else []
        for tag, texts in (("docAuthor", front.bylines), ("affiliation", front.affiliations)):
            parts += [block("byline", self._block(tag, text)) for text in texts]
        return [block("titlePage", parts)] if parts else []

    def _abstract(self, own: Passage, *parts: Passage) -> Element:
        divisions = (block("div", self._head(title), paragraphs) for title, paragraphs in parts)
        return block("div", self._head(own.title), own.paragraphs, divisions, type="abstract")

    def _surface(self, page: Page) -> Element:
        corners = _corners(0, 0, page.width, page.height)
        return block("surface", self._zones[page.number], xml_id=f"surface-{page.number}", n=page.number, **corners)


def _corners(*values: float) -> dict[str, str]:
    return {name: f"{value:.1f}" for name, value in zip(("ulx", "uly", "lrx", "lry"), values, strict=True)}


def _body(head: Element | None, content: list[Element]) -> Element:
    return block("body", head, content, block("p") if all(part.tag in _ANYWHERE for part in content) else None)


def _lift_page_breaks(text: Element) -> None:
    """A break that opens a block stands before it, and the first one before the title page."""
    breaks = list(text.iter("pb"))
    for page_break in breaks:
        while (parent := page_break.getparent()) is not None and parent.tag in _OPENED_BY_A_BREAK:
            if page_break.getprevious() is not None or (parent.text or "").strip():
                break
            _move_before(parent, page_break)
    front = text.find("front")
    if front is not None and breaks:
        _move_before(front[0], breaks[0])


def _move_before(place: Element, page_break: Element) -> None:
    """The text after it stays where it is."""
    previous, parent = page_break.getprevious(), page_break.getparent()
    if previous is not None:
        previous.tail = (previous.tail or "") + (page_break.tail or "")
    elif parent is not None:
        parent.text = (parent.text or "").strip("\n") + (page_break.tail or "")
    page_break.tail = "\n"
    place.addprevious(page_break)
