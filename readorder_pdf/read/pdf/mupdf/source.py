"""The PyMuPDF front end."""

from contextlib import AbstractContextManager
from functools import cached_property, partial
from typing import Any

import pymupdf
from pymupdf import mupdf

from ....core.document import Metadata
from ....core.files.input import Input
from ....core.geometry import Box
from ....core.limits import enforce
from ....core.options import Options
from ....core.source import OutlineEntry, SourcePage
from ....core.tags import PageTags
from ..file_messages import damage_error, damage_warning, file_metadata, file_warnings, password_error
from ..page_labels import PageLabels
from ..passwords import spellings
from ..tags.tree import StructureTree
from .entries import MuPdfEntries
from .fonts import KnownFonts
from .page import read_page
from .page_tree import mend_page_tree, page_entries, with_a_catalog
from .session import hushed
from .visibility.layers import SettledLayers

PAGES_CACHED = 64  # after which MuPDF's store of fonts and pictures is emptied; alone it grows to 256 MB

_FAULTS = (RuntimeError, ValueError, mupdf.FzErrorBase)


class MuPdfSource:
    other_backend: str | None = None

    def __init__(self, file: Input, options: Options) -> None:
        self.name, self._file, self._limits = file.name, file, options.limits
        self._pages_read = 0
        self._fonts: KnownFonts = {}
        self._tree = StructureTree()
        self._labels: PageLabels | None = None
        try:
            with hushed():
                self._pdf = _opened(file)
                if self._pdf.needs_pass and not _unlocks(self._pdf, options.password):
                    raise password_error(file.name, options.password)
                self._document = mupdf.pdf_specifics(self._pdf.this)
                self._mended = self._pdf.is_pdf and mend_page_tree(self._document, file)
                if self._pdf.is_pdf:
                    self._layers = SettledLayers(self._document, self._catalog())
                self.page_count: int = self._pdf.page_count
        except _FAULTS as error:
            raise damage_error(file.name, file.read(), "is too damaged to open") from error
        if not self.page_count or not self._pdf.is_pdf:
            cause = "is too damaged to open" if self.page_count or self._pdf.is_repaired else "has no pages"
            raise damage_error(file.name, file.read(), cause)

    def hushed(self) -> AbstractContextManager[None]:
        return hushed()

    def page(self, number: int) -> SourcePage:
        self._count_page()
        where = f"{self.name}, page {number}"
        page = read_page(self._pdf.this, self._catalog(), self._fonts, self._layers, number, self._limits, where)
        self._labels = self._labels or PageLabels(self._catalog())
        page.label = self._labels.of(number)
        if self._is_tagged:
            page.tags = partial(self._tags, number)
        return page

    def metadata(self) -> Metadata:
        return file_metadata(self._trailer().within("Info"), self._catalog())

    def outline(self) -> list[OutlineEntry]:
        return [OutlineEntry(level, title, page) for level, title, page in self._pdf.get_toc() if page > 0]

    def warnings(self) -> list[str]:
        if not (self._mended or self._pdf.is_repaired):
            return file_warnings(self._catalog(), None)
        pages = (page_entries(self._document, number) for number in range(1, self.page_count + 1))
        return file_warnings(self._catalog(), damage_warning(self._file.read(), pages, self.page_count))

    def paint(self, number: int, part: Box | None, scale: float, form: str) -> bytes:
        """A page that cannot be painted is blank. The form "pgm" is grey, and leaves out colour profiles."""
        with hushed(colour_profiles=form != "pgm"):
            self._count_page(cost=PAGES_CACHED // 8)
            try:
                pixels = self._pixels(number, part, scale, grey=form == "pgm")
                return bytes(pixels.tobytes(form, jpg_quality=70))
            except (*_FAULTS, IndexError):
                pixels = pymupdf.Pixmap(pymupdf.csGRAY, (0, 0, 8, 8), False)
                pixels.clear_with(255)
                return bytes(pixels.tobytes(form))

    def close(self) -> None:
        self._document = None
        self._pdf.close()

    @cached_property
    def _is_tagged(self) -> bool:
        return self._catalog().has("StructTreeRoot")

    def _tags(self, number: int) -> PageTags:
        if (root := self._catalog().within("StructTreeRoot")) is None:
            return PageTags()
        from .tags.marked_content import read_tags

        return read_tags(self._pdf.this, root, self._tree, number, self._limits)

    def _pixels(self, number: int, part: Box | None, scale: float, grey: bool) -> Any:
        page = self._pdf.load_page(number - 1)
        if entries := page_entries(self._document, number):
            self._layers.settle(entries)
        box = part or Box(*page.rect)
        largest = max((width * height for _, _, width, height, *_ in page.get_images()), default=0)
        enforce(self._limits, "pixels", max(box.width * box.height * scale**2, largest), f"{self.name}, page {number}")
        space = pymupdf.csGRAY if grey else pymupdf.csRGB
        return page.get_pixmap(matrix=pymupdf.Matrix(scale, scale), clip=part, colorspace=space)

    def _count_page(self, cost: int = 1) -> None:
        self._pages_read += cost
        if self._pages_read >= PAGES_CACHED:
            self._pages_read = 0
            mupdf.fz_empty_store()

    def _trailer(self) -> MuPdfEntries:
        return MuPdfEntries(mupdf.ll_pdf_trailer(self._document.m_internal))

    def _catalog(self) -> MuPdfEntries:
        return MuPdfEntries(mupdf.ll_pdf_dict_gets(self._trailer().pointer, "Root"))


def _opened(file: Input) -> Any:
    """MuPDF takes only a file name that is valid UTF-8."""
    try:
        if isinstance(file.content, bytes) or not str(file.content).isprintable():
            return pymupdf.open(stream=file.read(), filetype="pdf")
        return pymupdf.open(file.content, filetype="pdf")
    except _FAULTS:
        return pymupdf.open(stream=with_a_catalog(file.read()), filetype="pdf")


def _unlocks(pdf: Any, password: str | None) -> bool:
    return any(map(pdf.authenticate, spellings(password or "")))
