"""Sidebars and notes: text in a frame or a margin, which stands apart from a body of running text."""

from ...core.geometry import Boxed, area, shared_area, x_overlap, y_overlap
from ...core.layout import Kind, Region, TextLine
from ...text.captions import opens_caption
from ...text.part_names import heads_abstract, labels_box
from ..body_style import SAME_SIZE, main_style
from ..regions.candidates import Candidate, weigh
from ..regions.prose import character_count, is_prose, word_count
from ..regions.text_blocks import text_regions
from ..sheet import Sheet
from .frames import TextFrame, outermost
from .margin_notes import margin_notes, may_have_margin

FEWEST_BODY_LINES = 8  # of running text, without which a page has nothing for a sidebar to stand apart from
FEWEST_WORDS = 8  # in a box; fewer are a heading in a banner, a button or a field
LONGEST_HEADING = 3  # lines
MOST_BOXES = 3  # on a page; more are its layout
MOST_FRAMES = 60  # more are a form or a diagram
FULL_HEIGHT = 0.8  # of the page's height
TITLE_SIZE = 1.5  # times the body's size
BODY_GAP = 2.5  # ems from a box to the body text that goes on under it

WEIGHTS = {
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


def find_sidebars(sheet: Sheet, frames: list[TextFrame]) -> list[Candidate]:
    boxes = outermost(frames) if len(frames) <= MOST_FRAMES else []
    boxes = [frame for frame in boxes if sum(map(word_count, filter(_is_worded, frame.lines))) >= FEWEST_WORDS]
    boxed = {line for frame in boxes for line in frame.lines}
    texts = text_regions(
        [lines for lines in sheet.ruled_text_blocks if lines[0] not in boxed and not lines[0].sideways]
    )
    least = (1 - 3 * SAME_SIZE) * min(sheet.body.size, sheet.layout.em)
    body = [text for text in texts if text.lines[0].size > least and len(text.lines) > 1]
    if not boxes and not may_have_margin(texts, body):
        return []
    body = [text for text in body if is_prose(text.lines)]
    if sum(len(text.lines) for text in body) < FEWEST_BODY_LINES:
        return []
    return [_boxed(frame, len(boxes), body, sheet) for frame in boxes] + margin_notes(texts, body, sheet)


def _is_worded(line: TextLine) -> bool:
    """A formula in a box is no sidebar."""
    return 2 * sum(map(str.isalpha, line.text)) > len(line.text)


def _boxed(frame: TextFrame, count: int, body: list[Region], sheet: Sheet) -> Candidate:
    box, lines, _ = frame
    first, inside = lines[0], set(lines)
    score = weigh(
        WEIGHTS,
        own_style=2 * sum(map(sheet.body.sets, lines)) < len(lines),
        sentences=any(is_prose(block) for block in sheet.ruled_text_blocks if block[0] in inside),
        beside_body=any(_is_abreast(box, text) for text in body),
        labelled=labels_box(first.text),
        headed_inset=first.bold and not lines[-1].bold and any(_goes_on_under(box, text, sheet) for text in body),
        outweighs_body=character_count(lines) > sum(character_count(text.lines) for text in body),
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
    return 0 < text.y0 - box.y1 < BODY_GAP * first.size and x_overlap(box, text) > 0 and sheet.body.sets(first)


def _holds_title(lines: list[TextLine], sheet: Sheet) -> bool:
    largest = max([line.size for line in lines])
    return largest > TITLE_SIZE * sheet.body.size and all(line.size <= largest for line in sheet.lines)
