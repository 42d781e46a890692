"""How the straightened, upright picture of a page lies on the visible page."""

import math

from ...core.frame import Frame
from ...core.geometry import Box, Boxed


class Placement:
    def __init__(self, frame: Frame, scale: float, skew: float, shape: tuple[int, ...]) -> None:
        """`scale` is in pixels a point. The picture, whose `shape` is given, has the same centre as the page."""
        self.frame, self.scale, self.skew = frame, scale, skew
        self._left, self._top = (shape[1] / scale - frame.width) / 2, (shape[0] / scale - frame.height) / 2

    def to_page(self, box: Box) -> Box:
        """The box stays straightened, as `SourcePage` has it."""
        x0, y0, x1, y1 = (edge / self.scale for edge in box)
        return self.frame.to_page(Box(x0 - self._left, y0 - self._top, x1 - self._left, y1 - self._top))

    def from_page(self, box: Boxed) -> Box:
        """From where something is seen on the page, askew as that is."""
        x0, y0, x1, y1 = self.frame.from_page(box)
        x, y = (x0 + x1 - self.frame.width) / 2, (y0 + y1 - self.frame.height) / 2
        cos, sin = math.cos(self.skew), math.sin(self.skew)
        dx, dy = x * cos + y * sin - x + self._left, y * cos - x * sin - y + self._top
        return Box(*(self.scale * edge for edge in (x0 + dx, y0 + dy, x1 + dx, y1 + dy)))
