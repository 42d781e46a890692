"""Pages that come already parted into regions and lines, as PAGE, ALTO and hOCR files hold them.

Coordinates are the file's own, from the top left of the page. A `node` is the element that a part was read from,
through which a writer changes the order of the file and nothing else.

An `orientation` is the angle in degrees by which the image must be turned clockwise for the text to stand upright.
PAGE's `orientation`, ALTO's `ROTATION` and hOCR's `textangle` all count that way. A `direction` holds after that turn.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from .geometry import Box, Point

if TYPE_CHECKING:
    from lxml.etree import _Element

Dialect = Literal["page", "alto", "hocr"]


def corners(box: Box) -> list[Point]:
    return [(box.x0, box.y0), (box.x1, box.y0), (box.x1, box.y1), (box.x0, box.y1)]


class Word(NamedTuple):
    text: str
    box: Box


class Place(NamedTuple):
    """Where a cell stands in its table."""

    row: int
    column: int
    rows: int = 1
    columns: int = 1


@dataclass(slots=True, eq=False)
class ZoneLine:
    id: str | None
    text: str  # in logical order; may be empty
    outline: list[Point]  # never empty
    baseline: list[Point] = field(default_factory=list)
    words: list[Word] = field(default_factory=list)
    node: "_Element | None" = None
    hyphenated: bool = False  # its last character is a hyphen that only breaks a word
    read_as: str = ""  # where the file spells out a broken word: the text to join, with a soft hyphen at the break


@dataclass(slots=True, eq=False)
class Zone:
    """A region of the page."""

    id: str | None
    kind: Literal["text", "table", "picture"]
    type: str  # in PAGE's words where it has one, such as "heading"; empty if the file gives none
    outline: list[Point]  # never empty
    lines: list[ZoneLine] = field(default_factory=list)
    parts: "list[Zone]" = field(default_factory=list)  # the cells or regions inside it, which have no parts
    place: Place | None = None
    text: str = ""  # of a region that has text, but not in lines
    article: int | None = None  # its chain, where the method finds independent ones
    listed: bool = False  # the file states its place in the order
    node: "_Element | None" = None
    orientation: float | None = None  # against the image, not the page; with None, that of what holds it
    direction: str | None = None  # where the file states it
    lines_reversed: bool = False  # they follow each other upwards, or rightwards if they are vertical

    def with_parts(self) -> "list[Zone]":
        return [self, *self.parts]


@dataclass(slots=True, eq=False)
class SegmentedPage:
    """Zones and lines stand as the file orders them, until they are put in reading order."""

    number: int
    width: float
    height: float
    zones: list[Zone]
    separators: list[list[Point]] = field(default_factory=list)  # outlines
    direction: str | None = None  # where the file states it, or once it is found
    image: str | None = None  # the name of the scan
    node: "_Element | None" = None
    orientation: float | None = None  # with None, that of most of its zones
    lines_reversed: bool = False
    units_an_inch: float | None = None  # where the coordinates are lengths, and not pixels

    def all_zones(self) -> Iterator[Zone]:
        for zone in self.zones:
            yield from zone.with_parts()

    def lines(self) -> Iterator[ZoneLine]:
        for zone in self.all_zones():
            yield from zone.lines


@dataclass(slots=True, eq=False)
class SegmentedFile:
    dialect: Dialect
    pages: list[SegmentedPage]
    warnings: list[str] = field(default_factory=list)

    @property
    def has_text(self) -> bool:
        """Not before its lines are recognised or transcribed."""
        zones = (zone for page in self.pages for zone in page.all_zones())
        return any(zone.text or any(line.text for line in zone.lines) for zone in zones)
