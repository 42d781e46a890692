"""The text of a markup file, whose declaration may be stale: editors save in another encoding and leave it."""

import codecs
import re
from contextlib import suppress

from ...core.files.encoding import INVALID_BYTE, as_mixed_utf8, decode

_DECLARED = re.compile(rb"""<(?:\?xml[^>]{0,200}?encoding|meta[^>]{0,200}?charset)\s*=\s*["']?([\w.:-]{1,40})""", re.I)
_UNMARKED = {b"\0\0\0x": "utf-32-be", b"x\0\0\0": "utf-32-le", b"\0x\0x": "utf-16-be", b"x\0x\0": "utf-16-le"}
_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)
_PHRASE = re.compile(rb'[^<>"]+')
# Files that declare the first have mostly been saved in the second, which adds dashes and quotes.
_SUPERSETS = {"iso8859-1": "cp1252", "ascii": "cp1252", "iso8859-9": "cp1254", "gb2312": "gb18030"}


def decode_markup(data: bytes, name: str, encoding: str | None) -> tuple[str, list[str]]:
    """The text, and any warning. What the bytes prove comes first, then the declaration, `encoding` and a guess."""
    data = data.removeprefix(codecs.BOM_UTF8)
    if data.startswith(_MARKS):
        return decode(data, name, None)[0], []
    if wide := _UNMARKED.get(re.sub(rb"[^\0]", b"x", data[:4])):
        return decode(data, name, wide)[0], []
    for codec in ("utf-8", *_declared(data)):
        with suppress(UnicodeError, LookupError):
            return data.decode(codec).rstrip("\0\x1a"), []
    if encoding:
        return decode(data, name, encoding)[0], []
    if mended := _mended_utf8(data):
        return mended
    # Tags and numbers would drown the few words that tell the code page.
    sample, warning = decode(b" ".join(text for text in _PHRASE.findall(data) if not text.isascii()), name, None)
    text, second_warning = decode(data, name, None, expected=sample)
    return text, [message] if (message := second_warning or warning) else []


def _mended_utf8(data: bytes) -> tuple[str, list[str]] | None:
    """UTF-8 into which a few letters were pasted in Windows' code page. None if too many bytes are invalid."""
    text = data.decode(errors="surrogateescape")
    invalid = list(INVALID_BYTE.finditer(text))
    if len(text) - len(text.encode("ascii", "ignore")) <= 3 * len(invalid):
        return None
    line = text.count("\n", 0, invalid[0].start()) + 1
    warning = f"the file is UTF-8 but for some bytes, the first on line {line}: they were read as cp1252"
    return as_mixed_utf8(data), [warning]


def _declared(data: bytes) -> list[str]:
    match = _DECLARED.search(data[:4096])
    try:
        codec = codecs.lookup(match[1].decode()).name if match else "utf-8"
    except LookupError:
        return []
    return [] if codec.startswith("utf") else [_SUPERSETS.get(codec, codec), codec]
