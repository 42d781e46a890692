"""Where the number of each block stands: by its start, outside it, and clear of all text and other numbers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from ...core.document import Page
from ...core.geometry import Box, shared_area

SIZES = (1.0, 0.75, 0.55)  # of the full radius; the smaller ones fit a narrow gutter, or the height of one line
GRID = 40  # cells along each side of the page, by which the boxes near a place are found
MOST_IN_A_CELL = 50  # bounds the work where text is piled up; such a place is taken anyway


class Disc(NamedTuple):
    x: float
    y: float
    radius: float

    @property
    def box(self) -> Box:
        return Box(self.x - self.radius, self.y - self.radius, self.x + self.radius, self.y + self.radius)


def place_numbers(blocks: list[Box], text: Iterable[Box], page: Page, radius: float) -> list[Disc]:
    """A disc for each block. Where no place is free, it takes the one that hides least."""
    taken, discs = _Taken(page), []
    for box in text:
        taken.add(box)
    for block in blocks:
        overlaps: dict[Disc, float] = {}
        for disc in _candidates(block, page, radius):
            overlaps[disc] = taken.overlap(disc.box)
            if not overlaps[disc]:
                break
        discs.append(min(overlaps, key=overlaps.__getitem__))
        taken.add(discs[-1].box)
    return discs


def _candidates(block: Box, page: Page, full_radius: float) -> Iterator[Disc]:
    """Before the first line at any size; then over its start, a step further out, and after its end."""
    x0, y0, x1, y1 = block
    for choice, size in product(range(4), SIZES):
        radius = size * full_radius
        reach = 1.2 * radius
        if page.direction == "vertical":
            x = max(x1 - radius, (x0 + x1) / 2)
            x, y = ((x, y0 - reach), (x1 + reach, y0 + radius), (x, y0 - 3 * reach), (x, y1 + reach))[choice]
        else:
            start, end, step = (x1, x0, reach) if page.direction == "rtl" else (x0, x1, -reach)
            y = min(y0 + radius, (y0 + y1) / 2)
            x, y = ((start + step, y), (start - step, y0 - reach), (start + 3 * step, y), (end - step, y))[choice]
        yield Disc(min(max(x, radius), page.width - radius), min(max(y, radius), page.height - radius), radius)


class _Taken:
    def __init__(self, page: Page) -> None:
        self._step = max(page.width, page.height, 1.0) / GRID
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def add(self, box: Box) -> None:
        for cell in self._under(box):
            if len(self._cells[cell]) < MOST_IN_A_CELL:
                self._cells[cell].append(box)

    def overlap(self, box: Box) -> float:
        near = {other for cell in self._under(box) for other in self._cells[cell]}
        return sum(shared_area(box, other) for other in near)

    def _under(self, box: Box) -> Iterable[tuple[int, int]]:
        x0, y0, x1, y1 = (int(min(max(edge / self._step, 0), GRID)) for edge in box)
        return product(range(x0, x1 + 1), range(y0, y1 + 1))
