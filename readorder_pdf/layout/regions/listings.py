"""Listings: program text, which is read row by row however its words line up."""

from ...core.geometry import bounding_box, contains, grown, is_horizontal, x_overlap
from ...core.layout import MOST_TERMS, TERM_GAP, Kind, Region, TextLine
from ...text.addresses import is_postal
from ...text.sentences import MAIL_ADDRESSES
from ..body_style import main_style
from ..sheet import Sheet
from .candidates import Candidate, weigh
from .listing_rows import MOST_LINES, SENTENCE, SYNTAX, Row, between, is_fixed_pitch, program_lines, stacked_rows
from .text_blocks import region_of

FRAME_PADDING = 2.0  # ems between a listing and its frame
SAME_PARAGRAPH = 1.4  # ems between baselines that leave no space for a listing to start
TERM_REACH = 4.0  # ems from a term's end to where its definition starts
CLEAR_SYNTAX = 0.5  # share of the rows that read as a program, from which the sign holds in full
LARGE = 1.1  # times the size of the body
RUNNING_TEXT = 40  # characters in a line
LABEL_SCORE = 2.0  # of a monospaced line that is set into a rule

WEIGHTS = {
    "prior": -3.0,
    "fixed_pitch_amid_text": 4.5,
    "fixed_pitch_throughout": 1.0,  # as a typewritten page is too
    "own_font": 1.0,
    "syntax": 4.0,
    "framed": 1.5,
    "indented_rows": 0.5,
    "one_row": -2.0,
    "one_prominent_row": -4.0,  # the heading of a function or an element in a reference manual
    "sentences": -4.0,
    "addresses": -8.0,  # postal, or for mail
    "terms": -6.0,  # of a definition list
    "in_paragraph": -5.0,
}


def find_listings(sheet: Sheet) -> list[Candidate]:
    """Each candidate is a text region with the role "code", or the label that is set into a listing's frame."""
    lines = [line for line in sheet.lines if line.runs and not line.sideways]
    members = program_lines(lines, sheet.layout.panels) if len(lines) <= MOST_LINES else set()
    if not members:
        return []
    text = [line for line in lines if line not in members]
    labels = [line for line in lines if line in members and _is_in_a_rule(line, sheet)]
    members.difference_update(labels)
    candidates = [Candidate(region_of(Kind.CAPTION, [label]), LABEL_SCORE) for label in labels]
    for rows in stacked_rows([line for line in lines if line in members], text, sheet.layout.panels):
        own = [line for row in rows for line in row]
        region = Region(Kind.TEXT, own, *bounding_box(own), role="code")
        candidates.append(Candidate(region, _score(rows, region, text, sheet)))
    return candidates


def _score(rows: list[Row], region: Region, text: list[TextLine], sheet: Sheet) -> float:
    texts = [" ".join([line.text for line in row]) for row in rows]
    first, last = rows[0][0], rows[-1][0]
    pitch = sum(map(is_fixed_pitch, region.lines)) / len(region.lines)
    syntax = min(1.0, sum(bool(SYNTAX.search(row)) for row in texts) / len(rows) / CLEAR_SYNTAX)
    amid_text = any(len(line.text) > RUNNING_TEXT for line in text)
    above = _near(text, region, first.baseline - SAME_PARAGRAPH * first.size, first.baseline - first.size / 2)
    below = _near(text, region, last.baseline + last.size / 2, last.baseline + TERM_GAP * last.size)
    framed = _is_framed(region, sheet)
    return weigh(
        WEIGHTS,
        fixed_pitch_amid_text=pitch * amid_text,
        fixed_pitch_throughout=pitch * (not amid_text),
        own_font=(1 - pitch) * amid_text,
        syntax=syntax,
        framed=framed,
        indented_rows=any(abs(row[0].x0 - first.x0) > first.size / 3 for row in rows),
        one_row=len(rows) == 1,
        one_prominent_row=len(rows) == 1 and (main_style(first).bold or first.size > LARGE * sheet.body.size),
        sentences=sum(any(SENTENCE.search(line.text) for line in row) for row in rows) / len(rows) * (1 - syntax / 2),
        addresses=(not syntax and any(map(is_postal, texts)))
        or sum("@" in row and bool(MAIL_ADDRESSES.fullmatch(row)) for row in texts) / len(rows),
        terms=not framed and bool(below) and _are_terms(rows, below[0]),
        in_paragraph=len(rows) <= 2 and not framed and any(abs(line.x0 - first.x0) < 2 * first.size for line in above),
    )


def _near(text: list[TextLine], region: Region, top: float, bottom: float) -> list[TextLine]:
    reach = grown(region, TERM_REACH * region.lines[0].size)
    return [line for line in between(text, top, bottom) if x_overlap(line, reach) > 0]


def _are_terms(rows: list[Row], text: TextLine) -> bool:
    """Whether the first rows hang out of the text under them, and any others stand within it."""
    first = rows[0][0]
    hanging = [row[0].x0 < text.x0 - first.size for row in rows]
    flush = all(abs(row[0].x0 - first.x0) < first.size / 3 for row in rows[: sum(hanging)])
    at_margin = text.x0 - first.x0 > 1.8 * first.size  # further than a paragraph's first line is indented
    return 0 < sum(hanging) <= MOST_TERMS and flush and at_margin and hanging == sorted(hanging, reverse=True)


def _is_in_a_rule(line: TextLine, sheet: Sheet) -> bool:
    """Whether a rule runs up to the line at half its height, and goes on after it."""
    level = [
        rule for rule in sheet.layout.rules[:MOST_LINES] if line.y0 < rule.y0 < line.baseline and is_horizontal(rule)
    ]
    reach = FRAME_PADDING * line.size
    return any(abs(line.x0 - rule.x1) < reach for rule in level) and any(
        0 < rule.x0 - line.x1 < reach for rule in level
    )


def _is_framed(region: Region, sheet: Sheet) -> bool:
    """Whether it lies on a tint that starts with it, or between two rules."""
    first, padding = region.lines[0], FRAME_PADDING * region.lines[0].size
    if any(panel.y0 > region.y0 - padding and contains(grown(panel, 2), first) for panel in sheet.layout.panels):
        return True
    rules = [rule.y0 for rule in sheet.layout.rules if is_horizontal(rule) and rule.x0 <= region.x0 + 1 < rule.x1]
    return any(-1 < region.y0 - y < padding for y in rules) and any(-1 < y - region.y1 < padding for y in rules)
