"""Keeps a caption next to its figure or table in the reading order."""

from ..core.geometry import x_overlap, y_overlap
from ..core.layout import Kind, Region
from .regions.captions import is_beside

MOST_REGIONS = 300  # each caption is looked for among them all


def with_captions_in_place(regions: list[Region]) -> list[Region]:
    """A cut may run between a figure and its caption, as where both stand in a margin."""
    subjects = [region for region in regions if region.kind in (Kind.FIGURE, Kind.TABLE)]
    if not subjects or len(regions) > MOST_REGIONS:
        return regions
    regions = regions[:]
    for caption in [region for region in regions if region.kind == Kind.CAPTION]:
        near = [subject for subject in subjects if is_beside(caption, subject, caption.lines[0].size)]
        if near and all(abs(regions.index(subject) - regions.index(caption)) > 1 for subject in near):
            subject = max(near, key=lambda subject: min(x_overlap(caption, subject), y_overlap(caption, subject)))
            regions.remove(caption)
            regions.insert(regions.index(subject) + (caption.y1 > subject.y0), caption)
    return regions
