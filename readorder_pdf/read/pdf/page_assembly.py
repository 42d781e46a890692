"""Puts together what a front end has found on a page."""

from collections.abc import Callable
from typing import NamedTuple

from ...core.geometry import Box
from ...core.source import Link, SourcePage
from ..marks import damaged_mark
from .annotations import Annotations
from .drawing import Drawing
from .visibility import PageText, seen_runs

LETTER = (612.0, 792.0)  # the size that viewers give a page which states none


class Findings(NamedTuple):
    text: PageText
    drawing: Drawing
    effects: Callable[[], list[Box]]  # see `seen_runs`
    annotations: Annotations
    links: list[Link]
    damaged: bool

    def page(self, number: int, width: float, height: float) -> SourcePage:
        text, drawing = self.text, self.drawing
        return SourcePage(
            number,
            width,
            height,
            seen_runs(text, drawing.paints, self.effects) + self.annotations.runs(len(text.runs)),
            text.words,
            drawing.rules(),
            drawing.pictures,
            drawing.panels,
            drawing.shapes,
            self.links,
            marks=[damaged_mark()] if self.damaged else [],
            comments=self.annotations.comments,
        )
