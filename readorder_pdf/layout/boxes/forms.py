"""Forms: pages on which much of the text labels ruled boxes."""

from bisect import bisect_left, bisect_right

from ...core.geometry import Box, by_top, grown, holds_centre, is_horizontal, x_overlap, y_overlap
from ...core.layout import FORM_LABEL, Kind, PageLayout
from .frames import MOST_MARKS, TOUCH

FEWEST_DIVIDERS = 3
FORM_DIVIDERS = 6  # for the whole page to be a form
LOWEST_BOX = 1.3  # ems; a shorter upright rule is the side of a tick box
LABEL_REACH = 25.0  # ems from a label to a side of its box
LONGEST_LABEL = 4  # lines
FORM_SHARE = 0.3  # of the page's text blocks that must be labels for the whole page to be a form
MOST_REGIONS = 1000


def mark_form_labels(layout: PageLayout) -> None:
    """Short text between the dividers of a row of boxes is a label."""
    dividers = _dividers(layout)
    if len(dividers) < FEWEST_DIVIDERS or len(layout.regions) > MOST_REGIONS:
        return
    texts = [region for region in layout.regions if region.kind == Kind.TEXT]
    labels = [
        text
        for text in texts
        if text.role is None
        and len(text.lines) <= LONGEST_LABEL
        and any(y_overlap(text, rule) > 0 and x_overlap(text, rule) > -LABEL_REACH * layout.em for rule in dividers)
    ]
    for label in labels:
        label.role = FORM_LABEL
    layout.is_form = len(dividers) >= FORM_DIVIDERS and len(labels) > max(FORM_DIVIDERS, FORM_SHARE * len(texts))


def _dividers(layout: PageLayout) -> list[Box]:
    """The upright rules, outside tables and figures, that end on a level rule which runs on to both sides."""
    upright = [rule for rule in layout.rules if rule.y1 - rule.y0 > LOWEST_BOX * layout.em and not is_horizontal(rule)]
    if not FEWEST_DIVIDERS <= len(upright) <= MOST_MARKS:
        return []
    for region in layout.regions:
        if region.kind in (Kind.TABLE, Kind.FIGURE):
            around = grown(region, layout.em)
            upright = [rule for rule in upright if not holds_centre(around, rule)]
    level = sorted(filter(is_horizontal, layout.rules), key=by_top)
    heights = [rule.y0 for rule in level]
    return [
        rule
        for rule in upright
        if any(
            under.x0 + layout.em < rule.x0 < under.x1 - layout.em
            for under in level[bisect_left(heights, rule.y1 - TOUCH) : bisect_right(heights, rule.y1 + TOUCH)]
        )
    ]
