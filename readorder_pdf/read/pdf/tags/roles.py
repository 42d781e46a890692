"""The standard type of a structure element, by the file's role maps."""

import re
from collections.abc import Hashable

from ..entries import DEEPEST, Entries

INLINE = frozenset(
    {"Span", "Link", "Annot", "Reference", "Quote", "Em", "Strong", "Sub", "NonStruct", "Private"}
    | {"Ruby", "RB", "RT", "RP", "Warichu", "WT", "WP"}
)
INLINE_IN_TEXT = frozenset({"Code", "Formula", "Lbl", "BibEntry", "Form"})  # elsewhere, each is a block
ROW_GROUPS = frozenset({"THead", "TBody", "TFoot"})

_TEXT_BLOCK = re.compile(r"P|H|H[1-9][0-9]?|Title")
_OTHERS = frozenset(
    {"Document", "DocumentFragment", "Part", "Art", "Sect", "Div", "Aside", "BlockQuote", "Caption", "Index"}
    | {"TOC", "TOCI", "L", "LI", "LBody", "Table", "TR", "TH", "TD", "Note", "FENote", "Figure", "Artifact"}
)
_STANDARD = INLINE | INLINE_IN_TEXT | ROW_GROUPS | _OTHERS
_STANDARD_NAMESPACES = ("http://iso.org/pdf/ssn", "http://iso.org/pdf2/ssn")
_MATHML = "http://www.w3.org/1998/Math/MathML"


def is_text_block(role: str) -> bool:
    return bool(_TEXT_BLOCK.fullmatch(role))


class Roles:
    def __init__(self) -> None:
        self._known: dict[tuple[str, Hashable], str] = {}

    def of(self, element: Entries, root: Entries) -> str:
        """Empty if the maps lead to no standard type."""
        name, namespace = element.text("S"), element.within("NS")
        key = name, namespace.identity() if namespace else None
        if key not in self._known:
            self._known[key] = _mapped(name, namespace, root.within("RoleMap"))
        return self._known[key]


def _mapped(name: str, namespace: Entries | None, default_map: Entries | None) -> str:
    """Follows the maps to the first standard type. The bound also ends a circle."""
    for _ in range(DEEPEST):
        address = namespace.text("NS") if namespace else _STANDARD_NAMESPACES[0]
        if address == _MATHML:
            return "Formula" if name == "math" else "Span"
        if address in _STANDARD_NAMESPACES and (name in _STANDARD or is_text_block(name)):
            return name
        role_map = namespace.within("RoleMapNS") if namespace else default_map
        target = role_map.get(name) if role_map else None
        if isinstance(target, list) and len(target) == 2 and isinstance(target[1], Entries):
            target, namespace = target
        else:
            namespace = None
        if not isinstance(target, str):
            break
        name = target
    return ""
