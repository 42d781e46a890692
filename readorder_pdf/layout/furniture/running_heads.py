"""Running heads, footers, page numbers and stamps: rows that stand apart at a page's edge."""

import re
from collections.abc import Sequence

from ...core.geometry import x_overlap, y_overlap
from ...core.layout import FurnitureLine, TextLine
from ...text.captions import opens_caption
from ...text.numbers import PAGE_NUMBER
from ...text.sentences import ends_sentence
from ...text.stamps import is_stamp, names_page
from ..regions.candidates import note_doubt, weigh
from ..regions.prose import is_long_line
from ..sheet import Sheet
from .margins import DEEPEST, MARGIN, EdgeLine, Margins
from .repeats import DISPLAY_SIZE, FOLIO, Neighbours, comes_back
from .set_off import BRINK, is_set_off, next_to_body

CONTEXT_PAGES = 4  # on each side: two of the same hand, where left and right pages differ
OUTER = 0.09  # of the page's height; the body seldom stands further out
SMALL_PRINT = 0.93  # of the body's size
LONE_NUMBER_SIZE = 1.5  # times the body's size, up to which a number alone may count pages
WIDE_GAP = 1.2  # ems of white
MOST_PARTS = 3  # of a row: left, centre and right
LEADING = 1.5  # ems between the two rows of one running head
RULE_REACH = 3.5  # ems from a running head down to its rule
SURE = 3.0  # a row that scores more needs less white round it
HOPELESS = -2.5  # a row that scores less keeps those further in from being furniture

# Place and size alone do not reach 0: on a single page, the small print at the foot may be an invoice's terms.
WEIGHTS = {
    "prior": -4.1,
    "comes_back": 8.0,
    "slide_title": -6.0,  # one title may stand over several slides
    "lone_number": 5.3,
    "page_named": 4.0,
    "number_at_end": 2.0,
    "number_in_text": 0.6,
    "stamp": 3.2,
    "outer": 1.2,
    "small": 1.0,
    "apart": 1.5,
    "text_goes_on": 2.0,  # under it, the page starts in the midst of a sentence
    "deep": -2.0,
    "display": -4.0,
    "bold": -1.0,
    "body_text": -2.0,  # a long line in the body's style
    "sentence": -1.0,
    "note": -4.0,  # it opens with a small mark
}
# Added for the outermost rows, where there is no page of the same hand to compare.
LOOK_WEIGHTS = {
    "prior": 0.0,
    "later_page": 1.8,  # the page shows a number above 1, so it has no letterhead
    "ruled": 0.8,  # a rule runs across the page under it
    "on_the_right": 1.0,  # where no heading stands
    "brink": 0.6,
    "folio": 1.0,  # at the foot, a line that starts or ends with a number is no numbered heading
}

_PARTED_FOLIO = re.compile(r"^\d{1,4} [-–—|•·] \D|\D [-–—|•·] \d{1,3}(?:/\d{1,3})?$")
_FIRST_PAGE = re.compile(r"(?i)(?:^\W*|(?:page|seite|página|pagina|[-–—|•·]):? )0?1\b")


