"""The way from a PAGE, ALTO or hOCR page to ordered regions. It takes the place of `layout` and `arrange`."""

from ...core.layout import PageLayout
from ...core.options import Options
from ...core.segmentation import SegmentedPage
from .arrange import arrange_zones, is_bare_picture
from .empty_body import bare_body
from .regions import layout_of
from .view import view_of

__all__ = ["bare_body", "lay_out_segmented"]


def lay_out_segmented(page: SegmentedPage, options: Options) -> PageLayout:
    """Put the page's zones and lines in reading order, in place, and give them as the later stages take them."""
    view = view_of(page, options.direction)
    page.direction = view.direction
    line_counts = [len(zone.lines) for zone in page.zones if not is_bare_picture(zone)]
    ordering = arrange_zones(page, view, options)
    layout = layout_of(page, view)
    layout.note(ordering, line_counts)
    return layout
