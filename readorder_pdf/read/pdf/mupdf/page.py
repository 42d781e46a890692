"""Reads one page with MuPDF. It is interpreted once, into one text page."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain
from typing import Any

import pymupdf
from pymupdf import mupdf

from ....core.geometry import Box
from ....core.limits import Limits
from ....core.source import SourcePage
from ..annotations import Annotations
from ..drawing import Drawing
from ..entries import Entries
from ..page_assembly import Findings
from ..workload import DRAWS_OBJECT, check_workload, joined_content
from .blocks import sorted_out
from .entries import MuPdfEntries
from .fills import MANY_RECTANGLES, add_fills
from .fonts import KnownFonts, PageFonts
from .glyphs import Characters
from .links import read_links
from .session import messages
from .strokes import sets_wide_lines
from .text import read_runs
from .thickened import mark_thickened
from .visibility.layers import SettledLayers
from .visibility.undrawn import count_undrawn, may_lack_text

_FLAGS = mupdf.FZ_STEXT_CLIP | mupdf.FZ_STEXT_COLLECT_VECTORS
_LOSS = re.compile("read error|premature end|cannot load object|cannot find XObject|too many syntax|unknown keyword")
_INLINE_PICTURE = re.compile(rb"BI\s*/")


def read_page(
    document: Any, catalog: Entries, fonts: KnownFonts, layers: SettledLayers, number: int, limits: Limits, where: str
) -> SourcePage:
    with _own_appearances(catalog):
        page = mupdf.fz_load_page(document, number - 1)
    pdf_page = mupdf.pdf_page_from_fz_page(page)
    entries = MuPdfEntries(pdf_page.m_internal.obj)
    annotations = Annotations(catalog)
    layers.settle(entries)
    shown = _shown_annotations(pdf_page, annotations, layers) if entries.has("Annots") else []
    run_page = partial(_run, page, shown)

    said_before = len(messages())  # on the way to a page, MuPDF tells of the damage of others
    content, whole = _content(entries, limits)
    resources = stated if isinstance(stated := entries.inherited("Resources"), Entries) else None
    work = check_workload(content, resources, limits, where)
    crowded = work.rectangles > MANY_RECTANGLES

    bounds = mupdf.fz_bound_page(page)
    has_pictures = bool(shown or DRAWS_OBJECT.search(content) or _INLINE_PICTURE.search(content))
    text_page, errors = _interpret(run_page, bounds, has_pictures, with_fills=not crowded)
    drawing = Drawing()
    if crowded:
        add_fills(page, drawing)
    blocks = sorted_out(text_page, has_pictures, sets_wide_lines(content), page, drawing)
    mark_thickened(blocks, content, run_page)
    page_fonts = PageFonts(chain([resources], map(_appearance_resources, shown)), fonts)
    text = read_runs(blocks, Characters(text_page, page_fonts, run_page))
    damaged = bool(errors) or not whole or any(map(_LOSS.search, messages()[said_before:]))
    links = read_links(pdf_page, catalog, layers, number) if entries.has("Annots") else []
    undrawn = 0
    if not crowded and (layers.any_hidden or may_lack_text(entries, work, sum([len(run.text) for run in text.runs]))):
        undrawn = count_undrawn(pdf_page, shown, text_page.this)
    effects, painted_text = partial(_effects, run_page), partial(_painted_text, run_page)
    found = Findings(text, drawing, effects, painted_text, annotations, links, damaged, resources, undrawn)
    return found.page(number, bounds.x1 - bounds.x0, bounds.y1 - bounds.y0)


@contextmanager
def _own_appearances(catalog: Entries) -> Iterator[None]:
    """If a form calls its appearances stale, MuPDF replaces them as it loads a page, without their formats."""
    form = catalog.within("AcroForm")
    if not isinstance(form, MuPdfEntries) or form.get("NeedAppearances") is not True:
        yield
        return
    form.put("NeedAppearances", mupdf.PDF_FALSE)
    try:
        yield
    finally:
        form.put("NeedAppearances", mupdf.PDF_TRUE)


def _content(page: MuPdfEntries, limits: Limits) -> tuple[bytes, bool]:
    """The page's content, and whether all its streams are in the file."""
    stated = page.get("Contents")
    if stated is None:
        reference = mupdf.ll_pdf_dict_gets(page.pointer, "Contents")
        return b"", not mupdf.ll_pdf_is_indirect(reference) and page.get("Type") == "Page"
    streams = stated if isinstance(stated, list) else [stated]
    present = [stream for stream in streams if isinstance(stream, Entries)]
    return joined_content(present, limits), len(present) == len(streams)


def _shown_annotations(page: Any, annotations: Annotations, layers: SettledLayers) -> list[Any]:
    shown = []
    for annotation, following in (
        (mupdf.ll_pdf_first_annot(page.m_internal), mupdf.ll_pdf_next_annot),
        (mupdf.ll_pdf_first_widget(page.m_internal), mupdf.ll_pdf_next_widget),
    ):
        while annotation:
            entries = MuPdfEntries(mupdf.ll_pdf_annot_obj(annotation))
            if layers.shows(entries.get("OC")) and annotations.take(entries, partial(_bounds, annotation)):
                if entries.get("Subtype") == "Widget" and entries.inherited("T") is None:
                    name = mupdf.pdf_new_text_string("field")  # unlike viewers, MuPDF draws no field without one
                    mupdf.ll_pdf_dict_puts(entries.pointer, "T", name.m_internal)
                shown.append(annotation)
            annotation = following(annotation)
    return shown


def _appearance_resources(annotation: Any) -> Entries | None:
    return MuPdfEntries(mupdf.ll_pdf_annot_obj(annotation)).within("AP", "N", "Resources")


def _bounds(annotation: Any) -> Box:
    edges = mupdf.ll_pdf_bound_annot(annotation)
    return Box(edges.x0, edges.y0, edges.x1, edges.y1)


def _run(page: Any, annotations: list[Any], device: Any) -> int:
    """Returns the number of errors that were passed over."""
    cookie, unmoved = mupdf.FzCookie(), mupdf.FzMatrix()
    mupdf.fz_run_page_contents(page, device, unmoved, cookie)
    errors: int = cookie.errors()
    for annotation in annotations:
        mupdf.ll_pdf_run_annot(annotation, device.m_internal, unmoved.internal(), None)
    mupdf.fz_close_device(device)
    return errors


def _interpret(run_page: Any, bounds: Any, has_pictures: bool, with_fills: bool) -> tuple[Any, int]:
    """Unlike `Page.get_textpage`, this keeps the page's rotation, so boxes are those of the visible page."""
    text_page = mupdf.FzStextPage(bounds)
    options = mupdf.FzStextOptions(_FLAGS | (mupdf.FZ_STEXT_PRESERVE_IMAGES if has_pictures else 0))
    device = mupdf.fz_new_stext_device(text_page, options)
    device.m_internal.fill_shade = None  # it would render each gradient, at any size
    if not with_fills:
        device.m_internal.fill_path = None
    errors = run_page(device)
    return pymupdf.TextPage(text_page), errors


def _painted_text(run_page: Any) -> list[Box]:
    from .visibility.painted_text import find_painted_text

    return find_painted_text(run_page)


def _effects(run_page: Any) -> list[Box]:
    from .visibility.effects import find_effects

    return find_effects(run_page)
