"""What the document and the overlay keep of a laid-out page, back in the coordinates of the visible page."""

from ..core.conversion import PageTrace
from ..core.document import Furniture, Page
from ..core.layout import PageLayout
from .doubt import order_signs


def page_of(layout: PageLayout) -> Page:
    frame = layout.frame
    furniture = [Furniture(item.role, item.line.text, frame.to_page(item.line)) for item in layout.furniture]
    size = round(frame.page_width, 2), round(frame.page_height, 2)
    page = Page(layout.number, *size, layout.label, layout.direction, furniture, layout.marks, layout.comments)
    page.tags = layout.tags
    return page


def trace_of(layout: PageLayout) -> PageTrace:
    to_page = layout.frame.to_page
    cuts = [cut._replace(line=to_page(cut.line)) for cut in layout.cuts]
    rules = layout.rules if layout.frame.is_the_page else [to_page(rule) for rule in layout.rules]
    return PageTrace(rules, cuts, order_signs(layout))
