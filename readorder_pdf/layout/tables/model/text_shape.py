"""Features of a line by itself: its style, and the shape of its text. No feature knows a word."""

from itertools import pairwise

from ....core.layout import TextLine
from ....text.numbers import is_numeric
from ....text.scripts import UNSPACED

CHARACTER_CLASSES = 12
WIDE_SPACE = 0.55  # ems


def shape_of(line: TextLine) -> tuple[float, ...]:
    """Numbers from 0 up, of which the last two are the classes of the first and the last character."""
    text, runs = line.text, line.runs
    length, style = len(text), runs[-1].style
    classes = text.translate(_CLASS_OF)
    spaces = text.count(" ") + (0 if text.isascii() else len(UNSPACED.findall(text)) // 2)
    return (
        length / 8,
        spaces / 2,
        (text.find(" ") + 1 or length) / 4,
        len(runs) - 1,
        len(runs) > 1 and sum([b.x0 - a.x1 > WIDE_SPACE * line.size for a, b in pairwise(runs)]),
        2 * classes.count(_DIGIT) / length,
        2 * classes.count(_CAPITAL) / length,
        4 * classes.count(_OPERATOR) / length,
        4 * classes.count(_BRACKET) / length,
        4 * classes.count(_COMMA) / length,
        length < 25 and is_numeric(text),
        "...." in text or ". . ." in text,
        "___" in text,
        ":" in text,
        style.bold,
        runs[0].style.bold,
        style.italic,
        style.monospaced,
        style.colour != 0,
        line.sideways,
        line.text_x0 is not None,
        ord(classes[0]),
        ord(classes[-1]),
    )


_SMALL, _CAPITAL, _UNCASED, _DIGIT, _STOP, _COLON, _COMMA, _DASH, _BRACKET, _UNIT, _OPERATOR, _OTHER = map(
    chr, range(CHARACTER_CLASSES)
)


def _class_of(character: str) -> str:
    if character.isalpha():
        return _SMALL if character.islower() else _CAPITAL if character.isupper() else _UNCASED
    signs = {".!?。": _STOP, ":：": _COLON, ",;，、": _COMMA, "-–—−\xad": _DASH, "()[]（）": _BRACKET, "$€£¥₹%": _UNIT}
    signs["=+<>{}×·∑∫≤≥^|\\/*"] = _OPERATOR
    return _DIGIT if character.isdigit() else next((kind for some, kind in signs.items() if character in some), _OTHER)


class _Classes(dict[int, str]):
    def __missing__(self, code: int) -> str:
        return self.setdefault(code, _class_of(chr(code)))


_CLASS_OF = _Classes()
