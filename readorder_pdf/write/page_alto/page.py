"""PAGE-XML. A PAGE input keeps all but its order; from any other input it is made anew, in the 2019 namespace."""

from collections.abc import Iterator

from lxml import etree

from ...core.conversion import Conversion
from ...core.geometry import Point
from ...core.segmentation import SegmentedPage, Zone, ZoneLine, corners
from ...version import __version__
from .. import WriteOptions
from ..escaping import inert
from .files import page_files
from .page_order import put_in_order, write_order
from .pages import PIXELS_AN_INCH, lines_of
from .tree import Ids, add

NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"
NO_DATE = "1970-01-01T00:00:00"  # the schema wants a date, and the same input must give the same bytes
_TYPES = {
    *("paragraph", "heading", "caption", "header", "footer", "page-number", "drop-capital", "credit", "floating"),
    *("signature-mark", "catch-word", "marginalia", "footnote", "footnote-continued", "endnote", "TOC-entry"),
    *("list-label", "other"),
}
_REGIONS = {"text": "TextRegion", "table": "TableRegion", "picture": "ImageRegion"}
_DIRECTIONS = {"rtl": "right-to-left", "vertical": "top-to-bottom"}
_ASSUMED_RESOLUTION = (
    f"the ALTO file gives lengths, and PAGE needs pixels: they fit a scan of {PIXELS_AN_INCH} dpi, and no other"
)


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    pages, warnings = conversion.segmented.pages if conversion.segmented else [], conversion.document.warnings
    if any(page.units_an_inch for page in pages) and _ASSUMED_RESOLUTION not in warnings:
        warnings.append(_ASSUMED_RESOLUTION)
    return page_files(conversion, "page", put_in_order, lambda page, image: _Maker(page).document(image))


class _Maker:
    def __init__(self, page: SegmentedPage) -> None:
        self._page, self._ids = page, Ids()
        self._scale = PIXELS_AN_INCH / page.units_an_inch if page.units_an_inch else 1.0

    def document(self, image: str) -> etree._Element:
        page, root = self._page, etree.Element(f"{{{NAMESPACE}}}PcGts", nsmap={None: NAMESPACE})
        metadata = add(root, "Metadata")
        for name, text in (("Creator", f"readorder-pdf {__version__}"), ("Created", NO_DATE), ("LastChange", NO_DATE)):
            add(metadata, name).text = text
        width, height = _whole(page.width * self._scale), _whole(page.height * self._scale)
        node = add(root, "Page", imageFilename=image, imageWidth=width, imageHeight=height)
        if page.units_an_inch:
            resolution = str(PIXELS_AN_INCH)
            node.attrib.update(
                {"imageXResolution": resolution, "imageYResolution": resolution, "imageResolutionUnit": "PPI"}
            )
        _state_writing(node, page)
        entries = []
        for zone in page.zones:
            region = self._region(node, zone)
            entries += [(zone.article, region), *((zone.article, self._region(region, part)) for part in zone.parts)]
        for outline in page.separators:
            self._outline(add(node, "SeparatorRegion", id=self._ids.new("separator")), "Coords", outline)
        write_order(node, entries)
        etree.indent(root)
        return root

    def _region(self, parent: etree._Element, zone: Zone) -> etree._Element:
        region = add(parent, _REGIONS[zone.kind], id=self._ids.new("region", zone.id))
        self._outline(region, "Coords", zone.outline)
        _state_writing(region, zone)
        if zone.kind != "text":
            return region
        if zone.type in _TYPES:
            region.set("type", zone.type)
        elif label := "".join(char for char in inert(zone.type) if char not in ";{}"):
            region.set("custom", f"structure {{type:{label};}}")
        if zone.place:
            names = ("rowIndex", "columnIndex", "rowSpan", "colSpan")
            add(add(region, "Roles"), "TableCellRole", **dict(zip(names, map(str, zone.place), strict=True)))
        lines = lines_of(zone)
        for line in lines:
            self._line(region, line)
        _add_text(region, "\n".join(line.text for line in lines))
        return region

    def _line(self, region: etree._Element, line: ZoneLine) -> None:
        node = add(region, "TextLine", id=self._ids.new("line", line.id))
        self._outline(node, "Coords", line.outline)
        if len(line.baseline) > 1:
            self._outline(node, "Baseline", line.baseline)
        for word in line.words:
            child = add(node, "Word", id=self._ids.new("word"))
            self._outline(child, "Coords", corners(word.box))
            _add_text(child, word.text)
        _add_text(node, line.text)

    def _outline(self, parent: etree._Element, name: str, points: list[Point]) -> None:
        """The schema wants two points or more, whole and not negative."""
        pairs = [f"{_whole(x * self._scale)},{_whole(y * self._scale)}" for x, y in points]
        add(parent, name, points=" ".join(pairs * (1 if pairs[1:] else 2)))


def _state_writing(node: etree._Element, stated: SegmentedPage | Zone) -> None:
    if stated.orientation:
        node.set("orientation", f"{180 - (180 - stated.orientation) % 360:g}")  # over -180, and up to 180
    if stated.direction in _DIRECTIONS:
        node.set("readingDirection", _DIRECTIONS[stated.direction])


def _whole(number: float) -> str:
    return str(min(max(0, round(number)), 2**31 - 1))


def _add_text(parent: etree._Element, text: str) -> None:
    if text.strip():
        add(add(parent, "TextEquiv"), "Unicode").text = inert(text)
