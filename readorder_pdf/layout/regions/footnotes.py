"""Footnotes: small print at the foot of a column, under a short rule or opened by a mark."""

import re

from ...core.geometry import Box, bounding_box, holds_centre, is_horizontal, x_overlap
from ...core.layout import Kind, Region, TextLine
from ...text.markers import NOTE_MARK
from ..sheet import Sheet
from .prose import is_long_line

SMALL_PRINT = 0.94  # of the size of the text above
RULE_REACH = 2.2  # ems from the rule down to the first note
_SIGN = re.compile(rf"{NOTE_MARK}\s?\w")
_NUMBER = re.compile(r"\d{1,3}\)?\s?[^\W\d_]")


def mark_footnotes(sheet: Sheet) -> None:
    layout = sheet.layout
    texts = sorted((region for region in layout.regions if region.kind == Kind.TEXT), key=lambda region: region.y0)
    for region in texts:
        first = region.lines[0]
        if region.kind != Kind.TEXT or region.y0 < 0.3 * layout.frame.height:
            continue
        raised = _opens_with_raised_mark(first) or _SIGN.match(first.text)
        ruled = any(_is_note_rule(rule, region) for rule in layout.rules)
        if not raised and not ruled and first.size > SMALL_PRINT * layout.em:
            continue
        above = [other for other in texts if other.y1 <= region.y0 + 1 and x_overlap(other, region) > 0]
        below = [other for other in layout.regions if other.y0 >= region.y0 and x_overlap(other, region) > 0]
        if not above or any(other.kind != Kind.TEXT or other.lines[0].size > 1.12 * first.size for other in below):
            continue
        body = max(above, key=lambda other: len(other.lines))
        small = first.size <= SMALL_PRINT * max(body.lines[0].size, layout.em)
        low = max(other.y1 for other in below) > 0.72 * layout.frame.height
        marked = (raised and (small or ruled)) or (ruled and small and _opens_note(first))
        if low and (marked or (small and _breaks_off(max(above, key=lambda other: other.y1), first))):
            notes = bounding_box(below)
            for other in texts:
                if other in below or holds_centre(notes, other):
                    other.kind = Kind.FOOTNOTE


def _opens_note(line: TextLine) -> bool:
    """With a number, or with the rest of a note from the page before."""
    return _NUMBER.match(line.text) is not None or line.text[0].islower()


def _breaks_off(text: Region, note: TextLine) -> bool:
    """Whether larger text stops in the midst of a sentence, above small print such as a copyright notice."""
    last = text.lines[-1]
    full = is_long_line(last) and text.x1 - last.x1 < 3 * last.size
    return (
        full
        and note.size < 0.9 * last.size
        and (last.text[-1].islower() or last.text[-1] in ",-")
        and not last.runs[0].style.bold
    )


def _opens_with_raised_mark(line: TextLine) -> bool:
    mark = line.runs[0]
    return len(line.runs) > 1 and len(mark.text) < 5 and mark.baseline < line.baseline - 0.15 * line.size


def _is_note_rule(rule: Box, region: Region) -> bool:
    size = region.lines[0].size
    return (
        -0.3 * size < region.y0 - rule.y0 < RULE_REACH * size
        and -size < region.x0 - rule.x0 < 2.5 * size
        and is_horizontal(rule)
        and rule.width > 2.5 * size
    )
