"""Puts together what a front end has found on a page."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ...core.geometry import Box
from ...core.source import Link, SourcePage, count_characters
from ..marks import damaged_mark
from .annotations import Annotations
from .drawing import Drawing
from .entries import Entries
from .visibility.hidden import Doubts, seen_runs
from .visibility.own_colours import has_coloured_glyphs
from .visibility.paint import PageText
from .visibility.unpainted import show_outlined, show_painted

LETTER = (612.0, 792.0)  # the size that viewers give a page which states none


class Findings(NamedTuple):
    text: PageText
    drawing: Drawing
    effects: Callable[[], list[Box]]  # see `Doubts`
    painted_text: Callable[[], list[Box]]  # see `show_painted`
    annotations: Annotations
    links: list[Link]
    damaged: bool
    resources: Entries | None
    undrawn: int  # characters that are clipped, off the page or on a hidden layer

    def page(self, number: int, width: float, height: float) -> SourcePage:
        text, drawing = self.text, self.drawing
        show_painted(text.runs, self.painted_text)
        if outlined := show_outlined(text.runs, drawing.paints):
            drawing.remove_within(outlined)
        seen = seen_runs(text, drawing.paints, Doubts(self.effects, partial(has_coloured_glyphs, self.resources)))
        hidden = 0 if seen is text.runs else count_characters(text.runs) - count_characters(seen)
        return SourcePage(
            number,
            width,
            height,
            seen + self.annotations.runs(len(text.runs)),
            text.words,
            drawing.rules(),
            drawing.pictures,
            drawing.panels,
            drawing.shapes,
            self.links,
            marks=[damaged_mark()] if self.damaged else [],
            comments=self.annotations.comments,
            unseen=self.undrawn + hidden,
        )
