"""ALTO. An ALTO input keeps all but its order; from any other input it is made anew, in version 4.4."""

import re
from collections.abc import Iterator

from lxml import etree

from ...core.conversion import Conversion
from ...core.geometry import Box, Point, bounds
from ...core.segmentation import SegmentedPage, Word, Zone, ZoneLine, corners
from ...version import __version__
from .. import WriteOptions
from ..escaping import inert
from .alto_order import put_in_order, write_order
from .files import page_files
from .pages import lines_of
from .tree import Ids, add

NAMESPACE = "http://www.loc.gov/standards/alto/ns-v4#"
_DIRECTIONS = {"rtl": "rtl", "vertical": "ttb"}


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    return page_files(conversion, "alto", put_in_order, lambda page, image: _Maker(page).document(image))


class _Maker:
    def __init__(self, page: SegmentedPage) -> None:
        self._page, self._ids = page, Ids()
        self._tags: dict[str, str] = {}
        self._entries: list[tuple[int | None, etree._Element]] = []

    def document(self, image: str) -> etree._Element:
        page, root = self._page, etree.Element(f"{{{NAMESPACE}}}alto", SCHEMAVERSION="4.4", nsmap={None: NAMESPACE})
        description = add(root, "Description")
        add(description, "MeasurementUnit").text = "pixel"
        add(add(description, "sourceImageInformation"), "fileName").text = image
        software = add(add(description, "Processing", ID=self._ids.new("processing")), "processingSoftware")
        add(software, "softwareName").text, add(software, "softwareVersion").text = "readorder-pdf", __version__
        tags = add(root, "Tags")
        node = add(add(root, "Layout"), "Page", ID=self._ids.new("page"), PHYSICAL_IMG_NR=str(page.number))
        node.attrib.update({"WIDTH": str(round(page.width)), "HEIGHT": str(round(page.height))})
        space = add(node, "PrintSpace", **_position(Box(0, 0, page.width, page.height)))
        for zone in page.zones:
            self._zone(space, zone)
        for outline in page.separators:
            self._shaped(space, "GraphicalElement", self._ids.new("separator"), outline)
        for label, name in self._tags.items():
            add(tags, "LayoutTag", ID=name, LABEL=inert(label))
        write_order(root, self._entries)
        etree.indent(root)
        return root

    def _zone(self, space: etree._Element, zone: Zone) -> None:
        name = self._ids.new("block", zone.id)
        if zone.kind == "table":
            space = self._shaped(space, "ComposedBlock", name, zone.outline)
            space.set("TYPE", "table")
        elif zone.kind == "picture":
            self._entries.append((zone.article, self._shaped(space, "Illustration", name, zone.outline)))
        if zone.kind == "text" or lines_of(zone):
            self._text(space, zone, name if zone.kind == "text" else self._ids.new("block"), zone.article)
        for part in zone.parts:
            self._text(space, part, self._ids.new("block", part.id), zone.article)

    def _text(self, parent: etree._Element, zone: Zone, name: str, article: int | None) -> None:
        block = self._shaped(parent, "TextBlock", name, zone.outline)
        self._entries.append((article, block))
        if zone.type:
            block.set("TAGREFS", self._tags.setdefault(zone.type, self._tags.get(zone.type) or self._ids.new("type")))
        if orientation := self._page.orientation if zone.orientation is None else zone.orientation:
            block.set("ROTATION", f"{orientation:g}")
        if (direction := zone.direction or self._page.direction) in _DIRECTIONS:
            block.set("BASEDIRECTION", _DIRECTIONS[direction])
        for line in lines_of(zone):
            self._line(block, line, direction)

    def _line(self, block: etree._Element, line: ZoneLine, direction: str | None) -> None:
        node = self._shaped(block, "TextLine", self._ids.new("line", line.id), line.outline)
        if len(line.baseline) > 1:
            node.set("BASELINE", _points(line.baseline))
        # A line must have a string, even an empty one.
        for place, word in enumerate(_words(line, direction) or [Word("", bounds(line.outline))]):
            if place:
                add(node, "SP")
            add(node, "String", CONTENT=inert(word.text), **_position(word.box))
        if line.hyphenated:
            add(node, "HYP", CONTENT=line.text[-1])

    def _shaped(self, parent: etree._Element, tag: str, name: str, outline: list[Point]) -> etree._Element:
        box = bounds(outline)
        node = add(parent, tag, ID=name, **_position(box))
        if len(outline) > 2 and set(outline) != set(corners(box)):
            add(add(node, "Shape"), "Polygon", POINTS=_points(outline))
        return node


def _words(line: ZoneLine, direction: str | None) -> list[Word]:
    """The file's own words, where they make up the line. Otherwise each gets its share of the line by its length."""
    text = line.text[:-1] if line.hyphenated else line.text
    if [word.text for word in line.words] == text.split():
        return line.words
    x0, y0, x1, y1 = box = bounds(line.outline)
    words = []
    for match in re.finditer(r"\S+", text):
        start, end = match.start() / len(line.text), match.end() / len(line.text)
        if direction == "vertical":
            place = Box(x0, y0 + start * box.height, x1, y0 + end * box.height)
        else:
            start, end = (1 - end, 1 - start) if direction == "rtl" else (start, end)
            place = Box(x0 + start * box.width, y0, x0 + end * box.width, y1)
        words.append(Word(match[0], place))
    return words


def _position(box: Box) -> dict[str, str]:
    x0, y0, x1, y1 = map(round, box)
    return {"HPOS": str(x0), "VPOS": str(y0), "WIDTH": str(x1 - x0), "HEIGHT": str(y1 - y0)}


def _points(points: list[Point]) -> str:
    return " ".join(f"{round(x)},{round(y)}" for x, y in points)
