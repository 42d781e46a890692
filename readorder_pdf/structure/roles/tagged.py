"""What a PDF's tags add to the roles of blocks. The tag of a paragraph says nothing: headings have it too."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from ..elements import SAME_SIZE, BlockCandidate, Marker


def is_tagged_heading(candidate: BlockCandidate) -> bool:
    return all(line.tag and line.tag.is_heading for line in candidate.lines)


def tagged_levels(headings: Sequence[BlockCandidate]) -> dict[BlockCandidate, int]:
    """The levels that tags state, under the title and with no gaps; none unless a higher level has type as large."""
    sections = [heading for heading in headings if heading.kind != "title"]
    stated = {heading: tag.level for heading in sections if (tag := heading.lines[0].tag) and tag.level}
    sizes: dict[int, list[float]] = defaultdict(list)
    for heading, level in stated.items():
        sizes[level].append(heading.lines[0].font_style.size)
    levels = sorted(sizes)
    if len(levels) < 2 or any(max(sizes[b]) > (1 + SAME_SIZE) * min(sizes[a]) for a, b in pairwise(levels)):
        return {}
    highest = 1 if len(sections) == len(headings) else 2
    return {heading: highest + levels.index(level) for heading, level in stated.items()}


def mark_tagged_items(candidates: Sequence[BlockCandidate]) -> None:
    """Neighbouring items of a tagged list are items, though their bullets are pictures or they have none."""
    opening: dict[tuple[int, ...], dict[tuple[int, ...], BlockCandidate]] = defaultdict(dict)
    for candidate in candidates:
        if candidate.lines and (tag := candidate.lines[0].tag) and (item := tag.item):
            opening[item[:-1]].setdefault(item, candidate)
    for items in opening.values():
        if len(items) > 1:
            for candidate in items.values():
                if candidate.role == "paragraph" and not (candidate.kind or candidate.text_block.role):
                    first = candidate.lines[0]
                    candidate.role, first.marker = "item", first.marker or Marker("", 0, "unmarked")
