"""Readers: a file becomes pages of words, rules and picture boxes. They make no layout decision."""

from typing import TYPE_CHECKING

from ..core.conversion import Painter
from ..core.errors import InputError, MissingPartError
from ..core.files.dialects import is_picture, unsupported_picture_format
from ..core.files.input import Input
from ..core.geometry import Box
from ..core.options import Options
from ..core.source import Source
from .pdf.checked_source import CheckedSource, FrontEnd

if TYPE_CHECKING:
    from .pdf.mupdf.source import MuPdfSource
    from .picture_files import PictureSource

HEADER_REACH = 65536  # viewers put up with junk before the header


def open_pdf(file: Input, options: Options) -> Source:
    """Open a PDF with the chosen front end, or a picture file for OCR. What is not needed is not imported."""
    if is_picture(file):
        if not options.ocr:
            raise InputError(f"{file.name}: the file is a picture, which has no text: read it with --ocr")
        pictures = _picture_file(file, options)
        return _with_ocr(pictures, pictures.paint, options)
    if b"%PDF-" not in file.read(HEADER_REACH):
        if form := unsupported_picture_format(file):
            raise InputError(f"{file.name}: {form} pictures are not read: save it as PNG, JPEG or TIFF, and use --ocr")
        raise InputError(f"{file.name}: not a PDF file")
    source = CheckedSource(_front_end(file, options), options.limits)
    return _with_ocr(source, painter(file, options), options) if options.ocr else source


def _with_ocr(source: Source, paint: Painter, options: Options) -> Source:
    from .ocr.source import OcrSource

    return OcrSource(source, paint, options)


def _front_end(file: Input, options: Options) -> FrontEnd:
    if options.backend == "pdfminer":
        from .pdf.pdfminer.source import PdfMinerSource

        return PdfMinerSource(file, options)
    from .pdf.mupdf.source import MuPdfSource

    return MuPdfSource(file, options)


def painter(file: Input, options: Options) -> Painter:
    """Pictures of a file's pages. The library that paints is loaded when the first one is asked for."""
    opened: list[MuPdfSource | PictureSource] = []

    def paint(number: int, part: Box | None, scale: float, form: str) -> bytes:
        if not opened:
            opened.append(_picture_file(file, options) if is_picture(file) else _painting_front_end(file, options))
        return opened[0].paint(number, part, scale, form)

    return paint


def _picture_file(file: Input, options: Options) -> "PictureSource":
    from .picture_files import PictureSource

    return PictureSource(file, options.limits)


def _painting_front_end(file: Input, options: Options) -> "MuPdfSource":
    try:
        from .pdf.mupdf.source import MuPdfSource
    except ImportError as error:
        cause = "pdfminer.six cannot paint a page, and the other front end is missing"
        raise MissingPartError(f"{file.name}: {cause}: install pymupdf") from error
    return MuPdfSource(file, options)
