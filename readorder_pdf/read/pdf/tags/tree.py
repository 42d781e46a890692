"""Finds the element that marked content belongs to."""

from bisect import bisect_left
from collections.abc import Hashable
from functools import partial
from typing import Any

from ....core.tags import TreePath
from ..entries import DEEPEST, Entries, listed
from .elements import ROOT, Content, Element
from .roles import Roles

DEEPEST_ELEMENT = 200  # a browser nests about a hundred at worst; the bound also ends a circle
MOST_WALKED = 500_000  # children that are gone through in a tree that has no usable parent tree
MOST_REMEMBERED = 100_000  # elements; memory then starts afresh

Found = tuple[Element, TreePath]  # with the content's place in the tree's order


class StructureTree:
    """One for a document. It climbs from a page's content, so the rest of the tree is not read.

    Only where the way up is missing or broken is the tree walked from its root, once.
    """

    def __init__(self) -> None:
        self._roles = Roles()
        self._elements: dict[Hashable, Element | None] = {}
        self._places: dict[Hashable, dict[Hashable, int]] = {}
        self._walked: dict[tuple[Hashable, int], Found] | None = None

    def find(self, root: Entries, contents: list[Content]) -> dict[Content, Found]:
        if len(self._elements) > MOST_REMEMBERED:
            self._elements, self._places = {}, {}
        self._role_of, self._classes = partial(self._roles.of, root=root), root.within("ClassMap")
        self._elements[root.identity()] = ROOT
        tree = root.within("ParentTree")
        parents = {key: listed(_looked_up(tree, key)) for key in {content.key for content in contents}}
        found, is_broken = {}, False
        for content in contents:
            elements = parents[content.key]
            entries = elements[content.number] if 0 <= content.number < len(elements) else None
            if isinstance(entries, Entries) and (own := self._climb(entries, content)):
                found[content] = own
            elif entries is not None:
                is_broken = True
        if contents and (is_broken or not found):
            walked = self._walked = self._walk(root) if self._walked is None else self._walked
            found |= {c: walked[c.owner, c.number] for c in contents if (c.owner, c.number) in walked}
        return found

    def _climb(self, entries: Entries, content: Content) -> Found | None:
        places = self._places_in(entries)
        place = places.get((content.owner, content.number), places.get((None, content.number)))
        if place is None or (element := self._element(entries)) is None:
            return None
        return element, (*element.path, place)

    def _element(self, entries: Entries) -> Element | None:
        chain: list[tuple[Entries, Hashable, Entries]] = []
        while (identity := entries.identity()) not in self._elements:
            self._elements[identity] = None  # until it is known, which ends a circle
            if (parent := entries.within("P")) is None:
                return None
            chain.append((entries, identity, parent))
            entries = parent
        element = self._elements[identity]
        for entries, identity, parent in reversed(chain):
            place = self._places_in(parent).get(identity)
            if element is None or place is None or len(element.path) >= DEEPEST_ELEMENT:
                return None
            element = self._elements[identity] = element.child(entries, place, self._role_of, self._classes)
        return element

    def _places_in(self, parent: Entries) -> dict[Hashable, int]:
        """Of its children: elements by their identity, and content by its owner, if stated, and number."""
        if (places := self._places.get(identity := parent.identity())) is None:
            places = self._places[identity] = {}
            for place, kid in enumerate(listed(parent.get("K"))):
                if isinstance(kid, int):
                    places[None, kid] = place
                elif isinstance(kid, Entries) and isinstance(number := kid.get("MCID"), int):
                    places[_owner(kid, None), number] = place
                    places.setdefault((None, number), place)
                elif isinstance(kid, Entries):
                    places[kid.identity()] = place
        return places

    def _walk(self, root: Entries) -> dict[tuple[Hashable, int], Found]:
        found: dict[tuple[Hashable, int], Found] = {}
        waiting: list[tuple[Entries, Element, Hashable]] = [(root, ROOT, None)]
        seen, steps = {root.identity()}, 0
        while waiting and steps < MOST_WALKED:
            entries, element, page = waiting.pop()
            page = _owner(entries, page)
            for place, kid in enumerate(listed(entries.get("K"))):
                steps += 1
                if isinstance(kid, int):
                    found.setdefault((page, kid), (element, (*element.path, place)))
                elif not isinstance(kid, Entries):
                    continue
                elif isinstance(number := kid.get("MCID"), int):
                    found.setdefault((_owner(kid, page), number), (element, (*element.path, place)))
                elif len(element.path) < DEEPEST_ELEMENT and kid.identity() not in seen and kid.text("S"):
                    seen.add(kid.identity())
                    waiting.append((kid, element.child(kid, place, self._role_of, self._classes), page))
        return found


def _owner(entries: Entries, otherwise: Hashable) -> Hashable:
    owner = entries.within("Stm") or entries.within("Pg")
    return owner.identity() if owner else otherwise


def _looked_up(node: Entries | None, key: int | None) -> Any:
    """A value of a number tree, found by bisection so that the others are not read."""
    for _ in range(DEEPEST):
        if node is None or key is None:
            break
        if pairs := node.length("Nums") // 2:
            place = 2 * bisect_left(range(pairs), key, key=partial(_key_at, node))
            return node.item("Nums", place + 1) if node.item("Nums", place) == key else None
        kid = node.item("Kids", bisect_left(range(node.length("Kids")), key, key=partial(_last_key_of, node)))
        node = kid if isinstance(kid, Entries) else None
    return None


def _key_at(node: Entries, pair: int) -> int:
    return key if isinstance(key := node.item("Nums", 2 * pair), int) else -1


def _last_key_of(node: Entries, place: int) -> int:
    kid = node.item("Kids", place)
    return key if isinstance(kid, Entries) and isinstance(key := kid.item("Limits", 1), int) else -1
