"""The Unicode characters that the codes of symbol fonts stand for."""

import re
from functools import lru_cache

PRIVATE = 0xF000  # Windows puts a symbol font's codes here, in the private use area
UNKNOWN = "\x00-\x08\x0e-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd"  # for a character class: what stands for no text
_NONE = "\ufffd"
_UNKNOWN = re.compile(f"[{UNKNOWN}\t-\r]")

# Each row holds 32 codes, from 0x20 on.
_SYMBOL = (
    " !∀#∃%&∋()∗+,−./0123456789:;<=>?",
    "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
    "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼" + _NONE,
    _NONE * 32,
    "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵",
    "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
    "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪" + _NONE + "⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭" + _NONE,
)
# Where a look-alike is far more widely understood than the exact equivalent, as with bullets, it is taken.
_WINGDINGS = (
    " ✏✂✁👓🔔📖🕯☎✆✉🖃📪📫📬📭📁📂📄🗏🗐🗄⌛⌨🖰🖲💻🖴🖫🖬✇✍",
    "🖎✌👌👍👎☜☞☝☟🖐☺😐☹💣☠🏳🏱✈☼💧❄🕆✞🕈✠✡☪☯ॐ☸♈♉",
    "♊♋♌♍♎♏♐♑♒♓🙰🙵●❍■□◻❑❒⬧⧫◆❖⬥⌧⮹⌘❀✿❝❞" + _NONE,
    "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿🙢🙠🙡🙣🙞🙜🙝🙟·•",
    "▪○⭘🞈◉◎🔿▪☐🟂✦★✶✴✹✵⯐⌖⟡⌑⯑✪✰🕐🕑🕒🕓🕔🕕🕖🕗🕘",
    "🕙🕚🕛⮰⮱⮲⮳⮴⮵⮶⮷🙪🙫🙕🙔🙗🙖🙐🙑🙒🙓⌫⌦⮘➢⮙⮛⮈➲⮉⮋←",
    "→↑↓↖↗↙↘🡸➔🡹🡻🡼🡽🡿🡾⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂▭▫✗✓☒☑" + _NONE,
)
_ZAPF_DINGBATS = (
    " ✁✂✃✄☎✆✇✈✉☛☞✌✍✎✏✐✑✒✓✔✕✖✗✘✙✚✛✜✝✞✟",
    "✠✡✢✣✤✥✦✧★✩✪✫✬✭✮✯✰✱✲✳✴✵✶✷✸✹✺✻✼✽✾✿",
    "❀❁❂❃❄❅❆❇❈❉❊❋●❍■❏❐❑❒▲▼◆❖◗❘❙❚❛❜❝❞" + _NONE,
    "❨❩❪❫❬❭❮❯❰❱❲❳❴❵" + _NONE * 18,
    _NONE + "❡❢❣❤❥❦❧♣♦♥♠①②③④⑤⑥⑦⑧⑨⑩❶❷❸❹❺❻❼❽❾❿",
    "➀➁➂➃➄➅➆➇➈➉➊➋➌➍➎➏➐➑➒➓➔→↔↕➘➙➚➛➜➝➞➟",
    "➠➡➢➣➤➥➦➧➨➩➪➫➬➭➮➯" + _NONE + "➱➲➳➴➵➶➷➸➹➺➻➼➽➾" + _NONE,
)
# The glyphs of Zapf Dingbats are named "a1" to "a206". These are their numbers, in the order of the characters above.
_GLYPH_NUMBERS = (
    *(1, 2, 202, 3, 4, 5, 119, 118, 117, *range(11, 17), 105, *range(17, 29), *range(6, 11), *range(29, 75), 203, 75),
    *(204, *range(76, 80), *range(81, 85), *range(97, 101), 89, 90, 93, 94, 91, 92, 205, 85, 206, 86, 87, 88, 95, 96),
    *(*range(101, 105), 106, 107, 108, 112, 111, 110, 109, *range(120, 162), 163, 164, 196, 165, 192, *range(166, 174)),
    *(162, *range(174, 180), 193, 180, 199, 181, 200, 182, 201, 183, 184, 197, 185, 194, 198, 186, 195),
    *range(187, 192),
)
DINGBAT_NAMES = {
    f"a{number}": char
    for number, char in zip(_GLYPH_NUMBERS, "".join(_ZAPF_DINGBATS).replace(_NONE, "").strip(), strict=True)
}
# Of these fonts, only the ticks, boxes, bullets and arrows that documents commonly use.
_WINGDINGS_2 = dict(
    zip(b"OPQRSTUV\x95\x96\x97\x98\x99\x9f\xa0\xa1\xa2\xa3\xae\xbf", "✗✓☒☑☒☒⮾⮿•●●●○▪▪■■☐◆◆", strict=True)
)
_WINGDINGS_3 = dict(zip(b'!"#$fghipqrstuvw|}\x83\x84\xd9\xda\xdb\xdc', "←→↑↓←→↑↓▲▼△▽◀▶◁▷◂▸◀▶←→↑↓", strict=True))
_WEBDINGS = dict(zip(b"3456<=acgnr", "◂▸▴▾■●✓□■●✕", strict=True))
_OFFICE_BULLETS = {0xB7: "•", 0xA7: "▪", 0x6C: "●"}  # kept by the fonts that stand in for Symbol and Wingdings
# Adobe's own use of the private area: old-style digits, small capitals, and the pieces of tall brackets.
ADOBE_PRIVATE = (
    {0xF700 + code: chr(code) for code in (*b"0123456789abcdefghijklmnopqrstuvwxyz", *range(0xE0, 0xF7))}
    | dict(enumerate("‾⏐⎯®©™⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭", 0xF8E5))
    | {0xF6BE: "ȷ", 0xF6D9: "©", 0xF6DA: "®", 0xF6DB: "™"}
)

