"""The page labels that a PDF states, such as "iv" or "A-2"."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import Any

from .entries import Entries

MOST_NODES = 10_000  # of the tree of labels that are visited; it also ends a circle
LARGEST_SPELLED = 5000  # a larger number is not written in Roman numerals or letters

_ROMAN = dict(M=1000, CM=900, D=500, CD=400, C=100, XC=90, L=50, XL=40, X=10, IX=9, V=5, IV=4, I=1)  # noqa: C408


class PageLabels:
    def __init__(self, catalog: Entries) -> None:
        rules = {
            start: (rule.text("S"), _prefix(rule), first if isinstance(first := rule.get("St"), int) else 1)
            for start, rule in _pairs(catalog.within("PageLabels"))
            if isinstance(start, int) and isinstance(rule, Entries)
        }
        self._starts, self._rules = sorted(rules), rules

    def of(self, number: int) -> str | None:
        if not (place := bisect_right(self._starts, number - 1)):
            return None
        start = self._starts[place - 1]
        style, prefix, first = self._rules[start]
        return prefix + _written(first + number - 1 - start, style) or None


def _prefix(rule: Entries) -> str:
    return prefix if isinstance(prefix := rule.get("P"), str) else ""


def _pairs(root: Entries | None) -> Iterator[tuple[Any, Any]]:
    waiting = [root] if root else []
    for _ in range(MOST_NODES):
        if not waiting:
            return
        node = waiting.pop()
        if isinstance(numbers := node.get("Nums"), list):
            yield from zip(numbers[::2], numbers[1::2], strict=False)
        if isinstance(kids := node.get("Kids"), list):
            waiting += [kid for kid in kids if isinstance(kid, Entries)]


def _written(value: int, style: str) -> str:
    if style not in ("D", "R", "r", "A", "a"):
        return ""
    if style == "D" or not 0 < value <= LARGEST_SPELLED:
        return str(value)
    text = ""
    if style in "Aa":
        text = chr(ord("A") + (value - 1) % 26) * ((value - 1) // 26 + 1)
    else:
        for letters, worth in _ROMAN.items():
            count, value = divmod(value, worth)
            text += letters * count
    return text.lower() if style.islower() else text
