"""Tells headings from other short paragraphs."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from ...text.captions import opens_caption
from ...text.leaders import has_leader
from ...text.scripts import UNSPACED
from ...text.section_numbers import names_division
from ..elements import DISPLAY, BlockCandidate, FontStyle
from ..paragraphs.line_pairs import is_under
from ..paragraphs.markers import follows
from ..statistics import DocumentStatistics, is_finished
from .title_pages import demote_empty

LARGER = 1.12  # times the size of the text, from which size alone makes a heading
LARGER_GUESSED = 1.4  # the same where sizes come from recognition
LONGEST = 160  # characters; a title in display type may have twice as many
MOST_LINES = 3
HEADING_STYLE = 0.5  # share of the blocks in a font style that are plainly headings, from which the others are too

_WORD = re.compile(r"[^\W\d_]{2}|[\u2e80-\ud7ff]")


def find_headings(
    candidates: Sequence[BlockCandidate], statistics: DocumentStatistics, outlined: dict[BlockCandidate, int]
) -> None:
    """Give the role to each block candidate that is one. `outlined` are those that the file's outline names."""
    texts = [candidate for candidate in candidates if candidate.role in ("paragraph", "item")]
    prose = _prose_font_styles(texts)
    found: set[BlockCandidate] = set()
    under = statistics.body  # the font style of the text that follows
    for candidate, following in zip(reversed(texts), [None, *reversed(texts)], strict=False):
        if (
            candidate.text_block.role is None
            and _is_title_like(candidate, statistics)
            and (_stands_out(candidate, under, statistics, prose) or _is_subhead(candidate, following, statistics))
        ):
            found.add(candidate)
        elif len(candidate.lines) > 1 or candidate.role == "item":
            under = candidate.lines[0].font_style
    found |= _in_heading_font_styles(texts, found, statistics)
    found -= {
        candidate
        for candidate, following in pairwise(candidates)
        if candidate in found and not _is_larger(candidate, statistics) and _is_label(candidate, following, statistics)
    }
    for sequence in _sequences(texts):
        if 2 * sum(candidate in found for candidate in sequence) <= len(sequence):
            found.difference_update(sequence)
    for candidate in [*found, *outlined]:
        candidate.role = "heading"
    demote_empty(candidates, outlined)


def _is_larger(candidate: BlockCandidate, statistics: DocumentStatistics) -> bool:
    return candidate.lines[0].font_style.size >= LARGER * statistics.body.size


def _is_label(candidate: BlockCandidate, following: BlockCandidate, statistics: DocumentStatistics) -> bool:
    """Bold or capitals also mark the labels of forms and drawings, and small print at the foot of a page."""
    if candidate.text_block.in_form or _is_amid_its_like(candidate):
        return True
    if candidate.lines[0].font_style.size >= 0.95 * statistics.body.size:
        return False
    if following.text_block.page != candidate.text_block.page or following.role == "caption":
        return True
    return following.role == "paragraph" and not _WORD.search(following.text)


def _is_amid_its_like(candidate: BlockCandidate) -> bool:
    """One entry of a list that is all in bold: the line over it, and one more, are set solid in its own font style."""
    first, lines = candidate.lines[0], candidate.text_block.lines
    if first.marker or first is lines[0]:
        return False
    index = lines.index(first)
    near = lines[index - 2 : index] if index > 1 else [lines[0], *lines[index + len(candidate.lines) :][:1]]
    return len(near) == 2 and all(line.font_style is first.font_style and not is_finished(line) for line in near)


def _prose_font_styles(candidates: Sequence[BlockCandidate]) -> set[FontStyle]:
    """The font styles that mostly set sentences."""
    long: Counter[FontStyle] = Counter()
    short: Counter[FontStyle] = Counter()
    for candidate in candidates:
        is_long = len(candidate.lines) > MOST_LINES or (
            len(candidate.lines) > 1 and candidate.lines[-1].text[-1] in ".。"
        )
        (long if is_long else short)[candidate.lines[0].font_style] += 1
    return {font_style for font_style, count in long.items() if 3 * count > short[font_style]}


def _in_heading_font_styles(
    candidates: Sequence[BlockCandidate], found: set[BlockCandidate], statistics: DocumentStatistics
) -> set[BlockCandidate]:
    """Short paragraphs in a font style that mostly sets headings, whatever they start or end with."""
    headings = Counter(candidate.lines[0].font_style for candidate in found)
    uses = Counter(candidate.lines[0].font_style for candidate in candidates)
    font_styles = {
        font_style
        for font_style, count in headings.items()
        if count >= max(2, HEADING_STYLE * uses[font_style]) and font_style.font
    }
    font_styles.discard(statistics.body)
    return {
        candidate
        for candidate in candidates
        if (font_style := candidate.lines[0].font_style) in font_styles
        and candidate.role == "paragraph"
        and candidate.text_block.role is None
        and len(candidate.lines) <= 2
        and all(line.opening is font_style is line.closing for line in candidate.lines)
        and _WORD.search(candidate.text)
        and not (opens_caption(candidate.text) or has_leader(candidate.text))
    }


