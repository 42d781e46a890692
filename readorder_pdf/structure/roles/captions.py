"""Which figure or table a caption belongs to."""

from collections.abc import Sequence

from ...core.geometry import x_overlap, y_overlap
from ...text.captions import names_table
from ..elements import BlockCandidate

CAPTION_REACH = 5.0  # ems between a caption and what it names


def pair_captions(candidates: Sequence[BlockCandidate]) -> dict[BlockCandidate, tuple[BlockCandidate, bool]]:
    """Each figure and table that has a caption, with it and with whether it comes first."""
    pairs: dict[BlockCandidate, tuple[BlockCandidate, bool]] = {}
    for index, candidate in enumerate(candidates):
        if candidate.role != "caption":
            continue
        kind = "table" if names_table(candidate.lines[0].text) else "figure"
        owners = [
            (other.role != kind, _distance(candidate, other), place)
            for place in (index - 1, index + 1)
            if 0 <= place < len(candidates)
            and (other := candidates[place]).role in ("figure", "table")
            and other not in pairs
            and other.group == candidate.group
            and _distance(candidate, other) < CAPTION_REACH
        ]
        if owners:
            place = min(owners)[2]
            pairs[candidates[place]] = candidate, place > index
    return pairs


def _distance(caption: BlockCandidate, owner: BlockCandidate) -> float:
    if caption.text_block.page != owner.text_block.page:
        return float("inf")
    a, b = caption.text_block.extent, owner.text_block.extent
    return max(-x_overlap(a, b), -y_overlap(a, b)) / caption.lines[0].font_style.size
