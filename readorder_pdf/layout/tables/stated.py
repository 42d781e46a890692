"""Where a user says that there is a table, or none. That overrules the model."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.geometry import Box
from ...core.layout import TextLine
from ..lines.neighbours import lines_within


class Stated(NamedTuple):
    tables: Sequence[Box] = ()
    no_tables: Sequence[Box] = ()

    def extents(self, lines: list[TextLine]) -> list[list[TextLine]]:
        """The lines of each stated table. Of two that overlap, the first keeps the shared lines."""
        extents, taken = [], set[TextLine]()
        for box in self.tables:
            extents.append([line for line in lines_within(box, lines) if line not in taken])
            taken.update(extents[-1])
        return [extent for extent in extents if extent]

    def left_of(self, extents: list[list[TextLine]], lines: list[TextLine]) -> list[list[TextLine]]:
        """What is left of the model's tables outside the stated boxes, if that is most of each."""
        decided = {line for box in (*self.tables, *self.no_tables) for line in lines_within(box, lines)}
        rests = [[line for line in extent if line not in decided] for extent in extents]
        return [rest for rest, extent in zip(rests, extents, strict=True) if 2 * len(rest) > len(extent)]


NOTHING_STATED = Stated()
