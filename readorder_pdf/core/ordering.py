"""The question put to an ordering method, and its answer."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .geometry import Box


class Problem(NamedTuple):
    """Boxes in their reading frame: left to right, top to bottom."""

    boxes: Sequence[Box]
    width: float
    height: float
    em: float  # the height of a typical line of text
    rules: Sequence[Box] = ()
    types: Sequence[str] = ()  # one for each box, such as "heading", or none at all
    lines: Sequence[Sequence[Box]] = ()  # the lines inside each box, where their order is open too, or none at all


class Cut(NamedTuple):
    """One cut of the tree. Cuts are listed parents first, and `depth` gives their nesting."""

    line: Box
    reason: str
    depth: int


@dataclass(slots=True)
class Ordering:
    order: list[int]  # every box's index, once
    cuts: list[Cut] = field(default_factory=list)
    chains: list[list[int]] = field(default_factory=list)  # independent readings; joined, they give `order`
    lifted: list[int] = field(default_factory=list)  # boxes that stood in the way of every cut
    close_calls: list[int] = field(default_factory=list)  # boxes that a nearly as good choice puts elsewhere
    line_orders: list[list[int]] = field(default_factory=list)  # for each box, from a method that orders its lines
