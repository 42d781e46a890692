"""Makes a page's runs, rules, panels and pictures from its words and its picture, as the other readers give them."""

from dataclasses import replace

import numpy as np

from ...core.geometry import Box, area, bounding_box, contains, grown, holds_centre, shared_area
from ...core.source import Run, SourcePage
from ...core.tags import PageTags
from ..pdf.drawing import Drawing
from .engines.interface import SURE, Row, Word
from .marks_in_text import unread, with_marks
from .picture import SMALLEST_PICTURE, Picture
from .picture.filters import POINT
from .runs import runs_of
from .scan import View
from .typography import measured
from .typography.phrases import Phrase

OWN_PICTURE = 0.5  # of the page; a larger picture is the scan itself
DIRT = 30.0  # the confidence under which a word without a letter or digit is dirt
SHORTEST_IN_PICTURE = 3  # letters; engines find shorter words in any texture
MOSTLY_TEXT = 0.1  # the share of an area that words cover, from which it is a ground or a frame and no picture
OVERLAPPING = 0.1  # the share of the smaller of two pictures, from which they are one
SMALLEST_SHAPE = 3.0  # points
MOST_SHAPES = 2000


def with_words(page: SourcePage, kept: list[Run], rows: list[Row], view: View) -> SourcePage:
    """The page with the words that were read. `kept` is its text that can be trusted, which is not read twice."""
    picture, placement = view
    taken = [placement.from_page(grown(run, run.size / 8)) for run in kept]
    rows = [row._replace(words=[word for word in row.words if _is_text(word, taken, picture)]) for row in rows]
    phrases, dotted = with_marks(measured([row for row in rows if row.words], picture), picture)
    words_of = runs_of(phrases, placement, max((run.drawn + 1 for run in kept), default=0))
    by_place, parted = {run.drawn: words for run, words in words_of.items()}, page.words
    is_scan = not kept or any(area(box) > OWN_PICTURE * page.width * page.height for box in page.pictures)
    # Tags describe what the file draws, which is not what has been read.
    page = replace(page, runs=kept + list(words_of), skew=placement.skew, tags=PageTags)
    page.words = lambda run: [replace(word) for word in by_place[run.drawn]] if run.drawn in by_place else parted(run)
    if is_scan:
        drawing = Drawing()  # joins the pieces of a broken rule
        for rule in picture.rules + [_middle_line(box) for box in dotted]:
            drawing.add(*placement.to_page(rule), colour=0, stroked=True, rectangle=True, opaque=True)
        page.rules = drawing.rules()
        pictures, shapes = _drawn(phrases, taken, picture)
        page.panels, page.pictures, page.shapes = (
            [placement.to_page(box) for box in boxes] for boxes in (picture.panels, pictures, shapes)
        )
    return page


def _is_text(word: Word, taken: list[Box], picture: Picture) -> bool:
    if any(holds_centre(box, word.box) for box in taken):
        return False
    letters = sum(map(str.isalnum, word.text))
    inside = picture.blobs.centred_in(word.box)
    if word.confidence < 100 and picture.pictured[inside].any():
        return word.confidence >= (SURE if letters < SHORTEST_IN_PICTURE else DIRT) and letters > 0
    return letters > 0 or word.confidence >= DIRT


def _middle_line(box: Box) -> Box:
    x, y = (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
    return Box(box.x0, y, box.x1, y) if box.width > box.height else Box(x, box.y0, x, box.y1)


def _drawn(phrases: list[Phrase], taken: list[Box], picture: Picture) -> tuple[list[Box], list[Box]]:
    """The ink that is no text: pictures, and the smaller shapes outside them."""
    blobs, left = picture.blobs, unread(phrases, picture)
    for box in taken:
        left[blobs.centred_in(box)] = False
    drawings = np.flatnonzero(left & (np.minimum(blobs.width, blobs.height) >= SMALLEST_PICTURE * POINT))
    texts = [phrase.box for phrase in phrases]
    pictures: list[Box] = []
    for box in sorted({*picture.pictures, *map(blobs.box, drawings)}, key=lambda box: (-area(box), box)):
        is_new = not any(contains(other, box) for other in pictures)
        if is_new and sum(shared_area(box, text) for text in texts) < MOSTLY_TEXT * area(box):
            pictures.append(box)
    pictures = _joined(pictures, texts)
    for box in pictures:
        left[blobs.centred_in(box)] = False
    shapes = np.flatnonzero(left & (np.maximum(blobs.width, blobs.height) >= SMALLEST_SHAPE * POINT))
    return pictures, [blobs.box(index) for index in shapes[:MOST_SHAPES]]


def _joined(pictures: list[Box], texts: list[Box]) -> list[Box]:
    """One photograph falls into smooth and rough parts, whose boxes overlap."""
    whole: list[Box] = []
    for box in pictures:
        for other in whole[:]:
            both = bounding_box([box, other])
            overlaps = shared_area(box, other) > OVERLAPPING * min(area(box), area(other))
            if overlaps and sum(shared_area(both, text) for text in texts) < MOSTLY_TEXT * area(both):
                whole.remove(other)
                box = both
        whole.append(box)
    return whole
