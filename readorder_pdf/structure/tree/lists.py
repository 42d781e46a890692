"""Nests items into lists, by their indents and the styles of their markers."""

from dataclasses import dataclass

from ...core.document import Item, List, Node
from ..elements import Marker, StyledLine, same_size
from ..paragraphs.markers import follows

NESTED = 0.5  # ems by which a marker stands further in than its parent's
DEEPEST = 9  # levels, as in Word
SAME_COLUMN = 12.0  # ems; no list steps in or out by more, so a longer step is a move to another column


@dataclass(slots=True)
class _Level:
    made: List
    marker: Marker
    line: StyledLine  # the first of its last item


class Lists:
    """The lists that are open, from the outermost."""

    def __init__(self) -> None:
        self._open: list[_Level] = []

    def close(self) -> None:
        self._open = []

    def add(self, item: Item, marker: Marker, line: StyledLine, outside: list[Node]) -> None:
        """Put an item in the list that it continues, or start one: in the item that it stands under, or `outside`."""
        depth = self.sibling_depth(marker, line)
        if depth is None:
            while self._open and (len(self._open) >= DEEPEST or not _is_inside(marker, line, self._open[-1])):
                self._open.pop()
            made = List(bool(marker.places), [])
            (self._open[-1].made.items[-1].children if self._open else outside).append(made)
        else:
            made = self._open[depth].made
            del self._open[depth:]
        made.items.append(item)
        self._open.append(_Level(made, marker, line))

    def sibling_depth(self, marker: Marker, line: StyledLine) -> int | None:
        """The depth of the open list that an item with this marker would continue."""
        levels = list(enumerate(self._open))[::-1]
        for depth, level in levels:
            if follows(level.marker, marker) and abs(_step(level.line, line) or 0) < 3 * NESTED:
                return depth
        for depth, level in levels:
            restarts = any(place == 1 for _, place in marker.places) and "1.1" not in marker.style
            if level.marker.style == marker.style and not restarts and abs(_step(level.line, line) or 0) < NESTED:
                return depth
        return None

    def holder(self, line: StyledLine) -> list[Node] | None:
        """The content of the item whose text this line is flush with. Lists inside that item are closed."""
        depth = self.holding_depth(line)
        if depth is None:
            return None
        del self._open[depth + 1 :]
        return self.innermost()

    def holding_depth(self, line: StyledLine) -> int | None:
        for depth in reversed(range(len(self._open))):
            if self._open[depth].marker.style.startswith("1.1"):
                continue  # a clause's number heads all that follows, as a section's does
            first = self._open[depth].line
            step = _step(first, line)
            if step is not None and step >= NESTED and abs(line.x0 - first.text_x0) < NESTED * line.font_style.size:
                return depth
        return None

    def innermost(self) -> list[Node]:
        return self._open[-1].made.items[-1].children


def _step(before: StyledLine, line: StyledLine) -> float | None:
    """How many ems further in the line starts; None where the two cannot be compared."""
    step = (line.x0 - before.x0) / line.font_style.size
    if abs(step) > SAME_COLUMN:
        return None
    # Facing pages have different margins.
    if (line.text_block.page - before.text_block.page) % 2 and abs(step) >= NESTED:
        from_margins = step - (line.text_block.left - before.text_block.left) / line.font_style.size
        return (
            0.0
            if abs(from_margins) < NESTED
            and abs(line.text_block.right - before.text_block.right) > line.font_style.size
            else step
        )
    return step


def _is_inside(marker: Marker, line: StyledLine, level: _Level) -> bool:
    step = _step(level.line, line)
    if step is not None and abs(step) >= NESTED:
        return step > 0
    if marker.style.startswith("1.1") and level.marker.style.startswith("1."):
        return len(marker.style) > len(level.marker.style)
    own, outer = line.font_style, level.line.font_style
    if marker.style != level.marker.style and own.size < outer.size and not same_size(own, outer):
        return True
    # With no indent to go by, a new style of marker starts a list inside a numbered item, as in statutes.
    return (
        marker.style != level.marker.style and bool(level.marker.places) and all(n <= 1 for _, n in marker.places[:1])
    )
