"""The level of each heading: from the outline where there is one, and else from style and numbering."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ....core.source import OutlineEntry
from ....text.section_numbers import depth_of
from ...elements import TEXT_ROLES, BlockCandidate, FontStyle, guessed_size
from .look import is_in_capitals

DEEPEST = 9  # levels, as in Word
LIGHT = 0xF0F0F0  # a colour over this is white, or nearly, and shows on a dark banner only
LONGEST_ACRONYM = 12  # characters
UNNUMBERED = 99  # the depth of a look that has no numbered heading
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
    plain: bool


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


def set_levels(headings: Sequence[BlockCandidate], outlined: dict[BlockCandidate, int], body: FontStyle) -> None:
    styles = _styles(headings, body)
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
        # An excerpt may start with 5.3.2, and go on to 5.4.
        usual += [other for other in levels if other.depth < style.depth and other._replace(depth=style.depth) == style]
        levels.setdefault(style, 1 + max((levels[parent] for parent in usual), default=0))
    for heading, style in zip(headings, styles, strict=True):
        heading.level = min(heading.text_block.level or outlined.get(heading) or levels[style], DEEPEST)


def _styles(headings: Sequence[BlockCandidate], body: FontStyle) -> list[_Style]:
    """A heading with no number ranks with the highest numbered ones of its look, as "References" does."""
    looks = [_look(heading, body) for heading in headings]
    # A lone heading in capitals, among others of its look that are not, is an acronym.
    counts = Counter(looks)
    looks = [
        lower
        if counts[look] == 1 < counts[lower := look._replace(lower_case=True)] and len(heading.text) < LONGEST_ACRONYM
        else look
        for heading, look in zip(headings, looks, strict=True)
    ]
    depths = [depth_of(heading.text) for heading in headings]
    least: dict[_Style, int] = {}
    for look, depth in zip(looks, depths, strict=True):
        if depth:
            least[look] = min(depth, least.get(look, depth))
    return [
        look._replace(depth=depth or least.get(look, UNNUMBERED)) for look, depth in zip(looks, depths, strict=True)
    ]


def _look(heading: BlockCandidate, body: FontStyle) -> _Style:
    font_style = max(heading.lines[0].font_style, heading.lines[-1].font_style)  # a label may be smaller than its title
    size = round(font_style.size * 2) / 2 if font_style.font else guessed_size(font_style, body)
    return _Style(
        under_title=heading.kind != "title",
        smallness=-size,
        without_banner=not (heading.text_block.set_off and font_style.colour > LIGHT),
        light=not font_style.bold,
        lower_case=not is_in_capitals(heading.text),
        depth=0,
        italic=font_style.italic and depth_of(heading.text) < 2,  # where a number gives the depth, italics are a name's
        plain=font_style.font == body.font,
    )
