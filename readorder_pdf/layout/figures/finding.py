"""Figures: pictures and clusters of drawing, with the labels that stand in and around them."""

from collections.abc import Sequence

from ...core.geometry import Box, area, bounding_box, contains, grown, holds_centre, intersects, shared_area
from ...core.layout import Kind, Region, TextLine
from ...text.captions import names_table, opens_caption
from ...text.numbers import is_numeric
from ..lines.neighbours import lines_within
from ..regions.candidates import Candidate, weigh
from ..regions.captions import is_beside
from ..regions.prose import is_long_line, is_prose
from ..sheet import Sheet
from .charts import bars_among, chart_boxes
from .clusters import clusters, covers
from .labels import FEWEST_TICKS, labels_of

SMALLEST = 3.0  # ems each way; smaller drawings are icons and ornaments
COHESION = 0.8  # ems between the marks of one drawing
FEWEST_SHAPES = 5  # a drawing without a caption has more than the rounded corners of a box
DISPLAY_SIZE = 1.35  # times the body's size; larger text over a picture is a title, not a label
TITLE_SIZE = 1.2  # times the body's size, for bold text that stands clear of all drawing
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
    if not (sheet.pictures or captions or len(sheet.shapes) >= FEWEST_SHAPES or bars_among(layout.panels)):
        return []
    drawing = bounding_box([*sheet.pictures, *sheet.shapes, *layout.panels, *layout.rules, *captions])
    top, bottom = drawing.y0 - FARTHEST_LABEL * em, drawing.y1 + FARTHEST_LABEL * em
    text_blocks = [
        text_block for text_block in sheet.text_blocks if text_block[0].y0 < bottom and top < text_block[-1].y1
    ]
    keys = {mark.x0 for mark in (*sheet.shapes, *layout.panels)}
    body = {line for text_block in text_blocks if _is_body(text_block, em, keys) for line in text_block}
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

    pictures, shapes, panels = free(sheet.pictures), free(sheet.shapes), free(layout.panels)
    marks = pictures + shapes + panels + free([rule for rule in layout.rules if _is_axis(rule, sheet)])
    titles = [line for line in sheet.lines if line.size > TITLE_SIZE * em and len(line.text) > 5 and line.bold]
    titles = [line for line in titles if not any(intersects(mark, line) for mark in marks)]
    boxes = []
    for box in clusters(marks, COHESION * em):
        # Figures in neighbouring columns may stand as close as the marks of one, and so may logos round a title.
        boxes += (
            clusters([mark for mark in marks if contains(box, mark)], 0) if covers(box, [*body, *titles]) else [box]
        )
    loose = [text_block for text_block in text_blocks if text_block[0] not in body and text_block[0] not in captions]
    charts = chart_boxes([line for text_block in loose for line in text_block], shapes, panels, em)
    charts = [bounding_box([chart, *(box for box in boxes if intersects(box, chart))]) for chart in charts]
    charts = [chart for chart in clusters(charts, 0) if not covers(chart, [*blockers, *layout.regions])]
    candidates = []
    for box in charts + [box for box in boxes if not any(intersects(box, chart) for chart in charts)]:
        if min(box.width, box.height) < SMALLEST * em or covers(box, body) or covers(box, layout.regions):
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
        plotted = box in charts or (drawn > 0 and signs > len(labels) / 2 and signs + drawn > FEWEST_TICKS)
        score = weigh(
            WEIGHTS,
            pictured=pictured,
            drawn=drawn >= FEWEST_SHAPES + len(labels) / 2,
            plotted=plotted,
            captioned=named,
            banner=banner and not pictured,
            over_text=not pictured and sum(intersects(grown(box, -em), line) for line in body) > 1,
            wordy=not (drawn or pictured or plotted) and len(labels) >= MOST_LABELS,
        )
        if pictured or named or plotted or drawn >= FEWEST_SHAPES:
            figure = Region(Kind.FIGURE, labels, *bounding_box([box, *labels]))
            candidates.append(Candidate(figure, score, picture=box if pictured or named else None))
    return candidates


def _is_body(text_block: list[TextLine], em: float, keys: set[float]) -> bool:
    """`keys` are the left edges of drawn marks. Short lines that open with one may be a legend, and no list."""
    first = text_block[0]
    if first.size > DISPLAY_SIZE * em and sum(map(str.isalnum, first.text)) > LONGEST_SYMBOL and not first.sideways:
        return True
    listed = first.size > 0.95 * em and any(
        line.text_x0 is not None and (line.x0 not in keys or is_long_line(line)) for line in text_block
    )
    wrapped_items = 1 < sum(line.text.startswith("• ") for line in text_block) < len(text_block) / 2
    return first.size > 0.8 * em and (
        listed or wrapped_items or is_prose(text_block) or sum(map(is_long_line, text_block)) * 2 > len(text_block)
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
