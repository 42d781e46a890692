"""PAGE-XML, in any of its namespaces, with the table cells of Transkribus."""

import re
from collections.abc import Iterable, Iterator

from lxml import etree

from ...core.geometry import Point, bounds
from ...core.segmentation import Place, SegmentedFile, SegmentedPage, Word, Zone, ZoneLine
from .markup import name_of, spaced, text_of
from .shapes import Shapes, angle, complete
from .vocabulary import type_named

_STRUCTURE = re.compile(r"structure\s*\{[^{}]*?\btype:([^;}]*)")
_INDEX = re.compile(r"readingOrder\s*\{[^{}]*?\bindex:\s*([0-9]{1,9})")
_SIDEWAYS = ("left-to-right", "right-to-left")
_TEXT_HOLDERS = ("TextRegion", "TableCell")


def read_page(root: etree._Element, name: str) -> SegmentedFile:
    reader = _Reader(name)
    pages = [reader.page(node, number) for number, node in enumerate(root.iterchildren("{*}Page"), 1)]
    return SegmentedFile("page", pages, [warning for page in pages for warning in complete(page)])


class _Reader(Shapes):
    def page(self, node: etree._Element, number: int) -> SegmentedPage:
        regions = [child for child in node if name_of(child).endswith("Region") or name_of(child) == "TableCell"]
        zones = [self._zone(region) for region in regions if _is_read(region)]
        separators = [outline for region in node.iter("{*}SeparatorRegion") if (outline := self._outline(region))]
        stated = {_writing(region)[1:] for region in node.iter("{*}TextRegion")}
        orientation, direction, lines_reversed = _writing(node)
        if len(stated) == 1:
            direction, lines_reversed = stated.pop()
        return SegmentedPage(
            number,
            self.number(node, "imageWidth") or 0,
            self.number(node, "imageHeight") or 0,
            _as_stated(zones, node),
            separators,
            direction,
            node.get("imageFilename"),
            node,
            orientation,
            lines_reversed,
        )

    def _zone(self, node: etree._Element) -> Zone:
        zone = self._part(node)
        inner = node.iterdescendants(*(f"{{*}}{name}" for name in (*_TEXT_HOLDERS, "TableRegion")))
        zone.parts = [self._part(part) for part in inner]
        if any(part.lines or part.text for part in zone.parts):
            zone.text = ""  # it only repeats theirs
        return zone

    def _part(self, node: etree._Element) -> Zone:
        name, structure = name_of(node), _STRUCTURE.search(node.get("custom", ""))
        label = node.get("type") if node.get("type", "other") != "other" or not structure else structure[1]
        lines = [self._line(line) for line in _by_index(node.iterchildren("{*}TextLine"))]
        zone = Zone(node.get("id"), "text", type_named(label), self._outline(node), lines, node=node)
        if name == "TableRegion":
            zone.kind, zone.type = "table", "table"
        elif name not in _TEXT_HOLDERS:
            zone.kind, zone.type = "picture", name.removesuffix("Region").lower()
        if not any(line.text for line in lines):
            zone.text = _text(node)
        zone.place = _place(node)
        zone.orientation, zone.direction, zone.lines_reversed = _writing(node)
        return zone

    def _line(self, node: etree._Element) -> ZoneLine:
        texts = [(word, _text(word)) for word in node.iterchildren("{*}Word")]
        words = [Word(text, bounds(outline)) for word, text in texts if text and (outline := self._outline(word))]
        text = " ".join((_text(node) or spaced(text for _, text in texts)).split())
        return ZoneLine(node.get("id"), text, self._outline(node), self._outline(node, "Baseline"), words, node)

    def _outline(self, node: etree._Element, name: str = "Coords") -> list[Point]:
        for child in node.iterchildren(f"{{*}}{name}"):
            spelled_out = " ".join(f"{point.get('x')},{point.get('y')}" for point in child.iterchildren("{*}Point"))
            return self.points(child.get("points", spelled_out), child)
        return []


