"""The document's title, and what is printed before it."""

from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from math import log2

from ...text.numbers import is_value
from ...text.part_names import is_masthead, names_business_paper, section_named
from ...text.section_numbers import depth_of, names_division
from ...text.sentence_breaks import sentence_starts
from ..elements import TEXT_ROLES, BlockCandidate, FontStyle, doubt_of, same_size
from ..statistics import DocumentStatistics, without_mark
from .front_matter import is_cover, names_authors
from .headings.signs import may_be_heading
from .headings.surroundings import is_prose

MOST_BLOCKS = 150  # of the first page that are looked at
SMALLEST = 1.1  # times the size of the body; a bold title may be as small as the body
BYLINE_REACH = 3  # blocks after the title, among which its authors are named
SHORTEST = 4  # characters; fewer are a drop capital or a logo
NEARLY_AS_LARGE = 0.8
FULL_TITLE = 25  # characters; the names of journals and of their departments are mostly shorter

SIZE_WEIGHT = 3.0  # for each doubling of the body's size
WEIGHTS = {
    "any block": -2.0,
    "largest": 1.5,
    "first": 0.5,
    "bold": 0.5,
    "full length": 1.0,
    "near authors": 1.0,
    "right over authors": 2.0,
    "authors": -5.0,
    "masthead": -5.0,
    "over a fuller title": -1.5,
    "section": -5.0,
    "style of other headings": -3.5,
    "under the body's text": -4.0,
    "sentence": -1.5,
    "date or number": -2.0,
    "label and value": -2.0,
    "paragraph": -3.0,
    "scrap": -5.0,
}


def find_title(candidates: Sequence[BlockCandidate], statistics: DocumentStatistics) -> BlockCandidate | None:
    """Make the best block of the first page the title, if any is good enough."""
    body = statistics.body
    page = [candidate for candidate in candidates[:MOST_BLOCKS] if candidate.text_block.page == 1]
    texts = [candidate for candidate in page if candidate.role in (*TEXT_ROLES, "heading")]
    if stated := next((candidate for candidate in texts if candidate.text_block.is_title), None):
        stated.kind = "title"
        return stated
    prominent = [
        candidate
        for candidate in texts
        if candidate.text_block.role in (None, "heading") and candidate.group is None
        if _style(candidate).size >= (1 if _style(candidate).bold else SMALLEST) * body.size
        if may_be_heading(candidate, body)
    ]
    if not prominent:
        return None
    # Other texts in each style. The same words may come again, as a half title does.
    first_texts = {_style(candidate): candidate.text for candidate in reversed(prominent)}
    alike = (other for other in candidates if other.lines and _style(other) in first_texts)
    uses = Counter(_style(other) for other in alike if other.text != first_texts[_style(other)])
    if is_cover(prominent[0], candidates) and not prominent[0].text_block.tops_slide:
        uses.clear()  # a cover's title is often set as those of the chapters are
    largest = max(_style(candidate).size for candidate in prominent)
    scores = {
        candidate: SIZE_WEIGHT * log2(_style(candidate).size / body.size)
        + sum(WEIGHTS[name] for name, shown in _signs(candidate, texts, uses, largest, body).items() if shown)
        for candidate in prominent
    }
    title = max(scores, key=scores.__getitem__)
    if scores[title] <= 0:
        return None
    title.role, title.kind = "heading", "title"
    title.doubt = max(title.doubt, doubt_of(scores[title]))
    return title


def _signs(
    candidate: BlockCandidate, texts: list[BlockCandidate], uses: Counter[FontStyle], largest: float, body: FontStyle
) -> dict[str, bool]:
    font_style, text, index = _style(candidate), candidate.text, texts.index(candidate)
    smaller = takewhile(lambda other: _style(other).size < font_style.size, texts[index + 1 :][:BYLINE_REACH])
    authors = list(map(names_authors, smaller))
    return {
        "any block": True,
        "largest": font_style.size == largest,
        "first": index == 0,
        "bold": font_style.bold,
        "full length": len(text) > FULL_TITLE,
        "near authors": any(authors),
        "right over authors": any(authors[:1]),
        "authors": names_authors(candidate) and any(span.superscript for span in candidate.lines[0].spans),
        "masthead": is_masthead(text),
        "over a fuller title": any(
            _style(other).size > NEARLY_AS_LARGE * font_style.size and len(other.text) > 2 * len(text)
            for other in texts[index + 1 : index + BYLINE_REACH]
        ),
        "section": bool(depth_of(text) or names_division(text) or section_named(text)),
        "style of other headings": uses[font_style] > 0,
        "under the body's text": any(_is_text_above(other, candidate, body) for other in texts[:index]),
        "sentence": without_mark(candidate.lines[-1])[-1] in ".:,",
        "date or number": 8 * sum(map(str.isdigit, text)) > len(text) and not names_business_paper(text),
        "paragraph": text[-1] == "." and bool(sentence_starts(text)),
        "label and value": ": " in text and is_value(text.rpartition(": ")[2]),
        "scrap": len(text) < SHORTEST and not text.isupper() and text.isascii(),
    }


def _style(candidate: BlockCandidate) -> FontStyle:
    return candidate.lines[0].font_style


def _is_text_above(other: BlockCandidate, title: BlockCandidate, body: FontStyle) -> bool:
    above = other.lines[-1].baseline < title.lines[0].baseline
    return (
        above
        and len(other.lines) > 1
        and same_size(_style(other), body)
        and is_prose(other)
        and other.text[-1] in ".。"
    )
