"""What region types say about order: heads come first, then the body, notes and feet, on each page of a spread."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from ..core.geometry import Box, bounding_box, split_at_valleys, x_overlap, y_overlap
from ..core.ordering import Cut, Ordering, Problem
from .items import Item, items_of, top_down

HEAD, BODY, NOTES, FOOT = range(4)
BANDS = {
    "header": HEAD,
    "footnote": NOTES,
    "footnote-continued": NOTES,
    "endnote": NOTES,
    "footer": FOOT,
    "catch-word": FOOT,
    "signature-mark": FOOT,
}
PAGE_NUMBER, MARGIN_NOTE = "page-number", "marginalia"
REASONS = {BODY: "under the head of the page", NOTES: "above the footnotes", FOOT: "above the foot of the page"}
FOLD = 0.08  # of the width of the print: how far from its middle the fold of a spread may lie
BLEED = 0.05  # of a box's width, by which it may reach over the fold of a skewed scan
MOST_MARGIN_NOTES = 200  # past it they are a column in their own right
NOTE_OPENING = 2.0  # ems; a note starts beside what it is about, and may run on past it
WHOLE_COLUMN = 0.8  # of the height of the text; a box this tall is a column, not one of its paragraphs


def by_roles(problem: Problem, method: Callable[[Problem], Ordering]) -> Ordering:
    """Order each band of each page with `method`. Without types that tell, the page is one band."""
    if not any(kind in BANDS or kind in (PAGE_NUMBER, MARGIN_NOTE) for kind in problem.types):
        return method(problem)
    result = Ordering([])
    pages = _pages(problem)
    if len(pages) > 1:
        left, right = map(bounding_box, pages)
        x = (left.x1 + right.x0) / 2
        result.cuts.append(Cut(Box(x, left.y0, x, left.y1), "the fold of a spread", 0))
    for page in pages:
        bounds, depth = bounding_box(page), len(pages) - 1
        bands = _bands(page, problem.types)
        for band, items in bands.items():
            if band != min(bands):
                y = bounding_box(items).y0
                result.cuts.append(Cut(Box(bounds.x0, y, bounds.x1, y), REASONS[band], depth))
            _append(result, items, problem, method, depth + (len(bands) > 1))
    return result


def _pages(problem: Problem) -> list[list[Item]]:
    """The two pages of a sheet that lies on its side and has nothing across its middle, or else the one."""
    items = items_of(problem)
    if problem.width > problem.height:
        bounds = bounding_box(items)
        inner = [i._replace(x0=i.x0 + BLEED * (i.x1 - i.x0), x1=i.x1 - BLEED * (i.x1 - i.x0)) for i in items]
        groups = split_at_valleys(inner, "x")
        middle = (bounds.x0 + bounds.x1) / 2
        folds = [
            (abs((a.x1 + b.x0) / 2 - middle), place)
            for place, (a, b) in enumerate(pairwise(map(bounding_box, groups)), 1)
        ]
        if folds and min(folds)[0] <= FOLD * bounds.width:
            place = min(folds)[1]
            return [[items[i.index_] for group in half for i in group] for half in (groups[:place], groups[place:])]
    return [items]


def _bands(page: list[Item], types: Sequence[str]) -> dict[int, list[Item]]:
    bounds = bounding_box(page)
    body = [item for item in page if types[item.index_] not in BANDS and types[item.index_] != PAGE_NUMBER]
    bands: dict[int, list[Item]] = {}
    for item in page:
        band = BANDS.get(types[item.index_], BODY)
        if types[item.index_] == PAGE_NUMBER:
            band = HEAD if item.y0 + item.y1 < bounds.y0 + bounds.y1 else FOOT
        elif (band == HEAD and _has_text_over(item, body)) or (band == NOTES and _has_text_under(item, body)):
            band = BODY
        bands.setdefault(band, []).append(item)
    return dict(sorted(bands.items()))


def _has_text_over(header: Item, body: list[Item]) -> bool:
    """A masthead in the middle of a page heads only what follows it."""
    return any(other.y1 <= header.y0 and x_overlap(header, other) > 0 for other in body)


def _has_text_under(note: Item, body: list[Item]) -> bool:
    """The notes of a table or an article stay with it."""
    return any(other.y0 >= note.y1 and x_overlap(note, other) > 0 for other in body)


def _append(
    result: Ordering, items: list[Item], problem: Problem, method: Callable[[Problem], Ordering], depth: int
) -> None:
    readings = _with_margin_notes(items, problem.types, problem.em)
    attached = {index for host, reading in readings.items() for index in reading if index != host}
    indexes = sorted(item.index_ for item in items if item.index_ not in attached)
    boxes, types = [problem.boxes[i] for i in indexes], [problem.types[i] for i in indexes]
    part = method(problem._replace(boxes=boxes, types=types, lines=()))

    def with_notes(places: list[int]) -> list[int]:
        return [index for place in places for index in readings.get(indexes[place], [indexes[place]])]

    result.order += with_notes(part.order)
    result.chains += map(with_notes, part.chains)
    result.cuts += [cut._replace(depth=cut.depth + depth) for cut in part.cuts]
    result.lifted += [indexes[place] for place in part.lifted]
    result.close_calls += [indexes[place] for place in part.close_calls]


def _with_margin_notes(items: list[Item], types: Sequence[str], em: float) -> dict[int, list[int]]:
    """Each box that has notes beside it, read together with them. A note follows the text that it starts beside.

    On a page of whole columns it has no paragraph to follow, so the margin before a column is read before it.
    """
    notes = [item for item in items if types[item.index_] == MARGIN_NOTE]
    text = [item for item in items if types[item.index_] != MARGIN_NOTE]
    if not text or not 0 < len(notes) <= MOST_MARGIN_NOTES:
        return {}
    tall = WHOLE_COLUMN * bounding_box(text).height
    columns = {item for item in text if item.y1 - item.y0 >= tall}
    readings: dict[int, list[int]] = {}
    for note in top_down(notes):
        if beside := [item for item in text if y_overlap(note, item) > 0]:
            opening = note._replace(y1=min(note.y1, note.y0 + NOTE_OPENING * em))
            host = max(beside, key=lambda item: (y_overlap(opening, item) + min(x_overlap(note, item), 0), item))
            reading = readings.setdefault(host.index_, [host.index_])
            leads = len(columns) > 1 and host in columns and note.x0 + note.x1 < host.x0 + host.x1
            reading.insert(reading.index(host.index_) if leads else len(reading), note.index_)
    return readings
