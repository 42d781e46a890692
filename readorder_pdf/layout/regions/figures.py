"""Figures: pictures and clusters of drawing, with the labels that stand in and around them."""

from collections.abc import Iterable, Sequence

from ...core.geometry import Box, Boxed, area, bounding_box, contains, grown, holds_centre, intersects, shared_area
from ...core.layout import Kind, Region, TextLine
from ...text.captions import names_table, opens_caption
from ...text.numbers import is_numeric
from ..lines.neighbours import lines_within
from ..sheet import Sheet
from .candidates import Candidate, weigh
from .captions import is_beside
from .figure_labels import FEWEST_TICKS, labels_of
from .prose import is_long_line, is_prose

SMALLEST = 3.0  # ems each way; smaller drawings are icons and ornaments
COHESION = 0.8  # ems between the marks of one drawing
FEWEST_SHAPES = 5  # a drawing without a caption has more than the rounded corners of a box
DISPLAY_SIZE = 1.35  # times the body's size; larger text over a picture is a title, not a label
FARTHEST_LABEL = 8.0  # ems; text further from all drawing need not be judged
BACKDROP = 0.8  # of the page's area
LONGEST_SYMBOL = 3  # characters
MOST_LABELS = 30  # in a figure of rules and tints alone

WEIGHTS = {
    "prior": -1.0,
    "pictured": 2.5,
    "drawn": 2.0,  # it has many shapes for its labels
    "plotted": 1.5,  # a curve, with numbers or symbols for most of its labels
    "captioned": 2.0,
    "banner": -2.0,
    "over_text": -2.0,  # lines of the body run into it
    "wordy": -2.0,  # many labels, and nothing but rules and tints
}


def find_figures(sheet: Sheet) -> list[Candidate]:
    layout, em = sheet.layout, sheet.layout.em
    captions = [line for line in sheet.lines if opens_caption(line.text)]
    if not (sheet.pictures or captions or len(sheet.shapes) >= FEWEST_SHAPES):
        return []
    drawing = bounding_box([*sheet.pictures, *sheet.shapes, *layout.panels, *layout.rules, *captions])
    top, bottom = drawing.y0 - FARTHEST_LABEL * em, drawing.y1 + FARTHEST_LABEL * em
    text_blocks = [
        text_block for text_block in sheet.text_blocks if text_block[0].y0 < bottom and top < text_block[-1].y1
    ]
    body = {line for text_block in text_blocks if _is_body(text_block, em) for line in text_block}
    blockers = [line for line in sheet.lines if line in body or line in captions]
    page_area = layout.frame.width * layout.frame.height

    def free(boxes: Sequence[Box]) -> list[Box]:
        """Those that are no backdrop of text, and no part of a table."""
        large = {box for box in boxes if box.x1 - box.x0 > SMALLEST * em and box.y1 > box.y0}
        behind = {box for box in large if lines_within(box, blockers)}
        if sheet.lines:
            behind |= {box for box in large if area(box) > BACKDROP * page_area}
        kept = [box for box in boxes if box not in behind] if behind else list(boxes)
        for table in layout.regions:
            around = grown(table, 2)
            kept = [box for box in kept if not holds_centre(around, box)]
        return kept

    pictures, shapes = free(sheet.pictures), free(sheet.shapes)
    plain = free(layout.panels) + free([rule for rule in layout.rules if _is_axis(rule, sheet)])
    marks = pictures + shapes + plain
    boxes = []
    for box in _clusters(marks, COHESION * em):
        # Figures in neighbouring columns may stand as close as the marks of one.
        boxes += _clusters([mark for mark in marks if contains(box, mark)], 0) if _covers(box, body) else [box]
    loose = [text_block for text_block in text_blocks if text_block[0] not in body and text_block[0] not in captions]
    candidates = []
    for box in boxes:
        if min(box.width, box.height) < SMALLEST * em or _covers(box, body) or _covers(box, layout.regions):
            continue
        named = any(
            is_beside(caption, box, 1.5 * caption.size) and not names_table(caption.text) for caption in captions
        )
        pictured = sum(shared_area(box, picture) for picture in pictures) > 0.3 * area(box)
        drawn = sum(intersects(box, shape) for shape in shapes)
        labels = labels_of(box, loose, em, drawn > 0 or not pictured)
        if banner := _is_banner(labels, em) and not named:
            labels = []
        signs = sum(is_numeric(label.text) or len(label.text) <= LONGEST_SYMBOL for label in labels)
        plotted = drawn > 0 and signs > len(labels) / 2 and signs + drawn > FEWEST_TICKS
        score = weigh(
            WEIGHTS,
            pictured=pictured,
            drawn=drawn >= FEWEST_SHAPES + len(labels) / 2,
            plotted=plotted,
            captioned=named,
            banner=banner and not pictured,
            over_text=not pictured and sum(intersects(grown(box, -em), line) for line in body) > 1,
            wordy=not drawn and not pictured and len(labels) >= MOST_LABELS,
        )
        if pictured or named or plotted or drawn >= FEWEST_SHAPES:
            figure = Region(Kind.FIGURE, labels, *bounding_box([box, *labels]))
            candidates.append(Candidate(figure, score, picture=box if pictured or named else None))
    return candidates


def _is_body(text_block: list[TextLine], em: float) -> bool:
    first = text_block[0]
    if first.size > DISPLAY_SIZE * em and len(first.text) > 3 and not first.sideways:
        return True
    listed = first.size > 0.95 * em and any(line.text_x0 is not None for line in text_block)
    return first.size > 0.8 * em and (
        listed or is_prose(text_block) or sum(map(is_long_line, text_block)) * 2 > len(text_block)
    )


def _is_banner(labels: list[TextLine], em: float) -> bool:
    """Its only text is a line or two in the style of a heading."""
    return 0 < len(labels) <= 2 and all(
        line.size > (0.95 if line.bold else 1.1) * em and len(line.text) > 5 and not line.sideways for line in labels
    )


def _is_axis(rule: Box, sheet: Sheet) -> bool:
    """A rule that spans the page belongs to the page."""
    frame = sheet.layout.frame
    return rule.width < 0.75 * frame.width and rule.height < 0.6 * frame.height


def _covers(box: Box, others: Iterable[Boxed]) -> bool:
    return any(shared_area(box, other) > 0.5 * area(other) for other in others)


def _clusters(boxes: list[Box], gap: float) -> list[Box]:
    """The bounding boxes of boxes that stand within `gap` of each other, by one sweep down the page."""
    done: list[Box] = []
    active: list[Box] = []
    for box in sorted(boxes, key=lambda box: box.y0):
        x0, y0, x1, y1 = box
        apart = []
        for other in active:
            if other.y1 < box.y0 - gap:
                done.append(other)
            elif other.x0 - gap <= x1 and x0 <= other.x1 + gap:
                x0, y0, x1, y1 = min(x0, other.x0), min(y0, other.y0), max(x1, other.x1), max(y1, other.y1)
            else:
                apart.append(other)
        active = [*apart, Box(x0, y0, x1, y1)]
    done += active
    return _clusters(done, gap) if 1 < len(done) < len(boxes) else done
