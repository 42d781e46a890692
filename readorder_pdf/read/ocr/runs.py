"""Turns measured phrases into runs."""

from dataclasses import replace
from itertools import pairwise
from statistics import median

from ...core.geometry import Box, bounding_box
from ...core.source import ASCENT, DESCENT, Run, Style
from ...text.scripts import UNSPACED
from .placement import Placement
from .typography.phrases import Phrase, PrintedWord

FONT = "scanned"  # later stages distrust the size and baseline of text with no font, as in another program's layer
SIDE_BEARING = 0.04  # ems between a letter's ink and the edge of its box
WORD_SPACE = 0.55  # ems between the ink of two words, up to which they are one run
WIDER = 1.4  # times the page's usual space, where that is wider, as a typewriter's is
WIDEST_SPACE = 1.0  # ems


def runs_of(phrases: list[Phrase], placement: Placement, first_drawn: int) -> dict[Run, list[Run]]:
    """Each run, with its words."""
    gaps = [(b.box.x0 - a.box.x1) / phrase.size for phrase in phrases for a, b in pairwise(phrase.words)]
    space = min(WIDEST_SPACE, max(WORD_SPACE, WIDER * median(gaps or [0.0])))
    runs = {}
    groups = [(phrase, words) for phrase in phrases for words in _groups(phrase, space)]
    for drawn, (phrase, words) in enumerate(groups, first_drawn):
        parts = [_run(word, phrase, placement, drawn) for word in words]
        x0, y0, x1, y1 = bounding_box(parts)
        runs[replace(parts[0], text="".join(part.text for part in parts), x0=x0, y0=y0, x1=x1, y1=y1)] = parts
    return runs


def _groups(phrase: Phrase, space: float) -> list[list[PrintedWord]]:
    groups = [phrase.words[:1]]
    for before, word in pairwise(phrase.words):
        if phrase.turns or word.bold != before.bold or word.box.x0 - before.box.x1 > space * phrase.size:
            groups.append([])
        groups[-1].append(word)
    return groups


def _run(word: PrintedWord, phrase: Phrase, placement: Placement, drawn: int) -> Run:
    box, size = word.box, phrase.size
    if not phrase.turns:
        bearing = SIDE_BEARING * size
        box = Box(box.x0 - bearing, phrase.baseline - ASCENT * size, box.x1 + bearing, phrase.baseline + DESCENT * size)
    elif phrase.turns % 2:
        box = box._replace(x0=phrase.box.x0, x1=phrase.box.x1)
    text = word.text if UNSPACED.match(word.text[-1]) else word.text + " "
    turns = (placement.frame.turns + phrase.turns) % 4
    style = Style(FONT, bold=word.bold)
    return Run(text, *placement.to_page(box), round(size / placement.scale, 1), style, drawn, turns)
