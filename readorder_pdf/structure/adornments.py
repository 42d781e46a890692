"""The tints and rules that go with a short text block: a heading's banner, or a label's line to write on."""

from ..core.geometry import holds_centre
from ..core.layout import PageLayout, Region, TextLine

BANNER_PADDING = 1.5  # ems over and under the text of a banner
RULE_GAP = 0.7  # ems between a heading and its rule
BLANK_GAP = 2.0  # ems between a label and its line to write on, which is longer than that


def is_set_off(region: Region, layout: PageLayout) -> bool:
    """Whether it fills the height of a tinted band, or has a rule right under it."""
    size = region.lines[0].size
    tallest = region.y1 - region.y0 + 2 * BANNER_PADDING * size
    return any(panel.height < tallest and holds_centre(panel, region) for panel in layout.panels) or any(
        -size / 4 < rule.y0 - region.y1 < RULE_GAP * size and rule.x0 < region.x0 + size and rule.x1 > region.x1 - size
        for rule in layout.rules
    )


def is_before_blank(line: TextLine, layout: PageLayout) -> bool:
    """Whether a rule starts just after it, on its baseline or a little lower. One that adorns a heading is higher."""
    return any(
        0 <= rule.y0 - line.baseline < RULE_GAP * line.size
        and -1 < rule.x0 - line.x1 < BLANK_GAP * line.size < rule.width
        for rule in layout.rules
    )
