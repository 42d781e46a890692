"""Counts the text that MuPDF leaves out of a text page: what is clipped, off the page or on a hidden layer."""

from typing import Any

from pymupdf import mupdf

from ...entries import Entries
from ...workload import Work

SHORT_PAGE = 2000  # operations, at most; to run so few again costs next to nothing
SURPLUS = 1.25  # the estimate of a page's glyphs is seldom so many times too high


def may_lack_text(page: Entries, work: Work, characters: int) -> bool:
    """A second run adds a sixth to a page's time, so a long one gets it only if it is cropped or has glyphs over."""
    if work.operations <= SHORT_PAGE or work.glyphs > SURPLUS * characters:
        return True
    return page.inherited("CropBox") not in (None, page.inherited("MediaBox"))


def count_undrawn(page: Any, annotations: list[Any], shown: Any) -> int:
    """`shown` is the text page of the first run."""
    whole = mupdf.FzStextPage(mupdf.FzRect(mupdf.fz_infinite_rect))
    device, unmoved = mupdf.fz_new_stext_device(whole, mupdf.FzStextOptions(0)), mupdf.fz_identity
    device.m_internal.fill_shade = None
    mupdf.ll_pdf_run_page_contents_with_usage(page.m_internal, device.m_internal, unmoved, None, None)
    for annotation in annotations:
        mupdf.ll_pdf_run_annot(annotation, device.m_internal, unmoved, None)
    mupdf.fz_close_device(device)
    return max(0, _characters(whole) - _characters(shown))


def _characters(text_page: Any) -> int:
    text = bytes(mupdf.fz_buffer_extract(mupdf.fz_new_buffer_from_stext_page(text_page)))
    return sum(map(len, text.decode(errors="replace").split()))