def _is_read(region: etree._Element) -> bool:
    """Separators and specks have no place in the order, unless they hold text."""
    return name_of(region) not in ("SeparatorRegion", "NoiseRegion") or region.find(".//{*}TextRegion") is not None


def _writing(node: etree._Element) -> tuple[float | None, str | None, bool]:
    """The orientation, the direction, and whether the lines are reversed. The innermost statement of each holds."""
    holders = [node, *node.iterancestors()]
    direction, line_order = (
        next(filter(None, (holder.get(name) for holder in holders)), "")
        for name in ("readingDirection", "textLineOrder")
    )
    if not direction and len(stated := {line.get("readingDirection", "") for line in node.findall("{*}TextLine")}) == 1:
        direction = stated.pop()
    # Tools write 0 where they have measured nothing.
    orientation = next(filter(None, (angle(holder.get("orientation")) for holder in holders)), 0.0)
    orientation += angle(node.get("readingOrientation"))
    if direction == "bottom-to-top":  # level text that was turned, as on a spine
        return orientation + 90, None, line_order == "right-to-left"
    if direction == "top-to-bottom" or (not direction and line_order in _SIDEWAYS):
        return orientation or None, "vertical", line_order == "left-to-right"
    # Left-to-right is often only a tool's default, so the script decides.
    return orientation or None, "rtl" if direction == "right-to-left" else None, line_order == "bottom-to-top"


def _text(node: etree._Element) -> str:
    """Of several readings, that with the lowest index is the main one."""
    readings = list(node.iterchildren("{*}TextEquiv"))
    if not readings:
        return ""
    main = min(readings, key=lambda reading: _whole(reading.get("index"), 0))
    return (text_of(main.find("{*}Unicode")) or text_of(main.find("{*}PlainText"))).strip()


def _place(node: etree._Element) -> Place | None:
    role = node.find("{*}Roles/{*}TableCellRole")
    cell, names = (node, ("row", "col")) if role is None else (role, ("rowIndex", "columnIndex"))
    row, column = (_whole(cell.get(name), -1) for name in names)
    if row < 0 or column < 0:
        return None
    return Place(row, column, _whole(cell.get("rowSpan"), 1) or 1, _whole(cell.get("colSpan"), 1) or 1)


def _whole(text: str | None, default: int) -> int:
    return int(text) if text and text.strip().isdecimal() and len(text) < 10 else default


def _index(node: etree._Element) -> int:
    custom = _INDEX.search(node.get("custom", ""))
    return _whole(custom[1] if custom else node.get("index"), -1)


def _by_index(nodes: Iterable[etree._Element]) -> list[etree._Element]:
    """In the order of their indexes if all have one, or else as they stand."""
    nodes = list(nodes)
    return sorted(nodes, key=_index) if all(_index(node) >= 0 for node in nodes) else nodes


def _as_stated(zones: list[Zone], page: etree._Element) -> list[Zone]:
    """In the order of <ReadingOrder>, or else of the regions' indexes, or else of the file."""
    ranks: dict[str | None, int] = {}
    for name in _references(page):
        ranks.setdefault(name, len(ranks))

    def rank(zone: Zone) -> tuple[int, float]:
        index = -1 if zone.node is None else _index(zone.node)
        return min(ranks.get(part.id, len(ranks)) for part in zone.with_parts()), index if index >= 0 else float("inf")

    for zone in zones:
        zone.parts.sort(key=(lambda cell: cell.place or ()) if all(part.place for part in zone.parts) else rank)
        zone.listed = rank(zone)[0] < len(ranks) if ranks else rank(zone)[1] < float("inf")
    return sorted(zones, key=rank)


def _references(page: etree._Element) -> Iterator[str]:
    pending = page.findall("{*}ReadingOrder")
    while pending:
        node = pending.pop()
        if name := node.get("regionRef"):
            yield name
        pending += sorted(node.iterchildren("{*}*"), key=lambda child: _whole(child.get("index"), 0))[::-1]