_FAMILIES = re.compile(
    r"(?P<w2>wingdings[ _-]?2)|(?P<w3>wingdings[ _-]?3)|(?P<w>wingdings)|(?P<web>webdings)"
    r"|(?P<zapf>(?:itc)?zapf ?dingbats|dingbats$)|(?P<symbol>symbol(?:mt|ps|std)?\b|standardsym)"
    r"|(?P<office>(?:open|star)symbol)",
    re.IGNORECASE,
)


def is_unknown(text: str) -> bool:
    """Whether a glyph's text holds a control or a private character, or the sign for an unknown one."""
    return _UNKNOWN.search(text) is not None


def has_no_meaning(text: str, font: str) -> bool:
    """As `is_unknown`, but for the private characters whose meaning in this font is known."""
    return is_unknown(text) and is_unknown(text.translate(ADOBE_PRIVATE).translate(symbol_table(font)))


def is_dingbats(font: str) -> bool:
    return _family(font) == "zapf"


def _family(font: str) -> str:
    return str(match.lastgroup) if (match := _FAMILIES.match(font)) else ""


@lru_cache(maxsize=1024)
def symbol_codes(font: str) -> dict[int, str]:
    """The character for each code of a symbol font; empty for any other font."""
    family = _family(font)
    if rows := {"w": _WINGDINGS, "zapf": _ZAPF_DINGBATS, "symbol": _SYMBOL}.get(family):
        return {code: char for code, char in enumerate("".join(rows), 0x20) if char != _NONE}
    return {"w2": _WINGDINGS_2, "w3": _WINGDINGS_3, "web": _WEBDINGS, "office": _OFFICE_BULLETS}.get(family, {})


@lru_cache(maxsize=1024)
def symbol_table(font: str) -> dict[int, str]:
    """For `str.translate`. A font of pictures has no Latin characters, so those too are its codes."""
    codes = symbol_codes(font)
    table = {PRIVATE + code: char for code, char in codes.items()}
    if codes is not _OFFICE_BULLETS and codes.get(ord("a")) != "α":
        table |= {code: char for code, char in codes.items() if chr(code) not in codes.values()}
    return table
