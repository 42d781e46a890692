"""A reference as one string of letters, and the places in it where a line may stand."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

Span = tuple[int, int]

NEAR_MATCH = 88  # % alike; lets a footnote mark or a field's result differ
LONG_ENOUGH = 12  # letters from which a line is unlikely to match by chance
SHORT_WORD = 3  # letters up to which a line must be whole words, since so few are part of many others
GRAM, STRIDE = 8, 5  # the index holds 8 letters from every fifth place, so any 12 letters contain an entry
COMMON_GRAM = 50  # places from which an entry says nothing about where a near match is
LABEL_WORDS = 2  # as in "Chapter 4" or "Article IV."

_WORD = re.compile(r"[^\W_\u0640]+")  # without the stroke that stretches Arabic words
_NOTE_MARK = re.compile(r"(?<=[^\d\s])(?:\d{1,3}|(?<=\W)[ivx]{1,4})(?=\W|$)")
_LABEL = re.compile(r"\W*(?:[^\W\d]?[\d.\-–]*\d[^\W\d]?|\w|[ivxlc]+|[IVXLC]+|(\w)\1(?=[.)]))\W*")
_LEADING_NUMBER = re.compile(r"^\W*第?\d[\d.]*[章条節节]?")
_UNSPACED = re.compile(
    "[\u0e00-\u109f\u1780-\u17ff\u2e80-\ud7ff\U00020000-\U0003ffff]"
)  # a line may end at any of these


def _words(text: str) -> list[str]:
    return _WORD.findall(unicodedata.normalize("NFKC", text).casefold())


def squeezed(text: str) -> str:
    """Letters and digits only, so that wrapping, hyphens, ligatures and quotes make no difference."""
    return "".join(_words(text))


class Letters:
    def __init__(self, paragraphs: Sequence[str]) -> None:
        words = [_words(paragraph) for paragraph in paragraphs]
        self.paragraphs = paragraphs
        self.whole = "".join(word for paragraph in words for word in paragraph)
        self.starts = [0, *accumulate(sum(map(len, paragraph)) for paragraph in words)]  # and the end of the last
        # In a text file, tabs part a table's cells, and a number from its paragraph.
        parts = (part for paragraph in paragraphs for part in paragraph.split("\t"))
        self._paragraph_edges = {0, *accumulate(len(squeezed(part)) for part in parts)}
        self._word_edges = {0, *accumulate(len(word) for paragraph in words for word in paragraph)}
        self._word_edges.update(edge for letter in _UNSPACED.finditer(self.whole) for edge in letter.span())
        self._found: dict[str, list[Span]] = {}
        self._index: dict[str, list[int]] = defaultdict(list)
        for place in range(0, len(self.whole) - GRAM + 1, STRIDE):
            self._index[self.whole[place : place + GRAM]].append(place)

    def exactly(self, wording: str) -> list[Span]:
        """Every place of squeezed text, in order."""
        if wording not in self._found:
            starts = sorted(self._long_starts(wording)) if len(wording) >= LONG_ENOUGH else self._short_starts(wording)
            self._found[wording] = [(start, start + len(wording)) for start in starts]
        return self._found[wording]

    def places(self, text: str) -> list[Span]:
        """Every place of a line, as it is or without what Word adds by itself: a number before it, a note's mark."""
        spans = set(self.exactly(squeezed(text)))
        for marked in dict.fromkeys((text, _NOTE_MARK.sub("", text))):
            if marked != text:
                spans.update(self.exactly(squeezed(marked)))
            for rest in _without_label(marked):
                spans.update(span for span in self.exactly(squeezed(rest)) if span[0] in self._paragraph_edges)
        return sorted(spans)

    def nearly(self, wording: str, around: int) -> list[Span]:
        """Places that differ a little from squeezed text: near `around`, and wherever the index suggests."""
        if len(wording) < LONG_ENOUGH:
            return []
        votes = Counter(
            place - offset
            for offset in range(len(wording) - GRAM + 1)
            for place in self._index.get(wording[offset : offset + GRAM], ())[:COMMON_GRAM]
        )
        guesses = {around, *(start for start, _ in votes.most_common(3))}
        return sorted({span for start in guesses if (span := self._aligned(wording, start))})

    def is_at_edge(self, span: Span) -> bool:
        """Whether a span starts or ends a paragraph or a cell."""
        return not self._paragraph_edges.isdisjoint(span)

    def excerpt(self, number: int, span: Span) -> str:
        """The words of a paragraph that a span touches, as the reference has them."""
        paragraph, (start, end) = self.paragraphs[number], (place - self.starts[number] for place in span)
        reach = [place for place, char in enumerate(paragraph) for _ in squeezed(char)]
        if end - start >= len(reach) or start >= len(reach):
            return paragraph
        return paragraph[reach[start] : reach[end] if end < len(reach) else None].strip()

    def _long_starts(self, wording: str) -> Iterator[int]:
        for offset in range(STRIDE):
            for place in self._index.get(wording[offset : offset + GRAM], ()):
                if place >= offset and self.whole.startswith(wording, place - offset):
                    yield place - offset

    def _short_starts(self, wording: str) -> Iterator[int]:
        """Whole words only. If there are enough letters, one end may be inside a word that the line's end broke."""
        edges, size, place = self._word_edges, len(wording), -1
        needed = 2 if size <= SHORT_WORD else 1
        while size and (place := self.whole.find(wording, place + 1)) >= 0:
            if (place in edges) + (place + size in edges) >= needed:
                yield place

    def _aligned(self, wording: str, guess: int) -> Span | None:
        origin = max(0, guess - len(wording))
        window = self.whole[origin : max(0, guess) + 2 * len(wording)]
        near = len(window) >= len(wording) * NEAR_MATCH / 100 and fuzz.partial_ratio_alignment(
            wording, window, score_cutoff=NEAR_MATCH
        )
        if not near:
            return None
        # Trimmed to what really matches, so that it takes no letter from its neighbours.
        origin += near.dest_start
        blocks = Indel.editops(wording, window[near.dest_start : near.dest_end]).as_matching_blocks()
        solid = [block for block in blocks if block.size > SHORT_WORD]
        return (origin + solid[0].b, origin + solid[-1].b + solid[-1].size) if solid else None


def _without_label(text: str) -> Iterator[str]:
    words = text.split(maxsplit=LABEL_WORDS)
    for count in range(1, len(words)):
        if is_label(words[count - 1]):
            yield " ".join(words[count:])
    if number := _LEADING_NUMBER.match(text):
        yield text[number.end() :]


def is_label(text: str) -> bool:
    """Whether text looks like a list's number or letter, or like a symbol that its font maps to a letter."""
    return len(text) <= 2 * LONG_ENOUGH and bool(_LABEL.fullmatch(text.strip()))
