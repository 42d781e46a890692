"""Footnotes: small print at the foot of a column, under a short rule or opened by a mark."""

import re
from collections.abc import Sequence

from ...core.geometry import Box, bounding_box, holds_centre, is_horizontal, x_overlap
from ...core.layout import Kind, Region, TextLine
from ...core.source import Run
from ...text.markers import NOTE_MARK
from ..body_style import SAME_SIZE, main_style
from ..sheet import Sheet
from .candidates import Candidate, weigh
from .prose import is_long_line, is_prose
from .text_blocks import text_regions

SMALL_PRINT = 0.94  # of the size of the text above
LEAD_SIZE = 1.3  # times the body's size; larger text above is a lead paragraph
LARGER = 1.07  # times a note's size, from which text under it is no note
RULE_REACH = 2.2  # ems from the rule down to the first note
DEEPEST_INDENT = 6.0  # ems
HIGHEST = 0.25  # of the page's height, where notes may start
FOOT = 0.72  # of the page's height, below which the last note ends
FEWEST_ENDNOTES = 3
MOST_BLOCKS = 400  # each pair is looked at

WEIGHTS = {
    "prior": -4.5,
    "small": 2.0,
    "mark": 2.0,  # it opens with a raised number or a sign such as a dagger
    "number": 0.8,  # or with a plain number, or in the midst of a note from the page before
    "called": 2.0,  # the same mark is raised in the text
    "rule": 1.2,
    "at_foot": 1.2,
    "interrupts": 2.0,  # larger text stops above it in the midst of a sentence
    "endnotes": -3.5,  # several numbered notes, few of which this page calls
    "body_style": -1.0,
    "like_text_above": -2.0,
    "off_edge": -3.0,  # text under it starts far to its left
    "most_of_page": -2.0,
    "monospaced": -3.0,
    "text_below": -7.0,
}

_SIGN = re.compile(rf"({NOTE_MARK})\s?\w")
_NUMBER = re.compile(r"(\d{1,3})[.)]?\s?[^\W\d_]")
_ADDRESS = re.compile(r"://|www\.")
_DASHES = re.compile("[—_–-]{4,}")


def find_footnotes(sheet: Sheet, floats: Sequence[Region]) -> list[Candidate]:
    """Each candidate reaches from a possible first note to the foot of its column. `floats` are tables and figures."""
    height, size = sheet.layout.frame.height, max(sheet.body.size, sheet.layout.em)
    openers = [
        index
        for index, (first, *_) in enumerate(sheet.ruled_text_blocks)
        if first.y0 > HIGHEST * height
        and (first.size <= SMALL_PRINT * size or _mark_of(first) or _has_rule(first, sheet))
    ]
    if not openers or len(sheet.ruled_text_blocks) > MOST_BLOCKS:
        return []
    texts = text_regions(sheet.ruled_text_blocks)
    candidates: list[Candidate] = []
    taken: set[TextLine] = set()
    for index in openers:
        if texts[index].lines[0] not in taken and (candidate := _from(texts[index], texts, floats, sheet)):
            candidates.append(candidate)
            taken.update(candidate.region.lines if candidate.score > 0 else ())
    return candidates


