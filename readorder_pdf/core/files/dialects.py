"""Tells PAGE, ALTO, hOCR and picture files from others by their first bytes, with no parser."""

import re

from .input import Input

ENDINGS = (".xml", ".alto", ".page", ".hocr", ".html", ".htm", ".xhtml")  # worth a look, in a folder
HEAD = 65536  # bytes; room for a licence in a comment, or a style sheet, before the first telling tag

# PNG, JPEG, and TIFF and BigTIFF in both byte orders.
_PICTURE_STARTS = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_OTHER_PICTURES = {
    "BMP": rb"BM.{4}\0{4}",
    "GIF": rb"GIF8[79]a",
    "WebP": rb"RIFF.{4}WEBP",
    "HEIC": rb".{4}ftyp(?:hei[cx]|mif1)",
    "AVIF": rb".{4}ftypavif",
    "JPEG 2000": rb"\0\0\0\x0cjP  ",
}
_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_FIRST_TAG = re.compile(rb"<(?:[\w.-]{1,64}:)?([A-Za-z][\w.-]*)")
_DECLARATIONS = re.compile(rb"<!DOCTYPE[^\[>]{0,999}\[.*?(?:\]\s*>|\Z)", re.DOTALL)
_HOCR = re.compile(rb"""<[^<>]{0,999}=\s*["']?(?:[\w -]{0,99} )?ocr(?:_page|-system|-capabilities)\b""")


def is_picture(file: Input) -> bool:
    return file.read(8).startswith(_PICTURE_STARTS)


def unsupported_picture_format(file: Input) -> str | None:
    head = file.read(16)
    return next((name for name, start in _OTHER_PICTURES.items() if re.match(start, head, re.DOTALL)), None)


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
