"""Fractions, which are written into their line with a slash, numerator first."""

import re
from bisect import bisect_left, insort
from collections import defaultdict
from dataclasses import replace
from operator import attrgetter

from ...core.geometry import Box, bounding_box, by_left, free_intervals, x_overlap
from ...core.layout import TextLine
from ...core.source import Run
from ..lines.forming import line_of
from ..sheet import Sheet

LONGEST_BAR = 30.0  # ems
SHORTEST_BAR = 7.5  # points; readers keep no shorter rule, so such a bar is inferred from the signs on both sides
AXIS = 0.27  # ems from the baseline up to the bar
OFF_AXIS = 0.2  # ems by which the text beside a fraction may miss that
HEIGHT = 1.25  # ems from the bar to the baselines of its numerator and denominator, at most
OVERHANG = 0.6  # ems by which the bar is longer than the wider of the two
OFF_CENTRE = 0.3  # ems
BESIDE = 1.6  # ems from a fraction to the text of its line
SCRIPT_GAP = 0.09  # ems; a script stands closer to its letter than a fraction does
MOST_BARS = 400

_COMPOUND = re.compile(r".[-+−–±×·/= ].")
_PRODUCT = re.compile(r"\d+[^\W\d]")
_BRACKETED = re.compile(r"\([^()]*\)!?")
_by_baseline = attrgetter("baseline")


def join_fractions(sheet: Sheet) -> None:
    """Short bars come first, so that a fraction inside another is one piece by the time that one is read."""
    layout = sheet.layout
    if layout.frame.mirrored:
        return
    drawn = [rule for rule in layout.rules if rule.y0 == rule.y1 and rule.x1 - rule.x0 < LONGEST_BAR * layout.em]
    bars = sorted(drawn, key=lambda bar: bar.x1 - bar.x0)[:MOST_BARS]
    inferred = [bar for bar in _inferred_bars(sheet.lines) if not any(_is_same(bar, other) for other in bars)]
    if used := {bar for bar in inferred + bars if _join_at(bar, sheet.lines, layout.em)}:
        layout.rules = [rule for rule in layout.rules if rule not in used]
        sheet.changed()


def _is_same(bar: Box, other: Box) -> bool:
    return x_overlap(bar, other) > 0 and abs(bar.y0 - other.y0) < SHORTEST_BAR / 2


def _inferred_bars(lines: list[TextLine]) -> list[Box]:
    """A bar is assumed between two single signs that are centred on each other, unless they are scripts."""
    signs: dict[int, list[Run]] = defaultdict(list)
    for line in lines:
        before = None
        for run in line.runs:
            if run.x1 - run.x0 < SHORTEST_BAR and not line.sideways and run.text.strip().isalnum():
                script = before is not None and run.x0 - before.x1 < SCRIPT_GAP * before.size and run.size < before.size
                if not script and (len(line.runs) < 3 or abs(run.baseline - line.baseline) > OFF_AXIS * line.size):
                    signs[round((run.x0 + run.x1) / 2)].append(run)
            if before is None or run.size >= before.size or run.x0 > before.x1 + before.size:
                before = run
    return [
        Box(min(upper.x0, lower.x0), middle, max(upper.x1, lower.x1), middle)
        for place, column in signs.items()
        for upper in column[:MOST_BARS]
        for near in (place - 1, place, place + 1)
        for lower in signs.get(near, [])[:MOST_BARS]
        if 0.9 < (lower.y1 - upper.y1) / upper.size < 1.6 and abs(upper.size - lower.size) < 0.1 * upper.size
        for middle in [(upper.baseline + lower.baseline) / 2 - 0.33 * upper.size]
    ][:MOST_BARS]


