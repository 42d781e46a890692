"""The password handlers of pdfminer.six, taught to encode a password as the standard says."""

from typing import Any

from pdfminer.pdfdocument import PDFDocument, PDFStandardSecurityHandlerV5
from pdfminer.utils import PDFDocEncoding

LONGEST = 127  # bytes of a password that count, from revision 5 on

_PDF_DOC_CODES = {ord(char): code for code, char in enumerate(PDFDocEncoding) if ord(char)}


class _Unprepared(PDFStandardSecurityHandlerV5):
    """We try the prepared spelling ourselves. The library refuses passwords that producers take."""

    def _normalize_password(self, password: str) -> bytes:
        return password.encode()[:LONGEST]


HANDLERS: dict[int, Any] = PDFDocument.security_handler_registry | {5: _Unprepared}


def for_the_handler(password: str, version: object) -> str:
    """The older ciphers take PDFDocEncoding, and the library encodes what it is given as Latin-1."""
    return password if version == 5 else password.translate(_PDF_DOC_CODES)
