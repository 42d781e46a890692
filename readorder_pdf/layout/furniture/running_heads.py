"""Running heads, footers, page numbers and stamps: rows that stand apart at a page's edge."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.geometry import x_overlap, y_overlap
from ...core.layout import FurnitureLine, TextLine
from ...text.captions import opens_caption
from ...text.numbers import PAGE_NUMBER, names_page
from ...text.sentences import ends_sentence
from ...text.stamps import is_stamp
from ..lines.markers import MARKER_GAP, is_raised
from ..regions.candidates import note_doubt, weigh
from ..regions.prose import is_long_line
from ..sheet import Sheet
from .margins import DEEPEST, MARGIN, EdgeLine, Margins
from .repeats import DISPLAY_SIZE, FOLIO, Neighbours, comes_back
from .set_off import BRINK, is_set_off, next_to_body
from .single_page import MOST_PARTS, PARTED_FOLIO, is_in_column, is_later_page, is_second_row, look_score, shows_number

CONTEXT_PAGES = 4  # on each side: two of the same hand, where left and right pages differ
OUTER = 0.09  # of the page's height; the body seldom stands further out
SMALL_PRINT = 0.93  # of the body's size
LONE_NUMBER_SIZE = 1.5  # times the body's size, up to which a number alone may count pages
WIDE_GAP = 1.2  # ems of white
SURE = 3.0  # a row that scores more needs less white round it
DOUBTFUL = -1.0  # a row that scores less is not taken along for the look of the next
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
    "second_row": 1.0,  # it is set close to a row that comes back, and may name the section
    "deep": -2.0,
    "display": -4.0,
    "bold": -1.0,
    "body_text": -2.0,  # a long line in the body's style
    "sentence": -1.0,
    "note": -4.0,  # it opens with a small mark
}


class _Edge(NamedTuple):
    side: str  # "header" or "footer"
    others: Neighbours
    em: float  # of the pages around
    alone: bool  # no page of the same hand is there to compare
    later_page: bool


def take_running_heads(sheet: Sheet, around: Sequence[Margins]) -> None:
    """`around` has the margins of this page and of its neighbours. Rows are judged from the edge inwards."""
    (own,) = [margins for margins in around if margins.number == sheet.layout.number]
    taken: list[FurnitureLine] = []
    em = sorted([margins.em for margins in around])[len(around) // 2]
    alone = all(abs(other.number - own.number) != 2 for other in around)
    later_page = alone and is_later_page(own, sheet)
    for edge, lines in own.edges.items():
        others = [(other.number - own.number, other.edges.get(edge, [])) for other in around if other is not own]
        for line in _outer_rows(lines, _Edge(edge[1], others, em, alone, later_page), sheet) or _folio(lines, sheet):
            taken.append(FurnitureLine("page-number" if PAGE_NUMBER.fullmatch(line.text) else edge[1], line))
    sheet.layout.furniture += taken
    sheet.remove(furniture_line.line for furniture_line in taken)


def _outer_rows(lines: list[EdgeLine], edge: _Edge, sheet: Sheet) -> list[TextLine]:
    """The rows at one edge that are furniture. If an inner row is furniture, so are all further out."""
    taken: list[TextLine] = []
    before = 0.0  # the score of the row further out
    for row in range(DEEPEST):
        if not (members := [seen for seen in lines if seen.row == row]):
            break
        score = _score(members, edge, sheet, numbered=any(shows_number(line.text) for line in taken))
        second = is_second_row(members[0], lines)
        score += WEIGHTS["second_row"] * (second and before > SURE and not taken)
        if edge.alone and (row == 0 or (second and before > DOUBTFUL)):
            score += look_score(members, edge.later_page, sheet, edge.side)
        note_doubt([seen.line for seen in members], score, sheet)
        if score < HOPELESS and not _is_small_print_at_edge(members[0], sheet):
            break
        outer = [seen.line for seen in lines if seen.row <= row]
        if score > 0 and is_set_off(outer, edge.side, sheet, sure=score > SURE, taken=taken):
            taken = outer
        before = score
    return taken


def _folio(lines: list[EdgeLine], sheet: Sheet) -> list[TextLine]:
    """A page number that shares its row with the body: named as one, in the gutter, or alone in a corner."""
    frame = sheet.layout.frame
    for seen in lines:
        line = seen.line
        if (
            seen.row == 0
            and names_page(line.text)
            and PAGE_NUMBER.fullmatch(line.text)
            and seen.depth < OUTER * frame.height
        ):
            return [line]
        if seen.row == 0 and line.text.isdecimal() and len(line.text) < 4 and seen.depth < MARGIN * frame.height:
            others = [other for other in sheet.lines if other is not line and y_overlap(other, line) > -line.size / 2]
            centred = abs(line.x0 + line.x1 - frame.width) < line.size and all(
                abs(other.baseline - line.baseline) > line.size / 4 for other in others
            )
            cornered = seen.depth < BRINK * frame.height and all(
                x_overlap(other, line) < -frame.width / 4 for other in others
            )
            if (centred or cornered) and line.size <= DISPLAY_SIZE * sheet.body.size and not is_in_column(line, sheet):
                return [line]
    return []


def _score(row: list[EdgeLine], edge: _Edge, sheet: Sheet, numbered: bool) -> float:
    """`numbered` says that a row further out has the page's number."""
    side, others, em = edge.side, edge.others, edge.em
    height, first = sheet.layout.frame.height, row[0]
    if any(opens_caption(seen.text) for seen in row):
        return 2 * HOPELESS
    size, texts = max(seen.size for seen in row), [seen.text for seen in row]
    if side == "footer" and len(row) == 2 and _marks_note(first.line, row[1].line):
        return 2 * HOPELESS
    if comes_back(row, others, em, height, may_count=not (numbered and first.line.bold)):
        return weigh(WEIGHTS, comes_back=True, slide_title=side == "header" and _is_slide_title(size, em, sheet))
    stamp = any(map(is_stamp, texts))
    numbers = [seen for seen in row if PAGE_NUMBER.fullmatch(seen.text) and not numbered]
    lone = len(row) == 1 == len(numbers) and first.row == 0
    if not lone:  # a number in brackets belongs to an equation
        numbers = [seen for seen in numbers if seen.text[0] != "(" and not is_in_column(seen.line, sheet)]
    parted_folio = side == "footer" and any(map(PARTED_FOLIO.search, texts))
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


def _marks_note(mark: TextLine, note: TextLine) -> bool:
    return mark.text.isdecimal() and is_raised(mark, note) and note.x0 - mark.x1 < MARKER_GAP * note.size


def _is_small_print_at_edge(seen: EdgeLine, sheet: Sheet) -> bool:
    return (
        seen.row == 0 and seen.size < SMALL_PRINT * sheet.body.size and seen.depth < BRINK * sheet.layout.frame.height
    )


def _is_slide_title(size: float, em: float, sheet: Sheet) -> bool:
    frame = sheet.layout.frame
    return frame.width > frame.height and size > DISPLAY_SIZE * em and all(line.size <= size for line in sheet.lines)
