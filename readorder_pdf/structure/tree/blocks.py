"""Makes the document's blocks from block candidates."""

from collections.abc import Container

from ...core.document import (
    Aside,
    Block,
    Caption,
    Code,
    Contents,
    Figure,
    Footnote,
    Formula,
    Heading,
    Item,
    Line,
    Paragraph,
)
from ..elements import BlockCandidate, StyledLine
from ..paragraphs.grouping import split
from ..paragraphs.short_lines import forced_breaks
from ..roles.code import code_lines
from ..roles.contents import entry_ends
from ..roles.indexes import index_entry_ends
from ..statistics import DocumentStatistics
from .hyphenation import Joiner
from .inline_styles import cut_spans

_PROSE = {kind.role: kind for kind in (Paragraph, Heading, Caption, Aside, Formula)}
_ASIDE_KINDS = ("note", "warning")


def _breaks_link(line: StyledLine, following: str) -> bool:
    """Whether the target of the link that ends the line spells its last word and the next as one."""
    link, head, tail = line.spans[-1].link, line.text.rpartition(" ")[2], following.partition(" ")[0].rstrip(".,;)>")
    return link is not None and bool(tail) and head.lstrip("(<") + tail in link and ("/" in head or head == line.text)


class BlockBuilder:
    """Joins lines into clean prose. Ids are given later, when the order of the blocks is final."""

    def __init__(self, joiner: Joiner, statistics: DocumentStatistics) -> None:
        self._joiner, self._statistics = joiner, statistics

    def block(self, candidate: BlockCandidate) -> Block:
        role, lines, text_block = candidate.role, candidate.lines, candidate.text_block
        kind = candidate.kind
        if candidate.group and role in ("paragraph", "heading"):
            role, kind = "aside", role if role == "heading" else kind if kind in _ASIDE_KINDS else None
        block: Block
        if role in _PROSE:
            keeps_breaks = len(lines) > 1 and candidate.role in ("paragraph", "aside") and kind != "reference"
            block = _PROSE[role]("", self._lines(lines, forced_breaks(lines) if keeps_breaks else ()))
        elif role == "code":
            block = Code("", code_lines(lines))
        elif role == "contents":
            block = Contents("", self._lines(lines, index_entry_ends(lines) if kind == "index" else entry_ends(lines)))
        elif role == "figure":
            block = Figure("", self.paragraphs(lines), text_block.page, text_block.box, alt=text_block.alt)
        else:
            marker = lines[0].marker
            written = self._lines(lines, forced_breaks(lines), skip=marker.length if marker else 0)
            block = (Item if role == "item" else Footnote)("", written, marker.text if marker else "")
        block.article, block.source_id = text_block.article, text_block.source_id
        block.kind, block.group, block.doubt = kind, candidate.group, round(candidate.doubt, 2)
        return block

    def paragraphs(self, lines: list[StyledLine]) -> list[Line]:
        """The lines of a cell or a figure, with a line feed after each paragraph."""
        return self._lines(lines, {group[-1] for group in split(lines, self._statistics)} if len(lines) > 1 else ())

    def _lines(self, lines: list[StyledLine], ends: Container[StyledLine] = (), skip: int = 0) -> list[Line]:
        result = []
        for index, line in enumerate(lines, 1):
            text, spans = line.text[skip:], line.spans
            following = lines[index].text if index < len(lines) else None
            text, hyphenated = self._joiner.ending(text, None if line in ends else following)
            if spans and following and text[-1] == " " and _breaks_link(line, following):
                text = text[:-1]
            if spans and (skip or spans[-1].end > len(text)):
                spans = cut_spans(spans, skip, skip + len(text))
            if following is not None and line in ends:
                text += "\n"
            result.append(Line(text, line.text_block.page, line.box, hyphenated, spans, line.source_id))
            skip = 0
        return result
