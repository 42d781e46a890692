"""Which figure or table a caption belongs to."""

import re
from collections.abc import Sequence

from ...core.geometry import x_overlap, y_overlap
from ..elements import BlockCandidate

CAPTION_REACH = 5.0  # ems between a caption and what it names

_TABLE = r"tab(?:le|elle|leau|la|ella|ela|el)?\.?|таблица|表|표"
_FIGURE = (
    r"fig(?:ure|ura|uur)?\.?|abb(?:ildung|\.)|bild|rys(?:unek|\.)|рис(?:унок|\.)|chart|exhibit|listing|图|圖|図|그림"
)
_NUMBER = r" ?(?:[A-Z][-.]?)?(?:\d+(?:[-.–]\d+)*|[IVX]+)"
_TITLE = r" (?-i:[A-Z]\w)"
_CAPTION = re.compile(
    rf"(?i)(?:{_TABLE}|{_FIGURE}){_NUMBER}(?:[.:：](?!\d)| ?[|–—]| -|$|{_TITLE})|example \d+[-.]\d+[.:]?{_TITLE}"
)
_NAMES_TABLE = re.compile(f"(?i){_TABLE}")


def is_caption(text: str) -> bool:
    """Whether it starts as "Figure 2:" or "Figure 2 The" does, and no sentence that starts "Figure 2 shows"."""
    return bool(_CAPTION.match(text))


def pair_captions(candidates: Sequence[BlockCandidate]) -> dict[BlockCandidate, tuple[BlockCandidate, bool]]:
    """Each figure and table that has a caption, with it and with whether it comes first."""
    pairs: dict[BlockCandidate, tuple[BlockCandidate, bool]] = {}
    for index, candidate in enumerate(candidates):
        if candidate.role == "paragraph" and candidate.text_block.role is None and is_caption(candidate.lines[0].text):
            candidate.role = "caption"
        if candidate.role != "caption":
            continue
        kind = "table" if _NAMES_TABLE.match(candidate.lines[0].text) else "figure"
        owners = [
            (other.role != kind, _distance(candidate, other), place)
            for place in (index - 1, index + 1)
            if 0 <= place < len(candidates)
            and (other := candidates[place]).role in ("figure", "table")
            and other not in pairs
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
