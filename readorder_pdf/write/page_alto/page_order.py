"""Writes a page's order into its PAGE element: <ReadingOrder>, the lines of each region, and every index."""

import re
from itertools import count, groupby

from lxml import etree

from ...core.segmentation import SegmentedPage
from .tree import add, ids_beside, indent_like_siblings, rearrange

_CUSTOM_INDEX = re.compile(r"(readingOrder\s*\{[^{}]*?\bindex:\s*)-?[0-9]+")
_BEFORE_ORDER = ("{*}AlternativeImage", "{*}Border", "{*}PrintSpace")  # as the schema has them
_NOT_ORDER = ("{*}UserDefined", "{*}Labels")  # what else a group may hold


def put_in_order(page: SegmentedPage, node: etree._Element) -> None:
    listed = {name for order in node.iterchildren("{*}ReadingOrder") for name in _references(order)}
    entries: list[tuple[int | None, etree._Element]] = []
    for zone in page.all_zones():
        lines = [line.node for line in zone.lines if line.node is not None]
        rearrange(lines)
        for index, line in enumerate(lines):
            _set_index(line, index)
        # Transkribus's table cells are not regions, and a picture is listed only if it was before.
        is_region = zone.node is not None and str(zone.node.tag).endswith("Region")
        if zone.node is not None and is_region and (zone.kind != "picture" or _was_ordered(zone.node, listed)):
            entries.append((zone.article, zone.node))
    for zone in page.zones:
        for index, part in enumerate(zone.parts):
            if part.node is not None:
                _set_index(part.node, index)
    ordered = {region for _, region in entries}
    others = [region for region in node.iter("{*}*") if region not in ordered and _is_other_region(region, listed)]
    entries += [(None, region) for region in others]
    for index, (_, region) in enumerate(entries):
        _set_index(region, index)
    write_order(node, entries)


def _references(order: etree._Element) -> list[str]:
    return [name for node in order.iter("{*}*") if (name := node.get("regionRef"))]


def _was_ordered(region: etree._Element, listed: set[str]) -> bool:
    return region.get("id") in listed or _CUSTOM_INDEX.search(region.get("custom", "")) is not None


def _is_other_region(node: etree._Element, listed: set[str]) -> bool:
    """A separator, say, that the old order held. It goes last, so that no two regions share an index."""
    return str(node.tag).endswith("Region") and _was_ordered(node, listed)


def _set_index(node: etree._Element, index: int) -> None:
    if custom := node.get("custom"):
        node.set("custom", _CUSTOM_INDEX.sub(rf"\g<1>{index}", custom))
    if node.get("index") is not None:
        node.set("index", str(index))


def write_order(page: etree._Element, entries: list[tuple[int | None, etree._Element]]) -> None:
    old = page.findall("{*}ReadingOrder")
    old_group = old[0].find("{*}OrderedGroup") if old else None
    for order in old:
        page.remove(order)
    if not entries:  # the schema allows no empty group
        return
    ids, order = ids_beside(page), add(page, "ReadingOrder")
    page.insert(max((page.index(child) + 1 for child in page.iterchildren(*_BEFORE_ORDER)), default=0), order)
    group = add(order, "OrderedGroup")
    if old_group is not None:
        group.attrib.update({key: value for key, value in old_group.items() if key != "regionRef"})
        group.extend(list(old_group.iterchildren(*_NOT_ORDER)))
    group.set("id", ids.new("order", group.get("id")))
    for region in (region for _, region in entries if not region.get("id")):
        region.set("id", ids.new("region"))
    places = count()
    for article, members in groupby(entries, key=lambda entry: entry[0]):
        parent, indexes = group, places
        if article is not None:
            parent, indexes = add(group, "OrderedGroupIndexed", id=ids.new("article"), index=str(next(places))), count()
            parent.set("caption", f"article {article}")
        for _, region in members:
            add(parent, "RegionRefIndexed", index=str(next(indexes)), regionRef=region.get("id", ""))
    indent_like_siblings(order)
