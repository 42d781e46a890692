"""The signs for and against a heading. Each adds its weight to the log odds that a block is one."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ....text.captions import opens_caption
from ....text.leaders import ends_in_leader
from ....text.part_names import section_named
from ....text.section_numbers import depth_of, is_bare_division, names_division
from ...elements import DISPLAY, TEXT_ROLES, BlockCandidate, FontStyle, same_size
from ...paragraphs.line_pairs import INDENT
from ...statistics import is_finished
from .surroundings import Surroundings, are_level, is_prose

MOST_LINES = 3  # display type may take two more
LONGEST = 200  # characters; display type may have twice as many
SHORT = 70  # characters, past which each one counts against a heading
SIZE_WEIGHT = 15.0  # for type twice as large as the text: a fifth more weighs as much as bold does
SIZE_NOISE, GUESSED_SIZE_NOISE = 0.02, 0.15  # shares by which a size may be off, in a PDF and from recognition
CARD_LINES = 6
SPACE = 0.3  # ems from which space is meant

WEIGHTS = {
    "any block": -3.5,
    # Its look, against the text that it would head.
    "bold": 3.0,
    "capitals": 1.75,
    "colour": 1.5,
    "other font": 1.75,
    "italic": 1.25,
    "banner or rule": 1.0,
    "centred": 0.5,
    "lighter": -1.5,
    "code": -1.0,
    "changes style": -1.5,
    # Its words.
    "names a division": 4.0,
    "usual name": 1.5,
    "section number": 1.5,
    "few words": 0.5,
    "colon": -1.0,
    "repeated label": -2.5,
    "full stop": -2.0,
    "several sentences": -2.0,
    "open clause": -4.0,
    "lower case": -2.0,
    "label and value": -1.5,
    "mostly digits": -2.5,
    "raised marks": -1.5,
    "bracketed or quoted": -3.0,
    "formula or field": -2.5,
    # Its place.
    "after its label": 4.0,
    "space above": 0.5,
    "more space than a paragraph": 1.0,
    "a blank line more": 0.5,
    "nearer to its text": 0.5,
    "heads prose": 1.25,
    "heads something": 0.5,
    "heads nothing": -2.0,
    "over a greater one": -2.5,
    "over its like": -2.0,
    "under its like": -1.0,
    "announced": -1.5,
    "beside a value": -1.5,
    "over a value": -1.0,
    "in a sentence": -2.5,
    "over a definition": -2.0,
    "over the rest of its item": -1.0,
    "over a mail address": -3.0,
    "in a form": -2.5,
}

_WORD = re.compile(r"[^\W\d_]{2}|[\u2e80-\ud7ff]")
_ADDRESS = re.compile(r"\w@\w|://|www\.")
_SENTENCE_BREAK = re.compile(r"[a-z]{4}[.;] \w|。.")
_FIELD = re.compile("[☐☑☒□]|___")
_LABELLED_VALUE = re.compile(r"[:：] ?[^:]*\d[^:]*$")


def may_be_heading(candidate: BlockCandidate, body: FontStyle) -> bool:
    """Whether it is short, has a word, and is no bullet, caption, address or entry of a contents page."""
    lines, marker = candidate.lines, candidate.lines[0].marker
    display = lines[0].font_style.size >= DISPLAY * body.size
    if len(lines) > MOST_LINES + 2 * display or (candidate.role == "item" and marker and not marker.places):
        return False
    if lines[0].font_style is body and lines[-1].text[-1] == "." and lines[0].text[0] != "§":
        return False  # most blocks end here, which saves scoring them
    text = candidate.text
    if len(text) > LONGEST * (1 + display) or not _WORD.search(text):
        return False
    return not (
        ends_in_leader(text)
        or opens_caption(text)
        or ((len(text) < LONGEST / 2 or not display) and _ADDRESS.search(text))
    )


def score_of(candidate: BlockCandidate, around: Surroundings, body: FontStyle) -> float:
    return sum(signs_of(candidate, around, body).values())


def signs_of(candidate: BlockCandidate, around: Surroundings, body: FontStyle) -> dict[str, float]:
    """The signs that a block shows, with their weights. Size and length count by degree."""
    font_style, text = candidate.lines[0].font_style, candidate.text
    text_style = around.text_style or body
    names = ["any block", *_look(candidate, text_style, body), *_words(candidate, text), *_place(candidate, around)]
    signs = {name: WEIGHTS[name] for name in names}
    signs["size"] = (2 * _larger(font_style, text_style) + _larger(font_style, body)) / 3
    signs["length"] = -max(0, len(text) - SHORT) / SHORT * (1 if signs["size"] > WEIGHTS["bold"] else 2)
    return signs


def _larger(font_style: FontStyle, other: FontStyle) -> float:
    excess = font_style.size / other.size - 1
    noise = SIZE_NOISE if font_style.font else GUESSED_SIZE_NOISE
    beyond_noise = max(0.0, abs(excess) - noise)
    return min(5.0, SIZE_WEIGHT * beyond_noise) if excess > 0 else -min(3.0, SIZE_WEIGHT * beyond_noise)


def _look(candidate: BlockCandidate, text_style: FontStyle, body: FontStyle) -> Iterator[str]:
    first, text_block = candidate.lines[0], candidate.text_block
    font_style = first.font_style
    parts = {part for line in candidate.lines for part in (line.opening, line.font_style, line.closing)}
    if all(part.bold for part in parts):
        if not (text_style.bold and body.bold):
            yield "bold"
    elif first.opening.bold != candidate.lines[-1].closing.bold:
        yield "changes style"
    elif text_style.bold and not body.bold:
        yield "lighter"
    elif all(part.italic for part in parts) and not text_style.italic:
        yield "italic"
    elif not first.code and not {first.opening.font, font_style.font} & {text_style.font, body.font}:
        yield "other font"
    if candidate.role == "code":
        yield "code"
    if is_in_capitals(candidate.text):
        yield "capitals"
    coloured = all(_differ(part.colour, text_style.colour) and _differ(part.colour, body.colour) for part in parts)
    if coloured and not any(span.link for span in first.spans):
        yield "colour"
    if text_block.set_off and len(text_block.lines) == len(candidate.lines):
        yield "banner or rule"
    left, right = first.x0 - text_block.left, text_block.right - first.x1
    if abs(left - right) < font_style.size < left / 2:
        yield "centred"


def is_in_capitals(text: str) -> bool:
    """An acronym is in capitals by chance, and so is a name in a program or a Latin word amid Chinese."""
    return text.isupper() and "_" not in text and sum(map(str.isupper, text)) > max(4, len(text) / 2)


@lru_cache(maxsize=1024)
def _differ(a: int, b: int) -> bool:
    """Whether the eye tells two colours apart: by an eighth of the range in some channel."""
    return any(abs((a >> shift & 0xFF) - (b >> shift & 0xFF)) > 0x20 for shift in (0, 8, 16))


def _words(candidate: BlockCandidate, text: str) -> Iterator[str]:
    first = candidate.lines[0]
    words = text[first.marker.length :] if first.marker else text
    if names_division(text) and (text[-1] != "." or text[0] == "§" or is_bare_division(text)) and text.count(",") < 3:
        yield "names a division"
        return
    if section_named(text):
        yield "usual name"
    numbered = first.marker and first.marker.places and not (is_finished(candidate.lines[-1]) or words[0].islower())
    if numbered or depth_of(text) > 1:
        yield "section number"
    elif words[0].islower() and not first.code:
        yield "lower case"
    if text[-1] in ",;，；、" or text.endswith((" and", " or")):
        yield "open clause"
    elif text[-1] in ":：":
        yield "colon"
    elif text.rstrip('"”’)')[-1:] in ".。":
        yield "full stop"
    elif len(text) < SHORT:
        yield "few words"
    if _SENTENCE_BREAK.search(words):
        yield "several sentences"
    if _LABELLED_VALUE.search(words):
        yield "label and value"
    if 3 * sum(map(str.isdigit, words)) > sum(map(str.isalpha, words)):
        yield "mostly digits"
    raised = [span for line in candidate.lines for span in line.spans if span.superscript]
    if len(raised) > 1 or (raised and raised[0].start == 0):
        yield "raised marks"
    if words[0] + text[-1] in ("[]", "()", "“”", '""'):
        yield "bracketed or quoted"
    if first.mathematical or _FIELD.search(words):
        yield "formula or field"


def _place(candidate: BlockCandidate, around: Surroundings) -> Iterator[str]:
    before, above, below = around.before, around.space_above, around.space_below
    if above is None or above > SPACE:
        yield "space above"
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
    if around.repeats > 2 and candidate.lines[-1].text[-1] in ":：—":
        yield "repeated label"
    if candidate.text_block.in_form or candidate.text_block.before_blank:
        yield "in a form"
    if before and before.role in TEXT_ROLES and above is not None:
        if len(before.lines) == 1 and is_bare_division(before.text) and not candidate.lines[0].marker:
            yield "after its label"
        elif _is_like(before, candidate):
            yield "under its like"
        elif before.lines[-1].text[-1] in ":：" and is_prose(before):
            yield "announced"
    yield from _what_it_heads(candidate, around)


def _what_it_heads(candidate: BlockCandidate, around: Surroundings) -> Iterator[str]:
    after, first = around.after, candidate.lines[0]
    if after is None:
        yield "heads nothing"
    elif after.role not in TEXT_ROLES:
        announces = after.role in ("code", "formula") and candidate.lines[-1].text[-1] in ":："
        yield "in a sentence" if announces else "heads something"
    elif _is_card(candidate, after):
        yield "over a mail address"
    elif is_prose(after):
        following = after.lines[0]
        continues = following.text[0].islower() and after.role == "paragraph" and not following.code
        yield "in a sentence" if continues and not is_finished(candidate.lines[-1]) else "heads prose"
        if _is_over_definition(candidate, after, around):
            yield "over a definition"
        elif first.marker and depth_of(first.text) < 2 and _indent(after, candidate) > INDENT:
            yield "over the rest of its item"
    elif after.text_block.page != candidate.text_block.page or is_bare_division(first.text):
        return
    elif are_level(candidate, after):
        yield "beside a value"
    elif candidate.lines[-1].text[-1] in ":：" and after.role == "paragraph":
        yield "over a value"
    elif _is_like(candidate, after):
        yield "over its like"
    elif _is_greater(after.lines[0].font_style, first.font_style) and _WORD.search(after.text):
        yield "over a greater one"
    else:
        yield "heads something"


def _is_card(name: BlockCandidate, after: BlockCandidate) -> bool:
    """A name over a few short lines, in its own size, one of which is a mail address."""
    lines = after.text_block.lines[:CARD_LINES] if after.text_block is name.text_block else after.lines
    short = len(lines) <= CARD_LINES and all(len(line.text) < SHORT for line in lines)
    alike = same_size(name.lines[0].font_style, after.lines[0].font_style)
    return short and alike and " " in name.lines[0].text and any("@" in line.text for line in lines)


def _is_over_definition(candidate: BlockCandidate, after: BlockCandidate, around: Surroundings) -> bool:
    """A term has its text indented right under it, in its own size."""
    first = candidate.lines[0]
    if first.marker or after.role != "paragraph" or around.space_below is None or around.space_below > SPACE:
        return False
    return _indent(after, candidate) > 2 * INDENT and same_size(first.font_style, after.lines[0].font_style)


def _indent(text: BlockCandidate, heading: BlockCandidate) -> float:
    """In ems, of the text as a whole."""
    return (min(line.x0 for line in text.lines[:2]) - heading.lines[0].x0) / heading.lines[0].font_style.size


def _is_like(a: BlockCandidate, b: BlockCandidate) -> bool:
    """Two short blocks of one look are entries of a list, unless their numbers put one under the other."""
    if a.lines[0].font_style != b.lines[0].font_style or is_prose(a) or is_prose(b):
        return False
    return a.text.isupper() == b.text.isupper() and depth_of(a.text) == depth_of(b.text)


def _is_greater(a: FontStyle, b: FontStyle) -> bool:
    return a.size > b.size and not same_size(a, b) and a.bold >= b.bold
