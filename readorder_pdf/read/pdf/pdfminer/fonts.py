"""Fonts for the pdfminer.six front end: each code's text and width, looked up once."""

from collections.abc import Mapping
from typing import Any

from pdfminer.pdffont import PDFFont, PDFType3Font, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager

from ....core.errors import ReadOrderError
from ....core.source import Style
from ...library_logs import pass_on
from ..glyphs.font_styles import TYPE_3, has_one_width, plain_name, style_of
from ..glyphs.symbols import symbol_codes
from .entries import PdfMinerEntries

_FIXED_PITCH, _ITALIC, _FORCE_BOLD = 1, 1 << 6, 1 << 18  # a font descriptor's flags
_UNKNOWN_WIDTH = 0.5  # ems


class Face(dict[int, tuple[str, float]]):
    """Maps a code to its text and its advance in ems."""

    def __init__(self, font: PDFFont, spec: Mapping[str, Any], number: object, broken: bool) -> None:
        self._font, self._broken = font, broken
        self._name = str(getattr(font, "basefont", font.fontname))
        if isinstance(font, PDFType3Font):
            self._name = f"{TYPE_3} ({number} 0 R)"
        self._monospaced = bool(font.flags & _FIXED_PITCH) or has_one_width(PdfMinerEntries(dict(spec)))
        # The library reads a symbol font's own encoding as if it were Latin.
        own_encoding = not font.is_multibyte() and "Encoding" not in spec and "ToUnicode" not in spec
        self._symbols = symbol_codes(plain_name(self._name)) if own_encoding else {}

    def __missing__(self, code: int) -> tuple[str, float]:
        try:
            text = "\ufffd" if self._broken else self._symbols.get(code) or self._font.to_unichr(code)
        except (PDFUnicodeNotDefined, ValueError):
            text = "\ufffd"
        width = self._font.char_width(code)
        if self._symbols and code not in self._font.widths:
            width = (self._font.widths.get(text) or 0) / 1000 or _UNKNOWN_WIDTH
        self[code] = (text, width or (_UNKNOWN_WIDTH if self._broken else 0.0))
        return self[code]

    def style(self, colour: int) -> Style:
        flags = self._font.flags
        return style_of(self._name, colour, bool(flags & _FORCE_BOLD), bool(flags & _ITALIC), self._monospaced)


class Fonts(PDFResourceManager):
    """Gives each font its `Face`. One that cannot be loaded spoils its own text, not the page."""

    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        broken = False
        try:
            font = super().get_font(objid, spec)
        except (ReadOrderError, MemoryError):
            raise
        except Exception as error:  # on a damaged font the library raises nearly any kind
            pass_on("pdfminer.six", [f"font {objid}: {error!r}"])
            font, broken = super().get_font(None, {}), True
        if not hasattr(font, "face"):
            font.face = Face(font, spec, objid, broken)  # type: ignore[attr-defined]
        return font