def _from(opener: Region, texts: list[Region], floats: Sequence[Region], sheet: Sheet) -> Candidate | None:
    first = opener.lines[0]
    mark, ruled = _mark_of(first), _has_rule(first, sheet) or bool(_DASHES.fullmatch(first.text))
    number = _NUMBER.match(first.text)
    if first.sideways or not (mark or ruled or number or is_long_line(first)):
        return None
    column = [other for other in texts if x_overlap(other, opener) > 0 and not other.lines[0].sideways]
    above = [other for other in column if other.y1 <= opener.y0 + 1]
    if not above:
        return None
    nearest = max(above, key=lambda other: other.y1)
    interrupts = _breaks_off(nearest, first)
    if not (mark or ruled or number or interrupts):
        return None
    box = bounding_box(other for other in column if other.y0 >= opener.y0)
    notes = [other for other in texts if holds_centre(box, other) and not other.lines[0].sideways]
    lines = [line for note in notes for line in note.lines]
    text = max(above, key=lambda other: len(other.lines))
    running = len(text.lines) > 3 and text.lines[0].size < LEAD_SIZE * sheet.body.size and is_prose(text.lines)
    size = max(text.lines[0].size if running else 0, sheet.body.size)
    alike = [line for other in column for line in other.lines if line.size == first.size]
    labels = [found for line in alike if (found := _label_of(line)) and found.isdecimal()]
    calls = _calls(first, [*sheet.lines, *(line for other in floats for line in other.lines)])
    score = weigh(
        WEIGHTS,
        small=first.size <= SMALL_PRINT * size,
        mark=bool(mark),
        number=not mark and bool(number or (ruled and not first.text[0].isupper())),
        called=_label_of(first) in calls,
        endnotes=len(labels) >= FEWEST_ENDNOTES and not ruled and 4 * len(calls.intersection(labels)) < len(labels),
        rule=ruled,
        at_foot=box.y1 > FOOT * sheet.layout.frame.height,
        interrupts=interrupts,
        body_style=sheet.body.sets(first),
        monospaced=main_style(first).monospaced
        and not _ADDRESS.search(first.text)
        and not main_style(text.lines[0]).monospaced,
        text_below=any(_is_larger(other.lines[0], first, sheet) for other in notes)
        or any(other.y0 >= opener.y0 and x_overlap(other, opener) > 0 for other in floats if other.lines),
        like_text_above=not mark and abs(nearest.lines[-1].size - first.size) < SAME_SIZE * first.size,
        off_edge=opener.x0 - box.x0 > DEEPEST_INDENT * first.size,
        most_of_page=2 * len(lines) > len(sheet.lines),
    )
    return Candidate(Region(Kind.FOOTNOTE, lines, *bounding_box(lines)), score) if lines else None


def _is_larger(line: TextLine, note: TextLine, sheet: Sheet) -> bool:
    """A page number that was not known for one may stand under the notes."""
    return line.size > LARGER * note.size and not (line.text.isdecimal() and line.y0 > FOOT * sheet.layout.frame.height)


def _breaks_off(text: Region, note: TextLine) -> bool:
    """Whether larger text stops in the midst of a sentence, above small print such as a copyright notice."""
    last = text.lines[-1]
    full = len(text.lines) > 1 and is_long_line(last) and text.x1 - last.x1 < 3 * last.size
    return full and note.size < 0.9 * last.size and (last.text[-1].islower() or last.text[-1] in ",-") and not last.bold


def _is_raised(run: Run, line: TextLine) -> bool:
    return len(run.text) < 5 and run.baseline < line.baseline - 0.15 * line.size


def _mark_of(line: TextLine) -> str | None:
    if len(line.runs) > 1 and _is_raised(line.runs[0], line):
        return line.runs[0].text.strip()
    return sign[1] if (sign := _SIGN.match(line.text)) else None


def _label_of(line: TextLine) -> str | None:
    return _mark_of(line) or (number[1] if (number := _NUMBER.match(line.text)) else None)


def _calls(note: TextLine, lines: list[TextLine]) -> set[str]:
    """The marks that are raised in text larger than the note."""
    raised = [run for line in lines if line.size > note.size for run in line.runs[1:] if _is_raised(run, line)]
    return {mark.strip() for run in raised for mark in run.text.split(",")}


def _has_rule(first: TextLine, sheet: Sheet) -> bool:
    rules, size = sheet.layout.rules, first.size
    return any(
        -0.3 * size < first.y0 - rule.y0 < RULE_REACH * size
        and -size < first.x0 - rule.x0 < 2.5 * size
        and rule.x1 - rule.x0 > 2.5 * size
        and not _is_top_of_frame(rule, rules)
        for rule in rules
    )


def _is_top_of_frame(top: Box, rules: Sequence[Box]) -> bool:
    return any(
        abs(rule.x0 - top.x0) < 2 and rule.y0 - 2 < top.y0 < rule.y1 and not is_horizontal(rule) for rule in rules
    )
