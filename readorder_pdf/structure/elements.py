"""The working data of this stage, in the reading frame. It holds no runs, so that a long book stays small."""

from dataclasses import dataclass, field
from math import log
from typing import NamedTuple

from ..core.document import Span
from ..core.geometry import Box
from ..core.layout import Kind
from ..core.tags import Tag

DISPLAY = 1.3  # times the size of the text, from which type is a title's: it may be long, and is broken by sense
SAME_SIZE = 0.06  # share by which sizes may differ and be one; half a point in ten is, and a whole point is not
GUESSED_SIZE_STEP = 1.3  # ratio within which sizes from recognition are one
TEXT_ROLES = ("paragraph", "item")  # those of running text, from which headings and the kinds are picked
CLEAR_CHOICE = 2.0  # log odds, either way, from which a choice leaves no doubt


def doubt_of(score: float) -> float:
    """How close a choice with these log odds was, from 0 to 1."""
    return max(0.0, 1 - abs(score) / CLEAR_CHOICE)


class FontStyle(NamedTuple):
    size: float
    bold: bool
    italic: bool
    font: str  # empty where the text was recognised from a picture, and its size is a guess
    colour: int


def same_size(a: FontStyle, b: FontStyle) -> bool:
    return abs(a.size - b.size) <= (SAME_SIZE if a.font and b.font else 4 * SAME_SIZE) * a.size


def guessed_size(font_style: FontStyle, body: FontStyle) -> float:
    """A size from recognition, rounded to a step from the body's so that the lines of one style agree."""
    return body.size * GUESSED_SIZE_STEP ** round(log(font_style.size / body.size, GUESSED_SIZE_STEP))


class Marker(NamedTuple):
    """What may be the bullet or the number of a line."""

    text: str
    length: int  # of the line's text that it takes up, with its space
    style: str  # the same for all the items of a list, such as "•", "(a)" or "1.1"
    places: tuple[tuple[str, int], ...] = ()  # each way to count it: "i" is the first numeral and the ninth letter
    apart: bool = False  # a tab parts it from its text


@dataclass(slots=True, eq=False)
class StyledLine:
    text: str
    spans: tuple[Span, ...]
    box: Box  # on the visible page
    x0: float
    x1: float
    baseline: float
    font_style: FontStyle  # of most of its words
    opening: FontStyle
    closing: FontStyle
    text_block: "TextBlock"
    text_x0: float  # after its marker
    marker: Marker | None = None
    code: str | None = None  # its text with the spaces that align it, if it is all monospaced
    mathematical: bool = False
    tag: Tag | None = None
    source_id: str | None = None


@dataclass(slots=True, eq=False)
class TextBlock:
    """A region, or a cell of one."""

    kind: Kind
    page: int
    box: Box  # on the visible page
    extent: Box
    left: float  # the edges of the column that it stands in
    right: float
    lines: list[StyledLine] = field(default_factory=list)
    cells: tuple["StyledCell", ...] = ()
    role: str | None = None  # a block's role, where the input or the layout states it
    level: int = 0  # of a stated heading; 0 if none is stated
    is_title: bool = False  # stated to be the document's
    in_form: bool = False  # a label of a form
    set_off: bool = False  # it has a banner to itself, or a rule under it
    tops_slide: bool = False  # it is at the top of a slide, in the largest type there
    before_blank: bool = False  # a line to write on follows it
    group: str | None = None  # the same for the text blocks of one sidebar or box
    doubt: float = 0.0
    alt: str | None = None
    article: int | None = None
    source_id: str | None = None

    def release(self) -> None:
        """Let go of its lines and cells. Lines point back to it, and would wait for the cycle collector."""
        for cell in self.cells:
            cell.text_block.release()
        self.lines, self.cells = [], ()


class StyledCell(NamedTuple):
    row: int
    column: int
    rows: int
    columns: int
    text_block: TextBlock
    tinted: bool


@dataclass(slots=True, eq=False)
class BlockCandidate:
    """A block on its way: its lines are settled, and its role may yet change."""

    role: str
    lines: list[StyledLine]
    text_block: TextBlock  # where it starts
    level: int = 0  # of a heading
    kind: str | None = None
    group: str | None = None
    doubt: float = 0.0
    is_front: bool = False  # part of a masthead or a cover, where large type makes no heading

    @property
    def text(self) -> str:
        return " ".join([line.text for line in self.lines])
