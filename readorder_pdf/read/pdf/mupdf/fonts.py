"""What a page's font dictionaries tell that MuPDF's text page does not."""

import re
import unicodedata
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from itertools import islice

from pymupdf import mupdf

from ....core.source import Run, Style
from ..entries import Entries
from ..fonts.dictionary import TYPE_3, FontDictionary, plain_name
from ..fonts.styles import Traits, style_of, traits_of
from ..fonts.symbols import UNKNOWN, has_no_meaning
from ..fonts.unicode_map import UnicodeMap
from .entries import MuPdfEntries

_ITALIC, _MONOSPACED, BOLD = 2, 8, 16  # a span's flags
_NAME_BYTES = 31  # that MuPDF keeps of a font's name
_LEGIBLE = 0.7  # the share of letters and digits in real text; a wrong guess begins with the punctuation of ASCII
_UNKNOWN = re.compile(f"[{UNKNOWN}](?<![\a\b])")  # InDesign means those two as indents
_ANYTHING = re.compile("(?s:.)")


class Font:
    """Holds a reference to its dictionary, so it serves all pages of a document."""

    def __init__(self, entries: MuPdfEntries) -> None:
        self.object = mupdf.PdfObj(mupdf.ll_pdf_keep_obj(entries.pointer))
        self.own = FontDictionary(entries)
        stated = entries.text("Name") if self.own.kind == TYPE_3 else self.own.inner.text("BaseFont")
        self.name = as_in_spans(stated or f"{TYPE_3} ({entries.identity()} 0 R)" * (self.own.kind == TYPE_3))
        self.map = UnicodeMap(self.own)

    @cached_property
    def traits(self) -> Traits:
        return traits_of(self.own)

    @cached_property
    def lacks_widths(self) -> bool:
        widths = (width for _, width in self.own.widths())
        if self.own.is_composite:
            return self.own.inner.get("DW") == 0 and not any(widths)
        return next(widths, None) == 0 and not any(widths)

    @cached_property
    def is_guessed(self) -> bool:
        """With neither glyphs nor a map in the file, MuPDF assumes the usual order of glyphs."""
        own = self.own
        return own.is_composite and not (own.entries.get("ToUnicode") or own.is_embedded or own.has_known_cids)

    @cached_property
    def may_fill_holes(self) -> bool:
        """Whether it may name a glyph that MuPDF does not know, or show it to be blank."""
        return (self.own.is_embedded and self.own.kind != TYPE_3) or bool(self.map.recovered)

    @cached_property
    def misreadings(self) -> set[str]:
        """The characters that MuPDF gives for glyphs that mean something else. An empty one stands for any."""
        found = set()
        for code, text in self.map.corrected.items():
            name = self.own.differences.get(code)
            given = self.own.stated.get(code) or (chr(mupdf.ll_fz_unicode_from_glyph_name(name)) if name else "")
            if unicodedata.normalize("NFKC", given) != unicodedata.normalize("NFKC", text):
                found.add(given[:1] if given.strip() else "")
        return found


KnownFonts = dict[Hashable, Font]  # by their objects, for all pages of a document


class PageFonts(dict[tuple[str, int, int], Style]):
    """Maps a span's font, colour and flags to its style."""

    def __init__(self, resources: Iterable[Entries | None], known: KnownFonts) -> None:
        """`resources` are the page's and then its annotations'."""
        self._levels = (fonts for own in resources for fonts in _fonts_in(own, known))
        self._fonts: dict[str, list[Font]] = {}  # several subsets may have one name
        self._read_more()
        self.doubted: list[Font] = []  # those whose glyphs are to be looked up in our own map
        self.illegible: set[str] = set()

    def __missing__(self, key: tuple[str, int, int]) -> Style:
        name, colour, flags = key
        fonts = self._named(name)
        bold, italic, monospaced = fonts[0].traits if fonts else Traits()
        if fonts and fonts[0].own.kind == TYPE_3 and not name.startswith(TYPE_3):
            name = f"{TYPE_3} ({name})"
        traits = bold or flags & BOLD, italic or flags & _ITALIC, monospaced or flags & _MONOSPACED
        self[key] = style_of(name, colour, *map(bool, traits))
        return self[key]

    def lack_widths(self) -> bool:
        """PyMuPDF lists no span that has no width, so such a font may not have been met."""
        return any(font.lacks_widths for fonts in self._fonts.values() for font in fonts)

    def misread(self, runs: list[Run], text: str) -> dict[str, re.Pattern[str]]:
        """For each font of the page's runs that MuPDF misreads, what the text of a span with a misreading holds."""
        styles = {name: style.font for (name, _, _), style in self.items()}
        holed = (
            {run.style.font for run in runs if _UNKNOWN.search(run.text) and has_no_meaning(run.text, run.style.font)}
            if _UNKNOWN.search(text)
            else set()
        )
        while holed and self._read_more():
            pass
        patterns = {}
        for name, shown in styles.items():
            fonts = self._named(name)
            doubted = [font for font in fonts if font.misreadings or (shown in holed and font.may_fill_holes)]
            if doubted:
                wrong = {char for font in doubted for char in font.misreadings}
                patterns[name] = _ANYTHING if "" in wrong else re.compile(f"[{UNKNOWN}{re.escape(''.join(wrong))}]")
                self.doubted += doubted
            elif fonts and fonts[0].is_guessed and not _is_legible(runs, shown):
                self.illegible.add(name)
        return patterns

    def _named(self, name: str) -> list[Font]:
        while name not in self._fonts and self._read_more():
            pass
        return self._fonts.get(name, [])

    def _read_more(self) -> bool:
        for fonts in islice(self._levels, 1):
            for font in fonts:
                if font not in (named := self._fonts.setdefault(font.name, [])):
                    named.append(font)
            return True
        return False


def as_in_spans(name: str) -> str:
    return plain_name(name[:_NAME_BYTES])


def _is_legible(runs: list[Run], font: str) -> bool:
    text = "".join([run.text for run in runs if run.style.font == font]).replace(" ", "")
    return sum(map(str.isalnum, text)) >= _LEGIBLE * len(text)


def _fonts_in(resources: Entries | None, known: KnownFonts) -> Iterator[list[Font]]:
    """The page's own fonts come first, so its forms are opened only for a font that is not among them."""
    waiting, seen = [resources], set()
    while waiting:
        if (resources := waiting.pop()) is None:
            continue
        fonts = []
        for entries in _members(resources.within("Font")):
            if not (number := entries.identity()) or number not in known:
                known[number] = Font(entries)
            fonts.append(known[number])
        yield fonts
        for form in _members(resources.within("XObject")):
            if form.identity() not in seen:
                seen.add(form.identity())
                waiting.append(form.within("Resources"))


def _members(entries: Entries | None) -> Iterator[MuPdfEntries]:
    return entries.members() if isinstance(entries, MuPdfEntries) else iter(())
