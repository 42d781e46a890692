"""The one walk of the document that all vocabularies share."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from ...core.document import (
    Block,
    Code,
    Contents,
    Document,
    Figure,
    Footnote,
    Formula,
    Heading,
    Item,
    Line,
    List,
    Row,
    Table,
)
from ...text.author_names import author_names
from ..grouping import QUOTATION, Group
from ..page_breaks import PageBreaks, flowing_blocks
from ..styled_text import pieces
from ..tables.grid import head_and_body, regular_rows, width_of
from .elements import Element
from .front_matter import FrontMatter, names_in
from .inline_walk import InlineWalk, uri
from .numbering import numbering_of
from .outline import Definitions, Division, Part, References, outline_of, parts_of, take_bibliography
from .vocabulary import Entry, Front, Grid, GridRow, ListItem, Passage, Text, Vocabulary

_LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,8}(?:-[A-Za-z0-9]{1,8})*")


def walk(document: Document, vocabulary: Vocabulary) -> bytes:
    return _Walk(document, vocabulary).work()


class _Walk:
    def __init__(self, document: Document, vocabulary: Vocabulary) -> None:
        self._metadata, self._to, self._matter = document.metadata, vocabulary, FrontMatter()
        self._parts = outline_of(list(self._matter.take_from(document.body)))
        self._counts: Counter[str] = Counter()
        blocks, in_front = list(flowing_blocks(document.body)), set(map(id, self._matter.blocks()))
        # What is moved to the front, or to the place of its call, cannot say where a page begins.
        in_place = (block for block in blocks if id(block) not in in_front and not isinstance(block, Footnote))
        bare = [] if vocabulary.STYLED_BYLINES else self._matter.bylines + self._matter.affiliations
        self._inline = InlineWalk(vocabulary, blocks, PageBreaks(document.pages, in_place), bare)
        self._text = self._inline.text

    def work(self) -> bytes:
        references = take_bibliography(self._parts)
        front, body = self._front(), self._sectioned(self._parts)
        back = self._to.bibliography(self._title(references.heading), self._entries(references)) if references else None
        return self._to.work(front, body, back)

    def _front(self) -> Front:
        matter, (stated_title, stated_author) = self._matter, (self._metadata.title, self._metadata.author)
        printed = "".join(text for text, style in pieces(matter.title.lines) if not style.note) if matter.title else ""
        language = (self._metadata.language or "").strip().replace("_", "-")
        return Front(
            " ".join((printed or stated_title or "").split()),
            self._title(matter.title),
            [self._text(block, "bold") for block in matter.subtitles],
            [name for byline in matter.bylines for name in names_in(byline)] or author_names(stated_author or ""),
            [*map(self._text, matter.bylines)],
            [*map(self._text, matter.affiliations)],
            [
                [Passage(self._title(heading), self._elements([*paragraphs])) for heading, paragraphs in abstract]
                for abstract in matter.abstracts
            ],
            language if _LANGUAGE_TAG.fullmatch(language) else None,
        )

    def _id(self, prefix: str) -> str:
        self._counts[prefix] += 1
        return f"{prefix}{self._counts[prefix]}"

    def _title(self, block: Block | None) -> Text | None:
        return self._text(block, "bold") if block else None

    def _sectioned(self, parts: list[Part]) -> list[Element]:
        """What follows a section, and is none, gets one without a title."""
        result: list[Element] = []
        for are_sections, run in groupby(self._elements(parts), lambda element: element.tag == self._to.SECTION):
            elements = list(run)
            result += elements if are_sections or not result else [self._to.section(self._id("sec"), None, elements)]
        return result

    def _elements(self, parts: list[Part], within: Group | None = None) -> list[Element]:
        return [element for part in parts if (element := self._element(part, within)) is not None]

    def _element(self, part: Part, within: Group | None) -> Element | None:
        match part:
            case Division():
                return self._to.section(self._id("sec"), self._title(part.heading), self._sectioned(part.parts))
            case References():
                return self._to.references(self._entries(part))
            case Definitions():
                entries = [
                    ([self._text(t, "bold") for t in terms], self._elements([*said])) for terms, said in part.entries
                ]
                return self._to.definitions(entries)
            case Group():
                return self._group(part)
            case List():
                items = [
                    ListItem(item.marker, self._text(item), self._elements(parts_of(item.children, within), within))
                    for item in part.items
                ]
                return self._to.item_list(numbering_of(part), items) if items else None
            case Table():
                return self._table(part)
        return self._block(part)

    def _block(self, block: Block) -> Element | None:
        match block:
            case Figure():
                image, labels = uri(block.image) if block.image else None, self._text(block).content
                caption = self._text(block.caption) if block.caption else None
                return self._to.figure(self._id("fig"), block, image, labels, caption)
            case _ if not block.lines:
                return None
            case Footnote():
                return None if self._inline.is_called(block) else self._to.uncalled_note(self._inline.note(block))
            case Code():
                return self._to.code(self._text(block))
            case Formula():
                return self._to.formula(self._text(block))
            case Contents():
                entries = [self._text(replace(block, lines=lines)) for lines in _entry_lines(block.lines)]
                return self._to.contents("index" if block.kind == "index" else "contents", entries)
            case _ if isinstance(block, Heading) or block.kind == "heading":
                return self._to.subheading(self._text(block, "bold"))
        return self._to.paragraph(self._text(block), "caption" if block.role == "caption" else None)

    def _group(self, group: Group) -> Element:
        if group.kind == QUOTATION:
            return self._to.quotation(self._elements(parts_of(group.members, group), group))
        first = group.members[0]
        title = self._title(first if isinstance(first, Block) and first.kind == "heading" else None)
        return self._to.box(group.kind, title, self._elements(parts_of(group.members[bool(title) :], group), group))

    def _table(self, table: Table) -> Element | None:
        def mapped(rows: list[Row]) -> list[GridRow]:
            return [
                GridRow(row.header, [(c, self._text(c, "bold" * row.header).content) for c in row.cells])
                for row in rows
            ]

        if not (rows := regular_rows(table)):
            return self._block(table.caption) if table.caption else None
        caption = self._text(table.caption) if table.caption else None
        head, body = head_and_body(rows)
        return self._to.table(Grid(self._id("tab"), caption, width_of(rows), mapped(head), mapped(body)))

    def _entries(self, references: References) -> list[Entry]:
        return [
            Entry(
                self._id("ref"),
                entry.marker if isinstance(entry, Item) and entry.marker != "•" else "",
                self._text(entry),
            )
            for entry in references.entries
        ]


def _entry_lines(lines: list[Line]) -> Iterator[list[Line]]:
    start = 0
    for end, line in enumerate(lines, 1):
        if line.text.endswith("\n") or end == len(lines):
            yield lines[start:end]
            start = end
