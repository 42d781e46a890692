"""Contents pages without leaders: titles, and across a gap their page numbers."""

from itertools import pairwise

from ...core.geometry import bounding_box
from ...core.layout import Kind, Region, TextLine
from ...text.sentences import LETTER
from ..body_style import main_style
from ..lines.neighbours import in_rows, lines_within
from ..regions.candidates import Candidate, weigh
from ..sheet import Sheet
from .ladders import Ladder, ladders_of

FEWEST_ENTRIES = 3
LONGEST_NUMBER = 12  # characters, as in "Appendix B"
CODE_GAP = 1.3  # ems; a gutter between two columns of contents is wider
NUMBER_GAP = 7.0  # ems from a section's number to its title

WEIGHTS = {
    "prior": -7.0,
    "rising": 6.0,
    "titled": 3.0,  # the share of the numbers that follow words
    "opening": -4.0,  # the share of the numbers that stand close before a text, as the codes of a list do
    "typed": -6.0,  # the rows of a listing
    "counting": -3.0,  # each number is one more than the last, as the boxes of a form are
}


def find_contents(sheet: Sheet) -> list[Candidate]:
    """Each candidate is one text region, in rows."""
    if sum(line.text.isdecimal() for line in sheet.lines) < FEWEST_ENTRIES:
        return []
    return [candidate for ladder in ladders_of(sheet) if (candidate := _contents(ladder, sheet))]


def _contents(ladder: Ladder, sheet: Sheet) -> Candidate | None:
    entries = [(title, page) for title, page in ladder.pairs if page.text.isdecimal() and len(page.text) < 5]
    pages = [int(page.text) for _, page in entries]
    if len(pages) < max(FEWEST_ENTRIES, 0.7 * len(ladder.pairs)) or pages[0] >= pages[-1]:
        return None
    steps = [b - a for a, b in pairwise(pages)]
    score = weigh(
        WEIGHTS,
        rising=sum(step >= 0 for step in steps) >= 0.9 * len(steps),
        titled=sum(LETTER.search(title.text) is not None for title, _ in entries) / len(entries),
        typed=main_style(entries[0][0]).monospaced and sheet.body.font not in ("", main_style(entries[0][0]).font),
        opening=sum(_opens_text(page, sheet) for _, page in entries) / len(entries),
        counting=all(step == 1 for step in steps),
    )
    titles = {title for title, _ in ladder.pairs}
    numbered = [(line, title) for line, title in sheet.right.items() if title in titles]
    ends = set(sheet.right.values())  # a number that follows other text is a page of the column before
    numbers = [line for line, title in numbered if line not in ends and _is_section_number(line, title)]
    box = bounding_box([*numbers, *(line for pair in ladder.pairs for line in pair)])
    lines = [line for row in in_rows(lines_within(box, sheet.lines)) for line in row]
    return Candidate(Region(Kind.TEXT, lines, *bounding_box(lines), role="toc-entry"), score)


def _opens_text(number: TextLine, sheet: Sheet) -> bool:
    text = sheet.right.get(number)
    return text is not None and text.x0 - number.x1 < CODE_GAP * number.size


def _is_section_number(line: TextLine, title: TextLine) -> bool:
    return len(line.text) < LONGEST_NUMBER and title.x0 - line.x1 < NUMBER_GAP * line.size
