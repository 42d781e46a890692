"""Passages for search and language models, as JSON Lines that schemas/chunks.schema.json defines."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...core.chunk import CHUNKS_FORMAT, CHUNKS_VERSION, Chunk, PageBox
from ...core.conversion import Conversion
from ...core.document import Document, Node, Section
from .. import WriteOptions
from ..block_boxes import outlines
from ..escaping import inert
from ..grouping import Group, grouped
from ..markdown import Markdown
from ..page_breaks import PageBreaks
from .dividing import divided

BETWEEN_BLOCKS = "\n\n"


class _Part(NamedTuple):
    """A node or a piece of one, which no chunk divides."""

    text: str
    node: Node | Group


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    records = (json.dumps(chunk, ensure_ascii=False) for chunk in chunks_of(conversion.document, options.chunk_size))
    # Some readers of lines end one at these separators too.
    yield (
        "".join(f"{record}\n" for record in records).replace("\u2028", r"\u2028").replace("\u2029", r"\u2029").encode()
    )


def chunks_of(document: Document, size: int) -> Iterator[Chunk]:
    source = inert(document.source)
    for number, (headings, parts) in enumerate(_Packer(size).chunks(document.body, [], []), 1):
        nodes = [node for _, part in parts for node in (part.members if isinstance(part, Group) else [part])]
        places = outlines(replace(document, body=nodes))
        yield Chunk(
            format=CHUNKS_FORMAT,
            version=CHUNKS_VERSION,
            id=f"{source}#{number}",
            source=source,
            text=BETWEEN_BLOCKS.join(part.text for part in parts),
            headings=list(headings),
            pages=sorted(places),
            boxes=[PageBox(page=page, box=list(place.box)) for page in sorted(places) for place in places[page]],
        )


class _Packer:
    def __init__(self, size: int) -> None:
        self._size = size
        self._markdown = Markdown({}, PageBreaks())  # no footnote labels, since a note may be in another chunk

    def chunks(
        self, nodes: list[Node], headings: list[str], opening: list[_Part]
    ) -> Iterator[tuple[list[str], list[_Part]]]:
        """`opening` is the headings that have no text under them yet. They go with the first that comes."""
        waiting, path = opening, headings
        for node in grouped(nodes):
            is_section = isinstance(node, Section)
            room = self._room(waiting) if _only_headings(waiting) else 0
            # A node that must be divided anyway leaves room for its headings.
            for part in self._parts(_without_content(node), room if 2 * room > self._size else self._size):
                if waiting and (len(part.text) > self._room(waiting) or (is_section and not _only_headings(waiting))):
                    yield path, waiting
                    waiting = []
                waiting.append(part)
                if isinstance(node, Section):
                    path = [*headings, inert(" ".join(node.heading.text.split()))]
            if isinstance(node, Section):
                yield from self.chunks(node.children, path, waiting)
                waiting, path = [], headings
        if waiting:
            yield headings, waiting

    def _room(self, parts: list[_Part]) -> int:
        return self._size - sum(len(part.text) + len(BETWEEN_BLOCKS) for part in parts)

    def _text(self, node: Node | Group) -> str:
        return BETWEEN_BLOCKS.join(self._markdown.blocks([node]))

    def _parts(self, node: Node | Group, room: int) -> Iterator[_Part]:
        """The node whole if a chunk can hold it, and else in pieces of at most `room` characters."""
        whole = _Part(self._text(node), node)
        pieces = (
            _Part(self._text(piece), piece) for piece in divided(node, lambda part: len(self._text(part)) <= room)
        )
        for text, piece in [whole] if len(whole.text) <= self._size else pieces:
            # One turn, unless the size is too small even for one character with its markup.
            for start in range(0, len(text), self._size):
                yield _Part(text[start : start + self._size], piece)


def _only_headings(parts: list[_Part]) -> bool:
    return all(isinstance(part.node, Section) for part in parts)


def _without_content(node: Node | Group) -> Node | Group:
    return replace(node, children=[]) if isinstance(node, Section) else node
