"""Readers: a file becomes pages of words, rules and picture boxes. They make no layout decision."""

from typing import TYPE_CHECKING

from ..core.conversion import Painter
from ..core.errors import InputError, MissingPartError
from ..core.files.input import Input
from ..core.geometry import Box
from ..core.options import Options
from ..core.source import Source
from .pdf.checked_source import CheckedSource, FrontEnd

if TYPE_CHECKING:
    from .pdf.mupdf.source import MuPdfSource

HEADER_REACH = 65536  # viewers put up with junk before the header


def open_pdf(file: Input, options: Options) -> Source:
    """Open a PDF with the chosen front end. The other one is not imported."""
    if b"%PDF-" not in file.read(HEADER_REACH):
        raise InputError(f"{file.name}: not a PDF file")
    source = CheckedSource(_front_end(file, options), options.limits)
    if not options.ocr:
        return source
    from .ocr.source import OcrSource

    return OcrSource(source, painter(file, options), options)


def _front_end(file: Input, options: Options) -> FrontEnd:
    if options.backend == "pdfminer":
        from .pdf.pdfminer.source import PdfMinerSource

        return PdfMinerSource(file, options)
    from .pdf.mupdf.source import MuPdfSource

    return MuPdfSource(file, options)


def painter(file: Input, options: Options) -> Painter:
    """Pictures of a PDF's pages. Only PyMuPDF can paint, so it is loaded when the first one is asked for."""
    opened: list[MuPdfSource] = []

    def paint(number: int, part: Box | None, scale: float, form: str) -> bytes:
        if not opened:
            try:
                from .pdf.mupdf.source import MuPdfSource
            except ImportError as error:
                cause = "pdfminer.six cannot paint a page, and the other front end is missing"
                raise MissingPartError(f"{file.name}: {cause}: install pymupdf") from error
            opened.append(MuPdfSource(file, options))
        return opened[0].paint(number, part, scale, form)

    return paint
