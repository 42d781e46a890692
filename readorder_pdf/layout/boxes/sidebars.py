"""Sidebars, notes and margin notes: text that stands apart from a body of running text."""

from collections.abc import Sequence

from ...core.geometry import Boxed, area, bounding_box, shared_area, split_at_valleys, x_overlap, y_overlap
from ...core.layout import Kind, Region, TextLine
from ...text.captions import opens_caption
from ...text.part_names import heads_abstract, labels_box
from ..body_style import SAME_SIZE, main_style
from ..regions.candidates import Candidate, weigh
from ..regions.prose import is_prose, word_count
from ..regions.text_blocks import region_of, text_regions
from ..sheet import Sheet
from .frames import TextFrame, outermost

FEWEST_BODY_LINES = 8  # of running text, without which a page has nothing for a sidebar to stand apart from
FEWEST_WORDS = 8  # in a box; fewer are a heading in a banner, a button or a field
LONGEST_HEADING = 3  # lines
MOST_BOXES = 3  # on a page; more are its layout
MOST_FRAMES = 60  # more are a form or a diagram
FULL_HEIGHT = 0.8  # of the page's height
TITLE_SIZE = 1.5  # times the body's size
HEADING_SIZE = 1.1  # times the body's size
WIDEST_MARGIN = 0.62  # of the measure of the text
NOTE_GAP = 2.5  # ems of white between two notes in a margin

BOX_WEIGHTS = {
    "prior": -1.5,
    "own_style": 1.0,
    "sentences": 1.0,
    "beside_body": 1.5,
    "labelled": 2.5,  # it opens with a word such as "Note" or "Box 2"
    "headed_inset": 2.0,  # it has a heading, and the body goes on under it without one
    "outweighs_body": -3.0,
    "one_of_many": -2.0,
    "page_high": -3.0,
    "pictured": -3.0,  # it frames a picture, and its text is the caption
    "title": -4.0,
    "main_text": -4.0,  # an abstract, a listing or a caption in a box
}
MARGIN_WEIGHTS = {
    "prior": -2.5,
    "small": 2.0,
    "narrow": 1.0,
    "headed": -3.0,  # it has headings larger than the body, as the column of a CV has
    "outweighs_body": -3.0,
    "scraps": -3.0,  # numbers, dates and labels, which belong to the lines beside them
}


def find_sidebars(sheet: Sheet, frames: list[TextFrame]) -> list[Candidate]:
    boxes = outermost(frames) if len(frames) <= MOST_FRAMES else []
    boxes = [frame for frame in boxes if sum(map(word_count, filter(_is_worded, frame.lines))) >= FEWEST_WORDS]
    boxed = {line for frame in boxes for line in frame.lines}
    texts = text_regions(
        [lines for lines in sheet.ruled_text_blocks if lines[0] not in boxed and not lines[0].sideways]
    )
    least = (1 - 3 * SAME_SIZE) * min(sheet.body.size, sheet.layout.em)
    body = [text for text in texts if text.lines[0].size > least and len(text.lines) > 1]
    if not boxes and not _may_have_margin(texts, body):
        return []
    body = [text for text in body if is_prose(text.lines)]
    if sum(len(text.lines) for text in body) < FEWEST_BODY_LINES:
        return []
    return [_boxed(frame, len(boxes), body, sheet) for frame in boxes] + _margin_notes(texts, body, sheet)


def _may_have_margin(texts: list[Region], body: list[Region]) -> bool:
    """A cheap test that most pages fail: some text lies wholly to one side of the longest block."""
    longest = max(body, key=lambda text: len(text.lines), default=None)
    return longest is not None and any(x_overlap(text, longest) < 0 for text in texts)


def _is_worded(line: TextLine) -> bool:
    """A formula in a box is no sidebar."""
    return 2 * sum(map(str.isalpha, line.text)) > len(line.text)


def _letters(lines: Sequence[TextLine]) -> int:
    return sum([len(line.text) for line in lines])


def _boxed(frame: TextFrame, count: int, body: list[Region], sheet: Sheet) -> Candidate:
    box, lines, _ = frame
    first, inside = lines[0], set(lines)
    score = weigh(
        BOX_WEIGHTS,
        own_style=2 * sum(map(sheet.body.sets, lines)) < len(lines),
        sentences=any(is_prose(block) for block in sheet.ruled_text_blocks if block[0] in inside),
        beside_body=any(_is_abreast(box, text) for text in body),
        labelled=labels_box(first.text),
        headed_inset=first.bold and not lines[-1].bold and any(_goes_on_under(box, text, sheet) for text in body),
        outweighs_body=_letters(lines) > sum(_letters(text.lines) for text in body),
        one_of_many=count > MOST_BOXES,
        page_high=box.height > FULL_HEIGHT * sheet.layout.frame.height,
        pictured=sum(shared_area(box, picture) for picture in sheet.pictures) > area(box) / 2,
        title=_holds_title(lines, sheet) or (len(lines) <= LONGEST_HEADING and all(line.bold for line in lines)),
        main_text=any(heads_abstract(line.text) or opens_caption(line.text) for line in lines[:3])
        or 2 * sum(main_style(line).monospaced for line in lines) > len(lines),
    )
    return Candidate(Region(Kind.ASIDE, lines, *box), score, encloses=True)


def _is_abreast(box: Boxed, text: Region) -> bool:
    return sum(y_overlap(box, line) > 0 > x_overlap(box, line) for line in text.lines) > 1


def _goes_on_under(box: Boxed, text: Region, sheet: Sheet) -> bool:
    first = text.lines[0]
    return 0 < text.y0 - box.y1 < NOTE_GAP * first.size and x_overlap(box, text) > 0 and sheet.body.sets(first)


def _holds_title(lines: list[TextLine], sheet: Sheet) -> bool:
    largest = max([line.size for line in lines])
    return largest > TITLE_SIZE * sheet.body.size and all(line.size <= largest for line in sheet.lines)


def _margin_notes(texts: list[Region], body: list[Region], sheet: Sheet) -> list[Candidate]:
    """What stands outside the columns of the body is judged together, side by side, and then parted into notes."""
    longest = max(body, key=lambda text: _letters(text.lines))
    measure, size = longest.x1 - longest.x0, longest.lines[0].size
    columns = bounding_box(text for text in body if text.x1 - text.x0 > WIDEST_MARGIN * measure)
    candidates = []
    for margin in ([text for text in texts if text.x1 < columns.x0], [text for text in texts if text.x0 > columns.x1]):
        notes = [
            note
            for note in split_at_valleys(margin, "y", NOTE_GAP * size)
            if y_overlap(bounding_box(note), columns) > 0
        ]
        side = [text for note in notes for text in note]
        if not (lines := [line for text in side for line in text.lines]):
            continue
        score = weigh(
            MARGIN_WEIGHTS,
            small=_letters([line for line in lines if line.size < (1 - SAME_SIZE) * size]) / _letters(lines),
            narrow=bounding_box(side).width < WIDEST_MARGIN * measure,
            headed=any(line.size > HEADING_SIZE * size and len(line.text) > 3 for line in lines),
            outweighs_body=2 * _letters(lines) > sum(_letters(text.lines) for text in body),
            scraps=not any(len(text.lines) > 1 and sum(map(word_count, text.lines)) > 4 for text in side)
            or 4 * sum(map(str.isdigit, "".join(line.text for line in lines))) > _letters(lines),
        )
        for note in notes:
            region = region_of(Kind.ASIDE, [line for text in note for line in text.lines])
            candidates.append(Candidate(region, score, encloses=True))
    return candidates