def _join_at(bar: Box, lines: list[TextLine], em: float) -> bool:
    """Rewrite `lines` if this is a fraction's bar. An underline or a table's rule has no text at its own height."""
    first, last = (bisect_left(lines, bar.y0 + way * 2 * em, key=_by_baseline) for way in (-1, 1))
    near = [line for line in lines[first:last] if x_overlap(line, bar) > -BESIDE * line.size and not line.sideways]
    runs = [run for line in near for run in line.runs]
    level = [run for run in runs if abs(run.baseline - bar.y0 - AXIS * run.size) < OFF_AXIS * run.size]
    beside = [run for run in level if -BESIDE * run.size < x_overlap(run, bar) < 1]
    if not beside or any(x_overlap(run, bar) > min(run.size, bar.width) / 2 for run in level):  # it strikes text out
        return False
    text = max(beside, key=lambda run: (round(run.size), x_overlap(run, bar)))
    over = [run for run in runs if bar.x0 - 1 < run.x0 < bar.x1 and run.x1 < bar.x1 + 1 + _slack(run)]
    upper = _part([run for run in over if 0 < bar.y0 - run.baseline < HEIGHT * text.size], bar.y0)
    lower = _part([run for run in over if 0 < run.baseline - bar.y0 < HEIGHT * text.size], bar.y0)
    if not upper or not lower:
        return False
    if not _fit(upper, lower, bar, text.size):
        halves = _halves(upper, lower, bar, text.size)
        # Each needs text beside it, which may be the other one once that is written.
        return sum(_join_at(half, lines, em) for half in (*halves, *halves[:1])) > 0
    parts = {*upper, *lower}
    hosts = [line for line in near if any(run in beside for run in line.runs)]
    row = [run for line in hosts for run in line.runs if run not in parts] + _written(upper, lower, bar, text)
    joined = line_of(sorted(row, key=by_left))
    joined.text_x0 = min(hosts, key=by_left).text_x0
    for line in near:
        if line in hosts or not parts.isdisjoint(line.runs):
            lines.remove(line)
            if line not in hosts:
                for rest in (
                    [run for run in line.runs if run not in parts and (run.x0 < bar.x0) == left] for left in (1, 0)
                ):
                    if rest:
                        insort(lines, line_of(rest), key=_by_baseline)
    insort(lines, joined, key=_by_baseline)
    return True


def _slack(run: Run) -> float:
    """A stop after the fraction may be drawn with its numerator."""
    return run.size / 2 if run.text.rstrip()[-1:] in (".", ",") else 0.0


def _part(runs: list[Run], height: float) -> list[Run]:
    """Of the runs on one side of a bar, the nearest row with its scripts, and not the next line of text."""
    if not runs:
        return []
    nearest = min(runs, key=lambda run: abs(run.baseline - height) - run.size)
    return sorted((run for run in runs if abs(run.baseline - nearest.baseline) < 0.9 * nearest.size), key=by_left)


def _fit(upper: list[Run], lower: list[Run], bar: Box, size: float) -> bool:
    boxes = bounding_box(upper), bounding_box(lower)
    centred = all(abs(box.x0 + box.x1 - bar.x0 - bar.x1) < 2 * OFF_CENTRE * size for box in boxes)
    return centred and bar.width - max(box.width for box in boxes) < OVERHANG * size


def _halves(upper: list[Run], lower: list[Run], bar: Box, size: float) -> tuple[Box, ...]:
    """The bars of two fractions in a row are so close that they are read as one rule."""
    for start, end in free_intervals([(run.x0, run.x1) for run in upper + lower], SCRIPT_GAP * size)[1:-1]:
        halves = bar._replace(x1=start), bar._replace(x0=end)
        sides = [[[run for run in part if x_overlap(run, half) > 0] for part in (upper, lower)] for half in halves]
        if all(
            above and below and _fit(above, below, half, size)
            for (above, below), half in zip(sides, halves, strict=True)
        ):
            return halves
    return ()


def _written(upper: list[Run], lower: list[Run], bar: Box, text: Run) -> list[Run]:
    """The runs of "a/b" on the baseline of `text`, side by side within the length of the bar."""
    runs: list[Run] = []
    stops: list[Run] = []
    for part in (upper, lower):
        part = [replace(run) for run in part]
        if _slack(last := part[-1]) and len(words := last.text.strip()) > 1:
            last.text = words[:-1]
            stops.append(replace(last, text=words[-1], size=text.size, y0=text.y0, y1=text.y1))
        line = line_of(part)
        shift, scale = text.baseline - line.baseline, text.size / line.size
        sign = replace(part[0], size=text.size, y0=text.y0, y1=text.y1, style=text.style._replace(italic=False))
        moved = [
            replace(run, y0=run.y0 + shift, y1=run.y1 + shift)
            if run.size < 0.9 * line.size
            else replace(run, size=run.size * scale, y0=text.y0, y1=text.y1)
            for run in line.runs
        ]
        if (_COMPOUND.search(line.text) or (runs and _PRODUCT.match(line.text))) and not _BRACKETED.fullmatch(
            line.text
        ):
            moved = [replace(sign, text="("), *moved, replace(sign, text=")")]
        runs += [replace(sign, text="/"), *moved] if runs else moved
    runs += stops
    step = bar.width / len(runs)
    for place, run in enumerate(runs):
        run.x0, run.x1 = bar.x0 + place * step, bar.x0 + (place + 1) * step
    return runs
