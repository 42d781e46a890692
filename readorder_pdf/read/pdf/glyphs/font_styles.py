"""What a font's name and widths tell about its style."""

import re
from functools import lru_cache

from ....core.source import Style
from ..entries import Entries

TYPE_3 = "Type3"  # how MuPDF starts the name of a Type 3 font that has none

_SUBSET_PREFIX = re.compile(r"^[A-Z]{6}\+")
# The short forms are those of Adobe's and URW's families, and of TeX's Computer Modern.
_BOLD = re.compile(r"(?i:bold|black|heavy|demi|-medi(?!um))|[-.,](Bd|Blk|Hv|Sb|B\b|BI\b)|^(CM|SF|EC)(SS)?BX|^CMB\d")
_ITALIC = re.compile(r"(?i:ital|oblique|slant|kursiv)|[-.,]\w*(It|Obl)\b|[-.,]B?I\b|^(CM|SF|EC)(BX)?(TI|SL)|^CMMI")
_MONOSPACED = re.compile(
    r"(?i:mono(?!type)|courier|consol|menlo|monaco|typewriter|"
    r"letter ?gothic|prestige|cousine|ocr-?[ab]\b|NimbusMon|code(pro|\b))|^(CM|SF)TT"
)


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


def plain_name(font: str) -> str:
    return _SUBSET_PREFIX.sub("", font)


def has_one_width(font: Entries) -> bool:
    """Whether a simple font is monospaced, which many do not state."""
    if not isinstance(first := font.get("FirstChar"), int):
        return False
    wide, narrow = (font.item("Widths", ord(letter) - first) for letter in "ei")
    if not isinstance(wide, int | float) or not wide or wide != narrow:
        return False
    # A subset may give the letters that it lacks the width of those that it has, such as its digits.
    descriptor = font.within("FontDescriptor")
    if descriptor and (held := descriptor.text("CharSet")) and not {"e", "i"} <= set(held.replace("/", " ").split()):
        return False
    return all(width in (wide, 0) for width in font.get("Widths"))
