"""Numbers and outlines as the three formats write them, and what stands in where a file gives none."""

from collections.abc import Iterable

from lxml import etree

from ...core.errors import InputError
from ...core.geometry import Box, Point, bounds
from ...core.segmentation import SegmentedPage, Zone, corners
from .markup import name_of

LARGEST = 1e9  # no page is measured in larger numbers, and sums of these stay exact enough


class Shapes:
    """Reads the coordinates of one file, which its errors name."""

    def __init__(self, name: str) -> None:
        self._name = name

    def numbers(self, text: str | None, node: etree._Element) -> list[float]:
        try:
            values = [float(word) for word in (text or "").replace(",", " ").split()]
        except ValueError:
            raise self._bad(text, node) from None
        if not all(-LARGEST < value < LARGEST for value in values):
            raise self._bad(text, node)
        return values

    def number(self, node: etree._Element, attribute: str) -> float | None:
        """Some Windows tools write a decimal comma."""
        values = self.numbers(node.get(attribute, "").replace(",", "."), node)
        if len(values) > 1:
            raise self._bad(node.get(attribute), node)
        return values[0] if values else None

    def points(self, text: str | None, node: etree._Element) -> list[Point]:
        values = self.numbers(text, node)
        if len(values) % 2:
            raise self._bad(text, node)
        return list(zip(values[::2], values[1::2], strict=True))

    def _bad(self, text: str | None, node: etree._Element) -> InputError:
        where = f"{self._name}: line {node.sourceline}"
        return InputError(f"{where}: <{name_of(node)}> has bad coordinates: {(text or '')[:40]!r}")


def angle(text: str | None) -> float:
    """In degrees. One that cannot be read counts as none, since the text can still be ordered."""
    try:
        degrees = float((text or "0").replace(",", "."))
    except ValueError:
        return 0.0
    return degrees if -LARGEST < degrees < LARGEST else 0.0


def round_about(outlines: Iterable[list[Point]]) -> list[Point]:
    """The corners of the box round some outlines; none if they have no points."""
    points = [point for outline in outlines for point in outline]
    return corners(bounds(points)) if points else []


def complete(page: SegmentedPage) -> list[str]:
    """Give everything an outline, and the page a size. Returns a warning if some text has no place of its own."""
    placeless = 0
    for zone in page.zones:
        for part in reversed(zone.with_parts()):
            for line in part.lines:
                line.outline = line.outline or line.baseline or round_about(corners(word.box) for word in line.words)
            part.outline = part.outline or round_about(
                [line.outline for line in part.lines] + [inner.outline for inner in part.parts]
            )
    extent = bounds([(1.0, 1.0), *(point for zone in page.zones for point in zone.outline)])
    page.width = page.width if page.width >= 1 else extent.x1
    page.height = page.height if page.height >= 1 else extent.y1
    for zone in page.zones:
        for part in zone.with_parts():
            placeless += _place(part, zone.outline or corners(Box(0, page.height, 0, page.height)))
    message = f"page {page.number}: {placeless} of its texts have no coordinates, so their order is a guess"
    return [message] if placeless else []


def _place(zone: Zone, fallback: list[Point]) -> int:
    placeless = int(bool(zone.text) and not zone.outline)
    zone.outline = zone.outline or fallback
    for line in zone.lines:
        if not line.outline:
            line.outline = zone.outline
            placeless += bool(line.text)
    return placeless
