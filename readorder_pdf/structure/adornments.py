"""What the page shows of a short text block: a heading's banner, a label's line to write on, a slide's title."""

from ..core.geometry import holds_centre
from ..core.layout import Kind, PageLayout, Region, TextLine

BANNER_PADDING = 1.5  # ems over and under the text of a banner
RULE_GAP = 0.7  # ems between a heading and its rule
BLANK_GAP = 2.0  # ems between a label and its line to write on, which is longer than that
SLIDE_LINES = 40  # times the size of its title, that a slide is high at most
TITLE_ZONE = 0.25  # of a slide's height, in which its title starts


def is_set_off(region: Region, layout: PageLayout) -> bool:
    """Whether it fills the height of a tinted band, or has a rule right under it."""
    size = region.lines[0].size
    tallest = region.y1 - region.y0 + 2 * BANNER_PADDING * size
    return any(panel.height < tallest and holds_centre(panel, region) for panel in layout.panels) or any(
        -size / 4 < rule.y0 - region.y1 < RULE_GAP * size and rule.x0 < region.x0 + size and rule.x1 > region.x1 - size
        for rule in layout.rules
    )


def slide_title(layout: PageLayout) -> Region | None:
    """On a wide page with large type: the first text, if it is at the top and no other is as large."""
    frame = layout.frame
    texts = [region for region in layout.regions if region.kind == Kind.TEXT and region.lines]
    if frame.width <= frame.height or not texts:
        return None
    first, size = texts[0], texts[0].lines[0].size
    if first.y0 > TITLE_ZONE * frame.height or size * SLIDE_LINES < frame.height:
        return None
    return first if all(other.lines[0].size < size for other in texts[1:]) else None


def is_before_blank(line: TextLine, layout: PageLayout) -> bool:
    """Whether a rule starts just after it, on its baseline or a little lower. One that adorns a heading is higher."""
    return any(
        0 <= rule.y0 - line.baseline < RULE_GAP * line.size
        and -1 < rule.x0 - line.x1 < BLANK_GAP * line.size < rule.width
        for rule in layout.rules
    )
