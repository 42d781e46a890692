"""Trains the learned method on corrected pages."""

import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..core.errors import InputError, UsageError
from ..core.options import Options
from ..core.ordering import Problem
from ..order.learned.storage import FEATURES, to_bytes
from ..order.learned.training import fit
from ..pipeline.zones.arrange import problem_of
from ..pipeline.zones.view import view_of
from .pages import KnownPage, known_pages

MOST_HELD_OUT = 50  # pages; more would add time and little certainty

Lesson = tuple[KnownPage, list[Problem]]


@dataclass(frozen=True)
class Recipe:
    features: str
    flat: bool
    seed: int

    def __post_init__(self) -> None:
        if self.features not in FEATURES:
            raise UsageError(f"unknown features {self.features!r}: choose {', '.join(FEATURES)}")
        if not isinstance(self.seed, int) or self.seed < 0:
            raise UsageError(f"the seed must be a whole number, 0 or more, not {self.seed!r}")


def read_lessons(
    files: Iterable[Path], options: Options, warn: Callable[[str], object] = lambda warning: None
) -> list[Lesson]:
    """Each page with its problems in their true order: its regions, and the parts of each region that has some."""
    lessons = []
    for path in files:
        pages, warnings = known_pages(path, options)
        for warning in warnings:
            warn(warning)
        for known in pages:
            _drop_elements(known)
            view = view_of(known.page, options.direction)
            groups = [known.zones, *(zone.parts for zone in known.zones if zone.parts)]
            lessons.append((known, [problem_of(zones, known.page, view) for zones in groups]))
    return lessons


def _drop_elements(known: KnownPage) -> None:
    """Nothing is written back, and the XML trees of a collection would fill the memory."""
    known.page.node = None
    for zone in known.page.all_zones():
        zone.node, zone.lines = None, [replace(line, node=None, words=[]) for line in zone.lines]


def held_out(lessons: Sequence[Lesson], share: float, seed: int) -> tuple[list[Lesson], list[KnownPage]]:
    """The pages to learn from, and those to validate on."""
    chosen = set(random.Random(seed).sample(range(len(lessons)), min(int(share * len(lessons)), MOST_HELD_OUT)))
    rest = [lesson for index, lesson in enumerate(lessons) if index not in chosen]
    return rest, [lessons[index][0] for index in sorted(chosen)]


def has_order(lessons: Sequence[Lesson], flat: bool) -> bool:
    """Whether any page has two elements of the kind that the model orders."""
    problems = [problem for _, problems in lessons for problem in problems]
    return any(len(problem.boxes) > 1 or any(lines[1:] for lines in problem.lines) for problem in problems) and (
        not flat or any(lines for problem in problems for lines in problem.lines)
    )


def train(lessons: Sequence[Lesson], recipe: Recipe, advance: Callable[[float], object] = lambda share: None) -> bytes:
    if not lessons:
        raise InputError("there is no PAGE, ALTO or hOCR file to learn from")
    if not has_order(lessons, recipe.flat):
        needed = "two lines" if recipe.flat else "two regions or two lines"
        raise InputError(f"{Path(lessons[0][0].file).parent}: there is no order to learn: no page has {needed}")
    problems = [problem for _, problems in lessons for problem in problems]
    return to_bytes(fit(problems, recipe.features, recipe.flat, recipe.seed, advance))
