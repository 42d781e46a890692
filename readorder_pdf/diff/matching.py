"""Gives each line its place in the reference, in order or out of it."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from ..core.document import Line
from .letters import LONG_ENOUGH, Letters, Span, is_label, squeezed
from .longest_chain import heaviest_chain

MOST_PLACES = 30  # of a common line, on either side of where it is expected, that are tried
MOSTLY = 0.8  # of a line's letters that must be found in pieces for it to be moved, not extra


class Matching:
    """`stories` are lists of paragraphs: first the main text, and then those that may stand anywhere in it."""

    def __init__(self, lines: Sequence[Line], stories: Sequence[Sequence[str]]) -> None:
        self.lines = lines
        self.letters = Letters([paragraph for story in stories for paragraph in story])
        self.covered = bytearray(len(self.letters.whole))  # 1 for each letter that a line accounts for
        self.in_order: dict[int, Span] = {}
        self.moved: dict[int, Span] = {}
        self.in_pieces: set[int] = set()  # the moved lines that stand in several places
        self.story_ends = [self.letters.starts[count] for count in accumulate(map(len, stories))]
        self._main_end = self.story_ends[0]
        self._wordings = [squeezed(line.text) for line in lines]
        self.anchors = self._anchors()
        self._expected = list(self._expected_places())
        known: dict[str, list[Span]] = {}
        self._places = [self._places_of(index, known) for index in range(len(lines))]
        self._follow_main_text()
        self._follow_floating_stories()
        self._follow_broken_words()
        self._place_the_rest()

    def story_at(self, place: int) -> int:
        return bisect_right(self.story_ends, place)

    def _anchors(self) -> dict[int, Span]:
        """The long lines that have just one place, and are in order."""
        unique = {
            index: spans
            for index, wording in enumerate(self._wordings)
            if len(wording) >= LONG_ENOUGH
            and len(spans := self.letters.exactly(wording)) == 1
            and spans[0][0] < self._main_end
        }
        return heaviest_chain(unique)

    def _expected_places(self) -> Iterator[int]:
        """Where each line would start, counting on from the last anchor, or back from the first."""
        first = min(self.anchors, default=0)
        place = self.anchors[first][0] - sum(map(len, self._wordings[:first])) if self.anchors else 0
        for index, wording in enumerate(self._wordings):
            place = self.anchors[index][0] if index in self.anchors else place
            yield place
            place += len(wording)

    def _places_of(self, index: int, known: dict[str, list[Span]]) -> list[Span]:
        text, wording, expected = self.lines[index].text, self._wordings[index], self._expected[index]
        if text not in known:
            known[text] = self.letters.places(text)
        spans = known[text]
        if any(abs(start - expected) <= len(wording) for start, _ in _around(spans, expected, 1)):
            return spans
        near = self.letters.nearly(wording, expected)
        return sorted({*spans, *near}) if near else spans

    def _follow_main_text(self) -> None:
        places = {
            index: [span for span in _around(spans, self._expected[index], MOST_PLACES) if span[1] <= self._main_end]
            for index, spans in enumerate(self._places)
        }
        for index, span in heaviest_chain(places).items():
            self._settle(self.in_order, index, span)

    def _follow_floating_stories(self) -> None:
        """A floating story may stand anywhere, but in one piece: the main text must not run through it."""
        main = sorted(self.in_order)
        stories: dict[int, dict[int, list[Span]]] = defaultdict(lambda: defaultdict(list))
        for index, spans in enumerate(self._places):
            if index not in self.in_order:
                for span in spans[bisect_left(spans, (self._main_end, 0)) :]:
                    stories[self.story_at(span[0])][index].append(span)
        for _, candidates in sorted(stories.items()):
            places = {
                index: spans[: 2 * MOST_PLACES]
                for index, spans in candidates.items()
                if index not in self.in_order and index not in self.moved
            }
            for index, span in self._in_one_piece(places, main).items():
                self._settle(self.in_order, index, span)

    def _in_one_piece(self, places: dict[int, list[Span]], main: list[int]) -> dict[int, Span]:
        """The best chain among lines that no line of the main text parts, but for a turn of the page."""
        runs: dict[int, dict[int, list[Span]]] = defaultdict(dict)
        for index, spans in places.items():
            runs[bisect_left(main, index)][index] = spans
        chains = [heaviest_chain(run) for run in runs.values()]
        best = max(chains, key=lambda chain: sum(end - start for start, end in chain.values()), default={})
        for before, after in pairwise(filter(None, chains)):
            last, first = max(before), min(after)
            turns_the_page = self.lines[first].page == self.lines[last].page + 1 and before[last][1] == after[first][0]
            if turns_the_page and (last in best or first in best):
                best = best | before | after
        return best

    def _follow_broken_words(self) -> None:
        """The last letters of a broken word are too few to be looked for, but they come right after its start."""
        for index, wording in enumerate(self._wordings):
            if index not in self.in_order and index - 1 in self.in_order:
                start = self.in_order[index - 1][1]
                span = (start, start + len(wording))
                if self.letters.whole.startswith(wording, start) and not self.covered.count(1, *span):
                    self._settle(self.in_order, index, span)

    def _place_the_rest(self) -> None:
        """The longest lines choose first, since a short one fits by chance into the place of a long one."""
        rest = [index for index in range(len(self.lines)) if index not in self.in_order]
        rest.sort(key=lambda index: -len(self._wordings[index]))
        for index in rest:
            if span := self._best_free(self._places[index], index):
                self._settle(self.moved, index, span)
        for index in rest:
            if index not in self.moved:
                self._place_in_pieces(index)

    def _place_in_pieces(self, index: int) -> None:
        """A line that runs across columns or cells is in the reference, but in several places."""
        words, pieces, first = self.lines[index].text.split(), [], 0
        while first < len(words):
            found, end = None, first + 1
            for last in range(first + 1, len(words) + 1):
                wording = squeezed(" ".join(words[first:last]))
                spans = [span for span in self.letters.exactly(wording) if span not in pieces]
                if span := self._best_free(spans, index):
                    found, end = span, last
                elif len(wording) >= LONG_ENOUGH:
                    break
            if found:
                pieces.append(found)
            first = end
        found_letters = sum(end - start for start, end in pieces)
        # Single words are found in any text, so the pieces must be phrases or whole cells.
        solid = all(end - start >= LONG_ENOUGH or self.letters.is_at_edge((start, end)) for start, end in pieces)
        if solid and found_letters >= MOSTLY * len(self._wordings[index]):
            if any(before[1] != after[0] for before, after in pairwise(pieces)):
                self.in_pieces.add(index)
            for span in reversed(pieces):
                self._settle(self.moved, index, span)

    def _best_free(self, spans: list[Span], index: int) -> Span | None:
        expected, number = self._expected[index], is_label(self.lines[index].text)
        free = (
            (start, end)
            for start, end in _around(spans, expected, 10 * MOST_PLACES)
            if 2 * self.covered.count(1, start, end) < end - start
            and (not number or self.letters.is_at_edge((start, end)))
        )

        def misfit(span: Span) -> tuple[int, int]:
            unexplained = abs(span[1] - span[0] - len(self._wordings[index])) + self.covered.count(1, *span)
            return unexplained, abs(span[0] - expected)

        return min(free, key=misfit, default=None)

    def _settle(self, group: dict[int, Span], index: int, span: Span) -> None:
        group[index] = span
        self.covered[span[0] : span[1]] = b"\1" * (span[1] - span[0])


def _around(spans: list[Span], place: int, count: int) -> list[Span]:
    """Up to `count` spans on either side of a place."""
    middle = bisect_left(spans, (place, 0))
    return spans[max(0, middle - count) : middle + count]
