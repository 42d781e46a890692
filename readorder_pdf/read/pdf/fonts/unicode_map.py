"""Makes good a font's Unicode map, where it is missing, empty or partly wrong."""

import re
import struct
import unicodedata
from functools import cached_property

from ....text.scripts import CLUSTERED
from .cmaps import LARGEST_STREAM
from .dictionary import TYPE_3, FontDictionary
from .glyph_names import LIGATURE_NAME, text_of_name
from .symbols import ADOBE_PRIVATE, DINGBAT_NAMES, has_no_meaning, is_dingbats, is_unknown, symbol_codes
from .tex_encodings import ASCII, encoding_by_name, encoding_by_widths, encoding_of_copy

MOST_SPACES = 4  # glyphs that a sound map calls a space
WIDEST_SPACE = 300  # thousandths of an em; the ligatures that maps call a space are wider

_BLANKS = frozenset(" \t\n\v\f\r")
_SPACE_NAMES = frozenset([" ", "\xa0", "space", "nbspace", "uni0009", "uni000D", "uni00A0"])
_ARABIC = re.compile("[\u0621-\u064a]")
_ARABIC_FORM = re.compile("[ \u0640\ufb50-\ufc5d\ufc64-\ufdfb\ufe80-\ufefc]")  # glyphs that a cmap names beyond doubt
_SHARED_FORMS = str.maketrans("یىکھہە", "ييكههه")  # Persian and Urdu letters that use the glyphs of Arabic ones
_NUMBERED = re.compile(r"[A-Za-z]{0,4}#?([0-9]{1,3})")


