"""The objects of pdfminer.six as `Entries`."""

from typing import Any

from pdfminer.pdftypes import PDFObjRef, PDFStream
from pdfminer.psparser import PSLiteral
from pdfminer.utils import decode_text

from ..entries import DEEPEST, Entries


class PdfMinerEntries(Entries):
    def __init__(self, own: "dict[str, Any] | PDFStream", original: object = None) -> None:
        """`original` is the library's object, if `own` is a copy of it."""
        self.own, self._original = own, own if original is None else original

    def raw(self, key: str) -> Any:
        """The library's own object."""
        return resolved(self.own.get(key))

    def get(self, key: str) -> Any:
        return value_of(self.own.get(key))

    def item(self, key: str, place: int) -> Any:
        return value_of(self.raw(key)[place], 1) if 0 <= place < self.length(key) else None

    def length(self, key: str) -> int:
        return len(values) if isinstance(values := self.raw(key), list) else 0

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
        return value.name if isinstance(value.name, str) else value.name.decode("latin-1")
    if isinstance(value, bytes):
        return _text(value)
    if isinstance(value, list):
        return [value_of(part, depth + 1) for part in value] if depth < 2 else None
    return value if isinstance(value, int | float) else None


def numbers(value: Any, count: int) -> tuple[float, ...] | None:
    """An array of just so many numbers, or else None."""
    if isinstance(value, list) and len(value) == count and all(isinstance(part, int | float) for part in value):
        return tuple(map(float, value))
    return None


def _text(value: bytes) -> str:
    if value.startswith(b"\xef\xbb\xbf"):
        return value.decode("utf-8-sig", errors="replace")
    return value.decode("utf-16", errors="replace") if value.startswith(b"\xff\xfe") else decode_text(value)
