"""Builds the tree of sections, lists and tables from block candidates in reading order."""

from ...core.document import Block, Caption, Figure, Heading, Item, Node, Section, Table
from ..elements import BlockCandidate, TextBlock
from ..paragraphs.line_pairs import INDENT
from ..roles.captions import pair_captions
from .blocks import BlockBuilder
from .lists import Lists
from .tables import continues, rows_of

FLOATS = ("table", "figure", "caption", "footnote", "aside")
DISPLAYS = ("formula", "code")  # set within an item, but not flush with its text


def tree_of(candidates: list[BlockCandidate], builder: BlockBuilder) -> list[Node]:
    captions = pair_captions(candidates)
    taken = {caption for caption, _ in captions.values()}
    candidates, parts = _join_tables([candidate for candidate in candidates if candidate not in taken], captions)
    body: list[Node] = []
    sections: list[Section] = []
    lists, box_lists = Lists(), Lists()
    group: str | None = None
    box: list[Node] = body  # where the blocks of the open group go
    for candidate, following in zip(candidates, _next_in_flow(candidates), strict=True):
        node = _node(candidate, parts.get(candidate), captions.get(candidate), builder)
        if isinstance(node, Heading):
            while sections and sections[-1].level >= candidate.level:
                sections.pop()
        content = sections[-1].children if sections else body
        if isinstance(node, Heading):
            lists.close()
            sections.append(Section(candidate.level, node))
            content.append(sections[-1])
        elif candidate.group:
            if candidate.group != group:
                box_lists.close()
                box = _place(_holder(candidate, following, lists), lists, content)
            holder = None if candidate.role in (*FLOATS, "item") else box_lists.holder(candidate.lines[0])
            _add(node, candidate, holder, box_lists, box)
        else:
            _add(
                node,
                candidate,
                None if isinstance(node, Item) else _holder(candidate, following, lists),
                lists,
                content,
            )
        group = candidate.group
    return body


def _node(
    candidate: BlockCandidate,
    parts: list[TextBlock] | None,
    caption: tuple[BlockCandidate, bool] | None,
    builder: BlockBuilder,
) -> Block | Table:
    node: Block | Table
    if parts:
        doubt = round(max(part.doubt for part in parts), 2)
        node = Table("", rows_of(parts, builder.paragraphs), group=candidate.group, doubt=doubt)
        for part in parts:
            part.release()  # cells are a fifth of the memory of a long manual
    else:
        node = builder.block(candidate)
    if caption and isinstance(node, Table | Figure):
        node.caption = made if isinstance(made := builder.block(caption[0]), Caption) else None
        node.caption_first = caption[1]
    return node


def _add(node: Node, candidate: BlockCandidate, holder: list[Node] | None, lists: Lists, outside: list[Node]) -> None:
    if isinstance(node, Item) and candidate.lines[0].marker:
        lists.add(node, candidate.lines[0].marker, candidate.lines[0], outside)
    else:
        _place(holder, lists, outside).append(node)


def _place(holder: list[Node] | None, lists: Lists, outside: list[Node]) -> list[Node]:
    """What no item holds ends the open lists."""
    if holder is None:
        lists.close()
    return outside if holder is None else holder


def _holder(candidate: BlockCandidate, following: BlockCandidate | None, lists: Lists) -> list[Node] | None:
    """The item that a block belongs in: the one that it is indented under, or that a float or a display interrupts."""
    if candidate.role not in FLOATS and not candidate.text_block.group:
        holder = None if _steps_out(candidate) else lists.holder(candidate.lines[0])
        if holder is not None or candidate.role not in DISPLAYS:
            return holder
    if following is None or following.role == "heading":
        return None
    line = following.lines[0]
    depth = (
        lists.sibling_depth(line.marker, line)
        if line.marker and following.role == "item"
        else lists.holding_depth(line)
    )
    return None if depth is None else lists.innermost()


def _steps_out(candidate: BlockCandidate) -> bool:
    """A paragraph that is centred, or has its first line indented, is flush with an item's text only by chance."""
    first = candidate.lines[0]
    return candidate.role == "paragraph" and any(
        line.text_block is first.text_block and line.x0 < first.x0 - INDENT * first.font_style.size
        for line in candidate.lines[1:3]
    )


def _next_in_flow(candidates: list[BlockCandidate]) -> list[BlockCandidate | None]:
    result: list[BlockCandidate | None] = []
    following = None
    for candidate in reversed(candidates):
        result.append(following)
        following = following if candidate.role in (*FLOATS, *DISPLAYS) or candidate.group else candidate
    return result[::-1]


def _join_tables(
    candidates: list[BlockCandidate], captions: dict[BlockCandidate, tuple[BlockCandidate, bool]]
) -> tuple[list[BlockCandidate], dict[BlockCandidate, list[TextBlock]]]:
    """The block candidates without the later parts of tables, and each table's parts."""
    kept: list[BlockCandidate] = []
    parts: dict[BlockCandidate, list[TextBlock]] = {}
    table: BlockCandidate | None = None
    for candidate in candidates:
        if candidate.role == "table":
            if table and _may_join(table, candidate, captions) and continues(parts[table][-1], candidate.text_block):
                parts[table].append(candidate.text_block)
                if candidate in captions and table not in captions:
                    captions[table] = captions[candidate]
                elif candidate in captions:
                    kept.append(captions[candidate][0])
                continue
            table, parts[candidate] = candidate, [candidate.text_block]
        elif candidate.role != "footnote":
            table = None
        kept.append(candidate)
    return kept, parts


def _may_join(
    table: BlockCandidate, rest: BlockCandidate, captions: dict[BlockCandidate, tuple[BlockCandidate, bool]]
) -> bool:
    """A caption between two tables parts them, unless it names the same table again."""
    if table.group != rest.group:
        return False
    own, other = captions.get(table), captions.get(rest)
    if own and other:
        return own[0].text.split()[:2] == other[0].text.split()[:2]
    return not (own and not own[1]) and not (other and other[1])
