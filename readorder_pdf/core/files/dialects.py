"""Tells PAGE, ALTO, hOCR and picture files from others by their first bytes, with no parser."""

import re

from .input import Input

ENDINGS = (".xml", ".alto", ".page", ".hocr", ".html", ".htm", ".xhtml")  # worth a look, in a folder
HEAD = 65536  # bytes; room for a licence in a comment, or a style sheet, before the first telling tag

# PNG, JPEG, and TIFF and BigTIFF in both byte orders.
_PICTURE_STARTS = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_FIRST_TAG = re.compile(rb"<(?:[\w.-]{1,64}:)?([A-Za-z][\w.-]*)")
_DECLARATIONS = re.compile(rb"<!DOCTYPE[^\[>]{0,999}\[.*?(?:\]\s*>|\Z)", re.DOTALL)
_HOCR = re.compile(rb"""<[^<>]{0,999}=\s*["']?(?:[\w -]{0,99} )?ocr(?:_page|-system|-capabilities)\b""")


def is_picture(file: Input) -> bool:
    return file.read(8).startswith(_PICTURE_STARTS)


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
