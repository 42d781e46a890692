"""A page as a reader finds it, in points of the visible page, before any layout decision."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from .document import Comment, Mark, Metadata
from .geometry import Box
from .tags import PageTags

# A run's box comes from its baseline and size alone, since fonts state their own heights too wildly.
ASCENT = 0.78
DESCENT = 0.22
SLANTED = 4  # in place of quarter turns, for text at any other angle

# Text may be struck again, a hair apart, to look bold. The readers merge single glyphs, and the layout whole runs.
FURTHEST_STRIKE = 0.1  # ems from one strike to another
BOLDENING = 0.004  # ems; a strike that is nearer adds no weight


class Style(NamedTuple):
    font: str = ""
    bold: bool = False
    italic: bool = False
    monospaced: bool = False
    colour: int = 0  # 0xRRGGBB
    struck: bool = False
    link: str | None = None


@dataclass(slots=True, eq=False)
class Run:
    """One word or several, or part of one, drawn side by side in one style.

    The text has single spaces, and stands in the order of its glyphs along the baseline, right-to-left scripts
    too. A space at either end was drawn there; the box leaves it out.
    """

    text: str
    x0: float
    y0: float
    x1: float
    y1: float
    size: float
    style: Style
    drawn: int  # place in the page's drawing order
    turns: int = 0  # quarter turns clockwise, or SLANTED
    invisible: bool = False

    @property
    def baseline(self) -> float:
        """Meaningful for upright text, which is all text once it is in its reading frame."""
        return self.y1 - DESCENT * self.size


def count_characters(runs: Iterable[Run]) -> int:
    """Spaces are not counted."""
    return sum(map(len, "".join([run.text for run in runs]).split()))


class Link(NamedTuple):
    box: Box
    target: str  # a URI, or "#page=N"


class OutlineEntry(NamedTuple):
    level: int
    title: str
    page: int


@dataclass(slots=True)
class SourcePage:
    number: int
    width: float
    height: float
    runs: list[Run]
    # Parts a run into its words. Finding them costs time, so it is done only for the runs that need it.
    words: Callable[[Run], list[Run]]
    rules: list[Box] = field(default_factory=list)  # each of no thickness
    pictures: list[Box] = field(default_factory=list)
    panels: list[Box] = field(default_factory=list)  # tinted rectangles
    shapes: list[Box] = field(default_factory=list)  # all other drawing: curves, slanted lines, dots
    links: list[Link] = field(default_factory=list)
    label: str | None = None
    marks: list[Mark] = field(default_factory=list)
    comments: list[Comment] = field(default_factory=list)
    # Radians, clockwise, by which a scan is askew. Its boxes have been turned back by that about the page's centre.
    skew: float = 0.0
    unseen: int = 0  # characters that the reader has left out, as nobody sees them
    # Reads what a tagged PDF says about the page. It costs time, and must be called while the source is open.
    tags: Callable[[], PageTags] = PageTags


class Source(Protocol):
    """An open input file: the interface of the PDF front ends."""

    name: str
    page_count: int

    def page(self, number: int) -> SourcePage:
        """Read a page; the first is 1."""

    def metadata(self) -> Metadata: ...

    def outline(self) -> list[OutlineEntry]: ...

    def warnings(self) -> list[str]:
        """What the user should know about the file as a whole."""

    def close(self) -> None: ...
