"""Finds which way a page is written, and turns its text to upright left-to-right."""

from collections import Counter, defaultdict
from dataclasses import replace

from ...core.frame import Frame
from ...core.source import SLANTED, Run, SourcePage
from ...text.scripts import RIGHT_TO_LEFT, UNSPACED

SET_SOLID = 1.45  # ems from one character of a line to the next, at most; lines stand further apart
IN_LINE = 0.4  # ems by which a character may stand off the axis of its line


def find_frame(runs: list[Run], page: SourcePage, direction: str) -> tuple[Frame, str]:
    """The page's reading frame and its direction. Characters stacked in vertical lines are marked as turned."""
    text = "".join([run.text for run in runs])
    unspaced = not text.isascii() and UNSPACED.search(text) is not None
    if direction == "vertical" or (direction == "auto" and unspaced):
        _mark_stacked(runs, forced=direction == "vertical")
    weights: Counter[int] = Counter({0: 0})
    if any(run.turns for run in runs):
        for run in runs:
            weights[run.turns] += len(run.text) * (run.turns != SLANTED)
    turns = weights.most_common(1)[0][0]
    if direction == "auto":
        if turns == 1 and unspaced and 3 * len(UNSPACED.findall(text)) > len(text):
            direction = "vertical"
        else:
            direction = "rtl" if is_right_to_left(text) else "ltr"
    return Frame(page.width, page.height, turns, direction == "rtl", page.skew), direction


def is_right_to_left(text: str) -> bool:
    """Pages in these scripts quote Latin terms freely, so less than half of the letters is enough."""
    count = 0 if text.isascii() else len(RIGHT_TO_LEFT.findall(text))
    return count > 0 and 3 * count > sum(map(str.isalpha, text))


def turned(runs: list[Run], frame: Frame) -> list[Run]:
    if not frame.turns and not frame.mirrored:
        return runs
    return [replace(run, x0=x0, y0=y0, x1=x1, y1=y1) for run in runs for x0, y0, x1, y1 in [frame.from_page(run)]]


def _mark_stacked(runs: list[Run], forced: bool) -> None:
    """Upright characters placed one by one make vertical lines where their nearest neighbours are above and below."""
    singles = [run for run in runs if run.turns == 0 and run.x1 - run.x0 <= 1.3 * run.size and len(run.text) <= 3]
    others = sum(len(run.text) * (1 if run.turns == 0 else -1) for run in runs) - sum(len(run.text) for run in singles)
    if not singles or (len(singles) < others and not forced):
        return
    cell = SET_SOLID * sorted(run.size for run in singles)[len(singles) * 9 // 10]
    grid: dict[tuple[int, int], list[Run]] = defaultdict(list)
    for run in singles:
        grid[int(run.x0 // cell), int(run.y0 // cell)].append(run)
    in_rows, stacked = set(), 0
    for (column, row), members in grid.items():
        near = [other for dx in (-1, 0, 1) for dy in (-1, 0, 1) for other in grid.get((column + dx, row + dy), ())]
        for run in members:
            across, down = _pitches(run, near)
            stacked += down < across
            if across < 1.1 and down >= SET_SOLID:
                in_rows.add(run)
    if forced or stacked > len(in_rows) + max(others, 0):
        for run in [run for run in runs if _spans_lines(run)]:
            runs.remove(run)
            runs += (characters := _characters(run))
            singles += characters
        for run in singles:
            if forced or run not in in_rows:
                middle = (run.x0 + run.x1) / 2
                run.turns, run.x0, run.x1 = 1, middle - run.size / 2, middle + run.size / 2


def _spans_lines(run: Run) -> bool:
    """Characters of neighbouring vertical lines, which happened to be drawn one after the other."""
    letters = run.text.replace(" ", "")
    loose = run.x1 - run.x0 > 1.15 * len(letters) * run.size
    return run.turns == 0 and 1 < len(letters) <= 3 and loose and len(UNSPACED.findall(letters)) == len(letters)


def _characters(run: Run) -> list[Run]:
    letters = run.text.replace(" ", "")
    pitch = (run.x1 - run.x0 - run.size) / (len(letters) - 1)
    starts = [run.x0 + step * pitch for step in range(len(letters))]
    return [replace(run, text=letter, x0=x, x1=x + run.size) for letter, x in zip(letters, starts, strict=True)]


def _pitches(run: Run, near: list[Run]) -> tuple[float, float]:
    """The distance in ems to the nearest character in its row, and in its column."""
    across = down = SET_SOLID
    for other in near:
        if other is not run:
            dx, dy = abs(other.x0 + other.x1 - run.x0 - run.x1) / 2 / run.size, abs(other.y0 - run.y0) / run.size
            if dy < IN_LINE:
                across = min(across, dx)
            elif dx < IN_LINE:
                down = min(down, dy)
    return across, down
