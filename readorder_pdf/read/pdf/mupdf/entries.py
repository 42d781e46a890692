"""MuPDF's objects as `Entries`. The low-level calls cost a fraction of the wrapped ones."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pymupdf import mupdf

from ..entries import Entries

_CHUNK = 1 << 16


class MuPdfEntries(Entries):
    """Borrows its object, so it must not outlive the reading of a page."""

    _names: dict[str, Any] | None = None

    def __init__(self, pointer: Any) -> None:
        self.pointer = pointer

    def get(self, key: str) -> Any:
        return _value(mupdf.ll_pdf_dict_gets(self.pointer, key) if key.isascii() else self._at(key), 0)

    def has(self, key: str) -> bool:
        return self._at(key) is not None

    def item(self, key: str, *places: int) -> Any:
        return _value(self._at(key, *places), 1)

    def length(self, key: str, *places: int) -> int:
        return int(mupdf.ll_pdf_array_len(self._at(key, *places)))

    def put(self, key: str, value: Any) -> None:
        """Changes only the document in memory."""
        if key.isascii():
            mupdf.ll_pdf_dict_puts(self.pointer, key, value.m_internal)
        elif name := self._name(key):
            mupdf.ll_pdf_dict_put(self.pointer, name, value.m_internal)

    def members(self) -> "Iterator[MuPdfEntries]":
        """The dictionary's values, each taken as a dictionary."""
        for place in range(mupdf.ll_pdf_dict_len(self.pointer)):
            yield MuPdfEntries(mupdf.ll_pdf_dict_get_val(self.pointer, place))

    def identity(self) -> int:
        return int(mupdf.ll_pdf_to_num(self.pointer)) or -int(self.pointer)

    def data(self, most: int) -> bytes:
        if not mupdf.ll_pdf_is_stream(self.pointer):
            return b""
        content, chunk = bytearray(), bytearray(_CHUNK)
        try:
            if self.get("Length") == 0 and not self._raw().strip():
                mupdf.ll_pdf_dict_dels(self.pointer, "Filter")  # or MuPDF finds that its packed data ends too soon
            stream = mupdf.FzStream(mupdf.ll_pdf_open_stream(self.pointer))
            while len(content) <= most:
                count = mupdf.ll_fz_read(stream.m_internal, mupdf.python_mutable_buffer_data(chunk), _CHUNK)
                content += chunk[:count]
                if count < _CHUNK:
                    break
        except mupdf.FzErrorBase:
            pass  # the interpreter meets the same fault, and reports it
        return bytes(content)

    def _at(self, key: str, *places: int) -> Any:
        if key.isascii():
            found = mupdf.ll_pdf_dict_gets(self.pointer, key)
        else:
            found = mupdf.ll_pdf_dict_get(self.pointer, self._name(key))
        for place in places:
            found = mupdf.ll_pdf_array_get(found, place)
        return found

    def _name(self, key: str) -> Any:
        """The binding takes no string that is not UTF-8, so such a key is found among the dictionary's own."""
        if self._names is None:
            names = (mupdf.ll_pdf_dict_get_key(self.pointer, at) for at in range(mupdf.ll_pdf_dict_len(self.pointer)))
            self._names = {mupdf.ll_pdf_to_name(name): name for name in names}
        return self._names.get(key)

    def _raw(self) -> bytes:
        return bytes(mupdf.fz_buffer_extract(mupdf.FzBuffer(mupdf.ll_pdf_load_raw_stream(self.pointer))))


@contextmanager
def same_pages(document: Any) -> Iterator[None]:
    """For changes that leave the page tree as it is. After any other, MuPDF lists all the pages again."""
    document.non_structural_change += 1
    try:
        yield
    finally:
        document.non_structural_change -= 1


def _value(pointer: Any, depth: int) -> Any:
    if pointer is None:
        return None
    if mupdf.ll_pdf_is_dict(pointer):
        return MuPdfEntries(pointer)
    if mupdf.ll_pdf_is_name(pointer):
        return mupdf.ll_pdf_to_name(pointer)
    if mupdf.ll_pdf_is_int(pointer):
        return mupdf.ll_pdf_to_int(pointer)
    if mupdf.ll_pdf_is_string(pointer):
        return mupdf.ll_pdf_to_text_string(pointer)
    if mupdf.ll_pdf_is_array(pointer) and depth < 2:
        places = range(mupdf.ll_pdf_array_len(pointer))
        return [_value(mupdf.ll_pdf_array_get(pointer, place), depth + 1) for place in places]
    if mupdf.ll_pdf_is_bool(pointer):
        return bool(mupdf.ll_pdf_to_bool(pointer))
    return mupdf.ll_pdf_to_real(pointer) if mupdf.ll_pdf_is_real(pointer) else None
