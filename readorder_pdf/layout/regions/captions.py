"""Captions: blocks that name the figure or table that they touch."""

from ...core.geometry import Boxed, x_overlap, y_overlap
from ...core.layout import Kind, PageLayout, Region
from ...text.captions import opens_caption

SMALL_PRINT = 0.96  # of the body's size
CAPTION_GAP = 3.0  # ems from a caption to what it names


def is_beside(caption: Boxed, subject: Boxed, size: float) -> bool:
    across, down = x_overlap(caption, subject), y_overlap(caption, subject)
    return max(across, down) > 0 and min(across, down) > -CAPTION_GAP * size


def mark_captions(layout: PageLayout) -> None:
    subjects = [region for region in layout.regions if region.kind in (Kind.FIGURE, Kind.TABLE)]
    for region in layout.regions if subjects else ():
        if region.kind != Kind.TEXT:
            continue
        first = region.lines[0]
        if opens_caption(first.text):
            if any(is_beside(region, other, first.size) for other in subjects):
                region.kind = Kind.CAPTION
        elif first.size < SMALL_PRINT * layout.em and any(_hangs_from(region, other) for other in subjects):
            region.kind = Kind.CAPTION


def _hangs_from(text: Region, figure: Region) -> bool:
    """A magazine's caption has no number: it is a few small lines right under the picture, and no wider."""
    size = text.lines[0].size
    within = figure.x0 - size < text.x0 and text.x1 < figure.x1 + size
    return figure.kind == Kind.FIGURE and len(text.lines) <= 5 and within and -1 < text.y0 - figure.y1 < 1.2 * size
