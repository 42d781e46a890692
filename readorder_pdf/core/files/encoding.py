"""Finds the encoding of a text file."""

import codecs
import re
import unicodedata
from contextlib import suppress

from ..errors import InputError, UsageError

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS = [f"cp{number}" for number in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 936, 949, 950)]
_DOS = [f"cp{number}" for number in (850, 437, 852, 866, 855, 857, 737, 775, 862)]
_ISO = [f"iso8859-{number}" for number in (15, 2, 5, 7, 4, 13, 6, 8)]
_OTHERS = ["mac-roman", "mac-latin2", "mac-cyrillic", "mac-greek", "koi8-u", "gb18030", "euc-jp", "iso2022-jp"]
_WIDE = ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
_ENCODINGS = ["utf-8", *_WINDOWS, *_DOS, *_ISO, *_OTHERS, *_WIDE]  # the likelier first, which settles a tie

SAMPLE = 60_000  # bytes tried in each encoding: some twenty pages
AGREEMENT = 0.3  # of a reading's accented letters that the PDF must bear out; a wrong code page gets next to none
MOST_CONTROLS = 0.02  # of a text's characters; binary data has a tenth

# Word itself writes BEL after a cell, VT and FF for breaks, SO for a column break, and RS and US for hyphens.
_CONTROL = re.compile("[\x00-\x06\x08\x0f-\x19\x1b-\x1d]")
_FOREIGN_LETTER = re.compile(r"[^\W\x00-\x7f]")
INVALID_BYTE = re.compile("[\udc80-\udcff]")  # what "surrogateescape" makes of a byte that is not UTF-8
_BEYOND_ASCII = re.compile(rb"[\x80-\xff\x00\x1b]")


def decode(data: bytes, name: str, encoding: str | None, expected: str = "") -> tuple[str, str | None]:
    """The text, and a warning where its encoding is only a guess.

    A byte-order mark decides, then `encoding`, then valid UTF-8, and then the likeness to `expected` text.
    """
    warning = None
    if marked := next((codec for mark, codec in _MARKS if data.startswith(mark)), None):
        text = data.decode(marked, errors="replace")
    elif encoding:
        text = _as_told(data, name, encoding)
    elif _is_utf8(data):
        text = data.decode()
    elif (codec := _borne_out(data, expected)) and codec != "utf-8":
        text = data.decode(codec, errors="replace")
    elif codec or _is_mostly_utf8(data):
        text = as_mixed_utf8(data)
        warning = "some bytes are not UTF-8, and were read as cp1252: save the file again as UTF-8"
    else:
        codec = _likeliest(data)
        text = data.decode(codec, errors="replace")
        if _FOREIGN_LETTER.search(text):
            warning = f"the encoding is not marked, and was read as {codec}: if that is wrong, give --encoding NAME"
    return text.rstrip("\0\x1a").replace("\ufeff", ""), warning


def is_binary(text: str) -> bool:
    return len(_CONTROL.findall(text)) > MOST_CONTROLS * len(text)


def as_mixed_utf8(data: bytes) -> str:
    """Read as UTF-8, but for the bytes that are none, which are read as cp1252."""
    text = data.decode(errors="surrogateescape")
    return INVALID_BYTE.sub(lambda byte: byte[0].encode(errors="surrogateescape").decode("cp1252", "replace"), text)


def _as_told(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        raise InputError(f"{name}: the text is not in {encoding}: give another --encoding, or none") from error
    except (LookupError, ValueError) as error:
        raise UsageError(f"{name}: unknown encoding {encoding!r}: give one such as cp1250, cp1251 or utf-16") from error


def _is_utf8(data: bytes) -> bool:
    """UTF-16 without its mark and ISO 2022 can be valid UTF-8 too, but their control codes give them away."""
    with suppress(UnicodeDecodeError):
        return not is_binary(data.decode().rstrip("\0")) and b"\x1b$B" not in data
    return False


def _is_mostly_utf8(data: bytes) -> bool:
    """As when a word was pasted in from a file in a code page."""
    text = data.decode(errors="surrogateescape")
    return 0 < len(INVALID_BYTE.findall(text)) < len(_FOREIGN_LETTER.findall(text)) / 2 and not is_binary(text)


def _borne_out(data: bytes, expected: str) -> str | None:
    """The encoding in which most accented letters, each with its neighbours, are also in the expected text."""
    first = _BEYOND_ASCII.search(data)
    start = max(0, first.start() - 8) // 4 * 4 if first else 0
    known, best, most = _accents(expected), None, 0
    for codec in _ENCODINGS if known else ():
        accents = _accents(data[start : start + SAMPLE].decode(codec, errors="replace"))
        shared = len(accents & known)
        if shared > most and shared >= AGREEMENT * min(len(accents), len(known)):
            best, most = codec, shared
    return best


def _accents(text: str) -> set[str]:
    text = re.sub(r"\s+", " ", unicodedata.normalize("NFKC", f" {text} "))
    return {text[match.start() - 1 : match.end() + 1] for match in _FOREIGN_LETTER.finditer(text)}


def _likeliest(data: bytes) -> str:
    western = data.decode("cp1252", errors="replace")
    if b"\0" not in data and not _FOREIGN_LETTER.search(western) and not data.isascii():
        return "cp1252"  # only quotes and dashes, which are alike in all of Windows' alphabets
    from charset_normalizer import from_bytes

    guess = from_bytes(data, cp_isolation=[*_WINDOWS, *_WIDE, "iso2022-jp"], preemptive_behaviour=False).best()
    return guess.encoding if guess and str(guess) != western else "cp1252"
