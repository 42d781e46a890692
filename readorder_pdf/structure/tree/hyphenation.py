"""Joins the lines of a block: with a space, with nothing, or by removing a hyphen."""

import re
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise

from ...text.scripts import HANGUL, SPACED_BY_PHRASE, joins_without_space

SOFT_HYPHEN = "\xad"
HYPHENATED_LINES = 0.03  # share of lines that end in a hyphen; compounds alone stay under it
LINES_AT_ONCE = 1000  # that are split into words; all of a long book would take 100 MB
PROVEN_BREAKS = 0.3  # share of those whose word stands whole elsewhere, from which the typesetter breaks words
SPACED_ENDS = 0.15  # share of Korean lines that end in a drawn space, from which the producer draws them all

_HYPHENS = ("-", "\u2010", "\u2011")
_BREAKS = (*_HYPHENS, SOFT_HYPHEN)
_PUNCTUATION = ".,;:!?()[]\"'“”‘’"
_LAST_WORD = re.compile(r"[^\W\d_]+$")
_FIRST_WORD = re.compile(r"[^\W\d_]+")
_SUFFIX = re.compile(r".?(?:ing|ed|ers?|ions?|ments?|ness|able|ably|ly|ity|ive|ous|al|ance|ence|ung|ungen|en)")
_ADDRESS = re.compile(r"(?:://|www\.|\w/[\w.]+/|\w@)\S*$")
_REST_OF_HOST = re.compile(r"(?:com|org|edu|gov)\b")
_REST_OF_PATH = re.compile(r"[a-z\d][\w-]*[./][a-z\d]|(?:net|html?|pdf)\b")
# After "pre-" and before one of these, the hyphen stands for the rest of a compound.
_CONJUNCTIONS = frozenset(["and", "or", "und", "oder", "bzw", "sowie", "och", "og", "eller"])
# English writes these with a hyphen, whatever they are joined to.
_FIRST_PARTS = frozenset(["self", "well", "non", "half", "quasi"])
_LAST_PARTS = frozenset(["based", "specific", "related", "level", "free", "oriented", "driven", "known", "owned"])
# Korean particles and verb endings, which are never a word of their own.
_KOREAN_ENDING = (  # slow to compile, and seldom needed
    "(?:[을를는에의며께]|에[서게는도]|으로[서써는]?|부터|까지|처럼|습니다|니다|[하되]는|하[고여며]|[했였었았]다)(?![가-힣])|다[.]"
)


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
        return {token.strip(_PUNCTUATION) for token in tokens}

    @cached_property
    def _breaks_words(self) -> bool:
        """Whether the typesetter hyphenates at all. Word, by default, does not."""
        halves = [_halves(a, b) for a, b in pairwise(self._lines) if a.endswith(_HYPHENS)]
        words = ["".join(pair).lower() for pair in halves if pair]
        proven = sum(word in self._words for word in words)
        return len(words) >= HYPHENATED_LINES * len(self._lines) or proven >= max(2, PROVEN_BREAKS * len(words))

    @cached_property
    def _draws_spaces(self) -> bool:
        """Whether a Korean line that ends between two words has the space drawn at its end."""
        ends = [line.endswith(" ") for line in self._lines if HANGUL.match(line.rstrip()[-1:])]
        return sum(ends) >= SPACED_ENDS * len(ends) > 0

    def ending(self, text: str, following: str | None) -> tuple[str, bool]:
        """The line's text as it runs on into the following line, and whether a hyphen was taken out."""
        last = text[-1]
        if last == SOFT_HYPHEN:
            if text[:-1].endswith(_HYPHENS):
                return text[:-1], False
            return (text[:-1], True) if following else (text[:-1] + "-", False)
        if following is None:
            return text.rstrip(" "), False
        if last == " " or (SPACED_BY_PHRASE.match(last) and SPACED_BY_PHRASE.match(following)):
            return text, False
        if HANGUL.match(last) and HANGUL.match(following) and self._breaks_korean_word(text, following):
            return text, False
        if last in "-\u2010\u2011–—/@" and len(text) > 1 and text[-2] != " ":
            return self._across_hyphen(text, following) if last in _HYPHENS else (text, False)
        if last == "." and _breaks_address(text, following):
            return text, False
        if last > "\u2000" and (last in "，。、；：）" or joins_without_space(text, following)):
            return text, False
        return text + " ", False

    def _breaks_korean_word(self, text: str, following: str) -> bool:
        """For a line with no space drawn at its end. Korean may break between any two syllables, with no sign."""
        head, tail = text.rpartition(" ")[2].lower(), following.partition(" ")[0].strip(_PUNCTUATION).lower()
        if self._draws_spaces:  # unless the author ended the line, between words that stand whole elsewhere
            return not all(len(word) > 1 and word in self._inner_words for word in (head, tail))
        return bool(re.match(_KOREAN_ENDING, following)) or (head + tail).strip(_PUNCTUATION) in self._inner_words

    @cached_property
    def _inner_words(self) -> set[str]:
        """The words that neither start nor end a line, and so are surely whole."""
        return {word.strip(_PUNCTUATION) for line in self._lines for word in line.lower().split()[1:-1]}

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
            known = any(len(word) > 2 and word in self._words for word in (first, second))
            return in_chain or known or not (head.istitle() or _SUFFIX.fullmatch(second))
        if first not in self._words or second not in self._words:
            return False
        # German closes up its compounds, and starts them with a capital.
        return in_chain or (len(first) > 3 and len(second) > 4 and head.islower())


def _breaks_address(text: str, following: str) -> bool:
    """A web or mail address may be broken after a dot. No sentence starts as its rest does."""
    return bool(_REST_OF_HOST.match(following) or (_REST_OF_PATH.match(following) and _ADDRESS.search(text[-200:])))


def _halves(text: str, following: str) -> tuple[str, str] | None:
    head, tail = _LAST_WORD.search(text[-40:-1]), _FIRST_WORD.match(following)
    return (head[0], tail[0]) if head and tail else None
