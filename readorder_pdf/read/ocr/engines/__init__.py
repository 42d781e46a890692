"""The OCR engines, and the choice between them."""

import shutil

from ....core.errors import MissingPartError
from ....core.options import Options
from . import rapid, tesseract
from .interface import Engine


def open_engine(options: Options, name: str) -> Engine:
    """Checks that the engine and its languages are there. `name` is the file's, for messages."""
    if options.ocr_engine == "tesseract" or (options.ocr_engine == "auto" and shutil.which(tesseract.PROGRAM)):
        return tesseract.Tesseract(options.ocr_language, name)
    if options.ocr_engine == "auto" and not rapid.is_installed():
        raise MissingPartError(f"{name}: --ocr needs an engine: {tesseract.INSTALL}, or {rapid.INSTALL}")
    return rapid.RapidOcr(options.ocr_language, name)
