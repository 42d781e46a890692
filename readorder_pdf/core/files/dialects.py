"""Tells PAGE, ALTO and hOCR files from others by their first bytes, with no XML parser."""

import re

from .input import Input

ENDINGS = (".xml", ".alto", ".page", ".hocr", ".html", ".htm", ".xhtml")  # worth a look, in a folder
HEAD = 65536  # bytes; room for a licence in a comment, or a style sheet, before the first telling tag

_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_FIRST_TAG = re.compile(rb"<(?:[\w.-]{1,64}:)?([A-Za-z][\w.-]*)")
_DECLARATIONS = re.compile(rb"<!DOCTYPE[^\[>]{0,999}\[.*?(?:\]\s*>|\Z)", re.DOTALL)
_HOCR = re.compile(rb"""<[^<>]{0,999}=\s*["']?(?:[\w -]{0,99} )?ocr(?:_page|-system|-capabilities)\b""")


def dialect_of(file: Input) -> str | None:
    """Either "page", "alto" or "hocr", or None for any other file."""
    # Without its zero bytes, the markup of UTF-16 and UTF-32 reads as ASCII.
    head = file.read(HEAD).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if not head.startswith(b"<"):
        return None
    head = _DECLARATIONS.sub(b"", _COMMENT.sub(b"", head))
    root = _FIRST_TAG.search(head)
    if root and (dialect := {b"pcgts": "page", b"alto": "alto"}.get(root[1].lower())):
        return dialect
    return "hocr" if _HOCR.search(head) else None
