"""What is drawn on a page besides its text, and how it is looked up."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from ....core.geometry import Boxed
from ....core.source import Run

MANY_COLOURS = -1  # of a picture
MOST_COMPARISONS = 3_000_000  # about a second; a page that needs more is not judged further
STRIP = 24.0  # points; the height of the strips in which paint is looked up


class Paint(NamedTuple):
    """The bounds of something drawn. Only a `solid` one is known to fill them, and to be opaque."""

    x0: float
    y0: float
    x1: float
    y1: float
    colour: int
    solid: bool


class PageText(Protocol):
    runs: list[Run]
    layers: list[int]  # by a run's `drawn`: how many paints came before it

    def words(self, run: Run) -> list[Run]: ...


class Strips:
    """The indexes of the boxes that are about level with a box, found once for each strip of the page."""

    def __init__(self, boxes: Sequence[Boxed]) -> None:
        self._boxes = boxes
        self._found: dict[tuple[float, float], list[int]] = {}
        self.effort = 0

    def at(self, box: Boxed) -> list[int]:
        top, foot = strip = box.y0 // STRIP * STRIP, box.y1 // STRIP * STRIP + STRIP
        if strip not in self._found:
            self._found[strip] = [index for index, at in enumerate(self._boxes) if at.y1 >= top and at.y0 <= foot]
            self.effort += len(self._boxes) // 8  # a plain comparison costs that much less
        self.effort += len(self._found[strip])
        return self._found[strip]
