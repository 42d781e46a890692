"""Reading order from rectangle relations, after Aiello and Smeulders."""

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import is_horizontal
from ...core.options import Options
from ...core.ordering import Ordering, Problem
from ..column_width import to_measure
from ..matrices import MOST_BOXES, in_ems
from ..region_types import by_roles
from ..scan_cleanup import tidied
from ..xycut.cutting import xycut
from .best import best_order
from .relations import relations
from .rules import transitions

THICKNESS = 1.0  # ems; the boxes of a skewed scan overlap by up to a line


def solve(problem: Problem, options: Options) -> Ordering:
    if not 1 < len(problem.boxes) <= MOST_BOXES:
        return xycut(problem)
    return by_roles(problem, lambda band: _order(band, options))


def rectangle_relations(
    edges: NDArray[np.float64], thickness: float | None
) -> tuple[NDArray[np.int8], NDArray[np.int8]]:
    """The relations of all pairs on x and on y."""
    thickness = THICKNESS if thickness is None else thickness
    return relations(edges[:, 0], edges[:, 2], thickness), relations(edges[:, 1], edges[:, 3], thickness)


def _order(problem: Problem, options: Options) -> Ordering:
    by_rows = options.rule == "row-wise"
    problem = tidied(problem)
    # A separator across the columns takes part as a box does, so that all above it is read first.
    separators = [rule for rule in problem.rules if is_horizontal(rule) != by_rows]
    edges = in_ems(problem.boxes, problem)
    edges = np.vstack([edges if by_rows else to_measure(edges), in_ems(separators, problem)])
    on_x, on_y = rectangle_relations(edges, options.thickness)
    allowed = transitions(options.rule, on_x, on_y)
    found = best_order(allowed, on_y, edges[:, [1, 0, 3, 2]]) if by_rows else best_order(allowed, on_x, edges)
    count = len(problem.boxes)
    return Ordering([i for i in found.order if i < count], close_calls=[i for i in found.close_calls if i < count])
