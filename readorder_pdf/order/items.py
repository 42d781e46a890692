"""Boxes that remember their place in the problem."""

from collections.abc import Iterable
from typing import NamedTuple

from ..core.ordering import Problem


class Item(NamedTuple):
    x0: float
    y0: float
    x1: float
    y1: float
    index_: int


def items_of(problem: Problem) -> list[Item]:
    return [Item(*box, index) for index, box in enumerate(problem.boxes)]


def top_down(items: Iterable[Item]) -> list[Item]:
    return sorted(items, key=lambda item: (item.y0, item))
