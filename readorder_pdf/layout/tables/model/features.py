"""The features of a page's lines, for training and conversion alike. The weights depend on every one, and its place."""

import numpy as np

from ...sheet import Sheet
from ..lattices import Lattice
from .context import block_features, counting_features
from .drawing import drawing_features, lattice_features
from .graph import FAR, Floats, Indexes, Lines, line_graph
from .text_shape import CHARACTER_CLASSES, shape_of

VERSION = 1  # raise it with any change to the features, and train again
LONGEST = 60.0  # ems; longer distances are all alike


def features_of(sheet: Sheet, lattices: list[Lattice]) -> tuple[Floats, Indexes]:
    """A row of features for each line, and the lines' neighbours."""
    rows = [(line.x0, line.y0, line.x1, line.y1, line.size, *shape_of(line)) for line in sheet.lines]
    table = np.array(rows, np.float32).T
    lines, shape, classes = Lines(*table[:5]), table[5:-2], table[-2:]
    neighbours, alignment = line_graph(lines)
    distances, marks = drawing_features(lines, sheet)
    width, height = lines.x1 - lines.x0, lines.y1 - lines.y0
    # The model is told of the white round a line, so distances from its centre become distances from its edges.
    padding = np.concatenate([distances[:8] - np.stack([width, width, height, height] * 2) / 2, distances[8:]])
    text_width = lines.x1.max() - lines.x0.min() + 1
    features = [
        np.log1p(np.concatenate([shape, alignment, marks, lattice_features(lines, lattices), block_features(sheet)])),
        counting_features(sheet, neighbours),
        (classes[:, None] == np.arange(CHARACTER_CLASSES)[:, None]).reshape(-1, len(width)),
        [3 * np.log(lines.size / sheet.layout.em), _squashed(width / lines.size)],
        np.stack([lines.x0 - lines.x0.min(), lines.x1.max() - lines.x1, width]) / text_width,
        np.where(distances < FAR, _squashed(padding / lines.size), 0),
        distances[:8] < FAR,
        # A table's rules, and its stripes, end in line.
        [(distances[12] < FAR) & (np.abs(distances[12] - distances[13]) + np.abs(distances[14] - distances[15]) < 3)],
        _relations(lines, neighbours, distances[:8]),
    ]
    return np.concatenate(features, dtype=np.float32).T, neighbours


def _relations(lines: Lines, neighbours: Indexes, borders: Floats) -> Floats:
    """For each side: how the neighbour is placed, and whether a rule or the edge of a panel lies between."""
    present = neighbours < len(lines.x0)
    others = Lines(*(values[np.where(present, neighbours, 0)] for values in lines))
    left, right, top, bottom = others.x0 - lines.x0, others.x1 - lines.x1, others.y0 - lines.y0, others.y1 - lines.y1
    gap = np.maximum.reduce([others.x0 - lines.x1, lines.x0 - others.x1, others.y0 - lines.y1, lines.y0 - others.y1])
    # Between centres: across for the neighbours left and right, and down for the others. Then the other way round.
    along = np.abs(np.concatenate([(left + right)[:2], (top + bottom)[2:]])) / 2
    askew = np.concatenate([(top + bottom)[:2], (left + right)[2:]]) / 2
    lengths = _squashed(np.stack([gap, askew, left, right]) / lines.size)
    others_features = [
        present,
        np.minimum(gap / lines.size, 3),
        np.exp(-np.abs(askew) / lines.size * 4),
        3 * np.log(others.size / lines.size),
        borders[:4] < along,
        borders[4:] < along,
    ]
    relations: Floats = (np.concatenate([lengths, others_features]) * present).reshape(-1, len(lines.x0))
    return relations


def _squashed(ems: Floats) -> Floats:
    """Fine near zero, where alignment shows, and coarse far from it."""
    squashed: Floats = np.arcsinh(3 * np.clip(ems, -LONGEST, LONGEST)) / 3
    return squashed
