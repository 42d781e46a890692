"""Closes up letter-spaced words, whether they come as one run or letter by letter."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from statistics import median

from ...core.source import Run, SourcePage

TRACKING = (0.14, 0.7)  # ems between the letters of a letter-spaced word
WORD_SPACE = 0.15  # ems that a space between words adds to that
WIDEST_SPACE = 1.5  # ems
FEWEST_LETTERS = 4

_LETTERS = re.compile(r" ?\S(?: \S{1,2})* ?")
_WORDS = re.compile(r"(?:[^\W\d_]{1,2} ){3,}")


def close_up_letters(runs: list[Run], page: SourcePage) -> list[Run]:
    loose = [run for run in runs if (len(run.text) == 1 or " " in run.text[:2]) and _LETTERS.fullmatch(run.text)]
    changed: dict[Run, list[Run]] = {}
    for row in _rows([run for run in loose if not run.turns]):
        if len(row) == 1 and " " not in row[0].text.strip():
            continue
        if _WORDS.search(" ".join(run.text.strip() for run in row)) and (word := _closed_up(row, page)):
            changed |= {run: [] for run in row} | {row[0]: [word]}
    return [part for run in runs for part in changed.get(run, (run,))] if changed else runs


def _rows(runs: list[Run]) -> Iterator[list[Run]]:
    row: list[Run] = []
    for run in sorted(runs, key=lambda run: (round(run.y1), run.x0)):
        last = row[-1] if row else run
        if round(last.y1) != round(run.y1) or run.x0 - last.x1 > WIDEST_SPACE * run.size or last.style != run.style:
            yield row
            row = []
        row.append(run)
    if row:
        yield row


def _closed_up(row: list[Run], page: SourcePage) -> Run | None:
    first, last = row[0], row[-1]
    letters = [letter for run in row for letter in (page.words(run) if " " in run.text.strip() else [run])]
    texts = [letter.text.strip() for letter in letters]
    is_alphabet = texts == sorted(set(texts))
    if len(letters) < FEWEST_LETTERS or is_alphabet or first.style.italic or max(texts) > "\u052f":
        return None
    gaps = [(b.x0 - a.x1) / first.size for a, b in pairwise(letters)]
    tracking = median(gaps)
    if sum(len(text) == 1 for text in texts) < 0.75 * len(texts) or not TRACKING[0] < tracking < TRACKING[1]:
        return None
    spaces = [" " if gap > tracking + WORD_SPACE else "" for gap in gaps] + [" " * last.text.endswith(" ")]
    return replace(first, text="".join(text + space for text, space in zip(texts, spaces, strict=True)), x1=last.x1)
