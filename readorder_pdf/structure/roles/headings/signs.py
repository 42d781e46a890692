"""The signs for and against a heading. Each adds its weight to the log odds that a block is one."""

import re

from ....text.captions import opens_caption
from ....text.leaders import ends_in_leader
from ...elements import DISPLAY, BlockCandidate, FontStyle, same_size
from ..tagged import is_tagged_heading
from .look import signs_in_look, size_weight
from .place import signs_in_place
from .surroundings import Surroundings
from .words import SHORT, WORD, signs_in_words

MOST_LINES = 3  # display type may take two more
LONGEST = 200  # characters; display type may have twice as many

WEIGHTS = {
    "any block": -3.5,
    "tagged": 4.0,
    # Its look, against the text that it would head.
    "bold": 3.0,
    "capitals": 1.75,
    "colour": 1.5,
    "other font": 1.75,
    "italic": 1.5,
    "banner or rule": 1.0,
    "centred": 0.5,
    "code": -1.0,
    "changes style": -1.5,
    # Its words.
    "names a division": 4.0,
    "usual name": 1.5,
    "section number": 1.5,
    "bold question": 1.0,
    "few words": 0.5,
    "colon": -1.0,
    "repeated label": -2.5,
    "full stop": -2.0,
    "whole sentence": -1.5,
    "several sentences": -2.0,
    "open clause": -4.0,
    "lower case": -2.0,
    "label and value": -1.5,
    "mostly digits": -2.5,
    "postal address": -4.0,
    "byline": -2.5,
    "bracketed or quoted": -3.0,
    "formula or field": -2.5,
    # Its place.
    "after its label": 4.0,
    "tops a slide": 4.5,
    "space above": 0.5,
    "more space than a paragraph": 1.0,
    "a blank line more": 0.5,
    "nearer to its text": 0.5,
    "heads prose": 1.25,
    "title case over prose": 0.75,
    "heads something": 0.5,
    "heads nothing": -2.0,
    "over a greater one": -2.5,
    "over its like": -2.0,
    "under its like": -1.0,
    "beside its like": -2.0,
    "announced": -1.5,
    "beside a value": -1.5,
    "over a value": -1.0,
    "in a sentence": -2.5,
    "plain over a list": -1.0,
    "over a definition": -2.0,
    "over the rest of its item": -1.0,
    "over an address": -3.0,
    "in a form": -2.5,
}

_ADDRESS = re.compile(r"\w@\w|://|www\.")


def may_be_heading(candidate: BlockCandidate, body: FontStyle) -> bool:
    """Whether it is short, has a word, and is no bullet, caption, address or entry of a contents page."""
    lines, marker = candidate.lines, candidate.lines[0].marker
    display = lines[0].font_style.size >= DISPLAY * body.size
    if len(lines) > MOST_LINES + 2 * display:
        return False
    if candidate.role == "item" and marker and not marker.places and not _stands_out(lines[0].font_style, body):
        return False
    if lines[0].font_style is body and lines[-1].text[-1] == "." and lines[0].text[0] != "§":
        return False  # most blocks end here, which saves scoring them
    text = candidate.text
    if len(text) > LONGEST * (1 + display) or not WORD.search(text):
        return False
    return not (
        ends_in_leader(text)
        or opens_caption(text)
        or ((len(text) < LONGEST / 2 or not display) and _ADDRESS.search(text))
    )


def _stands_out(font_style: FontStyle, body: FontStyle) -> bool:
    """Before text that is bold, larger and in another colour, a bullet is an ornament."""
    return (
        font_style.bold
        and font_style.colour != body.colour
        and font_style.size > body.size
        and not same_size(font_style, body)
    )


def score_of(candidate: BlockCandidate, around: Surroundings, body: FontStyle) -> float:
    return sum(signs_of(candidate, around, body).values())


def signs_of(candidate: BlockCandidate, around: Surroundings, body: FontStyle) -> dict[str, float]:
    """The signs that a block shows, with their weights. Size and length count by degree."""
    font_style, text = candidate.lines[0].font_style, candidate.text
    text_style = around.text_style or body
    names = [
        "any block",
        *["tagged"] * is_tagged_heading(candidate),
        *signs_in_look(candidate, text_style, body),
        *signs_in_words(candidate, text),
        *signs_in_place(candidate, around),
    ]
    if around.repeats > 2 and text[-1] in ":：—" and "colour" not in names:
        names.append("repeated label")  # as "Example:" is; one with a colour of its own was given a heading's style
    signs = {name: WEIGHTS[name] for name in names}
    signs["size"] = (2 * size_weight(font_style, text_style) + size_weight(font_style, body)) / 3
    signs["length"] = -max(0, len(text) - SHORT) / SHORT * (1 if signs["size"] > WEIGHTS["bold"] else 2)
    return signs
