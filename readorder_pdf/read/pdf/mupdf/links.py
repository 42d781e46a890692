"""The links of a page, through MuPDF. Its own list of them rewrites targets, and knows only rectangles."""

from functools import partial
from typing import Any

from pymupdf import mupdf

from ....core.geometry import Box
from ....core.source import Link
from ..entries import Entries, listed
from ..links import LinkReader
from ..visibility.layers import Layers
from .entries import MuPdfEntries


def read_links(page: Any, catalog: Entries, layers: Layers, number: int) -> list[Link]:
    document, matrix = page.m_internal.doc, mupdf.FzMatrix()
    mupdf.pdf_page_transform(page, mupdf.FzRect(), matrix)
    moved = partial(_moved, (matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f))
    reader = LinkReader(catalog, number, mupdf.ll_pdf_count_pages(document), moved, partial(_page_at, document))
    return [
        link
        for entries in listed(MuPdfEntries(page.m_internal.obj).get("Annots"))
        if isinstance(entries, Entries) and entries.get("Subtype") == "Link" and layers.shows(entries.get("OC"))
        for link in reader.links_of(entries)
    ]


def _moved(matrix: tuple[float, ...], box: Box) -> Box:
    """A page is turned only by quarters, so two corners are enough."""
    a, b, c, d, e, f = matrix
    x0, x1 = a * box.x0 + c * box.y0 + e, a * box.x1 + c * box.y1 + e
    y0, y1 = b * box.x0 + d * box.y0 + f, b * box.x1 + d * box.y1 + f
    return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def _page_at(document: Any, holder: Entries, key: str) -> int | None:
    assert isinstance(holder, MuPdfEntries)
    place = mupdf.ll_pdf_dict_gets(holder.pointer, key)
    try:
        if place is not None and not mupdf.ll_pdf_is_array(place):
            place = mupdf.ll_pdf_lookup_dest(document, place) or _named(document, place)
        if mupdf.ll_pdf_is_dict(place):
            place = mupdf.ll_pdf_dict_gets(place, "D")
        if (page := mupdf.ll_pdf_array_get(place, 0)) is None:
            return None
        if mupdf.ll_pdf_is_int(page):
            return int(mupdf.ll_pdf_to_int(page)) + 1
        return int(mupdf.ll_pdf_lookup_page_number(document, page)) + 1
    except mupdf.FzErrorBase:
        return None


def _named(document: Any, name: Any) -> Any:
    """In a file that has the old dictionary of destinations, MuPDF does not look in the tree of names."""
    return mupdf.ll_pdf_lookup_name(document, mupdf.PDF_ENUM_NAME_Dests.m_internal, name)
