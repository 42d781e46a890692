"""Reads a reference: a .docx, or the text that Word saves."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from ..core.errors import InputError
from ..core.files.encoding import decode, is_binary
from ..core.files.input import Input
from ..core.limits import Limits

_HOW_TO_SAVE = "open it in Word, and save it as Word Document (.docx) or Plain Text (.txt)"
_PARAGRAPH_END = re.compile("[\r\n\a\f\x85\u2028\u2029]")  # BEL ends a table's cell
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_LOCKED_PACKAGE = "EncryptedPackage".encode("utf-16-le")


class Reference(list[str]):
    """The paragraphs of the main text, in order, with the text that has no fixed place among them."""

    def __init__(
        self,
        paragraphs: Iterable[str],
        floating: Iterable[Sequence[str]] = (),
        optional: Iterable[str] = (),
        warning: str | None = None,
    ) -> None:
        super().__init__(_with_text(paragraphs))
        # Notes, text boxes and frames. Each keeps its own order, and may stand anywhere.
        self.floating = [story for story in map(_with_text, floating) if story]
        # What a page may show any number of times, in any order: a table's repeated head, an equation's parts.
        self.optional = _with_text(optional)
        self.warning = warning


def read_reference(
    file: Input, *, encoding: str | None = None, limits: Limits | None = None, expected: str = ""
) -> Reference:
    """`expected` is the PDF's own text. It settles the code page of a text file that does not mark its encoding."""
    check_reference(file)
    data = file.read()
    if data.startswith(b"PK\x03\x04"):
        from .docx import read_docx

        reference = Reference(*read_docx(data, file.name, limits or Limits()))
    else:
        text, warning = decode(data, file.name, encoding, expected)
        if is_binary(text):
            raise InputError(f"{file.name}: not a .docx or a text file")
        reference = Reference(_PARAGRAPH_END.split(text), warning=warning)
    if not reference and not reference.floating:
        raise InputError(f"{file.name}: the reference holds no text")
    return reference


def check_reference(file: Input) -> None:
    """Refuse a file that is missing, or that a user may well give but that is no reference."""
    if problem := _other_kind(file.read()):
        raise InputError(f"{file.name}: {problem}")


def _other_kind(data: bytes) -> str | None:
    start = data[:2000].removeprefix(b"\xef\xbb\xbf").lstrip()
    if data.startswith(_COMPOUND_FILE):
        if _LOCKED_PACKAGE in data:
            return "the document is locked: open it in Word, and save a copy without the password"
        return f"an old .doc file cannot be read: {_HOW_TO_SAVE}"
    if start.startswith(b"{\\rtf"):
        return f"an .rtf file cannot be read: {_HOW_TO_SAVE}"
    if start.startswith((b"<", b"MIME-Version")) and (b"mso-application" in start or b"schemas-microsoft-com" in start):
        return f"Word's XML and web pages cannot be read: {_HOW_TO_SAVE}"
    if start.startswith(b"%PDF-"):
        return "a PDF is no reference: give the PDF first, and then the .docx or text file"
    return None


def _with_text(paragraphs: Iterable[str]) -> list[str]:
    return [unicodedata.normalize("NFC", text) for text in map(str.strip, paragraphs) if text]
