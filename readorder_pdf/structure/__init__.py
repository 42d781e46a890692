"""The structure stage: ordered lines become the blocks of the document."""

from collections.abc import Iterable, Sequence

from ..core.document import Block, Document, Node, Table
from ..core.layout import PageLayout
from ..core.source import OutlineEntry
from .paragraphs.grouping import candidates_of
from .paragraphs.interruptions import join_interrupted
from .roles.contents import gather_contents
from .roles.footnotes import tie_marks
from .roles.heading_levels import outlined_candidates, set_levels
from .roles.headings import find_headings
from .statistics import measure_document
from .text_blocks import text_blocks_of
from .tree.blocks import BlockBuilder
from .tree.hyphenation import Joiner
from .tree.sections import tree_of

__all__ = ["build_body"]


def build_body(layouts: Iterable[PageLayout], outline: Sequence[OutlineEntry]) -> list[Node]:
    """Each layout is read once and let go, so `layouts` may be a generator."""
    text_blocks = [text_block for layout in layouts for text_block in text_blocks_of(layout)]
    statistics = measure_document(text_blocks)
    candidates = join_interrupted(gather_contents(list(candidates_of(text_blocks, statistics))), statistics)
    outlined = outlined_candidates(candidates, outline)
    find_headings(candidates, statistics, outlined)
    set_levels([candidate for candidate in candidates if candidate.role == "heading"], outlined)
    holders = [*text_blocks, *(cell.text_block for text_block in text_blocks for cell in text_block.cells)]
    body = tree_of(
        candidates, BlockBuilder(Joiner(line.text for text_block in holders for line in text_block.lines), statistics)
    )
    for text_block in holders:
        text_block.lines = []  # lines point back to their text block, and would wait for the cycle collector
    _name_and_tie(body)
    return body


def _name_and_tie(body: list[Node]) -> None:
    named = [node for _, node in Document("", "", [], body).walk() if isinstance(node, Block | Table)]
    for number, node in enumerate(named, 1):
        node.id = f"b{number}"
    tie_marks(node for node in named if isinstance(node, Block))
