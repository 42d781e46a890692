"""What a page's font dictionaries tell that MuPDF's text page does not."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from ....core.source import Style
from ..entries import Entries
from ..glyphs.font_styles import TYPE_3, has_one_width, plain_name, style_of
from ..glyphs.symbols import DINGBAT_NUMBERS, is_dingbats
from .entries import MuPdfEntries

_ITALIC, _MONOSPACED, _BOLD = 2, 8, 16  # a span's flags
_NAME_BYTES = 31  # that MuPDF keeps of a font's name
_LEGIBLE = 0.7  # the share of letters and digits in real text; a wrong guess begins with the punctuation of ASCII


class Font(NamedTuple):
    name: str = ""  # as MuPDF gives it
    type_3: bool = False
    one_width: bool = False
    numbered: bool = False  # MuPDF takes the dingbat named "a20" for character 20
    guessed: bool = False  # neither glyphs nor a map are in the file, so MuPDF assumes the usual order of glyphs


KnownFonts = dict[Hashable, Font]  # by their objects, for all pages of a document


class PageFonts(dict[tuple[str, int, int], Style]):
    """Maps a span's font, colour and flags to its style."""

    def __init__(self, resources: Entries | None, known: KnownFonts) -> None:
        self._unread = _fonts_in(resources, known)
        self._fonts: dict[str, Font] = {}

    def __missing__(self, key: tuple[str, int, int]) -> Style:
        name, colour, flags = key
        font = self._named(name)
        if font.type_3 and not name.startswith(TYPE_3):
            name = f"{TYPE_3} ({name})"
        monospaced = font.one_width or bool(flags & _MONOSPACED)
        self[key] = style_of(name, colour, bool(flags & _BOLD), bool(flags & _ITALIC), monospaced)
        return self[key]

    def misread(self) -> list[Font]:
        """Those of the fonts met so far whose text may not be what MuPDF says."""
        return [font for font in map(self._named, {name for name, _, _ in self}) if font.numbered or font.guessed]

    def _named(self, name: str) -> Font:
        if name.startswith(TYPE_3):
            return Font(name, type_3=True)
        while name not in self._fonts and (font := next(self._unread, None)):
            self._fonts.setdefault(font.name, font)
        return self._fonts.get(name, Font(name))


def corrections(font: Font, text: str) -> dict[int, str]:
    """For `str.translate`, from all the text that a page has in a misread font."""
    if font.numbered:
        return DINGBAT_NUMBERS
    text = text.replace(" ", "")
    return {} if sum(map(str.isalnum, text)) >= _LEGIBLE * len(text) else dict.fromkeys(map(ord, text), "\ufffd")


def _fonts_in(resources: Entries | None, known: KnownFonts) -> Iterator[Font]:
    """The page's own fonts come first, so its forms are opened only for a font that is not among them."""
    waiting, seen = [resources], set()
    while waiting:
        if (resources := waiting.pop()) is None:
            continue
        for entries in _members(resources.within("Font")):
            if not (number := entries.identity()) or number not in known:
                known[number] = _font(entries)
            yield known[number]
        for form in _members(resources.within("XObject")):
            if form.identity() not in seen:
                seen.add(form.identity())
                waiting.append(form.within("Resources"))


def _members(entries: Entries | None) -> Iterator[MuPdfEntries]:
    return entries.members() if isinstance(entries, MuPdfEntries) else iter(())


def _font(entries: Entries) -> Font:
    kind, mapped = entries.get("Subtype"), entries.within("ToUnicode") is not None
    if kind == "Type3":
        return Font(_as_mupdf_names_it(entries.text("Name")), type_3=True)
    if kind != "Type0":
        name = _as_mupdf_names_it(entries.text("BaseFont"))
        named_glyphs = kind == "Type1" and not isinstance(entries.get("Encoding"), str)
        return Font(name, one_width=has_one_width(entries), numbered=named_glyphs and not mapped and is_dingbats(name))
    inner = entries.get("DescendantFonts")
    inner = inner[0] if isinstance(inner, list) and inner and isinstance(inner[0], Entries) else entries
    embedded = any(inner.within("FontDescriptor", key) for key in ("FontFile2", "FontFile3", "FontFile"))
    system = inner.within("CIDSystemInfo")
    guessed = not (mapped or embedded) and system is not None and system.get("Ordering") == "Identity"
    return Font(_as_mupdf_names_it(inner.text("BaseFont")), guessed=guessed)


def _as_mupdf_names_it(name: str) -> str:
    return plain_name(name[:_NAME_BYTES])
