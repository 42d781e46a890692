"""Gathers what the model holds as consecutive blocks and the vocabularies as one element."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ...core.document import Block, Caption, Figure, Footnote, Heading, List, Node, Paragraph, Section, Table
from ..grouping import Group, grouped, kind_of


@dataclass
class Division:
    heading: Heading
    parts: list["Part"]


@dataclass
class References:
    entries: list[Block]
    heading: Heading | None = None


@dataclass
class Definitions:
    entries: list[tuple[list[Block], list[Block]]] = field(default_factory=list)  # terms, and what defines them


Part = Division | References | Definitions | Group | List | Table | Block
_FLOATS = (Group, Table, Figure, Caption, Footnote)  # they may interrupt the references


def parts_of(nodes: Iterable[Node], within: Group | None = None) -> list[Part]:
    """A term without a definition, and a definition without a term, stay paragraphs."""
    parts: list[Part] = []
    terms: list[Block] = []
    for node in grouped(nodes, within):
        last = parts[-1] if parts else None
        if isinstance(node, Paragraph) and node.kind == "term":
            terms.append(node)
        elif isinstance(node, Paragraph) and node.kind == "definition" and (terms or isinstance(last, Definitions)):
            if not isinstance(last, Definitions):
                parts.append(last := Definitions())
            if terms:
                last.entries.append((terms, []))
            last.entries[-1][1].append(node)
            terms = []
        else:
            parts += [*terms, Division(node.heading, outline_of(node.children)) if isinstance(node, Section) else node]
            terms = []
    return [*parts, *terms]


def outline_of(nodes: Iterable[Node]) -> list[Part]:
    """The parts of the body or of a section, where references make a list. What interrupts them follows it."""
    parts: list[Part] = []
    references: References | None = None
    for part in parts_of(nodes):
        entries = part.items if isinstance(part, List) else [part] if isinstance(part, Paragraph) else []
        if any(kind_of(entry) == "reference" for entry in entries):
            if references is None:
                parts.append(references := References([]))
            references.entries += entries
            if isinstance(part, List):
                parts += parts_of(child for item in part.items for child in item.children)
        else:
            parts.append(part)
            references = references if isinstance(part, _FLOATS) else None
    return parts


def take_bibliography(parts: list[Part]) -> References | None:
    """Remove the references for the back of the work, if it has one list of them. Those of chapters stay."""
    found = list(_references(parts, None, []))
    if len(found) != 1:
        return None
    ((references, siblings, division, uncles),) = found
    index = _index(references, siblings)
    del siblings[index]
    if division and all(isinstance(part, _FLOATS) for part in siblings[:index]):
        references.heading, place = division.heading, _index(division, uncles)
        uncles[place : place + 1] = siblings
    return references


def _references(
    parts: list[Part], parent: Division | None, uncles: list[Part]
) -> Iterator[tuple[References, list[Part], Division | None, list[Part]]]:
    for part in parts:
        if isinstance(part, References):
            yield part, parts, parent, uncles
        elif isinstance(part, Division):
            yield from _references(part.parts, part, parts)


def _index(wanted: Part, parts: list[Part]) -> int:
    return next(index for index, part in enumerate(parts) if part is wanted)
