"""How a list counts, for the vocabularies that number items by themselves."""

from string import ascii_lowercase
from typing import Literal, NamedTuple

from ...core.document import List

_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = ["x" * (number // 10) + _UNITS[number % 10] for number in range(1, 40)]
_TICKS = ("☐", "☑", "☒", "✓", "✔", "✗", "✘")  # unlike a bullet, they say something

Style = Literal["bullet", "1", "a", "A", "i", "I", "printed"]
_SEQUENCES: dict[Style, list[str]] = {
    "i": _ROMAN,
    "I": [numeral.upper() for numeral in _ROMAN],
    "a": list(ascii_lowercase),
    "A": list(ascii_lowercase.upper()),
}


class Numbering(NamedTuple):
    style: Style  # "printed" where only the markers themselves will do, as for 4.2 or a ticked box
    start: int = 1


def numbering_of(node: List) -> Numbering:
    if not node.ordered:
        telling = any(item.marker in _TICKS or any(map(str.isdigit, item.marker)) for item in node.items)
        return Numbering("printed" if telling else "bullet")
    counts = [item.marker.strip("().") for item in node.items]
    if counts[0].isascii() and counts[0].isdigit() and len(counts[0]) < 10:
        start = int(counts[0])
        if counts == [str(start + step) for step in range(len(counts))]:
            return Numbering("1", start)
    for style, sequence in _SEQUENCES.items():
        if counts[0] in sequence and counts == sequence[(index := sequence.index(counts[0])) : index + len(counts)]:
            return Numbering(style, index + 1)
    return Numbering("printed")