class UnicodeMap:
    def __init__(self, font: FontDictionary) -> None:
        self.font = font
        self._texts: dict[tuple[int, str], str] = {}  # of the glyphs that have been asked for

    def text(self, code: int, given: str) -> str:
        """The text of a code for which a library gives this, or nothing."""
        if (text := self._texts.get((code, given))) is None:
            text = self._texts[code, given] = self._text(code, given)
        return text

    def _text(self, code: int, given: str) -> str:
        if code in self.corrected:
            return self.corrected[code]
        return self.recovered.get(code, given) if not given or has_no_meaning(given, self.font.name) else given

    @cached_property
    def corrected(self) -> dict[int, str]:
        """The codes that would be misread as something that looks right. For a sound font, this opens no program."""
        if self.font.is_composite:
            return self._corrected_cids()
        stated, names = self.font.stated, self.font.differences
        if is_dingbats(self.font.name):
            return {} if stated else self.recovered
        if original := encoding_of_copy(self.font.name):
            codes = {code: code for code in ASCII} | {code: _latin_code(name) for code, name in names.items()}
            # A map that says more than the name does has been made with care.
            named = {code: was for code, was in codes.items() if stated.get(code, chr(was)) in (chr(was), "\ufffd")}
            return {code: original[was] for code, was in named.items() if was in original}
        if self._map_contradicts_names():
            return {code: text for code, name in names.items() if (text := text_of_name(name))}
        ligatures = {code: text_of_name(name) for code, name in names.items() if LIGATURE_NAME.match(name)}
        wrong = {code: text for code, text in ligatures.items() if len(_plain(stated.get(code, ""))) < 2}
        if self._bitmap_encoding:
            wrong |= {code: text for code, text in self.recovered.items() if code not in stated}
        return wrong | self._letters_stated_as_spaces()

    @cached_property
    def recovered(self) -> dict[int, str]:
        """All that the font tells of its codes, apart from its Unicode map."""
        font = self.font
        if font.is_composite:
            return {} if font.has_known_cids else self._recovered_cids()
        names, texts = font.differences, {}
        if font.base_encoding and not symbol_codes(font.name):
            texts = {code: char for code, char in ASCII.items() if char.isalnum()}
        elif font.kind == "TrueType":
            texts = symbol_codes(font.name) or font.program.texts_by_code()
        elif font.kind != TYPE_3:
            names = font.program.encoding() | names
            texts = symbol_codes(font.name) or ({} if font.is_embedded else encoding_by_name(font.name))
        texts = {code: text for code, text in texts.items() if code not in names}
        by_number = self._bitmap_encoding or encoding_by_name(font.name)
        for code, name in names.items():
            text = DINGBAT_NAMES.get(name) if is_dingbats(font.name) else None
            if text := text or (_is_number(name, code) and by_number.get(code)) or text_of_name(name):
                texts[code] = text
        return texts

    @cached_property
    def _bitmap_encoding(self) -> dict[int, str]:
        font = self.font
        if font.kind != TYPE_3 or not all(_is_number(name, code) for code, name in font.differences.items()):
            return {}
        return encoding_by_widths({code: width for code, width in font.widths() if width and code in font.differences})

    def _map_contradicts_names(self) -> bool:
        """A map that agrees with most glyph names, but has nonsense for a well-named glyph, is wrong in others too."""
        stated = self.font.stated
        pairs = [
            (stated[code].translate(ADOBE_PRIVATE), name)
            for code, name in self.font.differences.items()
            if code in stated
        ]
        if not any(is_unknown(text) and text_of_name(name).strip() for text, name in pairs):
            return False
        letters = [text == name for text, name in pairs if len(name) == 1 and not is_unknown(text)]
        return 2 * sum(letters) >= len(letters)

    def _letters_stated_as_spaces(self) -> dict[int, str]:
        """The glyph that a font's map calls a plain space needs no second look, unless there are several."""
        blanks = {code: text for code, text in self.font.stated.items() if text in _BLANKS}
        if not self.font.is_composite:
            names = self.font.differences
            blanks = {
                code: text for code, text in blanks.items() if names.get(code, chr(code % 256)) not in _SPACE_NAMES
            }
        if list(blanks.values()) == [" "] and (self.font.is_composite or self._is_narrow(*blanks)):
            return {}
        return {code: text for code in blanks if (text := self.recovered.get(code, "").strip())}

    def _is_narrow(self, code: int) -> bool:
        first = self.font.entries.get("FirstChar")
        width = self.font.entries.item("Widths", code - first) if isinstance(first, int) else None
        return isinstance(width, int | float) and width <= WIDEST_SPACE

    def _corrected_cids(self) -> dict[int, str]:
        font, stated = self.font, self.font.stated
        if not font.is_embedded:
            return {}
        if font.to_unicode.is_identity or font.entries.text("ToUnicode").startswith("Identity"):
            # Producers that mean it have a table from characters to glyphs.
            return {} if font.inner.within("CIDToGIDMap") else self.recovered
        text = "".join(stated.values())
        # A producer that pairs glyphs with characters in turn goes wrong wherever the script reorders or joins them.
        if CLUSTERED.search(text):
            whole = font.program.has_substitutions()
            doubted = [code for code, text in stated.items() if whole or len(text) == 1]
            wrong = {code: text for code in doubted if CLUSTERED.match(text := self.recovered.get(code, ""))}
        elif _ARABIC.search(text):
            forms = {code: text for code in stated if _ARABIC_FORM.match(text := self.recovered.get(code, ""))}
            wrong = {code: _plain(form) for code, form in forms.items() if _skeleton(form) != _skeleton(stated[code])}
        else:
            return self._letters_stated_as_spaces()
        # The first is the true space. The others are letters, which the font may or may not name.
        spaces = sorted(code for code, text in stated.items() if text == " ")
        unnamed = dict.fromkeys(spaces[1:] if len(spaces) > MOST_SPACES else (), "\ufffd")
        return {code: self.recovered.get(code, text) for code, text in unnamed.items()} | wrong

    def _recovered_cids(self) -> dict[int, str]:
        texts = self.font.program.texts_by_glyph()
        if not texts or not (table := self.font.inner.within("CIDToGIDMap")):
            return texts
        data = table.data(LARGEST_STREAM)[: 2 << 16]
        glyphs = struct.unpack_from(f">{len(data) // 2}H", data)
        return {cid: texts[glyph] for cid, glyph in enumerate(glyphs) if glyph and glyph in texts}


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _skeleton(text: str) -> str:
    return _plain(text).translate(_SHARED_FORMS)


def _latin_code(name: str) -> int:
    """The code that a glyph's name stands for, as in "C21" or "thorn"."""
    number = _NUMBERED.fullmatch(name)
    return int(number[1]) if number else ord(text_of_name(name)[:1] or "\ufffd")


def _is_number(name: str, code: int) -> bool:
    """Whether a glyph's name only repeats its code, as "a12", "C12" and "x0C" do."""
    if len(name) == 1:
        return name == chr(code)
    decimal = _NUMBERED.fullmatch(name)
    return bool(decimal and int(decimal[1]) == code) or (len(name) <= 3 and name.endswith(f"{code:02X}"))
