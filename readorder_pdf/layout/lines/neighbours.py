"""Which lines stand side by side, and joining them."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter

from ...core.geometry import Boxed, by_left
from ...core.layout import TextLine

LEVEL = 0.35  # ems between baselines that read as one
ABREAST = 0.9  # ems between baselines up to which one line hides what lies beyond it

_by_baseline = attrgetter("baseline")


def right_neighbours(lines: Sequence[TextLine]) -> dict[TextLine, TextLine]:
    """For each line, the nearest one to its right, level with it or nearly. `lines` are sorted by baseline."""
    baselines = [line.baseline for line in lines]
    found = {}
    for line in lines:
        reach = ABREAST * line.size
        first, last = bisect_left(baselines, line.baseline - reach), bisect_right(baselines, line.baseline + reach)
        if last - first < 2 or line.sideways:
            continue
        best, least, start = None, float("inf"), line.x1 - 0.2 * line.size
        for other in lines[first:last]:
            if start <= other.x0 < least and other.x0 > line.x0 and not other.sideways:
                distance = other.x0 + 3 * abs(other.baseline - line.baseline)
                if distance < least:
                    best, least = other, distance
        if best:
            found[line] = best
    return found


def are_level(a: TextLine, b: TextLine) -> bool:
    """On one baseline, or hung from one top line."""
    return min(abs(a.baseline - b.baseline), abs(a.y0 - b.y0)) <= LEVEL * min(a.size, b.size)


def lines_within(box: Boxed, lines: Sequence[TextLine]) -> list[TextLine]:
    """The lines whose centres the box holds, unless they are far taller than it. `lines` are sorted by baseline."""
    first = bisect_left(lines, box.y0, key=_by_baseline)
    near = lines[first : bisect_right(lines, 2 * box.y1 - box.y0, key=_by_baseline)]
    x0, y0, x1, y1 = 2 * box.x0, 2 * box.y0, 2 * box.x1, 2 * box.y1
    return [line for line in near if y0 <= line.y0 + line.y1 <= y1 and x0 <= line.x0 + line.x1 <= x1]


def in_rows(lines: Sequence[TextLine]) -> list[list[TextLine]]:
    """Lines by baseline, each row from the left."""
    rows: list[list[TextLine]] = []
    for line in sorted(lines, key=_by_baseline):
        if rows and line.baseline - rows[-1][0].baseline <= 0.5 * min(line.size, rows[-1][0].size):
            rows[-1].append(line)
        else:
            rows.append([line])
    return [sorted(row, key=by_left) if len(row) > 1 else row for row in rows]


def prepend(opening: TextLine, line: TextLine, space: str = " ") -> None:
    """Make `opening` the start of `line`, which keeps its own baseline and size."""
    last = opening.runs[-1]
    line.runs = [*opening.runs[:-1], replace(last, text=last.text + space), *line.runs]
    line.text = opening.text + space + line.text
    line.x0, line.drawn = opening.x0, min(opening.drawn, line.drawn)


def append(line: TextLine, ending: TextLine) -> None:
    last = line.runs[-1]
    line.runs = [*line.runs[:-1], replace(last, text=last.text + " "), *ending.runs]
    line.text += " " + ending.text
    line.x1 = max(line.x1, ending.x1)
