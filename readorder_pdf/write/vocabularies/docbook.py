"""DocBook 5.0, as an article with CALS tables."""

import re
from collections.abc import Iterator, Mapping
from typing import ClassVar

from ...core.conversion import Conversion
from ...core.document import Cell, Figure, Page
from .. import WriteOptions
from .elements import Content, Element, block, inline, serialised
from .numbering import Numbering
from .vocabulary import Entry, Front, Grid, GridRow, ListItem, Passage, Text, Vocabulary
from .walk import walk

NAMESPACE = "http://docbook.org/ns/docbook"
_NUMERATIONS = {"1": "arabic", "a": "loweralpha", "A": "upperalpha", "i": "lowerroman", "I": "upperroman"}
_TOKEN = re.compile(r"[A-Za-z0-9.-]+")  # a footnote's label may be nothing else, so * and † are left to the stylesheet


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield walk(conversion.document, DocBook())


class DocBook(Vocabulary):
    SECTION = "section"
    STYLED_BYLINES = False
    STYLES: ClassVar[Mapping[str, tuple[str, Mapping[str, str]]]] = {
        "struck": ("emphasis", {"role": "strikethrough"}),
        "bold": ("emphasis", {"role": "bold"}),
        "italic": ("emphasis", {}),
        "monospace": ("literal", {}),
        "superscript": ("superscript", {}),
        "subscript": ("subscript", {}),
    }

    def link(self, uri: str, content: Content) -> Element:
        return inline("link", content, xlink_href=uri)

    def page_link(self, target: str, content: Content) -> Element:
        return inline("link", content, linkend=target)

    def page_break(self, id: str, page: Page) -> Element:
        return inline("anchor", xml_id=id, role="page-break", xreflabel=page.label or page.number)

    def line_break(self) -> Content:
        return ["\n"]

    def first_call(self, mark: str, note: Entry) -> Element:
        label = mark.strip("()[]")
        return inline(
            "footnote", self.paragraph(note.text), xml_id=note.id, label=label if _TOKEN.fullmatch(label) else None
        )

    def later_call(self, mark: str, note: Entry) -> Element:
        return inline("footnoteref", linkend=note.id)

    def uncalled_note(self, note: Entry) -> Element:
        marker: Content = [inline("superscript", note.marker), " "] if note.marker else []
        return block("para", marker, note.text.content, xml_id=note.id, role="footnote")

    def paragraph(self, text: Text, role: str | None = None) -> Element:
        return block("para", text.content, role=role)

    def subheading(self, text: Text) -> Element:
        return block("bridgehead", text.content)

    def code(self, text: Text) -> Element:
        return block("programlisting", text.content)

    def formula(self, text: Text) -> Element:
        return block("informalequation", block("mathphrase", text.content))

    def contents(self, role: str, entries: list[Text]) -> Element:
        items = (block("listitem", self.paragraph(entry)) for entry in entries)
        return block("itemizedlist", items, role=role, mark="none", spacing="compact")

    def item_list(self, numbering: Numbering, items: list[ListItem]) -> Element:
        printed = numbering.style == "printed"
        made = [
            block("listitem", block("para", _marker(marker * printed), text.content), children)
            for marker, text, children in items
        ]
        if numbering.style not in _NUMERATIONS:
            return block("itemizedlist", made, mark="none" if printed else None)
        start = None if numbering.start == 1 else numbering.start
        return block("orderedlist", made, numeration=_NUMERATIONS[numbering.style], startingnumber=start)

    def definitions(self, entries: list[tuple[list[Text], list[Element]]]) -> Element:
        made = (
            block("varlistentry", (block("term", term.content) for term in terms), block("listitem", content))
            for terms, content in entries
        )
        return block("variablelist", made)

    def table(self, grid: Grid) -> Element:
        columns = (block("colspec", colname=f"c{number + 1}") for number in range(grid.width))
        rows = (block(tag, map(_row, rows)) for tag, rows in (("thead", grid.head), ("tbody", grid.body)) if rows)
        group = block("tgroup", columns, rows, cols=grid.width)
        return block("table" if grid.caption else "informaltable", _title(grid.caption), group, xml_id=grid.id)

    def figure(self, id: str, figure: Figure, image: str | None, labels: Content, caption: Text | None) -> Element:
        has_labels = any(label != "" for label in labels)
        media = block(
            "mediaobject",
            block("alt", figure.alt) if figure.alt else None,
            block("imageobject", block("imagedata", fileref=image)) if image else None,
            block("textobject", block("phrase", labels), role="labels") if has_labels or not image else None,
        )
        return block("figure" if caption else "informalfigure", _title(caption), media, xml_id=id)

    def quotation(self, content: list[Element]) -> Element:
        return block("blockquote", _not_empty(content))

    def box(self, kind: str, title: Text | None, content: list[Element]) -> Element:
        return block(kind, _title(title), _not_empty(content))

    def references(self, entries: list[Entry]) -> Element:
        return block("bibliolist", map(_reference, entries))

    def bibliography(self, title: Text | None, entries: list[Entry]) -> Element:
        return block("bibliography", _title(title), map(_reference, entries))

    def section(self, id: str, title: Text | None, content: list[Element]) -> Element:
        return block("section", block("title", title.content if title else None), _not_empty(content), xml_id=id)

    def work(self, front: Front, body: list[Element], bibliography: Element | None) -> bytes:
        authors = [block("author", block("personname", name)) for name in front.authors]
        subtitle = [part for text in front.subtitles for part in ("\n", *text.content)][1:]  # there may be only one
        info = block(
            "info",
            block("title", front.title.content if front.title else front.plain_title),
            block("subtitle", subtitle) if subtitle else None,
            block("authorgroup", authors) if authors else None,
            (block("bibliomisc", byline.content, role="byline") for byline in front.telling_bylines),
            (block("orgname", affiliation.content, role="affiliation") for affiliation in front.affiliations),
            (_abstract(*abstract) for abstract in front.abstracts),
        )
        content = _not_empty(body)
        return serialised(
            block("article", info, content, bibliography, xmlns=NAMESPACE, version="5.0", xml_lang=front.language)
        )


def _title(title: Text | None) -> Element | None:
    return block("title", title.content) if title else None


def _not_empty(content: list[Element]) -> list[Element]:
    return content or [block("para")]


def _marker(marker: str) -> Content:
    return [inline("phrase", marker, role="marker"), " "] if marker else []


def _row(row: GridRow) -> Element:
    return block("row", (block("entry", text, **_place(cell)) for cell, text in row.cells))


def _place(cell: Cell) -> dict[str, str | int | None]:
    first, last = f"c{cell.column + 1}", f"c{cell.column + cell.colspan}"
    columns = {"namest": first, "nameend": last} if cell.colspan > 1 else {"colname": first}
    return {**columns, "morerows": cell.rowspan - 1 or None}


def _reference(entry: Entry) -> Element:
    """Only a phrase lets an entry hold styles and links."""
    label: Content = [inline("abbrev", entry.marker.strip("[]().")), " "] if entry.marker else []
    content = entry.text.content
    is_plain = all(isinstance(part, str) for part in content)
    return block("bibliomixed", label, content if is_plain else inline("phrase", content), xml_id=entry.id)


def _abstract(own: Passage, *parts: Passage) -> Element:
    content = list(own.paragraphs)
    for title, paragraphs in parts:
        first, *rest = _not_empty(paragraphs)
        content += [block("formalpara", _title(title), first), *rest]
    return block("abstract", _title(own.title), _not_empty(content))
