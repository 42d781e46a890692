"""A page as the layout stage sees it. Coordinates are in the page's reading frame unless stated."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from .document import Comment, Mark
from .frame import Frame
from .geometry import Box
from .ordering import Cut, Ordering
from .source import Run
from .tags import Tag

FORM_LABEL = "form-label"  # the role of a region that is a label of a form

# The layout makes no listing of monospaced rows that the structure stage will take for the terms of a definition.
MOST_TERMS = 4  # lines that share one definition
TERM_GAP = 2.2  # ems from a term's baseline to its definition's


@dataclass(slots=True, eq=False)
class TextLine:
    """Text on one baseline that crosses no gutter and no rule.

    The runs are in logical order and carry the spaces between them: joined, they give `text`.
    """

    runs: list[Run]
    text: str
    x0: float
    y0: float
    x1: float
    y1: float
    baseline: float
    size: float  # of most of its text
    drawn: int
    sideways: bool = False  # runs in another direction than the page; its runs' boxes are in a frame of their own
    text_x0: float | None = None  # where the text starts after a bullet or number that stands apart from it
    source_id: str | None = None  # the line's id in a PAGE, ALTO or hOCR file
    tag: Tag | None = None  # its element, if the page's tags are used

    @property
    def bold(self) -> bool:
        return all(run.style.bold for run in self.runs)


class Kind(StrEnum):
    TEXT = "text"
    TABLE = "table"
    FIGURE = "figure"  # its lines are its labels
    CAPTION = "caption"
    FOOTNOTE = "footnote"
    ASIDE = "aside"  # stands outside the flow: a pull quote, a stamp


@dataclass(slots=True, eq=False)
class GridCell:
    row: int
    column: int
    box: Box
    lines: list[TextLine]
    rows: int = 1
    columns: int = 1


@dataclass(slots=True, eq=False)
class Region:
    """What the ordering methods see as one box. A text region is a text block of lines, not yet paragraphs."""

    kind: Kind
    lines: list[TextLine]  # in reading order; for a table, those of all its cells
    x0: float
    y0: float
    x1: float
    y1: float
    cells: list[GridCell] = field(default_factory=list)  # row by row
    ruled: bool = False  # a table whose cells are drawn
    article: int | None = None  # its chain, where the method finds independent ones
    role: str | None = None  # its type in a PAGE, ALTO or hOCR file, such as "heading"
    source_id: str | None = None
    proxy_box: Box | None = None  # what the ordering sees in place of its own box
    group: int | None = None  # the same for the regions of one sidebar or box on a page
    doubt: float = 0.0  # from 0 to 1, where 1 is a tie with another reading of its lines
    alt: str | None = None  # a figure's alternative text


class Unit(NamedTuple):
    """Regions that are read one after another, and that the ordering sees as one box."""

    regions: list[Region]
    box: Box
    ordered: bool = False  # they are read as they are listed, as a label and its value are
    anchor: Region | None = None  # for a unit outside the columns, the region after which it is read


@dataclass(slots=True, eq=False)
class FurnitureLine:
    """A line of page furniture."""

    role: str  # header, footer, page-number, line-number or watermark
    line: TextLine


class Sign(Enum):
    """A ground for doubting a page's order."""

    CLOSE_CALL = auto()
    L_SHAPE = auto()
    FORM = auto()
    DRAWING = auto()
    LOOSE_TABLE = auto()
    SIDE_BY_SIDE = auto()
    FLOAT = auto()
    LABELS = auto()
    BROKEN = auto()


@dataclass(slots=True, eq=False)
class PageLayout:
    number: int
    frame: Frame
    regions: list[Region] = field(default_factory=list)  # in reading order, once ordered
    units: list[Unit] = field(default_factory=list)  # one that lies inside another comes first
    furniture: list[FurnitureLine] = field(default_factory=list)
    rules: list[Box] = field(default_factory=list)
    panels: list[Box] = field(default_factory=list)
    em: float = 10.0  # the size of most of the page's text
    direction: str = "ltr"
    is_form: bool = False  # much of its text labels ruled boxes, which have no clear order
    label: str | None = None
    tags: str | None = None  # USED or IGNORED, if it has any
    marks: list[Mark] = field(default_factory=list)
    comments: list[Comment] = field(default_factory=list)
    cuts: list[Cut] = field(default_factory=list)
    signs: Counter[Sign] = field(default_factory=Counter)  # the number of lines that each puts in doubt

    def note(self, ordering: Ordering, line_counts: Sequence[int]) -> None:
        """Keep the cuts of an ordering and its grounds for doubt. A lifted picture counts as a few lines."""
        self.cuts = ordering.cuts
        self.signs[Sign.CLOSE_CALL] += sum(line_counts[index] for index in ordering.close_calls)
        self.signs[Sign.L_SHAPE] += sum(max(line_counts[index], 5) for index in ordering.lifted)
