"""Text that has no fill of its own, and yet is seen."""

from collections.abc import Callable, Sequence
from itertools import chain

from ....core.geometry import Box, bounding_box, contains, grown, intersects, x_overlap, y_overlap
from ....core.source import Run
from .paint import MANY_COLOURS, MOST_COMPARISONS, Paint, Strips

OVERHANG = 0.6  # ems by which letters may stick out of the box of their text
LEAST_HEIGHT = 0.2  # ems of a line that letters take; a rule or an underline takes less
LEAST_WIDTH = 0.5  # the share of a run's width that letters take; the gaps between them are less


def show_painted(runs: list[Run], find_areas: Callable[[], list[Box]]) -> None:
    """Makes the runs visible that are stroked, or that a pattern or a picture is painted through."""
    unpainted = [run for run in runs if run.invisible]
    strips = Strips(unpainted)
    for area in find_areas() if unpainted else []:
        for index in strips.at(area) if strips.effort < MOST_COMPARISONS else []:
            unpainted[index].invisible &= not intersects(area, unpainted[index])


def show_outlined(runs: list[Run], paints: Sequence[Paint]) -> list[Box]:
    """For text that is drawn as curves, with a transparent copy over it so that it can be selected.

    Makes such runs visible, in the colour of their curves. Returns the areas in which the drawing is only text.
    """
    unpainted = [run for run in runs if run.invisible]
    if not unpainted:
        return []
    strips = Strips(unpainted)
    outlines: dict[Run, list[Paint]] = {}
    for paint in paints:
        if strips.effort > MOST_COMPARISONS:
            break
        if not paint.solid and paint.colour != MANY_COLOURS:
            under = [run for index in strips.at(paint) if _is_under(paint, run := unpainted[index])]
            if under and _has_the_extent(paint, under):
                for run in under:
                    outlines.setdefault(run, []).append(paint)
    shown = {run: own for run, own in outlines.items() if _fills(own, run)}
    for run, own in shown.items():
        run.invisible, run.style = False, run.style._replace(colour=own[-1].colour)
    return [bounding_box(chain([run], own)) for run, own in shown.items()]


def _is_under(paint: Paint, run: Run) -> bool:
    along, across = x_overlap(paint, run), y_overlap(paint, run)
    if run.turns % 2:
        along, across = across, along
    return along > 0 and across >= LEAST_HEIGHT * run.size


def _has_the_extent(paint: Paint, runs: list[Run]) -> bool:
    """One path may be a letter or a whole paragraph, but it does not reach beyond its text, as a chart does."""
    slack = OVERHANG * max(run.size for run in runs)
    return contains(grown(bounding_box(runs), slack), paint)


def _fills(paints: list[Paint], run: Run) -> bool:
    if run.turns % 2:
        return sum(y_overlap(paint, run) for paint in paints) >= LEAST_WIDTH * (run.y1 - run.y0)
    return sum(x_overlap(paint, run) for paint in paints) >= LEAST_WIDTH * (run.x1 - run.x0)
