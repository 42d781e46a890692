"""Makes the cells of a table from its slots."""

from bisect import bisect_left
from dataclasses import replace
from itertools import groupby

from ....core.geometry import Box, split_at_valleys
from ....core.layout import GridCell, TextLine
from ...lines.neighbours import in_rows
from ...regions.prose import is_prose
from .entries import Entry
from .placement import Slot


def cells_of(rows: list[list[Slot]], xs: list[float], ys: list[float]) -> list[GridCell]:
    """Row by row. Rows and columns in which no text starts, such as spacers, are closed up."""
    kept_rows = [index for index, row in enumerate(rows) if any(slot.entries for slot in row)]
    kept_columns = sorted({slot.first for row in rows for slot in row if slot.entries})
    cells = []
    for index, row in enumerate(rows):
        top = bisect_left(kept_rows, index)
        for slot in row:
            left = bisect_left(kept_columns, slot.first)
            height, width = (
                bisect_left(kept_rows, index + slot.rows) - top,
                bisect_left(kept_columns, slot.last + 1) - left,
            )
            if height and width:
                box = Box(xs[slot.first], ys[index], xs[slot.last + 1], ys[index + slot.rows])
                cells.append(GridCell(top, left, box, _in_order(_lines(slot.entries)), height, width))
    return sorted(cells, key=lambda cell: (cell.row, cell.column))


def _lines(entries: list[Entry]) -> list[TextLine]:
    """The entries of one line are one line again."""
    lines = []
    entries = sorted(entries, key=lambda entry: (entry.line.baseline, entry.line.x0)) if len(entries) > 1 else entries
    for line, group in groupby(entries, key=lambda entry: entry.line):
        own = list(group)
        runs = [run for entry in own for run in entry.runs]
        if runs == line.runs:
            lines.append(line)
            continue
        ends = {entry.runs[-1] for entry in own[:-1]}
        runs = [replace(run, text=run.text.rstrip() + " ") if run in ends else run for run in runs]
        runs[-1] = replace(runs[-1], text=runs[-1].text.rstrip())
        runs[0] = replace(runs[0], text=runs[0].text.lstrip())
        x0, x1 = own[0].x0, own[-1].x1
        text_x0 = line.text_x0 if line.text_x0 is not None and x0 < line.text_x0 < x1 else None
        lines.append(replace(line, runs=runs, text="".join(run.text for run in runs), x0=x0, x1=x1, text_x0=text_x0))
    return lines


def _in_order(lines: list[TextLine]) -> list[TextLine]:
    """By rows, unless the cell holds columns of prose."""
    if len(lines) < 2:
        return lines
    if all(line.sideways for line in lines):
        return sorted(lines, key=lambda line: (round(line.runs[0].baseline), line.runs[0].x0))
    rows = in_rows(lines)
    if len(rows) < len(lines):
        parts = [[line for row in in_rows(part) for line in row] for part in split_at_valleys(lines, "x")]
        if len(parts) > 1 and any(map(is_prose, parts)) and all(len(part) > 1 for part in parts):
            return [line for part in parts for line in part]
    return [line for row in rows for line in row]
