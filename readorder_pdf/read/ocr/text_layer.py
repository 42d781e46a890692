"""The unseen text that an earlier OCR has laid over or under a scan. Its words are kept, and measured anew."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from ...core.geometry import Boxed, area
from ...core.source import SLANTED, Run, SourcePage
from ..marks import FULL_PAGE
from .engines.interface import Row, Word
from .placement import Placement

LINE_STEP = 0.5  # times a word's height, from which the next is on another line
GUESSED, FEWEST_CHANGES = 0.4, 20  # the share of runs, and their number, that differ in size alone from the one before


def text_layer(page: SourcePage) -> set[Run]:
    """Its runs, if the page has one."""
    if sum(map(area, page.pictures)) < FULL_PAGE * page.width * page.height:
        return set()
    if sum(len(run.text) if run.invisible else -len(run.text) for run in page.runs) > 0:
        return {run for run in page.runs if run.invisible}
    return set(page.runs) if _sizes_are_guessed(page.runs) else set()


def _sizes_are_guessed(runs: list[Run]) -> bool:
    """This tells a layer under the picture from type on a backdrop, which seldom changes size from word to word."""
    changes = sum(
        run.style == last.style and run.size != last.size and _follows(last, run) for last, run in pairwise(runs)
    )
    return changes > max(FEWEST_CHANGES, GUESSED * len(runs))


def layer_turns(layer: set[Run]) -> int:
    letters = Counter(_turns(run) for run in layer for _ in run.text)
    return max(sorted(letters), key=letters.__getitem__, default=0)


def layer_rows(page: SourcePage, layer: set[Run], placement: Placement) -> tuple[list[Row], list[Run]]:
    """The layer's words, as an engine would give them, and the page's other runs."""
    rows: list[Row] = []
    others = []
    for run in page.runs:
        if run not in layer or _turns(run) != placement.frame.turns:
            others.append(replace(run, invisible=False))
            continue
        for part in page.words(run):
            if text := part.text.strip():
                word = Word(text, placement.from_page(part), 100.0)
                if not rows or not _follows(rows[-1].words[-1].box, word.box):
                    rows.append(Row([]))
                rows[-1].words.append(word)
    return rows, others


def _turns(run: Run) -> int:
    """Some programs lay the text along the skew."""
    return 0 if run.turns == SLANTED else run.turns


def _follows(last: Boxed, box: Boxed) -> bool:
    return abs(box.y1 - last.y1) < LINE_STEP * min(box.y1 - box.y0, last.y1 - last.y0)
