"""The abstract: what follows its label, or stands out between the byline and the text."""

from collections.abc import Sequence
from itertools import dropwhile, takewhile

from ...text.part_names import opens_abstract, opens_keywords, section_named
from ..elements import BlockCandidate, same_size
from .front_matter import starts_text

ABSTRACT_PAGES = 2  # it starts on one of these first pages
LONGEST_ABSTRACT = 3500  # characters; a section with more is the text itself
OTHER_MEASURE = 0.2  # share by which the lines of an abstract are longer or shorter than those of the text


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
        if not (other.kind or other.group) and (other.role == "heading" or starts_text(other))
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
