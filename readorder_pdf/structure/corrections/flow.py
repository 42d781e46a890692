"""The block candidates in order, found by their places. They are cut, joined and moved, and no line is dropped."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ...core.corrections import Place
from ...core.geometry import Box, area, bounding_box, holds_centre, shared_area
from ..elements import BlockCandidate, StyledLine

SAME_EDGE = 2.0  # points by which a block's edges may move from one release to the next
MOST_OF = 0.5  # the share of a table or a figure that a place must cover to name it


class Misfit(Exception):
    """A correction names what is not there. The message is the cause."""


def lines_of(candidate: BlockCandidate) -> list[StyledLine]:
    cells = candidate.text_block.cells
    return [line for cell in cells for line in cell.text_block.lines] if cells else candidate.lines


class Flow:
    def __init__(self, candidates: list[BlockCandidate]) -> None:
        self.candidates = list(candidates)
        self._by_page: dict[int, set[BlockCandidate]] = defaultdict(set)
        for candidate in candidates:
            self._note(candidate)

    def on(self, page: int) -> list[BlockCandidate]:
        """The blocks that lie on a page, wholly or in part, in reading order."""
        return list(filter(self._by_page[page].__contains__, self.candidates))

    def holders(self, place: Place) -> list[BlockCandidate]:
        """The one block whose place this is. Or, where the blocks have changed, all that have a part in it."""
        found = [candidate for candidate in self.on(place.page) if _has_part_in(candidate, place)]
        box = bounding_box(place.boxes)
        same = [candidate for candidate in found if _are_same(_box_on(candidate, place.page), box)]
        return same[:1] or found

    def check(self, place: Place, tables: bool) -> None:
        """Refuse a place before anything is changed. `tables` says that whole tables will do."""
        if not (found := self.holders(place)):
            raise Misfit("there is no text there")
        if any(candidate.role == "table" and not (tables and _is_covered(candidate, place)) for candidate in found):
            raise Misfit("the text there is now in a table")
        if not tables and not any(candidate.lines for candidate in found):
            raise Misfit("there is no text there")

    def named(self, place: Place) -> list[BlockCandidate]:
        """The blocks in a place. One that reaches out of it on this page is cut at its edge."""
        named = []
        for candidate in self.holders(place):
            if candidate.role == "table" or (candidate.role == "figure" and _is_covered(candidate, place)):
                named.append(candidate)
            elif candidate.role == "figure":
                named.append(self._lift(candidate, [line for line in candidate.lines if place.holds(line.box)]))
            else:
                named += self._parts_in(candidate, place)
        return named

    def texts(self, place: Place) -> list[BlockCandidate]:
        """As `named`, but of a figure only its labels: the picture stays."""
        return [
            self._lift(candidate, candidate.lines) if candidate.role == "figure" else candidate
            for candidate in self.named(place)
            if candidate.lines
        ]

    def cut(self, candidate: BlockCandidate, index: int) -> BlockCandidate:
        """The lines from `index` become a block of their own, which follows."""
        lines = candidate.lines[index:]
        kind = None if candidate.kind == "title" else candidate.kind
        rest = replace(candidate, lines=lines, text_block=lines[0].text_block, kind=kind)
        self._forget(candidate)
        candidate.lines = candidate.lines[:index]
        self._note(candidate)
        self._insert(self.candidates.index(candidate) + 1, [rest])
        return rest

    def from_page(self, candidate: BlockCandidate, page: int) -> BlockCandidate:
        """The block without what it has on earlier pages. The rest comes first on its own page."""
        index = next((index for index, line in enumerate(candidate.lines) if line.text_block.page >= page), 0)
        if not index:
            return candidate
        rest = self.cut(candidate, index)
        self.remove(rest)
        self._insert(self._start_of(page), [rest])
        return rest

    def end_on_page(self, candidate: BlockCandidate, page: int) -> None:
        """What the block has on later pages becomes the first block there."""
        later = [line.text_block.page for line in candidate.lines if line.text_block.page > page]
        if later:
            self.from_page(candidate, later[0])

    def on_one_page(self, candidate: BlockCandidate, page: int) -> BlockCandidate:
        candidate = self.from_page(candidate, page)
        self.end_on_page(candidate, page)
        return candidate

    def join(self, first: BlockCandidate, rest: Sequence[BlockCandidate]) -> None:
        """What the first block has on later pages stays at its end."""
        for candidate in rest:
            self.remove(candidate)
        self._forget(first)
        first.lines = sorted(
            (line for candidate in (first, *rest) for line in candidate.lines), key=lambda line: line.text_block.page
        )
        self._note(first)

    def move(self, moved: Sequence[BlockCandidate], after: BlockCandidate | None, page: int) -> None:
        """With no block to follow, they come first on the page, after all that began on earlier pages."""
        if after is None:
            for candidate in self.on(page):
                if candidate not in moved:
                    self.from_page(candidate, page)
        for candidate in moved:
            self.remove(candidate)
        self._insert(self.candidates.index(after) + 1 if after else self._start_of(page), moved)

    def remove(self, candidate: BlockCandidate) -> None:
        self.candidates.remove(candidate)
        self._forget(candidate)

    def _start_of(self, page: int) -> int:
        starts = (index for index, other in enumerate(self.candidates) if other.text_block.page >= page)
        return next(starts, len(self.candidates))

    def _parts_in(self, candidate: BlockCandidate, place: Place) -> list[BlockCandidate]:
        """Lines on other pages go with their neighbour on this one."""
        own = [
            (index, place.holds(line.box))
            for index, line in enumerate(candidate.lines)
            if line.text_block.page == place.page
        ]
        parts = []
        for (_, before), (index, inside) in reversed(list(pairwise(own))):
            if inside != before:
                parts += [self.cut(candidate, index)] * inside
        return [candidate] * own[0][1] + parts[::-1]

    def _lift(self, figure: BlockCandidate, lines: list[StyledLine]) -> BlockCandidate:
        """Labels become a paragraph after their figure. A figure that was nothing but its labels goes."""
        text = BlockCandidate("paragraph", lines, lines[0].text_block, group=figure.group)
        figure.lines = [line for line in figure.lines if line not in lines]
        self._insert(self.candidates.index(figure) + 1, [text])
        if not figure.lines and _are_same(figure.text_block.box, bounding_box(line.box for line in lines)):
            self.remove(figure)
        return text

    def _insert(self, index: int, candidates: Sequence[BlockCandidate]) -> None:
        self.candidates[index:index] = candidates
        for candidate in candidates:
            self._note(candidate)

    def _note(self, candidate: BlockCandidate) -> None:
        for page in _pages(candidate):
            self._by_page[page].add(candidate)

    def _forget(self, candidate: BlockCandidate) -> None:
        for page in _pages(candidate):
            self._by_page[page].discard(candidate)


def _pages(candidate: BlockCandidate) -> set[int]:
    return {line.text_block.page for line in candidate.lines} or {candidate.text_block.page}


def _box_on(candidate: BlockCandidate, page: int) -> Box:
    if candidate.role in ("table", "figure") and candidate.text_block.page == page:
        return candidate.text_block.box
    return bounding_box(line.box for line in candidate.lines if line.text_block.page == page)


def _has_part_in(candidate: BlockCandidate, place: Place) -> bool:
    if candidate.role in ("table", "figure") and _is_covered(candidate, place):
        return True
    return any(line.text_block.page == place.page and place.holds(line.box) for line in lines_of(candidate))


def _is_covered(candidate: BlockCandidate, place: Place) -> bool:
    box = _box_on(candidate, place.page)
    return any(holds_centre(own, box) and shared_area(own, box) >= MOST_OF * area(box) for own in place.boxes)


def _are_same(a: Box, b: Box) -> bool:
    return all(abs(own - other) <= SAME_EDGE for own, other in zip(a, b, strict=True))
