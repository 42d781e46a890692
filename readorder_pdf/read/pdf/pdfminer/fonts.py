"""Fonts for the pdfminer.six front end: each code's text and width, looked up once."""

from collections.abc import Iterable, Mapping
from typing import Any

from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.psparser import LIT

from ....core.errors import ReadOrderError
from ....core.source import Style
from ...library_logs import pass_on
from ..fonts.cmaps import CMap
from ..fonts.dictionary import TYPE_3, FontDictionary
from ..fonts.styles import style_of, traits_of
from ..fonts.symbols import symbol_codes
from ..fonts.unicode_map import UnicodeMap
from .entries import PdfMinerEntries

_UNKNOWN_WIDTH = 0.5  # ems
_DESCENDANTS = ("CIDFontType0", "CIDFontType2")


class Face(dict[int, tuple[str, float]]):
    """Maps a code to its text and its advance in ems."""

    def __init__(self, font: PDFFont, spec: Mapping[str, Any], number: object, broken: bool) -> None:
        self._font, self._broken = font, broken
        self._own = own = FontDictionary(PdfMinerEntries(dict(spec)))
        self._map = UnicodeMap(own)
        self._name = f"{TYPE_3} ({number} 0 R)" if own.kind == TYPE_3 else own.name or "unknown"
        bold, italic, self._monospaced = traits_of(own)
        own_bold, own_italic = own.program.style()
        self._bold, self._italic = bold or own_bold, italic or own_italic
        self._cmap = cmap if (cmap := own.own_cmap) and (cmap.cids or not cmap.parent) else None

    def codes_in(self, string: bytes) -> Iterable[int]:
        if self._cmap is None:
            return self._font.decode(string)
        return [self._cmap.cids.get(code, code) for code in self._cmap.codes_in(string)]

    def __missing__(self, code: int) -> tuple[str, float]:
        own = self._own
        stated = own.stated.get(code) or ("" if self._is_guess() else self._library_text(code))
        text = self._map.text(code, stated) or self._library_text(code)
        width = self._font.char_width(code)
        if symbol_codes(own.name) and not own.is_composite and code not in self._font.widths:
            width = (self._font.widths.get(text) or 0) / 1000 or _UNKNOWN_WIDTH
        elif not width and text in self._font.widths:  # a standard font's widths are listed by character
            width = self._font.widths[text] / 1000
        self[code] = (text, width or (_UNKNOWN_WIDTH if self._broken else 0.0))
        return self[code]

    def _is_guess(self) -> bool:
        """The library knows neither a font's own encoding nor its table of glyphs, and passes over unknown names."""
        return not (self._own.is_composite and (self._own.has_known_cids or self._own.to_unicode.is_identity))

    def _library_text(self, code: int) -> str:
        try:
            return "\ufffd" if self._broken else self._font.to_unichr(code)
        except (PDFUnicodeNotDefined, ValueError):
            return "\ufffd"

    def style(self, colour: int, thickened: bool = False) -> Style:
        """`thickened` is for text that is both filled and outlined in its colour, which makes any font look bold."""
        return style_of(self._name, colour, self._bold or thickened, self._italic, self._monospaced)


class Fonts(PDFResourceManager):
    """Gives each font its `Face`. One that cannot be loaded spoils its own text, not the page."""

    _loading = False

    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        own, broken = FontDictionary(PdfMinerEntries(dict(spec))), False
        if objid is None and self._loading and own.kind in _DESCENDANTS:  # as part of a composite font
            return super().get_font(None, _for_the_library(spec, own))
        try:
            self._loading = True
            font = super().get_font(objid, spec)
        except (ReadOrderError, MemoryError):
            raise
        except Exception as error:  # on a damaged font the library raises nearly any kind
            pass_on("pdfminer.six", [f"font {objid}: {error!r}"])
            font, broken = super().get_font(None, {}), True
        finally:
            self._loading = False
        if not hasattr(font, "face"):
            font.face = Face(font, {} if broken else spec, objid, broken)  # type: ignore[attr-defined]
        return font


def _for_the_library(spec: Mapping[str, object], font: FontDictionary) -> Mapping[str, object]:
    """The library reads no CMap that is in the file. And it looks CIDs up in a ToUnicode map, which lists codes."""
    spec = dict(spec)
    if stream := font.entries.within("Encoding"):
        cmap = CMap(stream)
        spec["Encoding"] = LIT(cmap.parent if cmap.parent and not cmap.cids else f"Identity-{'HV'[cmap.is_vertical]}")
    if font.has_known_cids and spec.get("Encoding") not in (LIT("Identity-H"), LIT("Identity-V")):
        spec.pop("ToUnicode", None)
    return spec
