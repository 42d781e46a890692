"""The level of each heading: from the outline where there is one, and else from style and numbering."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ....core.source import OutlineEntry
from ....text.section_numbers import depth_of
from ...elements import TEXT_ROLES, BlockCandidate

DEEPEST = 9  # levels, as in Word
LIGHT = 0xF0F0F0  # a colour over this is white, or nearly, and shows on a dark banner only
LONGEST_ENTRY = 4  # lines of a paragraph that an outline may name

_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
_LEADING_NUMBER = re.compile(r"^(?:(?:chapter|appendix|annex|section|part) )?(?:\d+|[a-z]|[ivx]+)(?:\.\d+)*[.):]? ")


class _Style(NamedTuple):
    """Sorts from the highest rank to the lowest."""

    under_title: bool
    smallness: float
    without_banner: bool
    light: bool
    lower_case: bool
    depth: int
    italic: bool


def outlined_candidates(
    candidates: Sequence[BlockCandidate], outline: Sequence[OutlineEntry]
) -> dict[BlockCandidate, int]:
    """The paragraphs that the outline names, with their levels in it."""
    wanted: dict[int, list[OutlineEntry]] = defaultdict(list)
    for entry in outline:
        wanted[entry.page].append(entry)
    short: dict[tuple[int, str], list[BlockCandidate]] = defaultdict(list)
    for candidate in candidates:
        if (
            candidate.text_block.page in wanted
            and candidate.role in TEXT_ROLES
            and len(candidate.lines) <= LONGEST_ENTRY
        ):
            short[candidate.text_block.page, _key(candidate.text)].append(candidate)
    found = {}
    for page, entries in wanted.items():
        for entry in entries:
            if (key := _key(entry.title)) and (named := short.get((page, key))):
                best = max(
                    named,
                    key=lambda candidate: (candidate.lines[0].font_style.size, candidate.lines[0].font_style.bold),
                )
                named.remove(best)
                found[best] = max(1, entry.level)
    return found


def _key(title: str) -> str:
    """An outline and a page often differ in whether they show the number."""
    return _NOT_ALPHANUMERIC.sub("", _LEADING_NUMBER.sub("", unicodedata.normalize("NFKC", title).casefold().strip()))


def set_levels(headings: Sequence[BlockCandidate], outlined: dict[BlockCandidate, int]) -> None:
    styles = _styles(headings)
    stated: dict[_Style, Counter[int]] = defaultdict(Counter)
    for heading, style in zip(headings, styles, strict=True):
        if heading in outlined:
            stated[style][outlined[heading]] += 1
        elif heading.text_block.level:
            stated[style][heading.text_block.level] += 1
    levels = {style: counts.most_common(1)[0][0] for style, counts in stated.items()}
    # The other styles stand one level under the style that most often heads them.
    parents: dict[_Style, Counter[_Style | None]] = defaultdict(Counter)
    open_styles: list[_Style] = []
    for style in styles:
        while open_styles and open_styles[-1] >= style:
            open_styles.pop()
        parents[style][open_styles[-1] if open_styles else None] += 1
        open_styles.append(style)
    for style in sorted(parents):
        usual = [parent for parent, count in parents[style].items() if parent and 4 * count >= parents[style].total()]
        levels.setdefault(style, 1 + max((levels[parent] for parent in usual), default=0))
    for heading, style in zip(headings, styles, strict=True):
        heading.level = min(heading.text_block.level or outlined.get(heading) or levels[style], DEEPEST)


def _styles(headings: Sequence[BlockCandidate]) -> list[_Style]:
    """A heading with no number ranks with the highest numbered ones of its look, as "References" does."""
    looks = []
    for heading in headings:
        font_style = max(heading.lines[0].font_style, heading.lines[-1].font_style)  # after a label, or the label's
        size = round(font_style.size * 2) / 2 if font_style.font else 0.0
        banner = heading.text_block.set_off and font_style.colour > LIGHT
        light, lower_case = not font_style.bold, not heading.text.isupper()
        looks.append(_Style(heading.kind != "title", -size, not banner, light, lower_case, 0, font_style.italic))
    # A title that is an acronym is in capitals by chance.
    counts = Counter(looks)
    looks = [
        lower if len(heading.text) < 12 and counts[lower := look._replace(lower_case=True)] > counts[look] else look
        for heading, look in zip(headings, looks, strict=True)
    ]
    depths = [depth_of(heading.text) for heading in headings]
    least: dict[_Style, int] = {}
    for look, depth in zip(looks, depths, strict=True):
        if depth:
            least[look] = min(depth, least.get(look, depth))
    return [look._replace(depth=depth or least.get(look, 99)) for look, depth in zip(looks, depths, strict=True)]
