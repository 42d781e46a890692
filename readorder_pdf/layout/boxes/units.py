"""Gathers the regions of each sidebar, card and box of a form into a unit, which is read whole."""

from collections.abc import Sequence

from ...core.geometry import Box, bounding_box, by_top, contains, grown, holds_centre, x_overlap, y_overlap
from ...core.layout import Kind, PageLayout, Region, Unit
from ..regions.prose import is_prose
from .frames import TextFrame
from .sidebars import TITLE_SIZE

MOST_FRAMES = 400  # each pair is looked at
FEWEST_CARDS = 4  # two tiers of two
INDENT = 4.0  # ems by which the blocks of one column may stand in
TALL_NOTE = 8.0  # ems


def gather_frames(frames: Sequence[TextFrame], layout: PageLayout) -> None:
    if len(frames) > MOST_FRAMES:
        return
    cards = [frame.box for frame in frames if not frame.ruled and len(frame.lines) > 2]
    if len(cards) >= FEWEST_CARDS:  # their edges part tiers, as those of ruled boxes do
        layout.rules = [*layout.rules, *(card._replace(y1=card.y0) for card in cards)]
    for frame in frames:
        around = grown(frame.box, layout.em)
        inside = [region for region in layout.regions if holds_centre(frame.box, region) and contains(around, region)]
        inside = [region for region in inside if region.kind not in (Kind.FOOTNOTE, Kind.ASIDE)]
        if len(inside) > 1:
            layout.units.append(Unit(inside, bounding_box(inside)))


def gather_sidebars(sidebars: Sequence[Region], frames: Sequence[TextFrame], layout: PageLayout) -> None:
    """Give the regions of each their group. One that stands outside the columns is tied to the text beside it."""
    groups = []
    for number, sidebar in enumerate(sorted(sidebars, key=lambda region: (region.y0, region.x0)), 1):
        around = grown(sidebar, layout.em)
        free = [region for region in layout.regions if region.group is None and region.kind != Kind.FOOTNOTE]
        members = [region for region in free if holds_centre(sidebar, region) and contains(around, region)]
        if all(region.kind != Kind.TEXT for region in members):
            continue  # a framed chart, or a caption in the margin, which a group would part from its other half
        groups.append((bounding_box([sidebar]), members))
        for region in members:
            region.group, region.doubt = number, max(region.doubt, sidebar.doubt)
    texts = [region for region in layout.regions if region.kind == Kind.TEXT and region.group is None] if groups else []
    for outline, members in groups:
        box = bounding_box(members)
        framed = any(frame.box == outline for frame in frames)
        anchor = _title_after(box, texts, layout.em) if framed else _text_beside(box, texts, layout.em)
        layout.units.append(Unit(members, box, anchor=anchor))


def _title_after(box: Box, texts: list[Region], em: float) -> Region | None:
    """The page's title, if the box stands to its left and so might be read before it."""
    worded = [text for text in texts if text.lines[0].text[:1].isalpha()]
    title = max(worded, key=lambda text: text.lines[0].size, default=None)
    if title is None or title.lines[0].size < TITLE_SIZE * em or title.x0 < box.x1 or title.y0 > box.y0 + INDENT * em:
        return None
    front = [text for text in texts if x_overlap(text, title) > 0 and title.y0 <= text.y0 and text.y1 < box.y0]
    return max(front, key=by_top, default=title)


def _text_beside(note: Box, texts: list[Region], em: float) -> Region | None:
    """The running text beside a margin note's top. A left margin that starts with the columns is read before them."""
    prose = [text for text in texts if is_prose(text.lines)]
    beside = [text for text in prose if y_overlap(text, note) > 0]
    if not beside:
        return _title_after(note, texts, em)
    nearest = max(x_overlap(text, note) for text in beside)
    anchor = min((text for text in beside if x_overlap(text, note) > nearest - INDENT * em), key=by_top)
    if note.height > TALL_NOTE * em and note.x0 > anchor.x0:
        return None  # it is a column of its own, and the last
    if note.height > TALL_NOTE * em and anchor.y0 > note.y0 - INDENT * em:
        above = [text for text in texts if x_overlap(text, anchor) > 0 and text.y1 < note.y0]
        return max(above, key=by_top) if above else _title_after(note, texts, em)
    return anchor
