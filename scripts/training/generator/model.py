"""The document model that both typesetters print. Lengths are in points."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

Align = Literal["left", "center", "right", "justify"]
VerticalAlign = Literal["top", "middle", "bottom"]
Role = Literal["paragraph", "heading", "caption", "code"]
Side = Literal["top", "right", "bottom", "left"]
SIDES: tuple[Side, ...] = ("top", "right", "bottom", "left")
BLACK, WHITE = "#000000", "#ffffff"

_STYLED_RUN = re.compile(r"<(b|i|u|sup|sub)>(.*?)</\1>")


@dataclass
class Text:
    """A paragraph. It may hold <b>, <i>, <u>, <sup> and <sub> runs, and line breaks.

    A tab stretches to fill the line, and is filled with `leader`: "_" draws a rule, other text is repeated.
    """

    text: str
    size: float
    font: str
    role: Role = "paragraph"
    level: int = 2
    bold: bool = False
    italic: bool = False
    align: Align = "left"
    color: str = BLACK
    indent: float = 0
    first_indent: float = 0  # negative for a hanging indent
    leader: str = ""
    turned: bool = False  # it runs upwards, on one line
    before: float = 0
    after: float = 0


@dataclass
class Items:
    """A list. Without a bullet it is numbered."""

    items: list[Text]
    bullet: str | None
    indent: float
    gap: float


@dataclass(frozen=True)
class Rule:
    width: float = 0.5
    color: str = BLACK
    double: bool = False


@dataclass
class Cell:
    blocks: list["Block"]
    colspan: int = 1
    rowspan: int = 1
    valign: VerticalAlign = "top"
    fill: str | None = None
    rules: dict[Side, Rule] = field(default_factory=dict)
    padding: tuple[float, float, float, float] = (0, 0, 0, 0)  # in the order of SIDES


@dataclass
class Grid:
    """Cells in rows and columns. It is tagged as a table only if `is_table`; otherwise it is mere layout."""

    rows: list[list[Cell]]
    widths: list[float]
    is_table: bool = False
    head_rows: int = 0
    indent: float = 0

    def placed(self) -> Iterator[tuple[int, int, Cell]]:
        """Each cell, with the row and the column in which it starts."""
        taken: set[tuple[int, int]] = set()
        for y, row in enumerate(self.rows):
            x = 0
            for cell in row:
                while (y, x) in taken:
                    x += 1
                taken.update((y + j, x + i) for j in range(cell.rowspan) for i in range(cell.colspan))
                yield y, x, cell


@dataclass
class Shape:
    """A straight line from one corner to the other, or the box between them."""

    kind: Literal["line", "box"]
    x0: float
    y0: float
    x1: float
    y1: float
    stroke: str | None = BLACK
    fill: str | None = None


@dataclass
class Label:
    """Text in a drawing; `x` is its left edge, centre or right edge, as the text is aligned."""

    x: float
    y: float
    text: Text


@dataclass
class Drawing:
    width: float
    height: float
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


@dataclass
class Formula:
    """Displayed mathematics in Typst's notation, which only Typst prints."""

    source: str
    number: str | None


@dataclass
class Space:
    height: float


Block = Text | Items | Grid | Drawing | Formula | Space


@dataclass
class Document:
    family: str
    typesetter: Literal["chromium", "typst"]
    width: float
    height: float
    margin: float
    leading: float  # in ems
    running: Text  # the style of the running head and foot
    head: tuple[str, str, str]  # left, centre and right
    foot: tuple[str, str, str]
    blocks: list[Block]


def runs(text: str) -> Iterator[tuple[str | None, str]]:
    """The pieces of a paragraph's text, each with its style, if it has one."""
    pieces = _STYLED_RUN.split(text)
    yield None, pieces[0]
    for style, styled, plain in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        yield style, styled
        yield None, plain
