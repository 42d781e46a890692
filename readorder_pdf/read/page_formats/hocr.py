"""hOCR, as Tesseract, Kraken and OCRopus write it."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from ...core.geometry import Box, Point, bounds
from ...core.segmentation import SegmentedFile, SegmentedPage, Word, Zone, ZoneLine, corners
from ...text.scripts import UNSPACED
from .markup import name_of, spaced
from .shapes import Shapes, angle, complete
from .vocabulary import type_named

_LINES = {"ocr_line", "ocrx_line"}
_WORDS = {"ocrx_word", "ocr_word"}
_PICTURES = {"ocr_photo", "ocr_image", "ocr_linedrawing"}
# Tesseract gives these classes to lines, and means a heading by the first. In the standard they hold lines.
_TYPED_LINES = {"ocr_header": "heading", "ocr_caption": "caption", "ocr_textfloat": ""}
_TYPED = {"ocr_header", "ocr_footer", "ocr_pageno", "ocr_caption", "ocr_textfloat", "ocr_title", "ocr_table"}
_FLOATS = {"ocr_float", "ocr_textimage", "ocr_display", "ocr_blockquote", "ocr_author", "ocr_abstract"}
_BLOCKS = {"ocr_par", "ocr_carea", "ocr_column", "ocrx_block", *_FLOATS, *_TYPED}
_KNOWN = {"ocr_page", "ocr_separator", *_LINES, *_WORDS, *_PICTURES, *_BLOCKS}
_PROPERTY = re.compile(r'(?:^|;)\s*(\w+)\s+((?:"[^"]*"|[^;"])*)')
_ALTERNATIVES = ("lstm_choices", "timestep", "symbol")  # how the ids of Tesseract's other readings start


class RecognisedLine(NamedTuple):
    words: list[tuple[Word, float]]  # each with the engine's confidence, from 0 to 100
    angle: float  # degrees anticlockwise


def read_hocr(root: etree._Element, name: str) -> SegmentedFile:
    pages = [reader.read() for reader in _readers(root, name)]
    return SegmentedFile("hocr", pages, [warning for page in pages for warning in complete(page)])


def recognised_lines(root: etree._Element, name: str) -> Iterator[RecognisedLine]:
    """The lines alone, as an engine has just written them."""
    for reader in _readers(root, name):
        reader.read()
        yield from reader.recognised


def _readers(root: etree._Element, name: str) -> list["_Reader"]:
    nodes = [node for node in root.iter("{*}*") if _class(node) == "ocr_page"]
    return [_Reader(name, number, node) for number, node in enumerate(nodes, 1)]


class _Reader(Shapes):
    def __init__(self, name: str, number: int, node: etree._Element) -> None:
        super().__init__(name)
        size, image = self._box(node) or Box(0, 0, 0, 0), _property(node, "image").strip('" ')
        self._page, self._node = SegmentedPage(number, size.x1, size.y1, [], image=image or None), node
        self._zones: dict[etree._Element, Zone] = {}
        self._angles: dict[Zone, Counter[float]] = {}  # the letters at each angle
        self.recognised: list[RecognisedLine] = []

    def read(self) -> SegmentedPage:
        # Each element comes with the innermost block round it, and the type that any block round it gives.
        pending: list[tuple[etree._Element, etree._Element | None, str]] = [(self._node, None, "")]
        while pending:
            node, block, kind = pending.pop()
            name = _class(node)
            if name == "ocr_page" and node is not self._node:
                continue  # an unclosed page holds the next
            if name in _LINES or name in _WORDS or (name in _TYPED_LINES and not _holds(node, _LINES | _BLOCKS)):
                self._add_line(node, block, kind or _TYPED_LINES.get(name, ""))
                continue
            if name in _BLOCKS:
                block, kind = node, type_named(name.removeprefix("ocr_")) if name in _TYPED else kind
            if name in _BLOCKS or node is self._node:
                self._add_loose_text(node, kind)
            elif name in _PICTURES:
                self._page.zones.append(Zone(node.get("id"), "picture", "image", self._outline(node)))
            elif name == "ocr_separator" and (outline := self._outline(node)):
                self._page.separators.append(outline)
            pending += [(child, block, kind) for child in node.iterchildren("{*}*", reversed=True)]
        for zone, angles in self._angles.items():
            zone.orientation = angles.most_common(1)[0][0]
        return self._page

    def _add_loose_text(self, node: etree._Element, kind: str) -> None:
        """Text that is in no line goes to the innermost element round it that has a box of its own."""
        for owner, text in _loose_texts(node).items():
            if text.strip() or (owner is node and node is not self._node and not _holds(node, _KNOWN)):
                outline = [] if owner is self._node else self._outline(owner)
                zone = Zone(
                    None if _holds(owner, _KNOWN) else owner.get("id"), "text", kind, outline, text=text.strip()
                )
                self._page.zones.append(zone)
                self._angles[zone] = Counter({_angle(owner): 1})

    def _zone(self, block: etree._Element, kind: str) -> Zone:
        if block not in self._zones:
            self._zones[block] = Zone(block.get("id"), "text", kind, self._outline(block))
            self._page.zones.append(self._zones[block])
        return self._zones[block]

    def _add_line(self, node: etree._Element, block: etree._Element | None, kind: str) -> None:
        texts = [(word, _word(word)) for word in node.iter("{*}*") if _class(word) in _WORDS]
        boxed = [(Word(text, box), word) for word, text in texts if text and (box := self._box(word))]
        words, degrees = [word for word, _ in boxed], _angle(node)
        self.recognised.append(RecognisedLine([(word, _confidence(element)) for word, element in boxed], degrees))
        text, whole = spaced(text for _, text in texts), _text(node).split()
        if "".join(text.split()) != "".join(whole):  # some of its text is in no word
            text = " ".join(whole)
        line = ZoneLine(node.get("id"), text, self._outline(node), [] if degrees else self._baseline(node), words)
        zone = Zone(None, "text", kind, []) if block is None else self._zone(block, kind)
        if block is None:
            self._page.zones.append(zone)
        zone.lines.append(line)
        # Tesseract also states an angle for vertical Chinese and Japanese, whose letters are upright.
        is_vertical = UNSPACED.search(text) and (box := self._box(node)) and box.height > box.width
        self._angles.setdefault(zone, Counter())[0.0 if is_vertical else degrees] += len(text)
        if zone.type != kind:  # a type holds only where all the lines agree
            zone.type = ""

    def _baseline(self, node: etree._Element) -> list[Point]:
        """A slope and an offset, from the bottom left corner of the line."""
        written, box = _property(node, "baseline"), self._box(node)
        terms = self.numbers(written, node) if "(" not in written else []
        if box is None or len(terms) != 2 or abs(terms[0]) > 1:
            return []
        return [(box.x0, box.y1 + terms[1]), (box.x1, box.y1 + terms[1] + terms[0] * box.width)]

    def _box(self, node: etree._Element) -> Box | None:
        points = self.points(_property(node, "bbox"), node)
        return bounds(points) if points else None

    def _outline(self, node: etree._Element) -> list[Point]:
        return self.points(_property(node, "poly"), node) or (corners(box) if (box := self._box(node)) else [])


def _class(node: etree._Element) -> str:
    return next((name for name in node.get("class", "").split() if name in _KNOWN), "")


def _holds(node: etree._Element, classes: set[str]) -> bool:
    return any(_class(inner) in classes for inner in node.iterdescendants("{*}*"))


def _property(node: etree._Element, name: str) -> str:
    return next((value for key, value in _PROPERTY.findall(node.get("title", "")) if key == name), "")


def _angle(node: etree._Element) -> float:
    """An element without a `textangle` has that of the nearest one round it."""
    stated = (_property(each, "textangle") for each in (node, *node.iterancestors()))
    return angle(next(filter(None, stated), None)) % 360


def _confidence(word: etree._Element) -> float:
    stated = re.match(r"[0-9]{1,3}", _property(word, "x_wconf"))
    return float(stated[0]) if stated else 0.0


def _word(node: etree._Element) -> str:
    """Where each character has an element, the space between them only lays out the file."""
    by_character = any("cinfo" in child.get("class", "") for child in node.iterchildren("{*}*"))
    return ("" if by_character else " ").join(_text(node).split())


def _text(node: etree._Element) -> str:
    return "".join(text for _, text in _pieces(node, set()))


def _loose_texts(node: etree._Element) -> dict[etree._Element, str]:
    """The text outside the known elements within `node`, by the innermost element that has a box."""
    texts: dict[etree._Element, list[str]] = {node: []}
    for owner, text in _pieces(node, _KNOWN - _PICTURES):
        texts.setdefault(owner, []).append(text)
    return {owner: "".join(pieces) for owner, pieces in texts.items()}


def _pieces(node: etree._Element, without: set[str]) -> Iterator[tuple[etree._Element, str]]:
    """Each piece of text, and whose it is. Scripts, and the readings that were not chosen, are left out."""
    pending: list[tuple[etree._Element, etree._Element | str]] = [(node, node)]
    while pending:
        owner, item = pending.pop()
        if isinstance(item, str):
            yield owner, item
        elif name_of(item) not in ("", "del", "script", "style") and not item.get("id", "").startswith(_ALTERNATIVES):
            if without and item is not node:
                if _class(item) in without:
                    continue
                if _property(item, "bbox") and (_class(owner) == "ocr_page" or name_of(item) == "div"):
                    owner = item
            yield owner, "\n" if name_of(item) == "br" else item.text or ""
            for child in reversed(item):
                pending += [(owner, child.tail or ""), (owner, child)]
