"""What an embedded font program says of its own glyphs. It is opened only where the PDF's word is not enough."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cached_property, wraps
from io import BytesIO
from typing import Any, TypeVar

from ....core.errors import ReadOrderError
from ...library_logs import pass_on
from ..entries import Entries
from .glyph_names import text_of_name
from .symbols import PRIVATE, is_unknown

LARGEST_PROGRAM = 32 << 20  # bytes; a whole Chinese font takes half
LONGEST_LIGATURE = 8  # characters; it also keeps rules that feed each other from growing without end
DEEPEST_SUBSTITUTION = 4  # a conjunct is made of forms that are themselves substitutes

_TYPE_1_CODE = re.compile(rb"dup\s+([0-9]{1,3})\s*/([!-.0-~]+)\s+put")
_SFNT = (b"\0\1\0\0", b"true", b"OTTO")
_SUBJOINED = ("blwf", "pstf", "pref")  # features that list a consonant before the virama that is written before it
_VIRAMA = 9  # its combining class
_BOLD, _ITALIC = 1, 2  # bits of macStyle

T = TypeVar("T")


def _attempt(read: Callable[[], T], otherwise: T) -> T:
    try:
        return read()
    except (ReadOrderError, MemoryError):
        raise
    except Exception as error:  # on a damaged font the libraries raise nearly any kind
        pass_on("font program", [repr(error)])
        return otherwise


def _or_nothing(read: Callable[["Program"], dict[int, str]]) -> Callable[["Program"], dict[int, str]]:
    @wraps(read)
    def attempt(program: "Program") -> dict[int, str]:
        return _attempt(lambda: read(program), dict[int, str]())

    return attempt


def _hush_font_tools() -> None:
    """Or Python would print the library's warnings about a damaged font."""
    import logging

    if not (logger := logging.getLogger("fontTools")).handlers:
        logger.addHandler(logging.NullHandler())


