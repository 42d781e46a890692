"""The links of a page: their targets as the file states them, and the areas that they cover."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import urljoin

from ...core.geometry import Box, contains, grown
from ...core.source import Link
from .annotations import is_unseen
from .entries import Entries, numbers

MOST_QUADS = 200  # of one link; a paragraph has fewer lines
SLACK = 2.0  # points by which producers' rounding puts a quadrilateral outside its rectangle


class LinkReader(NamedTuple):
    """For one page."""

    catalog: Entries
    number: int
    page_count: int
    to_visible_page: Callable[[Box], Box]
    page_at: Callable[[Entries, str], int | None]  # the page of the destination that is under a key

    def links_of(self, annotation: Entries) -> list[Link]:
        if is_unseen(annotation) or not (target := self._target(annotation)):
            return []
        return [Link(self.to_visible_page(box), target) for box in _areas(annotation)]

    def _target(self, annotation: Entries) -> str | None:
        if (action := annotation.within("A")) is None:
            return self._within_the_file(self.page_at(annotation, "Dest"))
        kind = action.get("S")
        if kind == "GoTo":
            return self._within_the_file(self.page_at(action, "D"))
        if kind == "URI":
            return self._address(action.text("URI").strip("\0"))
        if kind == "Named":
            pages = {"FirstPage": 1, "PrevPage": self.number - 1, "NextPage": self.number + 1}
            return self._within_the_file((pages | {"LastPage": self.page_count}).get(action.text("N")))
        return _other_file(action) if kind in ("GoToR", "Launch") else None

    def _within_the_file(self, page: int | None) -> str | None:
        return f"#page={page}" if page and 0 < page <= self.page_count else None

    def _address(self, stated: str) -> str:
        if stated and ":" not in stated and (settings := self.catalog.within("URI")):
            with suppress(ValueError):
                return urljoin(settings.text("Base"), stated)
        return stated


def _other_file(action: Entries) -> str:
    """With the place in it as RFC 8118 writes it."""
    described = action.within("F")
    name = (described.text("UF") or described.text("F")) if described else action.text("F")
    if name and isinstance(page := action.item("D", 0), int):
        return f"{name}#page={page + 1}"
    return f"{name}#nameddest={place}" if name and (place := action.text("D")) else name


def _areas(annotation: Entries) -> list[Box]:
    """By the standard, quadrilaterals count only if they all lie within the rectangle."""
    if (corners := numbers(annotation.get("Rect"), 4)) is None:
        return []
    whole, count = _bounds(corners), annotation.length("QuadPoints") // 8
    if 0 < count <= MOST_QUADS and (points := numbers(annotation.get("QuadPoints"), 8 * count)):
        quads = [_bounds(points[start : start + 8]) for start in range(0, len(points), 8)]
        if all(contains(grown(whole, SLACK), quad) and quad.width > 0 < quad.height for quad in quads):
            return quads
    return [whole]


def _bounds(points: tuple[float, ...]) -> Box:
    return Box(min(points[::2]), min(points[1::2]), max(points[::2]), max(points[1::2]))
