"""What stands round the title: a masthead, a subtitle, the authors, their affiliations and the abstract."""

import re
from collections.abc import Sequence
from itertools import dropwhile, takewhile

from ...text.part_names import INSTITUTION, is_masthead, opens_abstract, opens_keywords, section_named
from ...text.section_numbers import names_division
from ..elements import TEXT_ROLES, BlockCandidate, same_size
from ..paragraphs.line_pairs import is_under
from .headings.surroundings import LONGEST_ADDRESS, is_prose

REACH = 40  # blocks after the title, among which the front matter ends
COVER_BLOCKS = 20
ABSTRACT_PAGES = 2  # it starts on one of these first pages
LONGEST_ABSTRACT = 3500  # characters; a section with more is the text itself
CAPITALISED = 0.75  # share of the words of a byline; a few particles and degrees are not
OTHER_MEASURE = 0.2  # share by which the lines of an abstract are longer or shorter than those of the text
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
    _mark_byline(list(takewhile(lambda candidate: not _starts_text(candidate), page)))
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


def mark_abstract(candidates: Sequence[BlockCandidate]) -> None:
    """The paragraphs after the abstract's label, as far as the keywords, a heading or a change of size."""
    early = takewhile(lambda candidate: candidate.text_block.page <= ABSTRACT_PAGES, candidates)
    texts = [candidate for candidate in early if candidate.role in ("paragraph", "heading")]
    is_article = any(candidate.kind == "author" for candidate in texts)
    for index, label in enumerate(texts):
        text = label.text
        named = section_named(text) == "abstract"
        # Reports and CVs have a "Summary" too.
        if (named or opens_abstract(text)) and (is_article or not text.lower().startswith("summary")):
            _mark_while_alike([other for other in texts[index + named :] if other.group == label.group], named)
            return
    if is_article:
        _mark_unlabelled(texts)


def _mark_unlabelled(texts: list[BlockCandidate]) -> None:
    """The first prose after the byline, if it is set otherwise than the text after it: in its type or its width."""
    after_byline = dropwhile(lambda candidate: candidate.kind != "author", texts)
    rest = [
        other
        for other in after_byline
        if not (other.kind or other.group) and (other.role == "heading" or _starts_text(other))
    ]
    prose = [other for other in rest if other.role == "paragraph"]
    if len(prose) < 2 or prose[0] is not rest[0] or prose[0].text_block.page != 1:
        return
    own, other = (candidate.lines[len(candidate.lines) // 2 - 1] for candidate in prose[:2])
    wider = abs(own.x1 - own.x0 - (other.x1 - other.x0)) > OTHER_MEASURE * (other.x1 - other.x0)
    if wider or not same_size(own.font_style, other.font_style) or own.font_style.bold > other.font_style.bold:
        prose[0].kind = "abstract"


def _mark_while_alike(texts: list[BlockCandidate], headed: bool) -> None:
    length = 0
    for candidate in texts:
        first = candidate.lines[0]
        if candidate.role == "heading" or candidate.kind or opens_keywords(first.text) or length > LONGEST_ABSTRACT:
            return
        # After a run-in label, only the parts of a structured abstract go on; each has a label of its own.
        alike = same_size(first.font_style, texts[0].lines[0].font_style) and (headed or first.opening != first.closing)
        if length and not alike:
            return
        candidate.kind = "abstract"
        length += len(candidate.text)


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


def _starts_text(candidate: BlockCandidate) -> bool:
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
