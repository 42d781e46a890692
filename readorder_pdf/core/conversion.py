"""What a writer gets: the document, and what the overlay shows beside it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from .corrections import Correction
from .document import Document
from .files.input import Input
from .geometry import Box
from .ordering import Cut

if TYPE_CHECKING:
    from .segmentation import SegmentedFile

# (page number, part of the page or None for all, pixels a point, "png" or "jpeg") to the picture's bytes
Painter = Callable[[int, Box | None, float, str], bytes]


@dataclass(slots=True)
class PageTrace:
    """Why a page was ordered as it was, in points of the visible page."""

    rules: list[Box]
    cuts: list[Cut]
    signs: dict[str, float] = field(default_factory=dict)  # how much there is of each ground for doubt


@dataclass(slots=True)
class Conversion:
    document: Document
    traces: dict[int, PageTrace] = field(default_factory=dict)
    paint: Painter | None = None  # None where the input has no picture of its pages
    segmented: "SegmentedFile | None" = None  # the chosen pages of a PAGE, ALTO or hOCR input, in reading order
    pdf: Input | None = None  # None for an input that cannot be corrected
    corrections: Sequence[Correction] = ()  # all that were given, also for pages that were not chosen
