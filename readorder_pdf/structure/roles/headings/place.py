"""The signs of a heading in where a block stands, and in what follows it."""

from collections.abc import Iterator

from ....text.addresses import is_postal
from ....text.section_numbers import depth_of, is_bare_division
from ...elements import TEXT_ROLES, BlockCandidate, FontStyle, same_size
from ...paragraphs.line_pairs import INDENT
from ...statistics import is_finished
from .surroundings import Surroundings, are_level, is_prose, is_signature
from .words import SHORT, WORD

CARD_LINES = 6
SPACE = 0.3  # ems from which space is meant


def signs_in_place(candidate: BlockCandidate, around: Surroundings) -> Iterator[str]:
    before, above, below = around.before, around.space_above, around.space_below
    if above is None or above > SPACE:
        yield "space above"
    if before and before.kind == "title":
        above = None  # the space is the title's
    if above is not None and above > around.paragraph_space + SPACE:
        yield "more space than a paragraph"
    if (
        above is not None
        and above > around.paragraph_space + 3 * SPACE
        and candidate.text_block.lines == candidate.lines
    ):
        yield "a blank line more"
    if above is not None and below is not None and above > below + SPACE:
        yield "nearer to its text"
    if candidate.text_block.tops_slide and candidate.text_block.lines == candidate.lines:
        yield "tops a slide"
        return  # what stands round it is on other slides, or need not be prose
    if candidate.text_block.in_form or candidate.text_block.before_blank:
        yield "in a form"
    if before and before.role in TEXT_ROLES and above is not None:
        if len(before.lines) <= 2 and is_bare_division(before.text) and not candidate.lines[0].marker:
            yield "after its label"
        elif _is_like(before, candidate):
            yield "under its like"
        elif before.lines[-1].text[-1] in ":：" and is_prose(before):
            yield "announced"
    elif before and before.role == "paragraph" and are_level(before, candidate) and _is_set_alike(before, candidate):
        yield "beside its like"
    yield from _what_it_heads(candidate, around)


def _what_it_heads(candidate: BlockCandidate, around: Surroundings) -> Iterator[str]:
    after, first = around.after, candidate.lines[0]
    if after is None:
        yield "heads nothing"
    elif after.role not in TEXT_ROLES:
        announces = after.role in ("code", "formula") and candidate.lines[-1].text[-1] in ":："
        yield "in a sentence" if announces else "heads something"
    elif _is_card(candidate, after):
        yield "over an address"
    elif candidate.lines[-1].text[-1] in ":：" and are_level(candidate, after):
        yield "beside a value"
    elif is_prose(after):
        following = after.lines[0]
        continues = following.text[0].islower() and after.role == "paragraph" and not following.code
        yield "in a sentence" if continues and not is_finished(candidate.lines[-1]) else "heads prose"
        if after.role == "paragraph" and _is_in_title_case(candidate.text):
            yield "title case over prose"
        if after.role == "item" and not first.marker and first.font_style == following.font_style:
            yield "plain over a list"
        if _is_over_definition(candidate, after, around):
            yield "over a definition"
        elif first.marker and depth_of(first.text) < 2 and _indent(after, candidate) > INDENT:
            yield "over the rest of its item"
    elif after.text_block.page != candidate.text_block.page or is_bare_division(candidate.text):
        return
    elif are_level(candidate, after):
        yield "beside a value"
    elif candidate.lines[-1].text[-1] in ":：" and after.role == "paragraph":
        yield "over a value"
    elif _is_like(candidate, after):
        yield "over its like"
    elif _is_greater(after.lines[0].font_style, first.font_style) and WORD.search(after.text):
        yield "over a greater one"
    else:
        yield "heads something"


def _is_in_title_case(text: str) -> bool:
    words = [word for word in text.split() if len(word) > 3]
    return text[-1].islower() and "," not in text and all(word[0].isupper() for word in words)


def _is_card(name: BlockCandidate, after: BlockCandidate) -> bool:
    """A name over a few short lines, in its own size, one of which is a mail address or a street."""
    opens_block = after.text_block is name.text_block and name.lines[0] is name.text_block.lines[0]
    lines = after.text_block.lines[:CARD_LINES] if opens_block else after.lines
    short = len(lines) <= CARD_LINES and all(len(line.text) < SHORT for line in lines)
    alike = same_size(name.lines[0].font_style, after.lines[0].font_style)
    return (
        short
        and alike
        and " " in name.lines[0].text
        and any("@" in line.text or is_postal(line.text) for line in lines)
    )


def _is_over_definition(candidate: BlockCandidate, after: BlockCandidate, around: Surroundings) -> bool:
    """A term has its text indented right under it, in its own size. A function's signature may be larger."""
    first = candidate.lines[0]
    if first.marker or after.role != "paragraph" or around.space_below is None or around.space_below > SPACE:
        return False
    alike = same_size(first.font_style, after.lines[0].font_style) or is_signature(candidate)
    return alike and _indent(after, candidate) > 2 * INDENT


def _indent(text: BlockCandidate, heading: BlockCandidate) -> float:
    """Ems by which the text stands in from the heading. Its first line's own indent does not count."""
    return (min(line.x0 for line in text.lines[:2]) - heading.lines[0].x0) / heading.lines[0].font_style.size


def _is_like(a: BlockCandidate, b: BlockCandidate) -> bool:
    """Two short blocks of one look are entries of a list, unless their numbers put one under the other."""
    return _is_set_alike(a, b) and a.text.isupper() == b.text.isupper() and depth_of(a.text) == depth_of(b.text)


def _is_set_alike(a: BlockCandidate, b: BlockCandidate) -> bool:
    return a.lines[0].font_style == b.lines[0].font_style and not (is_prose(a) or is_prose(b))


def _is_greater(a: FontStyle, b: FontStyle) -> bool:
    return a.size > b.size and not same_size(a, b) and a.bold >= b.bold
