"""Mends a page tree that MuPDF would refuse, or of which it would silently read only a part."""

import re
from typing import Any

from pymupdf import mupdf

from ....core.files.input import Input
from ..cut_off import linearized
from ..entries import DEEPEST
from .entries import MuPdfEntries

_OBJECT = re.compile(rb"\s([0-9]{1,6}) 0 obj")
_PACKED = 10_000  # numbers left free for objects that are packed in streams, and so are not seen


def with_a_catalog(data: bytes) -> bytes:
    """MuPDF opens no file that has lost its catalog, so it gets an empty one."""
    number = max(map(int, _OBJECT.findall(data)), default=0) + _PACKED
    catalog = f"{number} 0 obj <</Type/Catalog/Pages<</Count 0/Kids[]>>>> endobj\ntrailer <</Root {number} 0 R>>\n"
    return data + b"\nendstream\nendobj\n" + catalog.encode()


def page_entries(document: Any, number: int) -> MuPdfEntries | None:
    """None for a page that is not in the file."""
    try:
        page = mupdf.ll_pdf_lookup_page_obj(document.m_internal, number - 1)
    except mupdf.FzErrorBase:
        return None
    return MuPdfEntries(page) if mupdf.ll_pdf_is_dict(page) else None


def mend_page_tree(document: Any, file: Input) -> bool:
    """Returns whether it had to. Only the copy in memory is changed."""
    root = mupdf.pdf_dict_getp(mupdf.pdf_trailer(document), "Root/Pages")
    kids, stated = _kids(root), _count(root)
    present = [kid for kid in kids if mupdf.pdf_is_dict(kid)]
    if not present:
        return _plant_tree(document, linearized(file.read(), "O"))
    # What is missing from a cut-off file keeps its place, so there the stated count is the better one.
    is_likely = 0 < stated < mupdf.pdf_xref_len(document)
    if is_likely and (len(present) < len(kids) or stated == sum(_count(kid) or 1 for kid in kids)):
        return False
    return _recount(root, set(), 0) != stated


def _kids(node: Any) -> list[Any]:
    kids = mupdf.pdf_dict_gets(node, "Kids")
    return [mupdf.pdf_array_get(kids, place) for place in range(mupdf.pdf_array_len(kids))]


def _count(node: Any) -> int:
    return int(mupdf.ll_pdf_to_int(mupdf.ll_pdf_dict_gets(node.m_internal, "Count")))


def _recount(node: Any, seen: set[int], depth: int) -> int:
    if not mupdf.pdf_is_array(mupdf.pdf_dict_gets(node, "Kids")):
        return 1
    if depth > DEEPEST or mupdf.pdf_to_num(node) in seen:
        return 0
    seen.add(mupdf.pdf_to_num(node))
    count = sum(_recount(kid, seen, depth + 1) for kid in _kids(node))
    mupdf.pdf_dict_puts(node, "Count", mupdf.pdf_new_int(count))
    return count


def _plant_tree(document: Any, first_page: int) -> bool:
    """Many producers write the tree last, so a cut-off download has only its pages.

    They are taken in the order of their objects, but for `first_page`, which a linearized file numbers last.
    """
    kids = mupdf.pdf_new_array(document, 1)
    for number in sorted(range(1, mupdf.pdf_xref_len(document)), key=lambda number: number != first_page):
        found = mupdf.pdf_new_indirect(document, number, 0)
        if mupdf.pdf_to_name(mupdf.pdf_dict_gets(found, "Type")) == "Page":
            mupdf.pdf_array_push(kids, found)
    if not (count := mupdf.pdf_array_len(kids)):
        return False
    root = mupdf.pdf_add_new_dict(document, 3)
    for key, value in (("Type", mupdf.pdf_new_name("Pages")), ("Kids", kids), ("Count", mupdf.pdf_new_int(count))):
        mupdf.pdf_dict_puts(root, key, value)
    trailer = mupdf.pdf_trailer(document)  # only now, since a new object brings a new trailer
    if not mupdf.pdf_is_dict(mupdf.pdf_dict_gets(trailer, "Root")):
        mupdf.pdf_dict_puts(trailer, "Root", mupdf.pdf_add_new_dict(document, 1))
    mupdf.pdf_dict_puts(mupdf.pdf_dict_gets(trailer, "Root"), "Pages", root)
    return True
