"""A page of lines in its reading frame."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..core.corrections import Correction
from ..core.geometry import Box
from ..core.layout import PageLayout, TextLine
from ..core.source import Run
from ..core.tags import PageTags
from .body_style import UNKNOWN_BODY, BodyStyle
from .lines.neighbours import right_neighbours
from .regions.text_blocks import parted_at_rules, text_blocks


def _undivided(run: Run) -> list[Run]:
    return [run]


@dataclass
class Sheet:
    """A page on its way through the layout stage. Each step moves some of `lines` into `layout`."""

    layout: PageLayout
    lines: list[TextLine]  # sorted by baseline
    pictures: list[Box]
    shapes: list[Box]
    body: BodyStyle = UNKNOWN_BODY  # of this page and its neighbours; known once furniture is taken
    doubts: dict[TextLine, float] = field(default_factory=dict)  # for lines that nearly were something else
    corrections: Sequence[Correction] = ()  # a user's, for this page
    tags: Callable[[], PageTags] = PageTags  # reads them once
    words: Callable[[Run], list[Run]] = _undivided  # parts a run into its words, while the source is open

    @cached_property
    def right(self) -> Mapping[TextLine, TextLine]:
        """Each line's neighbour to the right."""
        return right_neighbours(self.lines)

    @cached_property
    def text_blocks(self) -> list[list[TextLine]]:
        return text_blocks(self.lines)

    @cached_property
    def ruled_text_blocks(self) -> list[list[TextLine]]:
        """The text blocks as the page's rules part them."""
        return parted_at_rules(self.text_blocks, self.lines, self.layout.rules)

    def remove(self, taken: Iterable[TextLine]) -> None:
        if gone := set(taken):
            self.lines = [line for line in self.lines if line not in gone]
            self.changed()

    def changed(self) -> None:
        """Forget how the lines stand to each other. Several steps ask that, and most leave the lines as they are."""
        for name in ("right", "text_blocks", "ruled_text_blocks"):
            vars(self).pop(name, None)