def _sequences(candidates: Sequence[BlockCandidate]) -> list[list[BlockCandidate]]:
    """Items that are numbered one after another, in one size. They are all headings or none."""
    sequences: list[list[BlockCandidate]] = []
    latest: dict[tuple[str, float], list[BlockCandidate]] = {}
    for candidate in candidates:
        if candidate.role == "item" and (marker := candidate.lines[0].marker) and marker.places:
            keys = [(way, candidate.lines[0].font_style.size) for way, _ in marker.places]
            own = next(
                (
                    run
                    for key in keys
                    if (run := latest.get(key)) and (last := run[-1].lines[0].marker) and follows(last, marker)
                ),
                [],
            )
            if not own:
                sequences.append(own)
            own.append(candidate)
            latest.update(dict.fromkeys(keys, own))
    return sequences


def _is_title_like(candidate: BlockCandidate, statistics: DocumentStatistics) -> bool:
    """Short, and no sentence, caption, bullet or entry of a contents page."""
    lines, first = candidate.lines, candidate.lines[0]
    display = first.font_style.size >= DISPLAY * statistics.body.size
    if len(lines) > MOST_LINES + 2 * display or (candidate.role == "item" and first.marker and not first.marker.places):
        return False
    if lines[-1].text[-1] in ",;，；、" or (
        first.text[0].islower() and _family(first.font_style) == _family(statistics.body) and not display
    ):
        return False
    if first.spans and first.spans[0].superscript and first.spans[0].start == 0:
        return False
    if lines[-1].text[-1] in ".。" and first.font_style is statistics.body and first.text[0] != "§":
        return False
    text = candidate.text
    if len(text) > LONGEST * (1 + display) or not _WORD.search(text) or text[0] + text[-1] in ("[]", "()"):
        return False
    if candidate.role == "item" and not display and _is_clause(text):
        return False
    if (
        text[-1] in ".。"
        and not first.marker
        and text[0] != "§"
        and (len(lines) > 2 or text.count(" ") > 10 or ". " in text)
    ):
        return False
    return not (has_leader(text) or opens_caption(text) or "@" in text or "://" in text)


def _is_clause(text: str) -> bool:
    return ";" in text or (text[-1] in ".:" and (text[0] == "(" or text.count(" ") > 5))


def _stands_out(
    candidate: BlockCandidate, under: FontStyle, statistics: DocumentStatistics, prose: set[FontStyle]
) -> bool:
    first, body, text = candidate.lines[0], statistics.body, candidate.text
    font_style = first.font_style
    if (
        len(candidate.lines) <= 2 + font_style.bold
        and names_division(text)
        and (text[-1] != "." or text[0] == "§")
        and text.count(",") < 3
    ):
        return True
    if not font_style.font:
        return font_style.size >= LARGER_GUESSED * body.size or (text.isupper() and font_style.size > 0.9 * body.size)
    if font_style.size >= LARGER * max(body.size, under.size) and font_style not in prose:
        return True
    if font_style.size < 0.9 * min(body.size, under.size) or (
        text[-1] in ":：.。" and not first.marker and font_style.size <= under.size
    ):
        return False
    font_styles = {part for line in candidate.lines for part in (line.opening, line.font_style, line.closing)}
    if all(part.bold for part in font_styles):
        return not under.bold or font_style.size > 1.05 * under.size or not body.bold
    capitals = text.isupper() and text.isascii() and len(text) > 5
    if font_style in prose or font_style in (under, body):
        return len(candidate.lines) == 1 and capitals
    numbered = first.marker is not None and first.marker.style != "1."
    if all(part.colour != body.colour for part in font_styles) and not any(span.link for span in first.spans):
        return font_style.size > under.size or font_style.font != under.font or numbered
    if len(font_styles) > 1 or len(candidate.lines) > 2:
        return False
    contrasts = (
        font_style.size >= under.size
        and not font_style.italic
        and _family(font_style) not in (_family(under), _family(body))
    )
    return (
        font_style.size >= LARGER * under.size
        or capitals
        or (numbered and font_style.italic)
        or (contrasts and text.isascii() and not numbered)
    )


def _is_subhead(candidate: BlockCandidate, following: BlockCandidate | None, statistics: DocumentStatistics) -> bool:
    """The first line of a block of prose, in a font style that sets it off from the rest."""
    line = candidate.lines[0]
    if len(candidate.lines) > 1 or following is None or line.opening is not line.closing:
        return False
    text = following.lines[0]
    if line is not line.text_block.lines[0] or len(following.lines) < 2 or not is_under(line, text):
        return False
    if line.font_style.bold:  # even a whole sentence
        return len(line.text_block.lines) == 1 and not text.opening.bold and line.text[-1] == "." and not line.marker
    # Chinese and Japanese change to a gothic font in place of bold.
    gothic = UNSPACED.match(line.text) and line.font_style.font != text.font_style.font == statistics.body.font
    contrasts = bool(gothic) or (line.font_style.italic and not text.font_style.italic)
    above = (
        text.baseline - line.baseline < 2 * text.font_style.size and abs(text.x0 - line.x0) < 2 * text.font_style.size
    )
    return contrasts and above and line.text[-1].isalnum() and len(line.text) < LONGEST / 3


def _family(font_style: FontStyle) -> str:
    return re.split("[-,]", font_style.font)[0].removesuffix("MT")
