"""The document as it is written. Boxes are in points of the visible page, from its top left."""

from collections.abc import Iterable, Iterator
from dataclasses import KW_ONLY, dataclass, field
from typing import ClassVar, NamedTuple

from .geometry import Box, Boxed

VERSION = 1  # of the XML and the JSON
NAMESPACE_STEM = "urn:readorder-pdf:"  # the XML's namespace is this and the version
JSON_FORMAT = "readorder-pdf"
DOUBTFUL = 0.5  # the doubt from which a page is pointed out to the user


def stored_box(box: Boxed) -> Box:
    """A box to a tenth of a point, as files hold it, so that a loaded document equals the one that was written."""
    return Box(
        _POINTS[(box.x0 * 10 + 0.5) // 1],
        _POINTS[(box.y0 * 10 + 0.5) // 1],
        _POINTS[(box.x1 * 10 + 0.5) // 1],
        _POINTS[(box.y1 * 10 + 0.5) // 1],
    )


class _Points(dict[float, float]):
    """Tenths as points. A long book's boxes share these numbers, which saves a tenth of its memory."""

    def __missing__(self, tenths: float) -> float:
        points = tenths / 10
        return self.setdefault(tenths, points) if 0 <= points < _LARGEST_PAGE else points


_LARGEST_PAGE = 2400  # points; it bounds the table
_POINTS = _Points()


class Span(NamedTuple):
    """The style of `line.text[start:end]`. A line's spans are in order and do not overlap."""

    start: int
    end: int
    bold: bool = False
    italic: bool = False
    monospace: bool = False
    superscript: bool = False
    subscript: bool = False
    struck: bool = False
    link: str | None = None  # a URI, or "#page=N"
    note: str | None = None  # the id of the footnote that this mark calls


@dataclass(slots=True)
class Line:
    """A line of a block. `text` ends in what parts it from the block's next line: a space, a line feed or nothing."""

    text: str
    page: int
    box: Box
    hyphenated: bool = False  # the page shows a hyphen here that only breaks a word
    spans: tuple[Span, ...] = ()
    source_id: str | None = None  # its id in a PAGE, ALTO or hOCR file


@dataclass(slots=True)
class Block:
    """What holds lines. `role` is the name of its element in the XML."""

    role: ClassVar[str]
    id: str
    lines: list[Line]
    _: KW_ONLY
    article: int | None = None  # its chain on its first page, where the method finds independent ones
    source_id: str | None = None
    kind: str | None = None  # what it is within its role, such as "title" or "reference"; docs/formats.md lists them
    group: str | None = None  # the same for the consecutive blocks of one sidebar, box or note
    doubt: float = 0.0  # from 0 to 1: how close the choice of its role or its place was

    @property
    def text(self) -> str:
        """Its clean prose, without the marker of an item or a footnote."""
        return "".join([line.text for line in self.lines])

    @property
    def printed(self) -> str:
        """Its text as the page has it: after its marker, if it has one."""
        marker = self.marker if isinstance(self, Item | Footnote) else ""
        return f"{marker} {self.text}" if marker else self.text

    @property
    def pages(self) -> list[int]:
        """The numbers of the pages that its lines are on."""
        return list(dict.fromkeys(line.page for line in self.lines))


@dataclass(slots=True)
class Paragraph(Block):
    role = "paragraph"


@dataclass(slots=True)
class Heading(Block):
    role = "heading"


@dataclass(slots=True)
class Caption(Block):
    role = "caption"


@dataclass(slots=True)
class Code(Block):
    """Its text keeps its line breaks and indentation."""

    role = "code"


@dataclass(slots=True)
class Formula(Block):
    role = "formula"


@dataclass(slots=True)
class Contents(Block):
    """A table of contents. Its text has an entry a line."""

    role = "contents"


@dataclass(slots=True)
class Aside(Block):
    """A paragraph that stands outside the flow: a pull quote, a note in the margin, a stamp."""

    role = "aside"


@dataclass(slots=True)
class Footnote(Block):
    role = "footnote"
    marker: str = ""


@dataclass(slots=True)
class Item(Block):
    """Its lines are its first paragraph, and the first one's box takes in the marker."""

    role = "item"
    marker: str = ""
    children: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class List:
    ordered: bool
    items: list[Item]


@dataclass(slots=True)
class Cell(Block):
    """An empty cell has no lines. Columns count from 0."""

    role = "cell"
    page: int
    box: Box
    column: int
    rowspan: int = 1
    colspan: int = 1


@dataclass(slots=True)
class Row:
    cells: list[Cell]  # those that start in this row
    header: bool = False
    repeated: bool = False  # a header row that is printed again where the table continues


@dataclass(slots=True)
class Table:
    id: str
    rows: list[Row]
    caption: Caption | None = None
    caption_first: bool = False  # the caption is read before the table
    _: KW_ONLY
    group: str | None = None
    doubt: float = 0.0

    def grid(self, *, fill_spans: bool = False) -> list[list[str]]:
        """The cells' texts as rows of equal length, without the header rows that later pages repeat.

        A cell that spans has its text in its first place, or with `fill_spans` in all of them.
        """
        rows = [row.cells for row in self.rows if not row.repeated]
        width = max((cell.column + cell.colspan for cells in rows for cell in cells), default=0)
        grid = [[""] * width for _ in rows]
        for top, cells in enumerate(rows):
            for cell in cells:
                height, across = (cell.rowspan, cell.colspan) if fill_spans else (1, 1)
                for texts in grid[top : top + height]:
                    texts[cell.column : cell.column + across] = [cell.text] * across
        return grid


@dataclass(slots=True)
class Figure(Block):
    """Its lines are its labels, and it may have none."""

    role = "figure"
    page: int
    box: Box
    image: str | None = None  # the relative URI of its picture, where one was saved
    caption: Caption | None = None
    caption_first: bool = False
    _: KW_ONLY
    alt: str | None = None  # its alternative text, from the PDF's tags


@dataclass(slots=True)
class Section:
    level: int  # 1 at the top; one style of heading has one level, so a level may be skipped
    heading: Heading
    children: list["Node"] = field(default_factory=list)


Node = Section | List | Table | Block


@dataclass(slots=True)
class Furniture:
    """Text that is on the page but not in the flow."""

    role: str
    text: str
    box: Box

    def __post_init__(self) -> None:
        self.box = stored_box(self.box)


@dataclass(slots=True)
class Mark:
    """Something that a user should know about a page, such as a picture with no text."""

    kind: str
    message: str


@dataclass(slots=True)
class Comment:
    """A reviewer's note."""

    text: str
    box: Box
    author: str | None = None

    def __post_init__(self) -> None:
        self.box = stored_box(self.box)


@dataclass(slots=True)
class Page:
    number: int
    width: float
    height: float
    label: str | None = None
    direction: str = "ltr"
    furniture: list[Furniture] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    comments: list[Comment] = field(default_factory=list)
    doubt: float = 0.0  # from 0 to 1: how much the page needs a look
    doubt_reasons: list[str] = field(default_factory=list)
    tags: str | None = None  # "used" or "ignored", if the page has tags


@dataclass(slots=True)
class Metadata:
    title: str | None = None
    author: str | None = None
    language: str | None = None


@dataclass(slots=True)
class Document:
    source: str
    method: str
    pages: list[Page]
    body: list[Node]
    metadata: Metadata = field(default_factory=Metadata)
    warnings: list[str] = field(default_factory=list)  # about the whole file; a page's own are its marks

    def walk(self) -> Iterator[tuple[tuple[Section, ...], Node]]:
        """Every node in reading order, with the sections round it. A node comes before its parts."""
        return _walk(self.body, ())

    def blocks(self) -> Iterator[Block]:
        """Every block that holds lines, in reading order."""
        return blocks_in(self.body)

    def tables(self) -> Iterator[Table]:
        """Every table, in reading order."""
        return (node for node in nodes_in(self.body) if isinstance(node, Table))

    def lines(self) -> Iterator[Line]:
        """Every line of the body, in reading order."""
        for block in self.blocks():
            yield from block.lines


def nodes_in(nodes: Iterable[Node]) -> Iterator[Node]:
    return (node for _, node in _walk(nodes, ()))


def blocks_in(nodes: Iterable[Node]) -> Iterator[Block]:
    return (node for _, node in _walk(nodes, ()) if isinstance(node, Block) and node.lines)


def _walk(nodes: Iterable[Node], path: tuple[Section, ...]) -> Iterator[tuple[tuple[Section, ...], Node]]:
    for node in nodes:
        # A figure holds lines itself, so a caption over it has to come before it.
        if isinstance(node, Figure) and node.caption:
            for part in (node.caption, node) if node.caption_first else (node, node.caption):
                yield path, part
            continue
        yield path, node
        if isinstance(node, Section):
            yield from _walk([node.heading, *node.children], (*path, node))
        elif isinstance(node, List):
            yield from _walk(node.items, path)
        elif isinstance(node, Item):
            yield from _walk(node.children, path)
        elif isinstance(node, Table):
            parts: list[Block] = [cell for row in node.rows for cell in row.cells]
            if node.caption:
                parts.insert(0 if node.caption_first else len(parts), node.caption)
            for block in parts:
                yield path, block
