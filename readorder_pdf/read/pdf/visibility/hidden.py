"""Finds text that nobody sees: in the colour of its ground, or under an opaque box. When in doubt, text stays."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from ....core.geometry import Box, area, contains, grown, holds_centre, intersects, shared_area
from ....core.source import Run
from ..fonts.dictionary import TYPE_3
from .paint import MANY_COLOURS, MOST_COMPARISONS, PageText, Paint, Strips

WHITE = 0xFFFFFF
SAME_COLOUR = 5  # of 255 in each channel; a smaller difference does not show
SMALLEST_COVER = 3.0  # points; a thinner bar hides no word
BODY_MARGIN = 0.15  # ems of a word's box that may stick out of a box that still hides it
BACKED = 0.25  # the share of a word that other paint must lie behind to set it off; a rule gives less


class Doubts(NamedTuple):
    """Where plain colours do not tell what is seen. Both may be costly, and are asked only about hidden text."""

    effects: Callable[[], list[Box]]  # the areas of blends, masks and patterns
    coloured_glyphs: Callable[[], bool]  # whether Type 3 glyphs paint in colours of their own


def seen_runs(text: PageText, paints: Sequence[Paint], doubts: Doubts) -> list[Run]:
    suspects = _suspects(text, paints)
    if not suspects:
        return text.runs
    canvas = _Canvas(text, paints, doubts)
    kept = []
    for run in text.runs:
        kept += canvas.seen_parts(run) if run in suspects else [run]
    return kept


def _suspects(text: PageText, paints: Sequence[Paint]) -> set[Run]:
    """A quick sift, which leaves few runs of an ordinary page."""
    runs, layers = text.runs, text.layers
    boxes = [
        (layer, paint)
        for layer, paint in enumerate(paints)
        if paint.solid and paint.y1 - paint.y0 > SMALLEST_COVER < paint.x1 - paint.x0
    ]
    colours = {run.style.colour for run in runs}
    pale = {colour for colour in colours if _alike(colour, WHITE)}
    suspects = {run for run in runs if run.style.colour in pale} if pale else set()
    if not boxes:
        return suspects
    by_height = sorted(runs, key=lambda run: run.y0 + run.y1)
    middles = [(run.y0 + run.y1) / 2 for run in by_height]
    effort = 0
    for layer, (x0, y0, x1, y1, colour, _) in boxes:
        level = by_height[bisect_left(middles, y0) : bisect_right(middles, y1)]
        if (effort := effort + len(level)) > MOST_COMPARISONS:
            break
        for run in level:
            if run.x0 < x1 and x0 < run.x1 and (layers[run.drawn] <= layer or run.style.colour == colour):
                suspects.add(run)
    return suspects


class _Canvas:
    def __init__(self, text: PageText, paints: Sequence[Paint], doubts: Doubts) -> None:
        self._text, self._paints = text, paints
        self._effects, self._coloured_glyphs = cache(doubts.effects), cache(doubts.coloured_glyphs)
        self._paint_strips, self._run_strips = Strips(paints), Strips(text.runs)
        self._effort = 0

    def seen_parts(self, run: Run) -> list[Run]:
        if self._effort + self._paint_strips.effort + self._run_strips.effort > MOST_COMPARISONS:
            return [run]
        if self._is_hidden(run):
            return []
        body, layer = _body(run), self._text.layers[run.drawn]
        if " " not in run.text.strip() or not any(
            paint.solid and paint.y0 <= body.y0 and body.y1 <= paint.y1 and not contains(paint, body)
            for index, paint in self._paints_at(body)
            if index >= layer or paint.colour == run.style.colour
        ):
            return [run]
        words = self._text.words(run)
        seen = [word for word in words if not self._is_hidden(word)]
        return [run] if len(seen) == len(words) else seen

    def _is_hidden(self, run: Run) -> bool:
        body, layer = _body(run), self._text.layers[run.drawn]
        paints = self._paints_at(body)
        hidden = _is_covered(body, [paint for index, paint in paints if index >= layer]) or (
            not run.invisible
            and _melts_in(body, run.style.colour, [paint for index, paint in paints if index < layer])
            and not any(paint.colour == MANY_COLOURS for index, paint in paints if index >= layer)
            and not self._is_on_a_glyph(run)
            and not (run.style.font.startswith(TYPE_3) and self._coloured_glyphs())
        )
        if not hidden:
            return False
        self._effort += len(self._effects())
        return not any(intersects(effect, body) for effect in self._effects())

    def _paints_at(self, body: Box) -> list[tuple[int, Paint]]:
        paints = self._paints
        return [(index, paints[index]) for index in self._paint_strips.at(body) if intersects(paints[index], body)]

    def _is_on_a_glyph(self, run: Run) -> bool:
        """Such as a white number on a black dingbat, or a white title on its shadow."""
        near = [self._text.runs[index] for index in self._run_strips.at(run)]
        return any(
            other.drawn < run.drawn
            and len(other.text.strip()) <= max(2, len(run.text))
            and holds_centre(other, run)
            and not (other.invisible or _alike(other.style.colour, run.style.colour))
            for other in near
        )


def _is_covered(body: Box, above: list[Paint]) -> bool:
    """A picture on top hides nothing: it may be the scan of these very words."""
    for paint in reversed(above):
        if paint.colour == MANY_COLOURS:
            return False
        if paint.solid and contains(paint, body):
            return True
    return False


def _melts_in(body: Box, colour: int, beneath: list[Paint]) -> bool:
    backed = 0.0
    for paint in reversed(beneath):
        if not _alike(paint.colour, colour):
            backed += shared_area(paint, body)
            if backed >= BACKED * area(body):
                return False
        elif paint.solid and contains(paint, body):
            return True
    return _alike(colour, WHITE)


def _alike(one: int, other: int) -> bool:
    if MANY_COLOURS in (one, other):
        return False
    return all(abs((one >> shift & 0xFF) - (other >> shift & 0xFF)) <= SAME_COLOUR for shift in (0, 8, 16))


def _body(run: Run) -> Box:
    return grown(run, -min(BODY_MARGIN * run.size, (run.x1 - run.x0) / 4, (run.y1 - run.y0) / 4))
