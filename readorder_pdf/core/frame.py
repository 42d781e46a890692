"""The reading frame: the page turned or mirrored so that its text runs left to right, top to bottom."""

from math import cos, sin
from typing import NamedTuple

from .geometry import Box, Boxed


class Frame(NamedTuple):
    """How the visible page maps to the frame in which the stages work.

    `turns` counts the quarter turns, clockwise, by which the text is turned on the visible page; vertical
    Japanese has one. `mirrored` is for right-to-left pages. The size is that of the visible page.
    """

    page_width: float
    page_height: float
    turns: int = 0
    mirrored: bool = False
    skew: float = 0.0  # radians clockwise by which a scan leans; its words come already straightened

    @property
    def width(self) -> float:
        return self.page_height if self.turns % 2 else self.page_width

    @property
    def height(self) -> float:
        return self.page_width if self.turns % 2 else self.page_height

    @property
    def is_the_page(self) -> bool:
        return not (self.turns or self.mirrored or self.skew)

    def from_page(self, box: Boxed) -> Box:
        x0, y0, x1, y1 = _turn_back(box, self.turns, self.page_width, self.page_height)
        return Box(self.width - x1, y0, self.width - x0, y1) if self.mirrored else Box(x0, y0, x1, y1)

    def to_page(self, box: Boxed) -> Box:
        if self.is_the_page:
            return Box(box.x0, box.y0, box.x1, box.y1)
        if self.mirrored:
            box = Box(self.width - box.x1, box.y0, self.width - box.x0, box.y1)
        box = _turn_back(box, -self.turns % 4, self.width, self.height)
        return self._leaning(box) if self.skew else box

    def _leaning(self, box: Box) -> Box:
        x, y = (box.x0 + box.x1 - self.page_width) / 2, (box.y0 + box.y1 - self.page_height) / 2
        dx, dy = x * cos(self.skew) - y * sin(self.skew) - x, x * sin(self.skew) + y * cos(self.skew) - y
        return Box(box.x0 + dx, box.y0 + dy, box.x1 + dx, box.y1 + dy)


def _turn_back(box: Boxed, turns: int, width: float, height: float) -> Box:
    if turns == 0:
        return Box(box.x0, box.y0, box.x1, box.y1)
    if turns == 1:
        return Box(box.y0, width - box.x1, box.y1, width - box.x0)
    if turns == 2:
        return Box(width - box.x1, height - box.y1, width - box.x0, height - box.y0)
    return Box(height - box.y1, box.x0, height - box.y0, box.x1)
