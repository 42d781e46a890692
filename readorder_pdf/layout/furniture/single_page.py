"""How much a row looks like a running head, where no page of the same hand is there to compare."""

import re

from ...core.geometry import x_overlap
from ...core.layout import TextLine
from ...text.numbers import PAGE_NUMBER, names_first_page, names_page
from ..regions.candidates import weigh
from ..sheet import Sheet
from .margins import EdgeLine, Margins
from .repeats import FOLIO
from .set_off import BRINK, next_to_body

LEADING = 1.5  # ems between the two rows of one running head
RULE_REACH = 3.5  # ems from a running head down to its rule
MOST_PARTS = 3  # of a row: left, centre and right

WEIGHTS = {
    "prior": 0.0,
    "later_page": 1.8,  # the page shows a number above 1, so it has no letterhead
    "ruled": 0.8,  # a rule runs across the page under it
    "on_the_right": 1.0,  # where no heading stands
    "brink": 0.6,
    "folio": 1.0,  # at the foot, a line that starts or ends with a number is no numbered heading
}

PARTED_FOLIO = re.compile(r"^\d{1,4} [-–—|•·] \D|\D [-–—|•·] \d{1,3}(?:/\d{1,3})?$")


def shows_number(text: str) -> bool:
    return bool(PAGE_NUMBER.fullmatch(text) or names_page(text) or PARTED_FOLIO.search(text))


def is_later_page(margins: Margins, sheet: Sheet) -> bool:
    outermost = [seen for lines in margins.edges.values() for seen in lines if seen.row < 2]
    numbered = [seen for seen in outermost if shows_number(seen.text)]
    return any(not names_first_page(seen.text) and not is_in_column(seen.line, sheet) for seen in numbered)


def look_score(row: list[EdgeLine], later_page: bool, sheet: Sheet, side: str) -> float:
    """What a row gains for looking like a running head. The end of a paragraph and the head of a table do not."""
    line, width = row[-1].line, sheet.layout.frame.width
    if len(row) > MOST_PARTS or line.sideways or line.text_x0 or line.text[-1] in ".:,;?。" or row[0].text[0].islower():
        return 0.0
    inner = next_to_body(line, side, sheet)
    if inner is None:
        return 0.0
    reach = min(inner.y0, line.y1 + RULE_REACH * line.size)
    ruled = any(rule.width > width / 2 and line.baseline < rule.y0 < reach for rule in sheet.layout.rules)
    on_the_right = side == "header" and line.x0 > width / 2
    return weigh(
        WEIGHTS,
        later_page=later_page,
        ruled=ruled,
        on_the_right=on_the_right,
        brink=len(row) == 1 and row[0].depth < BRINK * sheet.layout.frame.height and line.x1 - line.x0 < width / 2,
        folio=side == "footer" and any(len(number) < 4 for seen in row for number in FOLIO.findall(seen.text)),
    )


def is_second_row(seen: EdgeLine, lines: list[EdgeLine]) -> bool:
    """Whether it is close to the outermost row, and in type no larger. Three such rows are an address."""
    return seen.row == 1 and any(
        other.row == 0 and seen.depth - other.depth < LEADING * other.size and seen.size <= other.size
        for other in lines
    )


def is_in_column(number: TextLine, sheet: Sheet) -> bool:
    """Another number stands right over or under it, as in a list or on a contents page."""
    return any(
        0 < abs(line.baseline - number.baseline) < 2.5 * max(number.size, sheet.body.size)
        and x_overlap(line, number) > 0
        and line.size == number.size
        for line in sheet.lines
        if line.text.isdecimal()
    )
