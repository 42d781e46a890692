"""Joins what a front end has found in a page's marked content with the elements of the tree."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ....core.geometry import Box, bounding_box, contains, intersects
from ....core.tags import ARTIFACT, PageTags, Tag, TaggedFigure, TaggedPiece
from ..entries import Entries
from .elements import Content, artifact_tag
from .tree import Found, StructureTree

SAME_LINE = 0.1  # points of rounding


class Source(NamedTuple):
    """What a mark says. Some artifacts have a number too, and then the tree decides."""

    content: Content | None
    artifact: Tag | None


@dataclass(slots=True, eq=False)
class Marked:
    """A sequence of marked content, and the boxes of what it draws on the visible page."""

    source: Source
    text: list[Box] = field(default_factory=list)  # each on one baseline
    drawing: list[Box] = field(default_factory=list)

    def add_text(self, box: Box) -> None:
        """Upright text that goes on from the last box, within an em, is joined to it."""
        if self.text:
            x0, y0, x1, y1 = self.text[-1]
            if abs(box.y0 - y0) + abs(box.y1 - y1) < SAME_LINE and x0 <= box.x0 <= x1 + y1 - y0:
                self.text[-1] = Box(x0, y0, max(x1, box.x1), y1)
                return
        self.text.append(box)


def stream_owner(holder: Entries, outer: Content | None = None) -> Content:
    """What the contents of a page's or form's stream have in common. A form with no key takes that of its page."""
    key = holder.get("StructParents")
    if isinstance(key, int):
        return Content(holder.identity(), key, 0)
    return outer or Content(holder.identity(), None, 0)


def source_of(tag: object, properties: Entries | None, owner: Content | None) -> Source | None:
    """None for a mark that has nothing to do with the structure."""
    number = properties.get("MCID") if properties else None
    content = owner._replace(number=number) if owner and isinstance(number, int) else None
    artifact = artifact_tag(properties) if tag == ARTIFACT else None
    return Source(content, artifact) if content or artifact else None


def find_elements(tree: StructureTree, root: Entries, marked: Iterable[Marked]) -> dict[Content, Found]:
    return tree.find(root, [one.source.content for one in marked if one.source.content])


def page_tags(marked: Iterable[Marked], elements: Mapping[Content, Found], page: Box) -> PageTags:
    pieces: list[TaggedPiece] = []
    figures: dict[tuple[Tag, str | None], list[Box]] = {}
    for one in marked:
        text = _on_the_page(one.text, page)
        content, artifact = one.source
        if content and (found := elements.get(content)):
            element, order = found
            pieces += [TaggedPiece(box, order, element.tag, element.inline) for box in text]
            if element.figure:
                figures.setdefault(element.figure, []).extend(text + _on_the_page(one.drawing, page))
        elif artifact:
            pieces += [TaggedPiece(box, (), artifact) for box in text]
    pieces.sort(key=lambda piece: piece.order)
    shown = [TaggedFigure(bounding_box(boxes), *figure) for figure, boxes in figures.items() if boxes]
    return PageTags(pieces, sorted(shown, key=lambda figure: figure.tag.element))


def _on_the_page(boxes: list[Box], page: Box) -> list[Box]:
    return [
        box if contains(page, box) else Box(*map(max, box[:2], page[:2]), *map(min, box[2:], page[2:]))
        for box in boxes
        if intersects(box, page)
    ]
