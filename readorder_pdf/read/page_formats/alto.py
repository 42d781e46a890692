"""ALTO, versions 2 to 4."""

import math

from lxml import etree

from ...core.geometry import Box, Point, bounds
from ...core.segmentation import SegmentedFile, SegmentedPage, Word, Zone, ZoneLine, corners
from .alto_hyphens import join_broken_words
from .alto_order import StatedOrder
from .markup import name_of, spaced, text_of
from .shapes import Shapes, angle, complete
from .vocabulary import type_named

SLENDER = 5  # a graphical element this many times as long as it is thick is a separator
_MARGINS = ("{*}TopMargin", "{*}BottomMargin", "{*}LeftMargin", "{*}RightMargin")
_DIRECTIONS = {"rtl": "rtl", "ttb": "vertical"}
_UNITS_AN_INCH = {"mm10": 254, "inch1200": 1200}


def read_alto(root: etree._Element, name: str) -> SegmentedFile:
    reader = _Reader(root, name)
    pages = [reader.page(node, number) for number, node in enumerate(root.iterfind("{*}Layout/{*}Page"), 1)]
    if len(pages) == 1:
        pages[0].image = text_of(root.find("{*}Description/{*}sourceImageInformation/{*}fileName")).strip() or None
    join_broken_words(line for page in pages for line in page.lines())
    return SegmentedFile("alto", pages, [warning for page in pages for warning in complete(page)])


class _Reader(Shapes):
    def __init__(self, root: etree._Element, name: str) -> None:
        super().__init__(name)
        tags = [tag for tag in root.iterfind("{*}Tags/{*}*") if name_of(tag) not in ("RoleTag", "NamedEntityTag")]
        self._labels = {tag.get("ID"): tag.get("LABEL") for tag in tags}
        self._order = StatedOrder(root)
        self._unit = text_of(root.find("{*}Description/{*}MeasurementUnit")).strip().lower()

    def page(self, node: etree._Element, number: int) -> SegmentedPage:
        width, height = self.number(node, "WIDTH") or 0, self.number(node, "HEIGHT") or 0
        page = SegmentedPage(number, width, height, [], node=node, units_an_inch=_UNITS_AN_INCH.get(self._unit))
        page.orientation = _rotation(node)
        pending = list(node)[::-1]
        while pending:
            block = pending.pop()
            if name_of(block) == "TextBlock":
                page.zones.append(self._text(block))
            elif name_of(block) == "ComposedBlock" and self._type(block) == "table":
                cells = [self._text(cell) for cell in block.iter("{*}TextBlock")]
                page.zones.append(Zone(block.get("ID"), "table", "table", self._outline(block), [], cells, node=block))
                page.zones[-1].orientation = _rotation(block)
            elif name_of(block) in ("Illustration", "GraphicalElement"):
                if _is_separator(block, outline := self._outline(block)):
                    page.separators.append(outline)
                else:
                    page.zones.append(Zone(block.get("ID"), "picture", "image", outline, node=block))
            else:
                pending += list(block)[::-1]
        self._as_stated(page)
        stated = {zone.direction for zone in page.all_zones() if zone.kind == "text"}
        page.direction = stated.pop() if len(stated) == 1 else None
        return page

    def _as_stated(self, page: SegmentedPage) -> None:
        order = self._order
        page.zones.sort(key=lambda zone: order.rank(zone.node))
        for zone in page.all_zones():
            zone.listed = order.rank(zone.node) < math.inf
            for members in (zone.parts, zone.lines):
                if all(order.reaches(member.node) for member in members):
                    members.sort(key=lambda member: order.rank(member.node))

    def _text(self, node: etree._Element) -> Zone:
        lines = [self._line(line) for line in node.iterchildren("{*}TextLine")]
        margin = next((name_of(space) for space in node.iterancestors(*_MARGINS)), "")
        kind = self._type(node) or type_named(margin)
        zone = Zone(node.get("ID"), "text", kind, self._outline(node), lines, node=node, orientation=_rotation(node))
        direction = node.get("BASEDIRECTION", "")
        stated = {line.get("BASEDIRECTION", direction) for line in node.iterchildren("{*}TextLine")}
        direction = stated.pop() if len(stated) == 1 else direction
        zone.direction = _DIRECTIONS.get(direction)
        if direction == "btt" and zone.orientation is None:  # level text that was turned, as on a spine
            zone.orientation = 90
        return zone

    def _type(self, node: etree._Element) -> str:
        labels = [node.get("TYPE"), *map(self._labels.get, node.get("TAGREFS", "").split())]
        return type_named(next(filter(None, labels), ""))

    def _line(self, node: etree._Element) -> ZoneLine:
        strings = [(string, string.get("CONTENT", "")) for string in node.iterchildren("{*}String")]
        words = [Word(text, box) for string, text in strings if text.strip() and (box := self._box(string))]
        if node.find("{*}SP") is None:
            text = spaced(text for _, text in strings)
        else:
            pieces = (part.get("CONTENT", " ") for part in node.iterchildren("{*}String", "{*}SP"))
            text = " ".join("".join(pieces).split())
        line = ZoneLine(node.get("ID"), text, self._outline(node), words=words, node=node)
        if text and (hyphen := node.find("{*}HYP")) is not None:
            sign = hyphen.get("CONTENT", "")
            sign = sign if len(sign) == 1 and sign.isprintable() and sign != " " else "-"
            line.text, line.hyphenated = text.removesuffix(sign) + sign, True
        line.baseline = self._baseline(node, line.outline)
        return line

    def _baseline(self, node: etree._Element, outline: list[Point]) -> list[Point]:
        """Before ALTO 4.2 it is one number, which tools measure from different origins."""
        if len((written := node.get("BASELINE", "").strip()).split()) > 1:
            return self.points(written, node)
        y = self.number(node, "BASELINE")
        if y is None or not outline or not (box := bounds(outline)).y0 < y <= box.y1:
            return []
        return [(box.x0, y), (box.x1, y)]

    def _box(self, node: etree._Element) -> Box | None:
        x, y, width, height = (self.number(node, name) for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT"))
        return None if x is None or y is None else bounds([(x, y), (x + (width or 0), y + (height or 0))])

    def _outline(self, node: etree._Element) -> list[Point]:
        polygon = node.find("{*}Shape/{*}Polygon")
        if polygon is not None and (points := self.points(polygon.get("POINTS"), polygon)):
            return points
        return corners(box) if (box := self._box(node)) else []


def _rotation(node: etree._Element) -> float | None:
    """The innermost that is stated. A page's 0 says nothing, since tools write it unmeasured."""
    stated = next(filter(None, (holder.get("ROTATION") for holder in (node, *node.iterancestors()))), None)
    return None if stated is None else angle(stated) or (None if name_of(node) == "Page" else 0.0)


def _is_separator(node: etree._Element, outline: list[Point]) -> bool:
    if not outline or name_of(node) != "GraphicalElement":
        return False
    box = bounds(outline)
    return max(box.width, box.height) >= SLENDER * min(box.width, box.height)
