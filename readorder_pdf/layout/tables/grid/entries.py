"""Entries: the pieces of a line that may go to different cells. Close cells come as one line, and far signs as two."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ....core.layout import TextLine
from ....core.source import Run
from ....text.markers import BULLETS
from ....text.numbers import is_numeric
from ....text.sentences import LETTER
from ....text.table_entries import (
    CLOSING_SIGN,
    CURRENCY,
    LEADER,
    MISSING_VALUE,
    SIGN_BREAK,
    TRAILING_CURRENCY,
    VALUE_BREAK,
)
from ...lines.neighbours import in_rows

TAB = 0.45  # ems from which a gap is no word space
MARKER_GAP = 2.0  # ems between a bullet and its text, at most
LETTER_WIDTH = 0.5  # ems, on average


@dataclass(slots=True, eq=False)
class Entry:
    line: TextLine  # that it came from
    runs: list[Run]
    x0: float
    x1: float
    gap: str  # what is before it: "wide" between lines, "narrow" within one, or a "space" that cannot show a column

    @property
    def text(self) -> str:
        return "".join([run.text for run in self.runs]).strip()


def entries_of(lines: Sequence[TextLine]) -> list[list[Entry]]:
    """The entries on each baseline, from the left. Leaders are no text, and are left out."""
    strips = [_with_signs_attached([entry for line in strip for entry in _parted(line)]) for strip in in_rows(lines)]
    return [strip for strip in strips if strip]


def _parted(line: TextLine) -> list[Entry]:
    if line.sideways or (len(line.runs) == 1 and " " not in line.text and ".." not in line.text):
        return [Entry(line, line.runs, line.x0, line.x1, "wide")]
    entries: list[Entry] = []
    for run, gap in _parts(line):
        if entries and gap is None and run.x0 - entries[-1].x1 < TAB * line.size:
            entry = entries[-1]
            entry.runs.append(run)
            entry.x0, entry.x1 = min(entry.x0, run.x0), max(entry.x1, run.x1)
        else:
            after_marker = line.text_x0 is not None and run.x0 <= line.text_x0 + 1
            kind = "wide" if not entries else "space" if after_marker else gap or "narrow"
            entries.append(Entry(line, [run], run.x0, run.x1, kind))
    return entries


def _parts(line: TextLine) -> Iterator[tuple[Run, str | None]]:
    """The line's runs, cut at leaders and between values, each with the kind of gap that such a cut leaves."""
    leaders = [match.span() for match in LEADER.finditer(line.text)] if "." in line.text or "…" in line.text else []
    offset, gap = 0, None
    for run in line.runs:
        length = len(run.text)
        cuts = [(start - offset, end - offset) for start, end in leaders if start < offset + length and offset < end]
        offset += length
        for index, (start, end) in enumerate(_outside(cuts, length)):
            gap = "wide" if index else gap
            if run.text[start:end].strip():
                for number, part in enumerate(_values(_slice(run, start, end, beside_leader=True))):
                    yield part, "space" if number else gap
                gap = None


def _outside(cuts: list[tuple[int, int]], length: int) -> list[tuple[int, int]]:
    edges = [0, *(min(max(edge, 0), length) for cut in cuts for edge in cut), length]
    return list(zip(edges[::2], edges[1::2], strict=True))


def _values(run: Run) -> list[Run]:
    pattern = SIGN_BREAK if LETTER.search(run.text) else VALUE_BREAK
    if not (breaks := [match.end() for match in pattern.finditer(run.text)]):
        return [run]
    return [_slice(run, start, end) for start, end in pairwise([0, *breaks, len(run.text)])]


def _slice(run: Run, start: int, end: int, beside_leader: bool = False) -> Run:
    """Part of a run. Its place is an estimate: from its share of the characters, or from the end that it keeps."""
    length, text = len(run.text.rstrip()), run.text[start:end]
    if start == 0 and end >= length:
        return run
    pitch = (run.x1 - run.x0) / length
    width = len(text.strip()) * (max(pitch, LETTER_WIDTH * run.size) if beside_leader else pitch)
    width = min(width, run.x1 - run.x0)
    x0 = run.x1 - width if end >= length else run.x0 + start * pitch
    return replace(run, text=text, x0=x0, x1=min(x0 + width, run.x1))


def _with_signs_attached(strip: list[Entry]) -> list[Entry]:
    """A currency sign stands at the far side of its column, and a closing bracket may hang outside it."""
    attached: list[Entry] = []
    for entry, following in zip(strip, [*strip[1:], None], strict=False):
        before = attached[-1] if attached else None
        if before and _belong_together(before, entry, following):
            last, space = before.runs[-1], "" if entry.text == ":" or CLOSING_SIGN.fullmatch(entry.text) else " "
            before.runs = [*before.runs[:-1], replace(last, text=last.text.rstrip() + space), *entry.runs]
            before.x1 = entry.x1
            if len(attached) > 1 and CURRENCY.match(before.text) and is_numeric(attached[-2].text):
                before.gap = "wide"  # the sign of one column may nearly touch the value of the last
        else:
            attached.append(entry)
    return attached


def _belong_together(before: Entry, entry: Entry, following: Entry | None) -> bool:
    first, second = before.text, entry.text
    if second == ":":  # set in line with the others, at a tab stop
        return True
    if len(first) == 1 and first in BULLETS:
        return entry.x0 - before.x1 < MARKER_GAP * entry.line.size and second.count(" ") > 1
    if len(first) < 5 and CURRENCY.fullmatch(first):
        return is_numeric(second) or MISSING_VALUE.fullmatch(second) is not None
    if len(second) > 2 or not is_numeric(first):
        return False
    nearer = following is None or entry.x0 - before.x1 < following.x0 - entry.x1
    if TRAILING_CURRENCY.fullmatch(second):
        return nearer and first[-1].isdigit() and first[0] != second
    return nearer and CLOSING_SIGN.fullmatch(second) is not None and entry.x0 - before.x1 < entry.line.size
