"""Captions: text that opens with a label such as "Figure 2", or that hangs from a picture in small print."""

from collections.abc import Sequence
from itertools import pairwise

from ...core.geometry import Boxed, bounding_box, x_overlap, y_overlap
from ...core.layout import Kind, Region, TextLine
from ...text.captions import has_punctuated_label, is_bare_label, opens_caption
from ...text.leaders import has_leader
from ...text.sentences import ends_sentence
from ..body_style import SAME_SIZE, main_style
from ..lines.neighbours import are_level
from ..sheet import Sheet
from .candidates import Candidate, weigh
from .prose import runs_on
from .text_blocks import region_of

CAPTION_GAP = 3.0  # ems from a caption to what it names
HANGING_GAP = 1.2  # ems from a picture down to a caption that has no label
LONGEST_UNLABELLED = 6  # lines
LONGEST_IN_BODY_STYLE = 4  # lines; a longer text in the body's style is a paragraph about the figure
SHORT_LINE = 6.0  # ems left free, from which a line was ended on purpose
DEEPEST_HANG = 8.0  # ems by which a caption's words may stand in from its label
HEADING_SIZE = 1.25  # times the body's size

WEIGHTS = {
    "prior": -2.0,
    "label": 2.5,
    "marked_label": 1.0,  # punctuation or a change of font parts it from the words
    "own_style": 1.0,
    "subject": 2.0,  # a figure or a table is beside it
    "in_sentence": -7.0,  # the line before it runs on into it
    "long_body_text": -2.0,
    "heading_size": -2.8,
    "listed": -8.0,  # it leads to a page number, as in a list of figures
}


def is_beside(caption: Boxed, subject: Boxed, size: float) -> bool:
    across, down = x_overlap(caption, subject), y_overlap(caption, subject)
    return max(across, down) > 0 and min(across, down) > -CAPTION_GAP * size


def find_captions(sheet: Sheet, subjects: Sequence[Region]) -> list[Candidate]:
    """`subjects` are the page's tables and likely figures."""
    candidates = []
    for text_block in sheet.ruled_text_blocks:
        starts = [index for index, line in enumerate(text_block) if opens_caption(line.text) and not line.sideways]
        if starts:
            box = bounding_box(text_block)
            for start, end in pairwise([*starts, len(text_block)]):
                above = text_block[start - 1] if start else None
                candidates.append(_labelled(text_block[start:end], above, box, subjects, sheet))
        elif any(_hangs_from(text_block, subject, sheet) for subject in subjects):
            score = weigh(WEIGHTS, own_style=True, subject=True)
            candidates.append(Candidate(region_of(Kind.CAPTION, text_block[:]), score))
    return candidates


def _labelled(
    lines: list[TextLine], above: TextLine | None, box: Boxed, subjects: Sequence[Region], sheet: Sheet
) -> Candidate:
    """`lines` start at a label. `above` is the line before them in their text block, and `box` is that block's."""
    lines = _extent(lines, sheet)
    lines += _continuation(lines, sheet)
    first, region = lines[0], region_of(Kind.CAPTION, lines)
    page = sheet.right.get(lines[-1])
    score = weigh(
        WEIGHTS,
        label=True,
        marked_label=has_punctuated_label(first.text) or first.runs[0].style != first.runs[-1].style,
        own_style=not sheet.body.sets(first),
        subject=any(is_beside(region, subject, first.size) for subject in subjects),
        in_sentence=above is not None and _runs_into(above, first, box),
        long_body_text=len(lines) > LONGEST_IN_BODY_STYLE and sheet.body.sets(first),
        heading_size=first.size > HEADING_SIZE * sheet.body.size,
        listed=any(has_leader(line.text) for line in lines[:3])
        or (page is not None and page.text.isdecimal() and are_level(lines[-1], page) and not subjects),
    )
    return Candidate(region, score)


def _runs_into(above: TextLine, first: TextLine, box: Boxed) -> bool:
    """A sentence may well end a line with "see", and start the next with "Figure 2."."""
    same_style = above.runs[-1].style.bold == first.runs[0].style.bold and _are_one_size(above, first)
    full = box.x1 - above.x1 < SHORT_LINE * above.size and above.text.count(" ") > 3
    return same_style and full and not (ends_sentence(above.text) and has_punctuated_label(first.text))


def _are_one_size(a: TextLine, b: TextLine) -> bool:
    return abs(a.size - b.size) <= SAME_SIZE * a.size


def _extent(lines: list[TextLine], sheet: Sheet) -> list[TextLine]:
    """The caption's own lines, where its text block runs on into other text."""
    box = bounding_box(lines)
    for count, (above, line) in enumerate(pairwise(lines), 1):
        size = line.size
        goes_on = is_bare_label(above.text) or (line.text[0].islower() and not ends_sentence(above.text))
        if goes_on and (line.x1 - above.x1 < SHORT_LINE * size or line.x0 - above.x0 < DEEPEST_HANG * size):
            continue
        centred = abs(above.x0 + above.x1 - line.x0 - line.x1) < size < abs(above.x0 - line.x0)
        shifted = not centred and not -DEEPEST_HANG * size < line.x0 - above.x0 < DEEPEST_HANG * size
        stops = box.x1 - above.x1 > SHORT_LINE * size and not (centred and line.x0 > above.x0)
        indented = ends_sentence(above.text) and line.x0 - above.x0 > size / 2 and not centred
        restyled = not _are_one_size(above, line) or main_style(above).font != main_style(line).font
        ended = stops or indented or (restyled and ends_sentence(above.text))
        if (shifted and line.x1 > above.x1 + size) or (ended and (sheet.body.sets(line) or (line.bold and restyled))):
            return lines[:count]
    return lines


def _continuation(lines: list[TextLine], sheet: Sheet) -> list[TextLine]:
    """The words that stand apart from a bare label, or the second column of a wide caption."""
    first, last = lines[0], lines[-1]
    bare = len(lines) == 1 and is_bare_label(first.text)
    beside, box = sheet.right.get(first), bounding_box(lines)
    for text_block in sheet.ruled_text_blocks:
        start = text_block[0]
        if start is beside and are_level(first, start) and not opens_caption(start.text):
            near = start.x0 - box.x1 < CAPTION_GAP * first.size
            goes_on = runs_on(last, start, box.x0, box.x1) and abs(len(text_block) - len(lines)) <= 1
            if near and (bare or (goes_on and _are_one_size(last, start) and not sheet.body.sets(start))):
                return _extent(text_block, sheet)
    for text_block in sheet.ruled_text_blocks if bare else ():
        start = text_block[0]
        under = 0 < start.y0 - first.y0 < CAPTION_GAP * first.size and x_overlap(first, start) > 0
        if under and not opens_caption(start.text) and (len(text_block) <= 2 or not sheet.body.sets(start)):
            return _extent(text_block, sheet)
    return []


def _hangs_from(lines: list[TextLine], figure: Region, sheet: Sheet) -> bool:
    """A magazine's caption has no number: it is a few small lines right under the picture, and no wider."""
    first = lines[0]
    if figure.kind != Kind.FIGURE or not -1 < first.y0 - figure.y1 < HANGING_GAP * first.size:
        return False
    box = bounding_box(lines)
    within = figure.x0 - first.size < box.x0 and box.x1 < figure.x1 + first.size
    small = first.size < (1 - SAME_SIZE) * min(sheet.body.size, sheet.layout.em)
    return within and small and len(lines) <= LONGEST_UNLABELLED and first.text_x0 is None
