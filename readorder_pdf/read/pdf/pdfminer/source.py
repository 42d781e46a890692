"""The pdfminer.six front end."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from pdfminer.pdfdocument import PDFEncryptionError, PDFPasswordIncorrect

from ....core.document import Metadata
from ....core.errors import InputError, ReadOrderError
from ....core.files.input import Input
from ....core.options import Options
from ....core.source import OutlineEntry, SourcePage
from ...library_logs import pass_on
from ..file_messages import damage_error, damage_warning, file_metadata, file_warnings, password_error
from ..page_labels import PageLabels
from .document import open_document
from .entries import PdfMinerEntries
from .page import PageReader
from .page_tree import PageTree

_ONE_AT_A_TIME = threading.RLock()  # the library's logger is shared by all threads


class _Forwarder(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        pass_on("pdfminer.six", [record.getMessage()])


class PdfMinerSource:
    other_backend: str | None = "pymupdf"

    def __init__(self, file: Input, options: Options) -> None:
        self.name, self._file = file.name, file
        advice = "for pdfminer.six: try --backend pymupdf"
        try:
            with self.hushed():
                self._pdf = open_document(file.read(), options.password or "", options.limits, file.name)
                self._tree = PageTree(self._pdf)
                self._reader = PageReader(self._pdf, self._tree, options.limits)
                self._catalog = PdfMinerEntries(self._pdf.catalog)
                self._labels = PageLabels(self._catalog)
        except ReadOrderError:
            raise
        except PDFPasswordIncorrect:
            raise password_error(file.name, options.password) from None
        except PDFEncryptionError:
            raise InputError(f"{file.name}: the PDF is locked in a way that is too unusual {advice}") from None
        except Exception as error:  # on a damaged file the library raises nearly any kind
            raise damage_error(file.name, file.read(), f"is too damaged {advice}") from error
        self.page_count = len(self._tree.pages)
        if not self.page_count:
            cause = f"is too damaged {advice}" if self._pdf.repaired else "has no pages"
            raise damage_error(file.name, file.read(), cause)

    @contextmanager
    def hushed(self) -> Iterator[None]:
        with _ONE_AT_A_TIME:
            logger = logging.getLogger("pdfminer")
            before = logger.handlers, logger.propagate
            logger.handlers, logger.propagate = [_Forwarder(logging.WARNING)], False
            try:
                yield
            finally:
                logger.handlers, logger.propagate = before

    def page(self, number: int) -> SourcePage:
        page = self._reader.read(number, f"{self.name}, page {number}")
        page.label = self._labels.of(number)
        self._pdf.forget_streams()
        return page

    def metadata(self) -> Metadata:
        return file_metadata(PdfMinerEntries(self._pdf.info[0]) if self._pdf.info else None, self._catalog)

    def outline(self) -> list[OutlineEntry]:
        return self._tree.outline()

    def warnings(self) -> list[str]:
        damage = damage_warning(self._file.read(), self._tree.pages, self.page_count) if self._pdf.repaired else None
        return file_warnings(self._catalog, damage)

    def close(self) -> None:
        self._tree.pages.clear()
