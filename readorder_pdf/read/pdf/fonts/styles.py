"""Whether a font is bold, italic or monospaced: by its name, its descriptor and its widths."""

import re
from functools import lru_cache
from typing import NamedTuple

from ....core.source import Style
from .dictionary import FontDictionary, plain_name

BOLD_WEIGHT = 600  # semibold
BOLD_STEMS = (120, 220)  # thousandths of an em; regular faces stay below, and only pictures go above
LEAST_SLANT = 5  # degrees
SAME_WIDTH = 0.01  # the share by which rounding makes equal widths differ
MOST_ODD_WIDTHS = 2  # glyphs of a monospaced font that have another width, such as its sign for a missing one
UNNAMED_GLYPHS = 20  # of one width, from which a font is monospaced whatever they are; digits and signs are fewer
FULL_WIDTH = 900  # thousandths of an em; Chinese characters and icons are all as wide as this

_FIXED_PITCH, _ITALIC_FLAG, _FORCE_BOLD = 1, 1 << 6, 1 << 18  # a font descriptor's flags
_NARROW, _WIDE = frozenset("ijlftrI"), frozenset("abdeghmnopquwABCDGHMNOQRUW")
# The short forms are those of Adobe's and URW's families, of Japanese weights, and of TeX's fonts.
_BOLD = re.compile(
    r"(?i:bold|black|heavy|demi|fett|-medi(?!um)|-ultra\b)|[-.,](Bd|Blk|Hv|Sb|B\b|BI\b|W[6-9]\b)|[a-z]Bd\b"
    r"|^(?i:(CM|SF|EC)(SS)?BX|CM(B|MIB|BSY|SSDC)\d|(SF|EC)(RB|B[IL]|S[XO]|XC)\d|(r|t1|n)?[tp]xb)"
    r"|^Lin(Libertine|Biolinum)[OT]?[BZ]I?$"
)
_ITALIC = re.compile(
    r"(?i:ital|oblique|slant|kursiv)|[-.,]\w*(It|Obl)\b|[-.,]B?I\b"
    r"|^(?i:(CM|SF|EC)(BX)?(TI|SL)|CM(MI|SSI|ITT)|(SF|EC)(B[IL]|S[IOT]|IT)\d)|^Lin(Libertine|Biolinum)[OT]?[BZ]?I$"
)
_MONOSPACED = re.compile(
    r"(?i:mono(?!type)|courier|consol|menlo|monaco|typewriter|letter ?gothic|prestige|cousine|ocr-?[ab]\b|NimbusMon"
    r"|code(pro|\b)|^(CM|SF|EC)(I|SL)?TT|^(SF|EC)[IS]T\d|^(t1x|tx)b?tt)"
)
_NOT_BOLD = re.compile(r"(?i:regu|roman|book|light|thin|normal|medium|solid|icon|sym|^(CM|MS[AB]M|SF|EC)[A-Z]*\d)")
_SYMBOLS = re.compile("(?i:sy)")  # TeX's fonts of symbols state a slant, though only their capitals have it


class Traits(NamedTuple):
    bold: bool = False
    italic: bool = False
    monospaced: bool = False


@lru_cache(maxsize=4096)
def style_of(font: str, colour: int, bold: bool = False, italic: bool = False, monospaced: bool = False) -> Style:
    """The flags are what the font states of itself; many state nothing, so the name counts too."""
    name = plain_name(font)
    return Style(
        name,
        bold or bool(_BOLD.search(name)),
        italic or bool(_ITALIC.search(name)),
        monospaced or bool(_MONOSPACED.search(name)),
        colour,
    )


def traits_of(font: FontDictionary) -> Traits:
    """What the dictionary tells. A name that gives the weight is more reliable than the numbers."""
    flags = int(_number(font, "Flags"))
    bold = not _NOT_BOLD.search(font.name) and _states_bold(font, flags)
    slanted = abs(_number(font, "ItalicAngle")) >= LEAST_SLANT and not _SYMBOLS.search(font.name)
    return Traits(bold, slanted or bool(flags & _ITALIC_FLAG), bool(flags & _FIXED_PITCH) or _has_one_width(font))


def _number(font: FontDictionary, key: str) -> float:
    value = descriptor.get(key) if (descriptor := font.descriptor) else None
    return value if isinstance(value, int | float) else 0


def _states_bold(font: FontDictionary, flags: int) -> bool:
    if weight := _number(font, "FontWeight"):
        return weight >= BOLD_WEIGHT
    if flags & _FORCE_BOLD:
        return True
    # Only a Type 1 font knows its stems. Where it does not, Ghostscript states 15% of its width.
    if font.kind != "Type1" or not BOLD_STEMS[0] <= (stem := _number(font, "StemV")) <= BOLD_STEMS[1]:
        return False
    right = font.descriptor.item("FontBBox", 2) if font.descriptor else None
    return not (isinstance(right, int | float) and abs(0.15 * right - stem) <= 1)


def _has_one_width(font: FontDictionary) -> bool:
    """Whether narrow and wide letters are as wide as each other, which many fonts do not state."""
    groups: dict[float, list[int]] = {}
    for code, width in font.widths():
        if width > 0:
            alike = next((other for other in groups if abs(other - width) <= SAME_WIDTH * width), width)
            groups.setdefault(alike, []).append(code)
            if len(groups) > 1 and sum(sorted(map(len, groups.values()))[:-1]) > MOST_ODD_WIDTHS:
                return False
    if font.is_composite and isinstance(usual := font.inner.get("DW") or 1000, int | float) and usual > 0:
        listed = {code for codes in groups.values() for code in codes}
        alike = next((other for other in groups if abs(other - usual) <= SAME_WIDTH * usual), usual)
        groups.setdefault(alike, []).extend(font.stated.keys() - listed)
    width, codes = max(groups.items(), key=lambda group: len(group[1]), default=(0, []))
    others = sum(map(len, groups.values())) - len(codes)
    if not codes or width >= FULL_WIDTH or others > min(MOST_ODD_WIDTHS, len(codes) // 8):
        return False
    if font.is_composite and not font.stated:
        return len(codes) >= UNNAMED_GLYPHS
    letters = {font.stated.get(code) or font.differences.get(code) or chr(code % 256) for code in codes}
    # A subset may give the letters that it lacks the width of those that it has, such as its digits.
    if font.descriptor and (held := font.descriptor.text("CharSet")):
        letters &= set(held.replace("/", " ").split())
    return bool(letters & _NARROW and letters & _WIDE)