class Program:
    def __init__(self, descriptor: Entries | None) -> None:
        streams = (descriptor.within(key) for key in ("FontFile2", "FontFile3", "FontFile") if descriptor)
        stream = next(filter(None, streams), None)
        self._data = _attempt(lambda: stream.data(LARGEST_PROGRAM) if stream else b"", b"")
        self._is_sfnt = self._data.startswith(_SFNT)

    def style(self) -> tuple[bool, bool]:
        """Whether a TrueType or OpenType font calls itself bold, and italic."""
        entry = self._data.find(b"head", 12, 1024) if self._is_sfnt else -1
        place = int.from_bytes(self._data[entry + 8 : entry + 12]) + 44
        bits = int.from_bytes(self._data[place : place + 2]) if entry > 0 else 0
        return bool(bits & _BOLD), bool(bits & _ITALIC)

    @_or_nothing
    def encoding(self) -> dict[int, str]:
        """The name of the glyph at each code of a Type 1 or CFF font's own encoding."""
        if self._data[:1] != b"\1":
            header = b"" if self._is_sfnt else self._data.partition(b"eexec")[0]
            return {int(code): name.decode() for code, name in _TYPE_1_CODE.findall(header)}
        from fontTools.cffLib import CFFFontSet  # type: ignore[import-untyped, unused-ignore]

        _hush_font_tools()
        fonts = CFFFontSet()
        fonts.decompile(BytesIO(self._data), None)
        names = fonts[0].Encoding
        return {code: name for code, name in enumerate(names) if name != ".notdef"} if isinstance(names, list) else {}

    @_or_nothing
    def texts_by_code(self) -> dict[int, str]:
        """For a simple TrueType font, whose codes go through its symbol or Macintosh cmap."""
        if not self._has(b"cmap") or not (
            table := self._font["cmap"].getcmap(3, 0) or self._font["cmap"].getcmap(1, 0)
        ):
            return {}
        texts = self._texts()
        return {code % 256: texts[name] for code, name in table.cmap.items() if name in texts}

    @_or_nothing
    def texts_by_glyph(self) -> dict[int, str]:
        """By the number of the glyph. In a CFF font with CIDs, that is its CID."""
        if not (self._has(b"cmap") or self._has(b"post")):
            return {}
        texts, names = self._texts(), self._font.getGlyphOrder()
        numbers = (int(name[3:]) if re.fullmatch("cid[0-9]+", name) else place for place, name in enumerate(names))
        return {number: texts[name] for number, name in zip(numbers, names, strict=True) if name in texts}

    def has_substitutions(self) -> bool:
        return self._has(b"GSUB")

    def _has(self, table: bytes) -> bool:
        return self._is_sfnt and table in self._data[12 : 12 + 16 * int.from_bytes(self._data[4:6])]

    @cached_property
    def _font(self) -> Any:
        from fontTools.ttLib import TTFont  # type: ignore[import-untyped, unused-ignore]

        _hush_font_tools()
        return TTFont(BytesIO(self._data), lazy=True)

    def _texts(self) -> dict[str, str]:
        """By glyph name: from the cmap, or else from a ligature's parts, the name, or the glyph that it replaces."""
        font, texts = self._font, dict[str, str]()
        tables = font["cmap"].tables if self._has(b"cmap") else []
        listed = [pair for table in tables if table.isUnicode() and not table.isSymbol() for pair in table.cmap.items()]
        for code, name in sorted(listed, key=lambda pair: _preference(pair[0])):
            if not is_unknown(chr(code)):
                texts.setdefault(name, chr(code))
        icons = {name for code, name in listed if 0xE000 <= code < PRIVATE + 0x900}
        rules = list(_substitutions(font["GSUB"].table)) if self.has_substitutions() else []
        # Fonts also make a ligature in steps, by putting it in place of one of its parts and dropping the others.
        ligatures = {name for parts, name, _ in rules if len(parts) > 1}
        rules = [rule for rule in rules if len(rule[0]) > 1 or rule[1] not in ligatures]
        # Where a font has no names, the library makes them up from any cmap, even one of arbitrary codes.
        has_names = "CFF " in font or ("post" in font and font["post"].formatType == 2)
        named = {
            name: text
            for name in font.getGlyphOrder()
            if has_names and name not in texts and (text := text_of_name(name))
        }
        texts |= {name: text for name, text in named.items() if name not in ligatures}
        for _ in range(DEEPEST_SUBSTITUTION):
            for parts, name, subjoined in rules:
                if name not in texts and all(part in texts for part in parts):
                    text = "".join(texts[part] for part in parts)
                    # A font of icons draws one in place of the word that names it.
                    if len(text) <= (3 if name in icons else LONGEST_LIGATURE):
                        turned = subjoined and unicodedata.combining(text[-1]) == _VIRAMA
                        texts[name] = text[-1] + text[:-1] if turned else text
        return named | texts


def _preference(code: int) -> tuple[bool, int]:
    """Of the characters that share a glyph, the commonest comes first: a character before its radical."""
    return 0x2E80 <= code < 0x2FE0, code


def _substitutions(table: Any) -> Iterator[tuple[list[str], str, bool]]:
    """Each rule's glyphs, the glyph that replaces them, and whether that is a subjoined form."""
    features = table.FeatureList.FeatureRecord if table.FeatureList else []
    subjoined = {index for one in features if one.FeatureTag in _SUBJOINED for index in one.Feature.LookupListIndex}
    for index, lookup in enumerate(table.LookupList.Lookup if table.LookupList else []):
        for part in lookup.SubTable:
            rules = getattr(part, "ExtSubTable", part)
            for name, other in getattr(rules, "mapping", {}).items():
                if isinstance(other, str):
                    yield [name], other, False
            for name, others in getattr(rules, "alternates", {}).items():
                yield from (([name], other, False) for other in others)
            for name, ligatures in getattr(rules, "ligatures", {}).items():
                yield from (([name, *one.Component], one.LigGlyph, index in subjoined) for one in ligatures)
