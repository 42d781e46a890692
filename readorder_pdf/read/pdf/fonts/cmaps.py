"""Reads CMap streams: a font's ToUnicode map, and the encoding of a composite font (ISO 32000-1, 9.7.5 and 9.10.3)."""

import re
from collections.abc import Iterator

from ..entries import Entries

LARGEST_STREAM = 4 << 20  # bytes; a map of every code of a font takes a quarter of this
MOST_CODES = 1 << 17  # that ranges may stand for in all; a font has at most half as many glyphs

_SECTION = re.compile(rb"begin(bfchar|bfrange|cidchar|cidrange|codespacerange)\b([^n]*)")  # up to the "n" of "end"
_HEX = "<([0-9A-Fa-f]{1,8})>"
_CHAR = re.compile(f"{_HEX}(?:<([0-9A-Fa-f]{{0,1024}})>|([0-9]{{1,5}}))")
_RANGE = re.compile(f"{_HEX}{_HEX}(?:<([0-9A-Fa-f]{{1,1024}})>|([0-9]{{1,5}})|\\[([^][]*)])")
_COMMENT = re.compile(rb"%[^\r\n]*")
_IDENTITY = re.compile(rb"beginbfrange\s*<0000>\s*<[fF]{4}>\s*<0000>")


class CMap:
    """What cannot be parsed is left out."""

    def __init__(self, stream: Entries | None) -> None:
        self.texts: dict[int, str] = {}  # by code
        self.cids: dict[int, int] = {}  # by code
        self._spaces: list[tuple[bytes, bytes]] = []
        self._room = MOST_CODES
        data = _COMMENT.sub(b"", stream.data(LARGEST_STREAM)) if stream else b""
        self.is_identity = bool(_IDENTITY.search(data))  # says that each code is its own character; not listed
        self.is_vertical = bool(re.search(rb"/WMode\s+1\b", data))
        self.parent = used[1].decode() if (used := re.search(rb"/([\w-]{1,40})\s+usecmap", data)) else ""
        for kind, body in () if self.is_identity else _SECTION.findall(data):
            entries = b"".join(body.split()).decode("latin-1")
            if kind == b"bfchar":
                self.texts.update({int(code, 16): _text(text) for code, text, _ in _CHAR.findall(entries)})
            elif kind == b"cidchar":
                self.cids.update({int(code, 16): int(cid) for code, _, cid in _CHAR.findall(entries) if cid})
            elif kind == b"codespacerange":
                self._spaces += [(_bytes(low), _bytes(high)) for low, high, _ in _CHAR.findall(entries)]
            else:
                for entry in _RANGE.findall(entries):
                    self._add_range(*entry)

    def _add_range(self, low: str, high: str, first: str, cid: str, listed: str) -> None:
        if first and low == high:
            self.texts[int(low, 16)] = _text(first)
            return
        codes = range(int(low, 16), int(high, 16) + 1)[: self._room]
        self._room -= len(codes)
        if cid:
            self.cids.update(zip(codes, range(int(cid), 1 << 16), strict=False))
        elif listed:
            self.texts.update(zip(codes, map(_text, re.findall("<([0-9A-Fa-f]{0,1024})>", listed)), strict=False))
        elif text := _text(first):
            texts = map(text[:-1].__add__, map(chr, range(ord(text[-1]), 0x110000)))
            self.texts.update(zip(codes, texts, strict=False))

    def codes_in(self, string: bytes) -> Iterator[int]:
        """A code has as many bytes as the code space that it lies in."""
        spaces, place = [space for space in self._spaces[:16] if space[0]] or [(b"\0\0", b"\xff\xff")], 0
        while place < len(string):
            ahead = string[place : place + 4]
            fitting = (
                len(low)
                for low, high in spaces
                if all(least <= byte <= most for least, byte, most in zip(low, ahead, high, strict=False))
            )
            length = next(fitting, len(spaces[0][0]))
            yield int.from_bytes(ahead[:length])
            place += length


def _bytes(digits: str) -> bytes:
    return bytes.fromhex("0" * (len(digits) % 2) + digits)


def _text(digits: str) -> str:
    if 0 < len(digits) <= 4:
        return chr(int(digits, 16))
    return _bytes(digits).decode("utf-16-be", "replace")
