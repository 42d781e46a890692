"""What a vocabulary has to map, and what the walk hands it. Children are mapped before their parent."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import ClassVar, NamedTuple

from ...core.document import Block, Cell, Figure, Page
from .elements import Content, Element
from .numbering import Numbering


class Text(NamedTuple):
    """A block with its text mapped."""

    block: Block
    content: Content


class Entry(NamedTuple):
    """A footnote or a reference."""

    id: str
    marker: str
    text: Text


class ListItem(NamedTuple):
    marker: str
    text: Text
    children: list[Element]


class GridRow(NamedTuple):
    header: bool
    cells: list[tuple[Cell, Content]]


class Grid(NamedTuple):
    id: str
    caption: Text | None
    width: int
    head: list[GridRow]
    body: list[GridRow]


class Passage(NamedTuple):
    title: Text | None
    paragraphs: list[Element]


class Front(NamedTuple):
    plain_title: str  # the printed one, or else what the file states; it may be empty
    title: Text | None
    subtitles: list[Text]
    authors: list[str]
    bylines: list[Text]  # the lines of authors as they are printed
    affiliations: list[Text]
    abstracts: list[list[Passage]]  # each abstract's own passage, then its headed parts
    language: str | None

    @property
    def telling_bylines(self) -> list[Text]:
        """Those that say more than one of the names does."""
        return [byline for byline in self.bylines if byline.block.text.strip() not in self.authors]


class Vocabulary(ABC):
    SECTION: ClassVar[str]  # its tag; nothing but sections may follow one
    STYLES: ClassVar[Mapping[str, tuple[str, Mapping[str, str]]]]  # the tag and attributes for each style of a span
    STYLED_BYLINES: ClassVar[bool] = True  # whether authors and affiliations may hold links, emphasis and notes

    @abstractmethod
    def link(self, uri: str, content: Content) -> Element: ...

    @abstractmethod
    def page_link(self, target: str, content: Content) -> Element: ...

    @abstractmethod
    def page_break(self, id: str, page: Page) -> Element: ...

    @abstractmethod
    def line_break(self) -> Content: ...

    @abstractmethod
    def first_call(self, mark: str, note: Entry) -> Element: ...

    @abstractmethod
    def later_call(self, mark: str, note: Entry) -> Element: ...

    @abstractmethod
    def uncalled_note(self, note: Entry) -> Element | None: ...

    @abstractmethod
    def paragraph(self, text: Text, role: str | None = None) -> Element: ...

    @abstractmethod
    def subheading(self, text: Text) -> Element:
        """A heading that opens no section."""

    @abstractmethod
    def code(self, text: Text) -> Element: ...

    @abstractmethod
    def formula(self, text: Text) -> Element: ...

    @abstractmethod
    def contents(self, role: str, entries: list[Text]) -> Element:
        """`role` is "contents" or "index"."""

    @abstractmethod
    def item_list(self, numbering: Numbering, items: list[ListItem]) -> Element: ...

    @abstractmethod
    def definitions(self, entries: list[tuple[list[Text], list[Element]]]) -> Element: ...

    @abstractmethod
    def table(self, grid: Grid) -> Element: ...

    @abstractmethod
    def figure(self, id: str, figure: Figure, image: str | None, labels: Content, caption: Text | None) -> Element: ...

    @abstractmethod
    def quotation(self, content: list[Element]) -> Element: ...

    @abstractmethod
    def box(self, kind: str, title: Text | None, content: list[Element]) -> Element:
        """`kind` is "sidebar", "note" or "warning"."""

    @abstractmethod
    def references(self, entries: list[Entry]) -> Element:
        """A list of them that stays in the body."""

    @abstractmethod
    def bibliography(self, title: Text | None, entries: list[Entry]) -> Element:
        """The references at the back of the work."""

    @abstractmethod
    def section(self, id: str, title: Text | None, content: list[Element]) -> Element: ...

    @abstractmethod
    def work(self, front: Front, body: list[Element], bibliography: Element | None) -> bytes: ...
