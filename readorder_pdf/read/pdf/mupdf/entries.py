"""MuPDF's objects as `Entries`. The low-level calls cost a fraction of the wrapped ones."""

from collections.abc import Iterator
from typing import Any

from pymupdf import mupdf

from ..entries import Entries

_CHUNK = 1 << 16


class MuPdfEntries(Entries):
    """Borrows its object, so it must not outlive the reading of a page."""

    def __init__(self, pointer: Any) -> None:
        self.pointer = pointer

    def get(self, key: str) -> Any:
        return _value(mupdf.ll_pdf_dict_gets(self.pointer, key), 0)

    def item(self, key: str, place: int) -> Any:
        return _value(mupdf.ll_pdf_array_get(mupdf.ll_pdf_dict_gets(self.pointer, key), place), 1)

    def length(self, key: str) -> int:
        return int(mupdf.ll_pdf_array_len(mupdf.ll_pdf_dict_gets(self.pointer, key)))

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

    def _raw(self) -> bytes:
        return bytes(mupdf.fz_buffer_extract(mupdf.FzBuffer(mupdf.ll_pdf_load_raw_stream(self.pointer))))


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
