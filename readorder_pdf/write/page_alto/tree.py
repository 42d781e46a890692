"""Small changes to an XML tree that leave the rest of it as it is."""

import re
from collections.abc import Iterable, Iterator, Sequence

from lxml import etree

_OBEYED = re.compile("[\x7f-\x9f]")  # XML may hold these, but a terminal would obey them


class Ids:
    """Hands out ids that no element of a document has yet."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = set(taken)
        self._counts: dict[str, int] = {}

    def new(self, prefix: str, wanted: str | None = None) -> str:
        """The wanted id, if it is free and the schemas allow it."""
        name = wanted if wanted and re.fullmatch(r"[A-Za-z_][A-Za-z0-9_.-]*", wanted) else None
        while name is None or name in self._taken:
            self._counts[prefix] = self._counts.get(prefix, 0) + 1
            name = f"{prefix}{self._counts[prefix]}"
        self._taken.add(name)
        return name


def ids_beside(node: etree._Element) -> Ids:
    elements = node.getroottree().iter("{*}*")
    return Ids(name for element in elements for key in ("id", "ID", "pcGtsId") if (name := element.get(key)))


def add(parent: etree._Element, name: str, **attributes: str) -> etree._Element:
    """A new last child, in its parent's namespace."""
    return etree.SubElement(parent, str(parent.tag)[: str(parent.tag).find("}") + 1] + name, attributes)


def rearrange(nodes: Sequence[etree._Element]) -> None:
    """Put siblings in this order, in the places that they hold between them. Their indentation stays in place."""
    parent = nodes[0].getparent() if nodes else None
    if parent is None:
        return
    moving, waiting = set(nodes), iter(nodes)
    children, tails = list(parent), [child.tail for child in parent]
    wanted = [next(waiting) if child in moving else child for child in children]
    if wanted != children:
        for child, tail in zip(wanted, tails, strict=True):
            parent.append(child)
            child.tail = tail


def indent_like_siblings(node: etree._Element) -> None:
    """Lay out a new element as its file is laid out: on lines of its own, or not."""
    parent = node.getparent()
    space = (parent.text or "") if parent is not None else ""
    if "\n" in space and not space.strip():
        level = sum(1 for _ in node.iterancestors())
        margin = space.rpartition("\n")[2]
        etree.indent(node, margin[: len(margin) // level], level=level)
        node.tail = space


def one_at_a_time(pages: Sequence[etree._Element]) -> Iterator[etree._Element]:
    """Each of these pages, while it is the only one in its document."""
    parent = pages[0].getparent()
    everyone = [] if parent is None else list(parent.iterchildren("{*}Page"))
    if parent is None or len(everyone) == 1:
        yield from pages
        return
    place = parent.index(everyone[0])
    for page in everyone:
        parent.remove(page)
    for page in pages:
        parent.insert(place, page)
        yield page
        parent.remove(page)
    parent[place:place] = everyone


def serialised(node: etree._Element) -> bytes:
    """The whole document that holds the node, as UTF-8."""
    text = etree.tostring(node.getroottree(), encoding="unicode")
    text = _OBEYED.sub(lambda match: f"&#{ord(match[0])};", text)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
