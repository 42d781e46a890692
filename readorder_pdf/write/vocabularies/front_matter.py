"""Takes the title, the authors and the abstract out of the body."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from ...core.document import Block, Heading, Node, Paragraph, Section
from ...text.author_names import author_names
from ..styled_text import pieces

Passage = tuple[Heading | None, list[Block]]


@dataclass
class FrontMatter:
    title: Heading | None = None
    subtitles: list[Block] = field(default_factory=list)
    bylines: list[Block] = field(default_factory=list)
    affiliations: list[Block] = field(default_factory=list)
    abstracts: list[list[Passage]] = field(default_factory=list)  # each abstract's own passage, then its headed parts
    _is_complete: bool = False  # a second title opens another work, whose front matter stays where it is

    def take_from(self, nodes: Iterable[Node]) -> Iterator[Node]:
        """What is left of the nodes."""
        lists = {"subtitle": self.subtitles, "author": self.bylines, "affiliation": self.affiliations}
        for node in nodes:
            if self._is_complete:
                yield node
            elif isinstance(node, Section):
                yield from self._section(node)
            elif isinstance(node, Paragraph) and node.kind in lists:
                lists[node.kind].append(node)
            elif isinstance(node, Paragraph) and node.kind == "abstract":
                self.abstracts = self.abstracts or [[(None, [])]]
                self.abstracts[-1][-1][1].append(node)
            else:
                yield node

    def _section(self, section: Section) -> Iterator[Node]:
        if section.heading.kind == "title" and self.title:
            self._is_complete = True
            yield section
        elif section.heading.kind == "title":
            self.title = section.heading
            yield from self.take_from(section.children)
        elif _is_abstract(section):
            self.abstracts.append([])
            yield from self._abstract(section)
        else:
            yield replace(section, children=list(self.take_from(section.children)))

    def _abstract(self, section: Section) -> Iterator[Node]:
        self.abstracts[-1].append((section.heading, []))
        for child in section.children:
            yield from (
                self._abstract(child) if _is_abstract(child) and isinstance(child, Section) else self.take_from([child])
            )

    def blocks(self) -> list[Block]:
        passages = [[heading, *paragraphs] for abstract in self.abstracts for heading, paragraphs in abstract]
        parts = [
            self.title,
            *self.subtitles,
            *self.bylines,
            *self.affiliations,
            *(b for part in passages for b in part),
        ]
        return [part for part in parts if part]


def _is_abstract(node: Node) -> bool:
    """Whether its heading is the abstract's own, and not that of a section which the abstract strayed into."""
    if not isinstance(node, Section) or node.heading.kind == "title":
        return False
    own = [child.kind == "abstract" for child in node.children if isinstance(child, Paragraph)]
    return 2 * sum(own) >= len(own) if own else bool(node.children) and all(map(_is_abstract, node.children))


def names_in(byline: Block) -> list[str]:
    """A raised mark points to an affiliation or a note, and ends a name."""
    return author_names("".join(", " if style.superscript else text for text, style in pieces(byline.lines)))
