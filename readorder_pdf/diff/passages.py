"""Gathers neighbouring faults into passages, each with the words by which a person finds it and its right place."""

from bisect import bisect_left
from collections.abc import Iterable

from ..core.comparison import Destination, Fault, Landmark, Passage
from ..core.document import Line
from .matching import Matching

ENOUGH_TO_FIND = 30  # characters; a phrase this long seldom stands twice on a page
FEW_LINES = 2  # stretches this short, such as cells, share an entry with their neighbours wherever they belong

Gap = tuple[int, int, Fault]  # missing text, after the index of the line that it follows and its place in the reference
_Stretch = list[int]  # the indexes of lines that follow each other in the reference


def passages_of(matching: Matching, extra: Iterable[int], gaps: Iterable[Gap]) -> list[Passage]:
    """`extra` are the indexes of the lines that the reference does not have."""
    finder = _Finder(matching)
    found = [finder.moved(group) for group in _moved_groups(matching, finder.by_place)]
    found += map(finder.extra, _consecutive(extra))
    missing: dict[tuple[int, int], list[tuple[int, Fault]]] = {}
    for index, place, fault in gaps:
        missing.setdefault((index, matching.story_at(place)), []).append((place, fault))
    found += [(index, finder.missing(members)) for (index, _), members in missing.items()]
    return [passage for _, passage in sorted(found, key=lambda pair: (pair[1].page, pair[0]))]


def _consecutive(indexes: Iterable[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for index in indexes:
        if not runs or runs[-1][-1] != index - 1:
            runs.append([])
        runs[-1].append(index)
    return runs


def _moved_groups(matching: Matching, by_place: list[int]) -> list[list[_Stretch]]:
    """A stretch is one entry even where other lines run through it, as those of a second column do."""
    lines, moved = matching.lines, matching.moved
    stretches: list[_Stretch] = []
    for previous, index in zip([-1, *by_place], by_place, strict=False):
        if index in moved:
            near = previous in moved and (index == previous + 1 or lines[index].page == lines[previous].page)
            if not near or matching.story_at(moved[previous][0]) != matching.story_at(moved[index][0]):
                stretches.append([])
            stretches[-1].append(index)
    groups: list[list[_Stretch]] = []
    reach = -2  # the last line of the group that is open to more short stretches
    for stretch in sorted(stretches, key=min):
        short = len(stretch) <= FEW_LINES and max(stretch) - min(stretch) < FEW_LINES
        if not short or min(stretch) != reach + 1:
            groups.append([])
        groups[-1].append(stretch)
        reach = max(stretch) if short else -2
    return groups


class _Finder:
    def __init__(self, matching: Matching) -> None:
        self._matching, self._lines = matching, matching.lines
        pairs = sorted((span[0], index) for index, span in (matching.in_order | matching.moved).items())
        self._starts, self.by_place = [start for start, _ in pairs], [index for _, index in pairs]

    def moved(self, group: list[_Stretch]) -> tuple[int, Passage]:
        indexes = [index for stretch in group for index in stretch]
        moved = self._matching.moved
        belongs = [self._between(moved[part[0]][0], moved[part[-1]][0] + 1, self._text(part)) for part in group]
        first, page = min(indexes), self._lines[min(indexes)].page
        passage = Passage("moved", page, len(indexes), self._text(indexes), self._before(first), belongs)
        passage.scattered = max(indexes) - first >= len(indexes)
        passage.crosses = not self._matching.in_pieces.isdisjoint(indexes)
        return first, passage

    def extra(self, indexes: list[int]) -> tuple[int, Passage]:
        first = indexes[0]
        return first, Passage("extra", self._lines[first].page, len(indexes), self._text(indexes), self._before(first))

    def missing(self, members: list[tuple[int, Fault]]) -> Passage:
        (place, first), text = members[0], " ".join(fault.text for _, fault in members)
        count = sum(fault.count for _, fault in members)
        return Passage("missing", first.page, count, text, None, [self._between(place, place, text)])

    def _text(self, indexes: Iterable[int]) -> str:
        return _joined(self._lines[index] for index in indexes)

    def _before(self, index: int) -> Landmark | None:
        return self._landmark(range(index - 1, -1, -1), backwards=True)

    def _between(self, start: int, end: int, text: str) -> Destination:
        """The lines on either side of a place in the reference, within its story."""
        ends, story = self._matching.story_ends, self._matching.story_at(start)
        first, before, after, last = (
            bisect_left(self._starts, place) for place in (ends[story - 1] if story else 0, start, end, ends[story])
        )
        return Destination(
            text,
            self._landmark((self.by_place[slot] for slot in range(before - 1, first - 1, -1)), backwards=True),
            self._landmark((self.by_place[slot] for slot in range(after, last)), backwards=False),
        )

    def _landmark(self, indexes: Iterable[int], backwards: bool) -> Landmark | None:
        """As many of these lines, the nearest first, as it takes to find the place."""
        lines: list[Line] = []
        for index in indexes:
            if lines and (self._lines[index].page != lines[0].page or len(_joined(lines)) >= ENOUGH_TO_FIND):
                break
            lines.append(self._lines[index])
        return Landmark(lines[0].page, _joined(lines[::-1] if backwards else lines)) if lines else None


def _joined(lines: Iterable[Line]) -> str:
    return "".join(line.text.strip() + ("" if line.hyphenated else " ") for line in lines).rstrip()
