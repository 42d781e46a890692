"""Evens out the sizes in the text layer of a scan, where OCR has guessed one for each word."""

from itertools import pairwise
from statistics import median

from ...core.geometry import area
from ...core.source import ASCENT, DESCENT, Run, SourcePage

SCAN = 0.8  # of the page's area, under one picture
FEWEST_WORDS = 50
GUESSES = (0.55, 1.35)  # times the true size: a word may lack tall letters, or have a blot


def even_out_sizes(runs: list[Run], page: SourcePage) -> None:
    if not runs or not any(area(picture) > SCAN * page.width * page.height for picture in page.pictures):
        return
    upright = [run for run in runs if not run.turns]
    if len(upright) < FEWEST_WORDS or _is_typeset(upright):
        return
    usual = median([run.size for run in upright for _ in run.text])
    for run in upright:
        if GUESSES[0] * usual < run.size < GUESSES[1] * usual:
            baseline = run.baseline
            run.size, run.y0, run.y1 = usual, baseline - ASCENT * usual, baseline + DESCENT * usual


def _is_typeset(runs: list[Run]) -> bool:
    """Set type changes its size between lines, and seldom from one word to the next."""
    steps = [(a, b) for a, b in pairwise(runs) if b.x0 > a.x0 and abs(a.y1 - b.y1) < a.size / 2]
    return 4 * sum(abs(a.size - b.size) > 0.04 * a.size for a, b in steps) < max(len(steps), len(runs) / 2)
