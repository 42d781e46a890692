"""The list of references, with each entry as one block."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ...text.part_names import section_named
from ..elements import TEXT_ROLES, BlockCandidate, StyledLine, same_size
from ..paragraphs.line_pairs import INDENT

DEEPEST_HANG = 5.0  # ems
DATED_SHARE = 0.35  # of the blocks, some of which are only the rest of an entry
HANGING_SHARE = 0.6  # of the entries with several lines that hang, from which the list is set so

_YEAR = re.compile(r"(?<!\d)(?:1[6-9]|20)\d\d(?!\d)")
_AUTHOR = re.compile(r"(?:[A-Z]\.[ -]?){1,3}[A-Z]\w+(?:,| and| et al)|[A-Z][\w'’-]+,? [A-Z](?:\.|[A-Z]?,)")


def mark_references(candidates: list[BlockCandidate]) -> list[BlockCandidate]:
    """The entries run from a heading such as "References" to the next heading, or to text of another size."""
    result: list[BlockCandidate] = []
    entries: list[BlockCandidate] = []
    floats: list[BlockCandidate] = []
    heading: BlockCandidate | None = None
    for candidate, following in zip(candidates, [*candidates[1:], None], strict=False):
        if not heading and following and _is_citation(candidate) and _is_citation(following):
            heading = candidate
        if heading and candidate.role not in ("heading", "contents"):
            if candidate.role not in TEXT_ROLES or candidate.group != heading.group:
                (floats if entries else result).append(candidate)
                continue
            if not entries or same_size(entries[0].lines[0].font_style, candidate.lines[0].font_style):
                entries.append(candidate)
                continue
        if entries:
            result += _in_page_order(_entries(entries), floats)
            entries, floats = [], []
        named = candidate.role in ("heading", "paragraph") and len(candidate.lines) == 1
        heading = candidate if named and _names_references(candidate) else None
        result.append(candidate)
    return result + _in_page_order(_entries(entries), floats)


def _is_citation(candidate: BlockCandidate) -> bool:
    """A list may have no heading, or have it on a page that is not here. Then its entries must show what they are."""
    marker = candidate.lines[0].marker if candidate.role == "item" else None
    return bool(
        marker and marker.places and _AUTHOR.match(candidate.text, marker.length) and _YEAR.search(candidate.text)
    )


def _names_references(candidate: BlockCandidate) -> bool:
    """A lone "Reference" that is no heading is the label of a letter or an invoice."""
    is_label = candidate.role != "heading" and candidate.text.lower().rstrip(":") == "reference"
    return section_named(candidate.text) == "references" and not is_label


def _entries(blocks: list[BlockCandidate]) -> list[BlockCandidate]:
    """A CV's references are people, and a manual's are links. Those of a paper nearly all have a year."""
    if sum(_YEAR.search(block.text) is not None for block in blocks) <= DATED_SHARE * len(blocks):
        return blocks
    after: list[BlockCandidate] = []
    if 2 * sum(block.role == "item" for block in blocks) > len(blocks):
        last = max(index for index, block in enumerate(blocks) if block.role == "item")
        blocks, after = _by_number(blocks[: last + 1]), blocks[last + 1 :]
    elif _are_hanging(blocks) and not any(block.text_block.role for block in blocks):
        blocks = _by_indent([line for block in blocks for line in block.lines], blocks[0].group)
    for block in blocks:
        block.kind = "reference"
    return blocks + after


def _by_number(blocks: list[BlockCandidate]) -> list[BlockCandidate]:
    """What stands between two numbered entries is the rest of the first."""
    joined: list[BlockCandidate] = []
    for block in blocks:
        if block.role == "paragraph" and not block.lines[0].marker and joined and joined[-1].role == "item":
            joined[-1].lines += block.lines
        else:
            joined.append(block)
    return joined


def _hangs(line: StyledLine) -> bool:
    return INDENT < (line.x0 - line.text_block.left) / line.font_style.size < DEEPEST_HANG


def _are_hanging(blocks: Sequence[BlockCandidate]) -> bool:
    starts = [_hangs(block.lines[1]) and not _hangs(block.lines[0]) for block in blocks if len(block.lines) > 1]
    flush = sum(not _hangs(block.lines[0]) for block in blocks)
    return bool(starts) and sum(starts) >= HANGING_SHARE * len(starts) and 2 * flush > len(blocks)


def _by_indent(lines: list[StyledLine], group: str | None) -> list[BlockCandidate]:
    entries = [BlockCandidate("paragraph", lines[:1], lines[0].text_block, group=group)]
    for last, line in pairwise(lines):
        if _hangs(line) or (line.baseline == last.baseline and line.x0 > last.x1) or _is_all_rest(last, line):
            entries[-1].lines.append(line)
        else:
            entries.append(BlockCandidate("paragraph", [line], line.text_block, group=group))
    return entries


def _is_all_rest(last: StyledLine, line: StyledLine) -> bool:
    """A text block with nothing but an entry's last lines does not show that they hang."""
    text_block = line.text_block
    if any(_hangs(other) for other in text_block.lines[:8]):
        return False
    return line.text[0].islower() or line.text[0].isdigit() or (last.text[-1] in ",-" and line is text_block.lines[0])


def _in_page_order(entries: list[BlockCandidate], floats: list[BlockCandidate]) -> list[BlockCandidate]:
    """What interrupts the list follows the last entry that starts on its page."""
    return sorted(entries + floats, key=lambda candidate: candidate.text_block.page)
