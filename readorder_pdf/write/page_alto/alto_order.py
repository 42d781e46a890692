"""Writes a page's order into its ALTO document: the order of its blocks and lines, <ReadingOrder> and IDNEXT."""

import re
from itertools import groupby, zip_longest

from lxml import etree

from ...core.segmentation import SegmentedPage
from .tree import add, ids_beside, indent_like_siblings, rearrange

Entry = tuple[int | None, etree._Element]  # a block, after its article

_SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"
_BEFORE_READING_ORDER = re.compile(r"^4\.[0-2]\b|alto-4-[0-2]\.xsd")  # it came with version 4.3


def put_in_order(page: SegmentedPage, node: etree._Element) -> None:
    entries: list[Entry] = []
    for zone in page.all_zones():
        rearrange([line.node for line in zone.lines if line.node is not None])
        if zone.node is not None and not zone.parts:
            entries.append((zone.article, zone.node))
    ids = ids_beside(node)
    for block in (block for _, block in entries if not block.get("ID")):
        block.set("ID", ids.new("block"))
    blocks = [block for _, block in entries]
    _move(blocks, node)
    root, members = node.getroottree().getroot(), set(blocks)
    # Margins and composed blocks keep what they hold, so the order of the file may not be able to say it all.
    says_all = [block for block in node.iter() if block in members] == blocks and not any(dict(entries))
    if has_order := _may_have_reading_order(root):
        write_order(root, entries)
    if node.find(".//*[@IDNEXT]") is not None or not (has_order or says_all):
        _link(entries, node)


def _move(blocks: list[etree._Element], page: etree._Element) -> None:
    """Within each parent, a composed block stands where its first block does."""
    families: dict[etree._Element, dict[etree._Element, None]] = {}
    for child in blocks:
        while (parent := child.getparent()) is not None and parent is not page:
            families.setdefault(parent, {})[child] = None
            child = parent
    for children in families.values():
        rearrange(list(children))


def _may_have_reading_order(root: etree._Element) -> bool:
    stated = (root.get("SCHEMAVERSION", ""), root.get(_SCHEMA_LOCATION, ""))
    is_recent = "/ns-v4#" in str(root.tag) and not any(map(_BEFORE_READING_ORDER.search, stated))
    return is_recent or root.find("{*}ReadingOrder") is not None


def _link(entries: list[Entry], page: etree._Element) -> None:
    for block in page.iterfind(".//*[@IDNEXT]"):
        del block.attrib["IDNEXT"]
    for (article, block), following in zip_longest(entries, entries[1:]):
        if following and following[0] == article:
            block.set("IDNEXT", following[1].get("ID", ""))


def write_order(root: etree._Element, entries: list[Entry]) -> None:
    for old in root.findall("{*}ReadingOrder"):
        root.remove(old)
    layout = root.find("{*}Layout")
    if not entries or layout is None:  # the schema allows no empty group
        return
    ids, order = ids_beside(root), add(root, "ReadingOrder")
    layout.addprevious(order)
    group = add(order, "OrderedGroup", ID=ids.new("order"))
    for article, members in groupby(entries, key=lambda entry: entry[0]):
        parent = group if article is None else add(group, "OrderedGroup", ID=ids.new("article"))
        for _, block in members:
            add(parent, "ElementRef", ID=ids.new("ref"), REF=block.get("ID", ""))
    indent_like_siblings(order)
