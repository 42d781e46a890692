"""One file for each page: the input's own tree where it is of the same dialect, or else a new one."""

from collections.abc import Callable, Iterator

from lxml import etree

from ...core.conversion import Conversion
from ...core.segmentation import Dialect, SegmentedPage
from .pages import image_name, pages_of
from .tree import one_at_a_time, serialised


def page_files(
    conversion: Conversion,
    dialect: Dialect,
    put_in_order: Callable[[SegmentedPage, etree._Element], None],
    make: Callable[[SegmentedPage, str], etree._Element],
) -> Iterator[bytes]:
    """`make` is given the page and the name of its picture."""
    pages = pages_of(conversion)
    if conversion.segmented and conversion.segmented.dialect == dialect:
        nodes = one_at_a_time([page.node for page in pages if page.node is not None])
        for page, node in zip(pages, nodes, strict=True):
            put_in_order(page, node)
            yield serialised(node)
    else:
        for page in pages:
            yield serialised(make(page, image_name(page, conversion.document)))
