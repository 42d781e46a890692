"""Furigana: the small readings that stand over Japanese words, or to their right in vertical lines."""

import re
from collections import defaultdict

from ...core.geometry import by_left
from ...core.layout import TextLine
from ...core.source import Run
from ..lines.forming import line_of

LARGEST = 0.65  # of the size of the word; readings are set at half its size
CLOSEST, FURTHEST = -0.35, 0.3  # ems of the word, from its top to the foot of its reading
OVERHANG = 0.5  # ems of the word by which a long reading may stick out
BAND = 8.0  # points; the height of the buckets in which a reading looks for its word
MOST_IN_BAND = 200  # runs that are tried

_READING = re.compile("[\u3041-\u30ff\u3105-\u312f ]+")  # kana, or the bopomofo of Chinese
_KANJI = "[\u3005\u3400-\u9fff\U00020000-\U0003ffff]"  # slow to compile, and seldom needed
_FORM_LABELS = ("フリガナ", "ふりがな")  # "reading": the label of the box over a name


def parted_from_readings(runs: list[Run]) -> tuple[list[Run], list[TextLine]]:
    """The other runs, and for each line that has readings, a line of them. The runs are in their reading frame."""
    small = [run for run in runs if "\u3041" <= run.text < "\u3130" and _READING.fullmatch(run.text)]
    if not small:
        return runs, []
    least = min(run.size for run in small) / LARGEST
    bands = defaultdict(list)
    for run in runs:
        if run.size >= least and re.search(_KANJI, run.text):
            for band in {(run.y0 - reach * run.size) // BAND for reach in (CLOSEST, 0, FURTHEST)}:
                bands[band].append(run)
    rows = defaultdict(list)
    for run in small:
        if run.text.strip() not in _FORM_LABELS and any(
            _reads(run, word) for word in bands[run.y1 // BAND][:MOST_IN_BAND]
        ):
            rows[round(run.y1)].append(run)
    readings = {run for row in rows.values() for run in row}
    lines = [line_of(sorted(row, key=by_left)) for _, row in sorted(rows.items())]
    for line in lines:  # or its last reading would run on into the first of the next line
        line.text += " "
        line.runs[-1].text += " "
    return [run for run in runs if run not in readings], lines


def _reads(reading: Run, word: Run) -> bool:
    em = word.size
    return (
        reading.size <= LARGEST * em
        and CLOSEST * em <= word.y0 - reading.y1 <= FURTHEST * em
        and word.x0 - OVERHANG * em < reading.x1
        and reading.x0 < word.x1 + OVERHANG * em
    )
