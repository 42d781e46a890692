"""Gathers the consecutive nodes that a format wraps as one: a sidebar, a note or a quotation."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from ..core.document import Aside, Block, List, Node, Paragraph, Table

QUOTATION = "quotation"


@dataclass(slots=True)
class Group:
    kind: str  # "sidebar", "note", "warning" or "quotation"
    name: str | None  # the `group` of its members
    members: list[Node]


def kind_of(node: Node | Group) -> str | None:
    return node.kind if isinstance(node, Block) else None


def grouped(nodes: Iterable[Node | Group], within: Group | None = None) -> Iterator[Node | Group]:
    """`within` is the group that the nodes are in already, which is not opened again."""

    def name_of(node: Node | Group) -> str | None:
        first = node.items[0] if isinstance(node, List) and node.items else node
        name = first.group if isinstance(first, Block | Table) else None
        return None if within and name == within.name else name

    for name, run in groupby(nodes, name_of):
        if name is None:
            yield from _without_group(run, within)
        else:
            members = [node for node in run if not isinstance(node, Group)]
            yield Group(_kind(members), name, members)


def _without_group(nodes: Iterable[Node | Group], within: Group | None) -> Iterator[Node | Group]:
    name = within.name if within else None
    for kind, run in groupby(nodes, kind_of):
        if kind == QUOTATION and not (within and within.kind == QUOTATION):
            yield Group(QUOTATION, name, [node for node in run if isinstance(node, Block)])
        else:
            for node in run:
                yield Group(_kind([node]), name, [node]) if isinstance(node, Aside) and not within else node


def _kind(members: list[Node]) -> str:
    kinds = {node.kind for node in members if isinstance(node, Aside | Paragraph)}
    if kinds == {QUOTATION}:
        return QUOTATION
    return next((kind for kind in ("warning", "note") if kind in kinds), "sidebar")
