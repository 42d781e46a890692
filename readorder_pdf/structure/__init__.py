"""The structure stage: ordered lines become the blocks of the document."""

from collections.abc import Iterable, Sequence
from itertools import chain, takewhile

from ..core.corrections import Correction
from ..core.document import Block, Document, Node, Page, Table, blocks_in
from ..core.layout import PageLayout
from ..core.source import OutlineEntry
from .elements import BlockCandidate
from .paragraphs.grouping import candidates_of
from .paragraphs.interruptions import join_interrupted
from .roles.abstract import mark_abstract
from .roles.contents import gather_contents
from .roles.footnotes import tie_marks
from .roles.front_matter import mark_front_matter
from .roles.headings import find_headings
from .roles.headings.levels import outlined_candidates, set_levels
from .roles.indented import mark_definitions, mark_quotations
from .roles.indexes import gather_indexes
from .roles.notes import mark_notes
from .roles.references import mark_references
from .roles.tagged import mark_tagged_items, tagged_levels
from .roles.title import find_title
from .statistics import DocumentStatistics, measure_document
from .text_blocks import text_blocks_of
from .tree.blocks import BlockBuilder
from .tree.hyphenation import Joiner
from .tree.sections import tree_of

__all__ = ["build_body", "title_of"]


def build_body(
    layouts: Iterable[PageLayout],
    outline: Sequence[OutlineEntry],
    corrections: Sequence[Correction] = (),
    pages: Sequence[Page] = (),
) -> list[Node]:
    """Each layout is read once and let go, so `layouts` may be a generator. Corrections also change their `pages`."""
    text_blocks = [text_block for layout in layouts for text_block in text_blocks_of(layout)]
    statistics = measure_document(text_blocks)
    candidates = gather_contents(gather_indexes(list(candidates_of(text_blocks, statistics))))
    candidates = _with_roles(join_interrupted(candidates, statistics), statistics, outline)
    if corrections:
        from .corrections import corrected

        candidates = corrected(candidates, corrections, {page.number: page for page in pages})
    holders = chain(text_blocks, (cell.text_block for text_block in text_blocks for cell in text_block.cells))
    body = tree_of(
        candidates, BlockBuilder(Joiner(line.text for text_block in holders for line in text_block.lines), statistics)
    )
    for text_block in text_blocks:
        text_block.release()
    _name_and_tie(body)
    return body


def title_of(body: Iterable[Node]) -> str | None:
    """The text of the heading that is the document's title, on one line."""
    first_page = takewhile(lambda block: block.lines[0].page == 1, blocks_in(body))
    return next((" ".join(block.text.split()) for block in first_page if block.kind == "title"), None)


def _with_roles(
    candidates: list[BlockCandidate], statistics: DocumentStatistics, outline: Sequence[OutlineEntry]
) -> list[BlockCandidate]:
    """Each step decides only on blocks that no earlier one has claimed."""
    outlined = outlined_candidates(candidates, outline)
    if title := find_title(candidates, statistics):
        mark_front_matter(candidates, title)
    mark_notes([candidate for candidate in candidates if candidate not in outlined])
    candidates = find_headings(candidates, statistics, outlined)
    sections = [candidate for candidate in candidates if candidate.role == "heading" and not candidate.group]
    set_levels(sections, outlined or tagged_levels(sections), statistics.body)
    mark_abstract(candidates)
    candidates = mark_definitions(mark_references(candidates))
    mark_tagged_items(candidates)
    mark_quotations(candidates, statistics)
    return candidates


def _name_and_tie(body: list[Node]) -> None:
    named = [node for _, node in Document("", "", [], body).walk() if isinstance(node, Block | Table)]
    groups: dict[str, str] = {}
    for number, node in enumerate(named, 1):
        node.id = f"b{number}"
        if node.group:
            node.group = groups.setdefault(node.group, f"g{len(groups) + 1}")
    tie_marks(node for node in named if isinstance(node, Block))
