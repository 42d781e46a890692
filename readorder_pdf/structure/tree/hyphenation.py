"""Joins the lines of a block: with a space, with nothing, or by removing a hyphen."""

import re
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise

from ...text.scripts import joins_without_space

SOFT_HYPHEN = "\xad"
HYPHENATED_LINES = 0.03  # share of lines that end in a hyphen; compounds alone stay under it
LINES_AT_ONCE = 1000  # that are split into words; all of a long book would take 100 MB
PROVEN_BREAKS = 0.3  # share of those whose word stands whole elsewhere, from which the typesetter breaks words

_HYPHENS = ("-", "\u2010")
_BREAKS = (*_HYPHENS, SOFT_HYPHEN)
_LAST_WORD = re.compile(r"[^\W\d_]+$")
_FIRST_WORD = re.compile(r"[^\W\d_]+")
_ADDRESS = re.compile(r"(?:://|www\.|\w/[\w.]+/|\w@)\S*$")
# After "pre-" and before one of these, the hyphen stands for the rest of a compound.
_CONJUNCTIONS = frozenset(["and", "or", "und", "oder", "bzw", "sowie", "och", "og", "eller"])
# English writes these with a hyphen, whatever they are joined to.
_FIRST_PARTS = frozenset(["self", "well", "non", "half", "quasi"])
_LAST_PARTS = frozenset(["based", "specific", "related", "level", "free", "oriented", "driven", "known", "owned"])


class Joiner:
    """Judges hyphens by how the document writes the same words elsewhere."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._lines = list(lines)

    @cached_property
    def _words(self) -> set[str]:
        # The rest of a broken word is no word.
        whole = [b.partition(" ")[2] if a.endswith(_BREAKS) else b for a, b in pairwise(["", *self._lines])]
        tokens: set[str] = set()
        for start in range(0, len(whole), LINES_AT_ONCE):
            tokens.update(" ".join(whole[start : start + LINES_AT_ONCE]).lower().replace("\u2010", "-").split())
        return {token.strip(".,;:!?()[]\"'“”‘’") for token in tokens}

    @cached_property
    def _breaks_words(self) -> bool:
        """Whether the typesetter hyphenates at all. Word, by default, does not."""
        halves = [_halves(a, b) for a, b in pairwise(self._lines) if a.endswith(_HYPHENS)]
        words = ["".join(pair).lower() for pair in halves if pair]
        proven = sum(word in self._words for word in words)
        return len(words) >= HYPHENATED_LINES * len(self._lines) or proven >= max(2, PROVEN_BREAKS * len(words))

    def ending(self, text: str, following: str | None) -> tuple[str, bool]:
        """The line's text as it runs on into the following line, and whether a hyphen was taken out."""
        last = text[-1]
        if last == SOFT_HYPHEN:
            return (text[:-1], True) if following else (text[:-1] + "-", False)
        if following is None:
            return text, False
        if last in "-\u2010–—/@" and len(text) > 1 and text[-2] != " ":
            return self._across_hyphen(text, following) if last in _HYPHENS else (text, False)
        if last > "\u2000" and (last in "，。、；：）" or joins_without_space(text, following)):
            return text, False
        return text + " ", False

    def _across_hyphen(self, text: str, following: str) -> tuple[str, bool]:
        halves = _halves(text, following)
        if halves is None or _ADDRESS.search(text[-200:]):
            return text, False
        head, tail = halves
        first, second = head.lower(), tail.lower()
        if f"{first}-{second}" in self._words and first + second not in self._words:
            return text, False
        if first + second in self._words:
            return text[:-1], True
        if second in _CONJUNCTIONS:
            return text + " ", False
        in_chain = following[len(tail) : len(tail) + 1] == "-" or text[: -len(head) - 1].endswith("-")
        return (text, False) if self._is_compound(head, tail, in_chain) else (text[:-1], True)

    def _is_compound(self, head: str, tail: str, in_chain: bool) -> bool:
        """For two halves that the document never writes together. `in_chain` is for such as "door-to-door"."""
        first, second = head.lower(), tail.lower()
        if tail[0].isupper() != head[-1].isupper() or len(head) == 1 or second in _LAST_PARTS:
            return True
        if first in _FIRST_PARTS and len(second) > 3:
            return True
        if not self._breaks_words:
            return in_chain or any(len(word) > 2 and word in self._words for word in (first, second))
        if first not in self._words or second not in self._words:
            return False
        # German closes up its compounds, and starts them with a capital.
        return in_chain or (len(first) > 3 and len(second) > 4 and head.islower())


def _halves(text: str, following: str) -> tuple[str, str] | None:
    head, tail = _LAST_WORD.search(text[-40:-1]), _FIRST_WORD.match(following)
    return (head[0], tail[0]) if head and tail else None
