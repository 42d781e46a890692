"""Characters that name the glyphs on the page, where other characters are meant."""

import re
import unicodedata

# For a character class: accents, Thai marks, radicals and compatibility ideographs.
MISSPELT = "\u0300-\u036f\u0e33\u0e48-\u0e4d↦\u2e80-\u2fd5\uf900-\ufaff"

_VARIANT = re.compile("[\u2e80-\u2fd5\uf900-\ufaff]")
# The radicals of the supplement that are also whole characters. Unicode gives them no decomposition.
_RADICALS = str.maketrans(
    "⺠⻁⻄⻅⻆⻉⻋⻑⻒⻓⻔⻘⻙⻚⻛⻜⻝⻢⻣⻤⻥⻦⻧⻨⻩⻪⻫⻬⻭⻮⻯⻰⻱⻲⻳⺟",
    "民虎西见角贝车長镸长门青韦页风飞食马骨鬼鱼鸟卤麦黄黾斉齐歯齿竜龙龜亀龟母",
)
_THAI = re.compile("[\u0e01-\u0e2e]")
# Thai fonts for Windows keep their shifted marks and tailless letters in the private use area.
_THAI_VARIANTS = {
    code: chr(0x0E00 + low)
    for code, low in enumerate(bytes.fromhex("10 34353637 48494a4b4c 48494a4b4c 0d 314d47 48494a4b4c 38393a"), 0xF700)
}
_RULES = (
    # The vowel am is drawn as a ring and the vowel aa, with any tone mark between them.
    (re.compile("\u0e4d([\u0e48-\u0e4b]?)[\u0e32\u0e33]|\u0e33([\u0e48-\u0e4b]?)\u0e32"), "\\1\\2\u0e33"),
    (re.compile("(?<=[\u0e01-\u0e2e\u0e48-\u0e4b]) \u0e33"), "\u0e33"),
    (re.compile("([\u0e48-\u0e4c])([\u0e31\u0e34-\u0e39])"), r"\2\1"),  # a vowel is written before the tone
    # TeX draws the stroke of "not" before its relation, and a bar before the arrow of "maps to".
    (re.compile("(?<![=<>∈∋≡∼≃≈≤≥⊂⊃⊆⊇|])\u0338 ?([=<>∈∋≡∼≃≈≤≥⊂⊃⊆⊇|])"), "\\1\u0338"),
    (re.compile("↦ ?→"), "↦"),
)


def _usual_form(match: re.Match[str]) -> str:
    """macOS names a glyph by all the characters that share it, so a variant beside its usual form is dropped."""
    usual, text, place = unicodedata.normalize("NFKC", match[0].translate(_RADICALS)), match.string, match.start()
    twin = text[place + 1 : place + 2] if match[0] < usual else text[max(0, place - 1) : place]
    return "" if twin == usual != match[0] else usual


def respelt(text: str) -> str:
    """Composed, as NFC. Browsers name a Chinese character by the radical that shares its glyph."""
    text = _VARIANT.sub(_usual_form, text)
    if _THAI.search(text):
        text = text.translate(_THAI_VARIANTS)
    for pattern, meant in _RULES:
        text = pattern.sub(meant, text)
    return unicodedata.normalize("NFC", text)
