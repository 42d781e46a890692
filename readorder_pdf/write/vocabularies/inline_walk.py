"""The walk inside a block: styles, links, calls of footnotes and page breaks."""

import re
from collections.abc import Iterable
from itertools import groupby
from urllib.parse import quote

from ...core.document import Block, Code, Figure, Footnote, Formula, Page
from ..escaping import inert, is_safe_link
from ..page_breaks import PageBreaks
from ..styled_text import Piece, pieces
from .elements import Content, inline
from .vocabulary import Entry, Text, Vocabulary

_SCRIPTS = ("superscript", "subscript")
_ALL_LAYERS = ("note", "link", "struck", "bold", "italic", "monospace", *_SCRIPTS)  # from the outermost
_PAGE_LINK = re.compile(r"#page=([0-9]{1,9})")
_LONE_PERCENT = re.compile(r"%(?![0-9A-Fa-f]{2})")


def uri(target: str) -> str:
    """The target with all escaped that the schemas' anyURI refuses."""
    parts = _LONE_PERCENT.sub("%25", inert(target)).split("#", 1)
    return "#".join(quote(part, safe="%/:?@!$&'()*+,;=~") for part in parts)


class InlineWalk:
    """`bare` is the blocks whose element takes no markup but raised and lowered text."""

    def __init__(self, vocabulary: Vocabulary, blocks: list[Block], breaks: PageBreaks, bare: Iterable[Block]) -> None:
        self._vocabulary, self._breaks, self._bare = vocabulary, breaks, set(map(id, bare))
        footnotes = [block for block in blocks if isinstance(block, Footnote)]
        self._note_ids = {id(note): f"fn{number}" for number, note in enumerate(footnotes, 1)}
        self._footnotes = {note.id: note for note in footnotes}
        self._called = {
            id(self._footnotes[span.note])
            for block in blocks
            if "note" in self._layers(block)
            for line in block.lines
            for span in line.spans
            if span.note in self._footnotes and line.text[span.start : span.end].strip()
        }
        self._placed: dict[str, Entry] = {}

    def is_called(self, note: Footnote) -> bool:
        return id(note) in self._called

    def note(self, note: Footnote) -> Entry:
        return Entry(self._note_ids.get(id(note), ""), note.marker, self.text(note))

    def text(self, block: Block, without: str = "") -> Text:
        """`without` is a style that the block's role stands for, as bold in a heading."""
        layers = [layer for layer in self._layers(block) if layer != without]
        content: Content = []
        opening = self._breaks.before(block) if isinstance(block, Figure) and not block.lines else []
        for part in [*opening, *self._breaks.divide(block.lines)]:
            if isinstance(part, Page):
                content.append(self._vocabulary.page_break(f"page-{part.number}", part))
            elif isinstance(block, Code):
                content += [line.text for line in part]
            else:
                parts = pieces(part)
                if parts and part[-1].text.endswith("\n") and block.role == "contents":  # the end of its entry
                    parts[-1] = parts[-1][0].rstrip("\n"), parts[-1][1]
                content += self._layered(parts, layers)
        return Text(block, content)

    def _layers(self, block: Block) -> tuple[str, ...]:
        if isinstance(block, Code | Formula) or id(block) in self._bare:
            return _SCRIPTS
        return _ALL_LAYERS[1:] if isinstance(block, Footnote) else _ALL_LAYERS  # notes do not nest

    def _layered(self, parts: list[Piece], layers: list[str]) -> Content:
        if not layers or not any(any(style) for _, style in parts):
            first, *rest = "".join(text for text, _ in parts).split("\n")
            return [first, *(part for line in rest for part in (*self._vocabulary.line_break(), line))]
        content: Content = []
        for value, group in groupby(parts, lambda piece: getattr(piece[1], layers[0])):
            run = list(group)
            if layers[0] == "note" and value in self._footnotes and (mark := "".join(text for text, _ in run)).strip():
                content += self._call(mark, self._footnotes[value])
            else:
                content += self._wrapped(layers[0], value, self._layered(run, layers[1:]))
        return content

    def _call(self, mark: str, note: Footnote) -> Content:
        before, mark, after = mark.partition(mark.strip())
        if note.id in self._placed:
            return [before, self._vocabulary.later_call(mark, self._placed[note.id]), after]
        self._placed[note.id] = self.note(note)
        return [before, self._vocabulary.first_call(mark, self._placed[note.id]), after]

    def _wrapped(self, layer: str, value: str | bool | None, content: Content) -> Content:
        if value is True:
            tag, attributes = self._vocabulary.STYLES[layer]
            return [inline(tag, content, **attributes)]
        if value and layer == "link":
            if is_safe_link(value):
                return [self._vocabulary.link(uri(value), content)]
            if (page := _PAGE_LINK.fullmatch(value)) and int(page[1]) in self._breaks.numbers:
                return [self._vocabulary.page_link(f"page-{int(page[1])}", content)]
        return content
