"""The invisible text that an earlier OCR has laid over a scan. Its words are kept, and measured in the picture."""

from collections import Counter
from dataclasses import replace

from ...core.geometry import Box, area
from ...core.source import SLANTED, Run, SourcePage
from ..marks import FULL_PAGE
from .engines.interface import Row, Word
from .placement import Placement

LINE_STEP = 0.5  # times a word's height, from which the next is on another line


def has_text_layer(page: SourcePage) -> bool:
    if sum(map(area, page.pictures)) < FULL_PAGE * page.width * page.height:
        return False
    return sum(len(run.text) if run.invisible else -len(run.text) for run in page.runs) > 0


def layer_turns(page: SourcePage) -> int:
    letters = Counter(_turns(run) for run in page.runs if run.invisible for _ in run.text)
    return letters.most_common(1)[0][0]


def layer_rows(page: SourcePage, placement: Placement) -> tuple[list[Row], list[Run]]:
    """The layer's words, as an engine would give them, and the page's other runs."""
    rows: list[Row] = []
    others = []
    for run in page.runs:
        if not run.invisible or _turns(run) != placement.frame.turns:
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


def _follows(last: Box, box: Box) -> bool:
    return abs(box.y1 - last.y1) < LINE_STEP * min(box.height, last.height)
