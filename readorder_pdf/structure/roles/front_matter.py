"""What stands round the title: a masthead, a subtitle, the authors and their affiliations."""

import re
from collections.abc import Sequence
from itertools import takewhile

from ...text.part_names import INSTITUTION, is_masthead, opens_abstract, section_named
from ...text.section_numbers import names_division
from ..elements import TEXT_ROLES, BlockCandidate
from ..paragraphs.line_pairs import is_under
from .headings.surroundings import LONGEST_ADDRESS, is_prose

REACH = 40  # blocks after the title, among which the front matter ends
COVER_BLOCKS = 20
CAPITALISED = 0.75  # share of the words of a byline; a few particles and degrees are not
LONGEST_SUBTITLE = 2  # lines

_WORD = re.compile(r"[^\W\d_]{2,}")
_NAME = r"[A-ZÀ-ÞĀ-Ž][^\W\d_]+(?:-[^\W\d_]+)?"
_MAIL = re.compile(r"(?:\{[^{}]*\} ?|[(<]?[^\s(<]+)@[^\s,]+")
_INITIAL = re.compile(rf"(?:^|[ ,])[A-Z]\. ?{_NAME}|\b(?:Ph\.?D|M\.?Sc|MD)\b|^[Bb]y {_NAME} {_NAME}")
_NAME_IN_LIST = re.compile(rf"{_NAME} {_NAME}\W*(?:[,;·•|]| and |$)")
_PARTICLES = frozenset(["and", "und", "by", "van", "von", "der", "den", "de", "del", "da", "dos", "di", "la", "et"])


def mark_front_matter(candidates: Sequence[BlockCandidate], title: BlockCandidate) -> None:
    """What gets a kind here, or is settled as a paragraph, is not weighed as a heading."""
    index = candidates.index(title)
    page = [
        candidate
        for candidate in candidates[index + 1 : index + REACH]
        if candidate.role in TEXT_ROLES and candidate.text_block.page == title.text_block.page
        if candidate.text_block.role != "item"
    ]
    _mark_byline(list(takewhile(lambda candidate: not starts_text(candidate), page)))
    if page and page[0].kind is None and _is_subtitle(page[0], title, candidates):
        page[0].role, page[0].kind = "paragraph", "subtitle"
    is_article = any(candidate.kind == "author" for candidate in page)
    for candidate in candidates[:index]:
        above = bool(candidate.lines) and candidate.lines[-1].baseline < title.lines[0].baseline
        candidate.is_front = is_article or (above and (is_masthead(candidate.text) or _heads_title(candidate, title)))
    if is_cover(title, candidates):
        for candidate in page:
            candidate.is_front = True


def is_cover(title: BlockCandidate, candidates: Sequence[BlockCandidate]) -> bool:
    """Whether the title's page has a few lines and no content, and other pages follow."""
    index = candidates.index(title)
    after = candidates[index + 1 : index + COVER_BLOCKS]
    own = [other for other in after if other.text_block.page == title.text_block.page]
    return len(own) < len(after) and not any(is_prose(other) or other.role in ("table", "contents") for other in own)


def names_authors(candidate: BlockCandidate) -> bool:
    """Capitalised words that have the marks of institutes, a mail address or initials, or that are a list of names."""
    if candidate.role != "paragraph" or not _is_names(candidate):
        return False
    marked = any(span.superscript and span.start for line in candidate.lines for span in line.spans)
    text = _without_marks(candidate)
    return (
        marked or "@" in candidate.lines[0].text or bool(_INITIAL.search(text)) or len(_NAME_IN_LIST.findall(text)) > 2
    )


def _mark_byline(front: list[BlockCandidate]) -> None:
    author: BlockCandidate | None = None
    for candidate, following in zip(front, [*front[1:], None], strict=False):
        if author and candidate.text[-1] == ":":
            return  # an address for letters follows, or the dates of the review
        if author and INSTITUTION.search(candidate.text):
            candidate.role, candidate.kind = "paragraph", "affiliation"
        elif names_authors(candidate) or (_is_names(candidate) and _is_vouched_for(candidate, author, following)):
            author, candidate.role, candidate.kind = candidate, "paragraph", "author"


def _is_vouched_for(name: BlockCandidate, author: BlockCandidate | None, following: BlockCandidate | None) -> bool:
    """Bare names are authors' if they are set like other authors', or stand over an institute or mail addresses."""
    if author:
        return name.lines[0].font_style == author.lines[0].font_style
    if following is None or name.text.isupper():
        return False
    if len(_NAME_IN_LIST.findall(name.text)) > 1 and "@" in following.text:
        return True
    return len(_WORD.findall(name.lines[0].text)) <= 4 and bool(INSTITUTION.search(following.lines[0].text))


def starts_text(candidate: BlockCandidate) -> bool:
    text = candidate.text
    if section_named(text) or opens_abstract(text):
        return True
    words = _WORD.findall(text)
    return len(candidate.lines) > 2 and 2 * sum(word.islower() for word in words) > len(words)


def _is_names(candidate: BlockCandidate) -> bool:
    text = _without_marks(candidate)
    words = [word for word in _WORD.findall(text) if word not in _PARTICLES]
    if len(words) < 2 or ":" in text or candidate.lines[0].marker or candidate.text_block.in_form:
        return False
    institutes = [bool(INSTITUTION.search(line.text)) for line in candidate.lines]
    if institutes[0] or (len(institutes) > LONGEST_ADDRESS and 2 * sum(institutes) > len(institutes)):
        return False
    digits = sum(map(str.isdigit, text))
    return digits < 4 and sum(word[0].isupper() for word in words) >= CAPITALISED * len(words)


def _without_marks(candidate: BlockCandidate) -> str:
    parts = []
    for line in candidate.lines:
        start = 0
        for span in line.spans:
            if span.superscript:
                parts.append(line.text[start : span.start])
                start = span.end
        parts.append(line.text[start:] + " ")
    return _MAIL.sub("", "".join(parts)).strip()


def _heads_title(candidate: BlockCandidate, title: BlockCandidate) -> bool:
    """A line right over the title, in smaller type, is a kicker or the name of a series."""
    return is_under(candidate.lines[-1], title.lines[0])


def _is_subtitle(candidate: BlockCandidate, title: BlockCandidate, candidates: Sequence[BlockCandidate]) -> bool:
    """It has a style of its own, and stands nearer to the title than to what follows."""
    first, last = candidate.lines[0], candidate.lines[-1]
    if (
        len(candidate.lines) > LONGEST_SUBTITLE
        or first.marker
        or section_named(candidate.text)
        or "@" in candidate.text
    ):
        return False
    if (
        not is_under(title.lines[-1], first)
        or candidate.text_block.role
        or is_prose(candidate)
        or names_division(first.text)
    ):
        return False
    if any(
        other.lines and other.lines[0].font_style == first.font_style for other in candidates if other is not candidate
    ):
        return False
    above = first.baseline - title.lines[-1].baseline
    following = candidates[candidates.index(candidate) + 1 :][:1]
    if not following or not following[0].lines or not is_under(last, following[0].lines[0]):
        return above < 3 * title.lines[0].font_style.size
    return above - first.font_style.size < following[0].lines[0].baseline - last.baseline