def take_running_heads(sheet: Sheet, around: Sequence[Margins]) -> None:
    """`around` has the margins of this page and of its neighbours. Rows are judged from the edge inwards."""
    (own,) = [margins for margins in around if margins.number == sheet.layout.number]
    taken: list[FurnitureLine] = []
    em = sorted([margins.em for margins in around])[len(around) // 2]
    alone = all(abs(other.number - own.number) != 2 for other in around)
    later_page = alone and _is_later_page(own, sheet)
    for edge, lines in own.edges.items():
        others = [(other.number - own.number, other.edges.get(edge, [])) for other in around if other is not own]
        rows = 0
        for row in range(DEEPEST):
            if not (members := [seen for seen in lines if seen.row == row]):
                break
            outer = [seen.line for seen in lines if seen.row <= row]
            score = _score(members, others, em, sheet, edge[1])
            if alone and (row == 0 or _is_second_row(members[0], lines)):
                score += _look(members, later_page, sheet, edge[1])
            note_doubt([seen.line for seen in members], score, sheet)
            if score < HOPELESS and not _is_small_print_at_edge(members[0], sheet):
                break
            if score > 0 and is_set_off(outer, edge[1], sheet, sure=score > SURE or _is_centred_number(outer, sheet)):
                rows = row + 1
        for line in [seen.line for seen in lines if seen.row < rows]:
            taken.append(FurnitureLine("page-number" if PAGE_NUMBER.fullmatch(line.text) else edge[1], line))
    sheet.layout.furniture += taken
    sheet.remove(furniture_line.line for furniture_line in taken)


def _score(row: list[EdgeLine], others: Neighbours, em: float, sheet: Sheet, side: str) -> float:
    height, first = sheet.layout.frame.height, row[0]
    if any(opens_caption(seen.text) for seen in row):
        return 2 * HOPELESS
    size, texts = max(seen.size for seen in row), [seen.text for seen in row]
    if comes_back(row, others, em, height):
        return weigh(WEIGHTS, comes_back=True, slide_title=side == "header" and _is_slide_title(size, em, sheet))
    stamp = any(map(is_stamp, texts))
    numbers = [seen for seen in row if PAGE_NUMBER.fullmatch(seen.text)]
    lone = len(row) == 1 == len(numbers) and first.row == 0
    if not lone:  # a number in brackets belongs to an equation
        numbers = [seen for seen in numbers if seen.text[0] != "(" and not _is_in_column(seen.line, sheet)]
    parted_folio = side == "footer" and any(map(_PARTED_FOLIO.search, texts))
    inner = next_to_body(first.line, side, sheet)
    return weigh(
        WEIGHTS,
        lone_number=lone,
        page_named=len(row) <= MOST_PARTS and any(map(names_page, texts)),
        number_at_end=not lone and len(row) <= MOST_PARTS and (numbers in (row[:1], row[-1:]) or parted_folio),
        number_in_text=len(row) <= 2 and not numbers and any(map(FOLIO.search, texts)),
        stamp=stamp,
        outer=first.depth < OUTER * height,
        small=size < SMALL_PRINT * sheet.body.size,
        apart=first.line.sideways or (inner is not None and y_overlap(inner, first.line) < -WIDE_GAP * size),
        text_goes_on=side == "header" and inner is not None and inner.text[0].islower() and is_long_line(inner),
        deep=first.depth > MARGIN * height,
        display=not stamp and size > (LONE_NUMBER_SIZE if lone else DISPLAY_SIZE) * max(em, sheet.body.size),
        bold=side == "header" and not lone and all(seen.line.bold for seen in row) and size >= sheet.body.size,
        body_text=any(is_long_line(seen.line) and sheet.body.sets(seen.line) for seen in row),
        sentence=any(ends_sentence(text) and text.count(" ") > 4 for text in texts),
        note=side == "footer" and len(first.line.runs) > 1 and first.line.runs[0].size < SMALL_PRINT * first.size,
    )


def _is_later_page(margins: Margins, sheet: Sheet) -> bool:
    outermost = [seen for lines in margins.edges.values() for seen in lines if seen.row < 2]
    numbered = [
        seen
        for seen in outermost
        if PAGE_NUMBER.fullmatch(seen.text) or names_page(seen.text) or _PARTED_FOLIO.search(seen.text)
    ]
    return any(not _FIRST_PAGE.search(seen.text) and not _is_in_column(seen.line, sheet) for seen in numbered)


def _is_centred_number(lines: list[TextLine], sheet: Sheet) -> bool:
    first = lines[0]
    return (
        len(lines) == 1 and first.text.isdecimal() and abs(first.x0 + first.x1 - sheet.layout.frame.width) < first.size
    )


def _is_in_column(number: TextLine, sheet: Sheet) -> bool:
    """Another number stands right over or under it, as in a list or on a contents page."""
    return any(
        0 < abs(line.baseline - number.baseline) < 2.5 * number.size
        and x_overlap(line, number) > 0
        and line.size == number.size
        for line in sheet.lines
        if line.text.isdecimal()
    )


def _is_second_row(seen: EdgeLine, lines: list[EdgeLine]) -> bool:
    """It is set close to the outermost row, and like it. More rows than two are an address."""
    return seen.row == 1 and any(
        other.row == 0 and seen.depth - other.depth < LEADING * seen.size and seen.size <= other.size for other in lines
    )


def _look(row: list[EdgeLine], later_page: bool, sheet: Sheet, side: str) -> float:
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
        LOOK_WEIGHTS,
        later_page=later_page,
        ruled=ruled,
        on_the_right=on_the_right,
        brink=len(row) == 1 and row[0].depth < BRINK * sheet.layout.frame.height and line.x1 - line.x0 < width / 2,
        folio=side == "footer" and any(len(number) < 4 for seen in row for number in FOLIO.findall(seen.text)),
    )


def _is_small_print_at_edge(seen: EdgeLine, sheet: Sheet) -> bool:
    return (
        seen.row == 0 and seen.size < SMALL_PRINT * sheet.body.size and seen.depth < BRINK * sheet.layout.frame.height
    )


def _is_slide_title(size: float, em: float, sheet: Sheet) -> bool:
    frame = sheet.layout.frame
    return frame.width > frame.height and size > DISPLAY_SIZE * em and all(line.size <= size for line in sheet.lines)
