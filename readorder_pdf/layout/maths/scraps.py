"""Limits, large brackets and radicals, and text drawn into a hole in its line."""

import re
from bisect import bisect_left
from dataclasses import replace
from operator import attrgetter

from ...core.geometry import by_left, split_at_valleys, x_overlap
from ...core.layout import TextLine
from ...core.source import Run
from ...text.formulas import RELATION_SIGNS
from ..lines.forming import line_of
from ..sheet import Sheet

LEVEL = 0.3  # ems between baselines that are one
REACH = 1.9  # ems from a formula's baseline to that of a limit or of a large sign
HANGING = 0.7  # ems by which the baseline of a large sign stands too high
BESIDE = 1.5  # ems from a scrap to the text of its line
SCRIPT = 0.85  # of the size of its formula
LIMIT = 0.6  # ems off the baseline, from which small type is a limit and no script
LONGEST_SCRAP = 16  # characters
LONGEST_MARK = 4  # characters
HIGHEST_MARK = 0.9  # ems over the baseline
NEAREST = 40  # lines that are looked at round each one

_RELATION = re.compile(f"[{RELATION_SIGNS}]")
_LARGE_SIGNS = re.compile(r"[\s()\[\]{}|‖√∑∏∫∮⋃⋂⎛-⎳\ufffd\uf8e5-\uf8fe]+")
_EXTENSION_FONT = re.compile(r"(?i)^(CM|LM|MT|r?[tp]x)-?EX|MathExtension")
_BLANK = re.compile(r"[_. …]+")


def join_scraps(sheet: Sheet) -> None:
    if sheet.layout.frame.mirrored:
        return
    formulas = [line for line in sheet.lines if _RELATION.search(line.text) and len(line.runs) > 1]
    links = _overlapping(sheet.lines) + _high_scripts(sheet.lines, sheet.layout.em)
    links += _scraps_of(formulas, sheet.lines, sheet.layout.em) if formulas else []
    if not links:
        return
    rows: dict[TextLine, list[TextLine]] = {}
    for host, scrap in links:
        row, other = rows.setdefault(host, [host]), rows.get(scrap, [scrap])
        if other is not row:
            row += other
            rows.update(dict.fromkeys(other, row))
    joined = [_joined(row) for line, row in rows.items() if line is row[0]]
    sheet.lines = sorted([line for line in sheet.lines if line not in rows] + joined, key=attrgetter("baseline", "x0"))
    sheet.changed()


def _overlapping(lines: list[TextLine]) -> list[tuple[TextLine, TextLine]]:
    """Lines on one baseline, of which each fills holes in the other, or writes on its dotted line."""
    links = []
    for index, line in enumerate(lines):
        last = line.baseline + LEVEL * line.size
        for other in lines[index + 1 : index + NEAREST]:
            if other.baseline > last:
                break
            if other.x0 < line.x1 and line.x0 < other.x1 and _interlock(line, other):
                links.append((line, other) if line.x1 - line.x0 > other.x1 - other.x0 else (other, line))
    return links


def _interlock(a: TextLine, b: TextLine) -> bool:
    if a.sideways or b.sideways or max(a.size, b.size) > 1.6 * min(a.size, b.size):
        return False
    ours, theirs = ([run for run in line.runs[:NEAREST] if not _BLANK.fullmatch(run.text)] for line in (a, b))
    return all(x_overlap(one, other) < 0.6 * a.size for one in ours for other in theirs)


def _high_scripts(lines: list[TextLine], em: float) -> list[tuple[TextLine, TextLine]]:
    """Marks that are raised too far to have joined their line, though they touch a word of it."""
    links = []
    for index, mark in enumerate(lines):
        if len(mark.text) <= LONGEST_MARK and mark.size < SCRIPT * em and not mark.sideways:
            for line in lines[index + 1 : index + NEAREST]:
                raised = mark.size < SCRIPT * line.size and line.baseline - mark.baseline < HIGHEST_MARK * line.size
                if (
                    raised
                    and _has_room(line, mark)
                    and any(abs(mark.x0 - run.x1) < LEVEL * line.size for run in line.runs)
                ):
                    links.append((line, mark))
                    break
    return links


