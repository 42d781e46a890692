"""The standard encodings of TeX's fonts, for those whose glyphs have a number in place of a name."""

import re
from collections.abc import Mapping

from .symbols import symbol_codes

WHOLE_LIGATURE = 0.8  # of twice the width of "f"; "ff" is wider, and the alpha at the same code narrower
FEWEST_LETTERS = 3  # small ones, from which a font is one for text

Encoding = dict[int, str]


def _encoding(*rows: str, first: int = 0) -> Encoding:
    return {code: char for code, char in enumerate("".join(rows), first) if char != "\ufffd"}


_GREEK = "ΓΔΘΛΞΠΣΥΦΨΩ"
ASCII = {code: chr(code) for code in range(33, 127)}
_OT1 = (
    ASCII | _encoding(_GREEK, "ﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ") | dict(zip(b"\"'<>\\^_`{|}~\x7f", "”’¡¿“ˆ˙‘–—˝˜¨", strict=True))
)
_T1 = (
    ASCII
    | _encoding("`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—\u200c\ufffdıȷﬀﬁﬂﬃﬄ␣")
    | {39: "’", 96: "‘", 127: "-"}
    | _encoding("ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£", first=128)
    | {code: chr(code) for code in range(192, 256)}
    | {215: "Œ", 223: "SS", 247: "œ", 255: "ß"}
)
_T2A = (
    {code: char for code, char in _T1.items() if code < 128}
    | {156: "Ё", 157: "№", 188: "ё", 189: "„", 190: "«", 191: "»"}
    | _encoding(*map(chr, range(ord("А"), ord("я") + 1)), first=192)
)
_OML = (
    ASCII
    | _encoding(_GREEK, "αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁↪↩▷◁0123456789.,</>⋆∂")
    | dict(zip(b"[\\]^_`{|}~\x7f", "♭♮♯⌣⌢ℓıȷ℘\u20d7⁀", strict=True))
)
_OMS = _encoding(
    "−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338↦∀∃¬∅ℜℑ⊤⊥",
    "ℵABCDEFGHIJKLMNOPQRSTUVWXYZ∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√∐∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠",
)
_OMX = _encoding(
    "()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐",
    "⎝⎠⎜⎟⟨⟩⊔⊔∮∮⊙⊙⊕⊕⊗⊗∑∏∫∪∩⊎∧∨∑∏∫∪∩⊎∧∨∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√√⏐⌜‖↑↓╭╮╰╯⇑⇓",
)
_FAMILIES = (
    (re.compile(r"CMMIB?\d|LMMathItalic", re.IGNORECASE), _OML),
    (re.compile(r"CMB?SY\d|LMMathSymbols", re.IGNORECASE), _OMS),
    (re.compile(r"CMEX\d|LMMathExtension", re.IGNORECASE), _OMX),
    (re.compile(r"CM(R|B|BX|TI|SL|SS|SSI|SSBX|BXTI|CSC)\d", re.IGNORECASE), _OT1),
    (re.compile(r"(EC|SF)[A-Z]{2}\d{4}", re.IGNORECASE), _T1),
)
# The journals that are set with Advent 3B2 use copies of these fonts, whose glyphs are named as if they were Latin.
_COPIES = {
    "AdvP4C4E74": _OMS | dict(zip(b"\xbc\xbd\xde\xf0\xfe", "=[)(+", strict=True)),
    "AdvP4C4E51": _OML,
    "AdvP4C4E46": _OMX,
    "AdvPSSym": symbol_codes("Symbol"),
}
_RELATIONS = (2, 6, 17, 18, 20, 21, 24, 25, 26)  # as wide as the minus sign, in a font of symbols


def encoding_by_name(font: str) -> Encoding:
    return next((encoding for family, encoding in _FAMILIES if family.match(font)), {})


def encoding_of_copy(font: str) -> Encoding:
    return next((encoding for name, encoding in _COPIES.items() if font.endswith(name)), {})


def encoding_by_widths(widths: Mapping[int, float]) -> Encoding:
    """For a bitmap font, which has no name, from the glyphs that it holds. Empty if they do not tell."""
    codes = widths.keys()
    if not codes or (min(codes) <= 1 and 2 < len(codes) == max(codes) - min(codes) + 1 < 127):
        return {}  # numbered as they come
    letters = {chr(code): width for code, width in widths.items() if ord("a") <= code <= ord("z")}
    if 0 in codes and not letters.keys() >= set("aeo"):
        if widths.get(1) == widths[0]:
            return _OMX
        if all(widths[code] == widths[0] for code in _RELATIONS if code in codes):
            return _OMS
    if _is_math_italic(letters, widths.get(11)):
        return _OML
    if len(letters) < FEWEST_LETTERS:
        return {}
    if sum(code >= 224 for code in codes) > len(letters):
        return _T2A
    if max(codes) > 127:
        return _T1
    if codes & range(11, 16):
        return _OT1
    if codes & {21, 27, 28, 29, 30, 31} and not codes & {25, 26, 123, 127}:
        return _T1
    paired_quotes, lone_dash = codes >= {34, 92}, 123 in codes and 125 not in codes
    if len(set(letters.values())) > 1 and (paired_quotes or lone_dash or codes & {18, 19, 25, 127}):
        return _OT1
    return _T1 if codes >= {16, 17} else ASCII


def _is_math_italic(letters: Mapping[str, float], eleventh: float | None) -> bool:
    """In a font for text, the first of each pair is hardly wider than the second, if at all."""
    ratios = [letters[a] / letters[b] for a, b in ("ft", "xy", "db", "fe") if a in letters and b in letters]
    if eleventh and "f" in letters and len(set(letters.values())) > 1:
        return eleventh < WHOLE_LIGATURE * 2 * letters["f"] and all(ratio > 1 for ratio in ratios)
    return bool(ratios) and min(ratios) > 1.03 and max(ratios) > 1.13
