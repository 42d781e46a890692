"""The objects of pdfminer.six as `Entries`."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from pdfminer.pdftypes import PDFObjRef, PDFStream
from pdfminer.psparser import PSLiteral
from pdfminer.utils import decode_text

from ..entries import DEEPEST, Entries


class PdfMinerEntries(Entries):
    def __init__(self, own: "dict[str, Any] | PDFStream", original: object = None) -> None:
        """`original` is the library's object, if `own` is a copy of it."""
        self.own, self._original = own, own if original is None else original

    def raw(self, key: str, *places: int) -> Any:
        """The library's own object."""
        found = resolved(self.own.get(key if key.isascii() else _library_key(key)))
        for place in places:
            found = resolved(found[place]) if isinstance(found, list) and 0 <= place < len(found) else None
        return found

    def get(self, key: str) -> Any:
        return value_of(self.raw(key))

    def has(self, key: str) -> bool:
        return self.own.get(_library_key(key)) is not None

    def item(self, key: str, *places: int) -> Any:
        return value_of(self.raw(key, *places), 1)

    def length(self, key: str, *places: int) -> int:
        return len(values) if isinstance(values := self.raw(key, *places), list) else 0

    def members(self) -> "Iterator[PdfMinerEntries]":
        values = map(resolved, self.own.values() if isinstance(self.own, dict) else ())
        return (PdfMinerEntries(value) for value in values if isinstance(value, dict | PDFStream))

    def identity(self) -> int:
        return getattr(self.own, "objid", None) or id(self._original)

    def data(self, most: int) -> bytes:
        return self.own.get_data() if isinstance(self.own, PDFStream) else b""


def resolved(value: Any) -> Any:
    """Unlike the library's `resolve1`, this ends on a reference to itself."""
    for _ in range(DEEPEST):
        if not isinstance(value, PDFObjRef):
            return value
        value = value.resolve()
    return None


def value_of(value: Any, depth: int = 0) -> Any:
    value = resolved(value)
    if isinstance(value, dict | PDFStream):
        return PdfMinerEntries(value)
    if isinstance(value, PSLiteral):
        return value.name if isinstance(value.name, str) else value.name.decode(errors="surrogateescape")
    if isinstance(value, bytes):
        return _text(value)
    if isinstance(value, list):
        return [value_of(part, depth + 1) for part in value] if depth < 2 else None
    return value if isinstance(value, int | float) else None


def _library_key(name: str) -> str:
    """The library keys a name that is not UTF-8 by the way in which Python prints its bytes."""
    written = name.encode(errors="surrogateescape")
    return name if written.decode(errors="replace") == name else str(written)


def _text(value: bytes) -> str:
    """Like MuPDF, this takes a string for UTF-8 if it is valid as such, since producers write that without a mark."""
    if value.startswith((b"\xff\xfe", b"\xfe\xff")):
        return value.decode("utf-16", errors="replace")
    if value.startswith(b"\xef\xbb\xbf"):
        return value.decode("utf-8-sig", errors="replace")
    if not value.isascii():
        with suppress(UnicodeError):
            return value.decode()
    return decode_text(value)
