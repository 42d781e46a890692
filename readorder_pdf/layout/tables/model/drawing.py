"""Features of the drawing round a line: rules, shading, pictures and shapes. Distances are in points."""

from collections.abc import Sequence

import numpy as np

from ....core.geometry import Box, area, is_horizontal
from ...sheet import Sheet
from ..lattices import Lattice
from .graph import BATCH, FAR, Floats, Lines

MOST_MARKS = 1200  # of each kind; past it the largest stand for all
NEAR_SHAPE = 3.0  # ems


def drawing_features(lines: Lines, sheet: Sheet) -> tuple[Floats, Floats]:
    """Rows of distances, which are FAR where there is nothing; and rows of counts.

    The first four distances are from the line's centre to the nearest rule on each side, and the next four to the
    sides of the smallest panel behind it, in the order of the neighbours.
    """
    rules = sheet.layout.rules
    horizontal = _edges([rule for rule in rules if is_horizontal(rule)])
    vertical = _edges([Box(rule.y0, rule.x0, rule.y1, rule.x1) for rule in rules if not is_horizontal(rule)])
    panels, pictures, shapes = map(_edges, (sheet.layout.panels, sheet.pictures, sheet.shapes))
    distances, counts = np.full((16, len(lines.x0)), FAR), np.zeros((4, len(lines.x0)), np.float32)
    for start in range(0, len(lines.x0), BATCH):
        own, place = lines.part(start, start + BATCH), slice(start, start + BATCH)
        if vertical.size:
            distances[[0, 1, 8, 9, 10, 11], place] = _nearest_rules(own.y0, own.y1, (own.x0 + own.x1) / 2, vertical)
        if horizontal.size:
            distances[[2, 3, 12, 13, 14, 15], place] = _nearest_rules(own.x0, own.x1, (own.y0 + own.y1) / 2, horizontal)
        if panels.size:
            distances[4:8, place] = _panel_sides(own, panels)
        for row, (marks, reach) in enumerate([(pictures, 0), (shapes, 0), (shapes, NEAR_SHAPE), (panels, NEAR_SHAPE)]):
            if marks.size:
                counts[row, place] = _touching(own, marks, reach)
    return distances, counts


def lattice_features(lines: Lines, lattices: list[Lattice]) -> Floats:
    """Of the smallest lattice round each line: its rows, its columns, and its lines for each of its places."""
    features = np.zeros((3, len(lines.x0)), np.float32)
    x, y = (lines.x0 + lines.x1) / 2, (lines.y0 + lines.y1) / 2
    for (x0, y0, x1, y1), rows, columns in lattices[:MOST_MARKS]:
        inside = (x0 < x) & (x < x1) & (y0 < y) & (y < y1)
        features[:, inside] = [[rows], [columns], [inside.sum() / rows / columns]]
    return features


def _edges(boxes: Sequence[Box]) -> Floats:
    if len(boxes) > MOST_MARKS:
        boxes = sorted(boxes, key=lambda box: area(box) + box.width)[-MOST_MARKS:]
    return np.array(boxes, np.float32).reshape(-1, 4).T


def _nearest_rules(start: Floats, end: Floats, place: Floats, rules: Floats) -> Floats:
    """The distances to the rule before and after each line, and then how far each runs past the line's two ends."""
    first, across, last, _ = rules
    middle, offset = (start + end)[:, None] / 2, across - place[:, None]
    facing = (first <= middle) & (middle <= last)
    distances = np.stack([np.where(facing & (offset < 0), -offset, FAR), np.where(facing & (offset >= 0), offset, FAR)])
    nearest, distance = distances.argmin(2), distances.min(2)
    overhangs = np.where(distance < FAR, [start - first[nearest], last[nearest] - end], FAR)
    return np.concatenate([distance, *overhangs])


def _panel_sides(lines: Lines, panels: Floats) -> Floats:
    x, y = (lines.x0 + lines.x1)[:, None] / 2, (lines.y0 + lines.y1)[:, None] / 2
    x0, y0, x1, y1 = panels
    areas = np.where((x0 < x) & (x < x1) & (y0 < y) & (y < y1), (x1 - x0) * (y1 - y0), FAR)
    x0, y0, x1, y1 = panels[:, areas.argmin(1)]
    return np.where(areas.min(1) < FAR, [x[:, 0] - x0, x1 - x[:, 0], y[:, 0] - y0, y1 - y[:, 0]], FAR)


def _touching(lines: Lines, marks: Floats, ems: float) -> Floats:
    reach = ems * lines.size
    x0, y0, x1, y1 = (
        edge[:, None] for edge in (lines.x0 - reach, lines.y0 - reach, lines.x1 + reach, lines.y1 + reach)
    )
    count: Floats = ((marks[0] < x1) & (x0 < marks[2]) & (marks[1] < y1) & (y0 < marks[3])).sum(1)
    return count