def _is_large_sign(run: Run) -> bool:
    return bool(_LARGE_SIGNS.fullmatch(run.text) or _EXTENSION_FONT.search(run.style.font))


def _scraps_of(formulas: list[TextLine], lines: list[TextLine], em: float) -> list[tuple[TextLine, TextLine]]:
    """Each scrap goes to the nearest formula, and draws in the text on its other side."""
    baselines, hosts, links = [line.baseline for line in lines], set(formulas), []
    for scrap in lines:
        if len(scrap.text) > LONGEST_SCRAP or scrap.sideways:
            continue
        sign = any(map(_is_large_sign, scrap.runs)) and all(
            _is_large_sign(run) or run.size < SCRIPT * em for run in scrap.runs
        )
        if not sign and scrap.size > SCRIPT * em:
            continue
        # TeX hangs its large signs from their baseline, so they belong to the line under it.
        hanging = sign and scrap.size * HANGING
        first = bisect_left(baselines, scrap.baseline - REACH * em)
        last = bisect_left(baselines, scrap.baseline + hanging + REACH * em)
        operators = lines[bisect_left(baselines, scrap.baseline - (REACH + HANGING) * em) : last]
        near = [
            line
            for line in lines[first:last][:NEAREST]
            if line is not scrap
            and x_overlap(line, scrap) > -BESIDE * line.size
            and (sign or scrap.size < SCRIPT * line.size)
            and not all(map(_is_large_sign, line.runs))
            and not line.sideways
        ]
        homes = [line for line in near if _has_room(line, scrap) and (sign or _may_have_limit(line, scrap, operators))]
        if host := min(homes, key=lambda line: abs(line.baseline - scrap.baseline - hanging), default=None):
            row = [line for line in near if abs(line.baseline - host.baseline) < LEVEL * host.size]
            if not hosts.isdisjoint(row):
                links += [(host, line) for line in (*row, scrap)]
    return links


def _has_room(line: TextLine, scrap: TextLine) -> bool:
    """No words of the line stand over or under the scrap."""
    return not any(
        x_overlap(run, scrap) > line.size / 2 and len(run.text) > 8 and not _is_large_sign(run) for run in line.runs
    )


def _may_have_limit(line: TextLine, scrap: TextLine, near: list[TextLine]) -> bool:
    """The scrap is a script, or is centred on an operator."""
    middle = (scrap.x0 + scrap.x1) / 2
    return abs(scrap.baseline - line.baseline) < 0.9 * line.size or any(
        run.x0 < middle < run.x1 and (_is_large_sign(run) or run.text.strip().endswith(("lim", "max", "min", "sup")))
        for other in near[:NEAREST]
        if other is not scrap
        for run in other.runs
    )


def _joined(row: list[TextLine]) -> TextLine:
    """A limit stays whole, and follows the sign that it is centred on: the lower one first."""
    host = max(row, key=lambda line: (not all(map(_is_large_sign, line.runs)), round(line.size), len(line.text)))
    places = {run: (run.x0, 0.0) for line in row for run in line.runs}
    for way in (-1, 1):
        small = [run for run in places if run.size < SCRIPT * host.size and not _is_large_sign(run)]
        limits = [run for run in small if way * (run.baseline - host.baseline) > LIMIT * host.size]
        for limit in split_at_valleys(limits, "x", host.size / 2):
            middle = (limit[0].x0 + limit[-1].x1) // 2
            places.update({run: (middle - way, run.x0) for run in limit})
    runs = [
        replace(run, y0=host.y0, y1=host.y1, size=host.size)
        if _is_large_sign(run) and run.size >= SCRIPT * host.size
        else run
        for run in sorted(places, key=places.__getitem__)
    ]
    line = line_of(runs)
    line.x0, line.text_x0 = min(part.x0 for part in row), min(row, key=by_left).text_x0
    line.y0, line.y1, line.baseline, line.size = host.y0, host.y1, host.baseline, host.size
    return line
