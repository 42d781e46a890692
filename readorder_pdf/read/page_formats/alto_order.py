"""The order that an ALTO file states: by <ReadingOrder>, or else by IDNEXT."""

import math
from collections.abc import Iterator

from lxml import etree


class StatedOrder:
    """A reference may name a composed block, a block, a line, a string or a glyph."""

    def __init__(self, root: etree._Element) -> None:
        names = " ".join(node.get("REF", "") for node in root.iterfind("{*}ReadingOrder//{*}*")).split()
        names = names or list(_chained(root))
        elements = {node.get("ID"): node for node in root.iterfind("{*}Layout//{*}*[@ID]")} if names else {}
        self._named: dict[etree._Element, int] = {}
        self._first_inside: dict[etree._Element, int] = {}
        for rank, name in enumerate(names):
            if (node := elements.get(name)) is not None:
                self._named.setdefault(node, rank)
                for holder in (node, *node.iterancestors()):
                    self._first_inside.setdefault(holder, rank)

    def rank(self, node: etree._Element | None) -> float:
        """That of its first part, or else of the nearest element round it. Infinite if the order leaves it out."""
        if node is None or not self._named:
            return math.inf
        if node in self._first_inside:
            return self._first_inside[node]
        return next((self._named[holder] for holder in node.iterancestors() if holder in self._named), math.inf)

    def reaches(self, node: etree._Element | None) -> bool:
        """Whether the order names the element itself, or a part of it."""
        return node in self._first_inside


def _chained(root: etree._Element) -> Iterator[str]:
    """Chains follow each other as their first blocks stand in the file. A loop starts at its first block there."""
    following = {node.get("ID", ""): node.get("IDNEXT", "").strip() for node in root.iterfind(".//{*}*[@IDNEXT]")}
    following = {name: target for name, target in following.items() if name and target}
    targets, seen = set(following.values()), set()
    for name in sorted(following, key=lambda name: name in targets):
        while name and name not in seen:
            seen.add(name)
            yield name
            name = following.get(name, "")
