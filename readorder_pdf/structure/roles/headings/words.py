"""The signs of a heading in what a block says."""

import re
from collections.abc import Iterator

from ....text.addresses import is_postal
from ....text.part_names import names_business_paper, section_named
from ....text.section_numbers import depth_of, is_bare_division, names_division
from ...elements import BlockCandidate
from ...statistics import is_finished, without_mark

SHORT = 70  # characters, past which each one counts against a heading
WORD = re.compile(r"[^\W\d_]{2}|[\u2e80-\ud7ff]")
_SENTENCE_BREAK = re.compile(r"[a-z]{4}[.;] \w|。.")
_BYLINE = re.compile(r"B[Yy] [A-Z][\w.]* (?:[A-Z]\. )?[A-Z][\w-]+(?:(?:,| and| AND) .*)?")
_SECTION_NUMBER = re.compile(r"(?:Section|§) \d[\d.]*")
_FIELD = re.compile("[☐☑☒□]|___| = ")
_LABELLED_VALUE = re.compile(r"[:：] ?[^:]*\d[^:]*$")


def signs_in_words(candidate: BlockCandidate, text: str) -> Iterator[str]:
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
    elif without_mark(candidate.lines[-1]).rstrip('"”’)')[-1:] in ".。":
        yield "full stop"
        if len(text) > SHORT:
            yield "whole sentence"
    elif text[-1] == "?" and first.font_style.bold:
        yield "bold question"
    elif len(text) < SHORT:
        yield "few words"
    if _SENTENCE_BREAK.search(words):
        yield "several sentences"
    if _LABELLED_VALUE.search(words) or (
        first.text[-1] in ":：" and first.text_block is not candidate.lines[-1].text_block
    ):
        yield "label and value"
    if 3 * sum(map(str.isdigit, _SECTION_NUMBER.sub("", words))) > sum(
        map(str.isalpha, words)
    ) and not names_business_paper(text):
        yield "mostly digits"
    if any(is_postal(line.text) for line in candidate.lines):
        yield "postal address"
    if _BYLINE.fullmatch(text):
        yield "byline"
    if words[0] + text[-1] in ("[]", "()", "“”", '""'):
        yield "bracketed or quoted"
    if first.mathematical or _FIELD.search(words):
        yield "formula or field"
