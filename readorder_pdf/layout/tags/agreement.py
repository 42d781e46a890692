"""Whether a page's tags describe the page."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from ...core.geometry import x_overlap
from ...core.layout import TextLine
from ...core.tags import TreePath

LEAST_TAGGED = 0.5  # share of the letters
SAME_ROW = 0.5  # ems between baselines
MOST_BACKWARD = 0.2  # share of the steps from one element to the next; in a random order, half go backwards


def agrees_with_page(lines: Sequence[TextLine]) -> bool:
    """Most of the text is tagged, and the elements seldom follow each other in a way that nobody reads.

    `lines` are sorted by baseline.
    """
    elements: dict[TreePath, list[TextLine]] = defaultdict(list)
    for line in lines:
        if line.tag:
            elements[line.tag.element].append(line)
    tagged = sum(len(line.text) for own in elements.values() for line in own)
    if tagged < LEAST_TAGGED * sum(len(line.text) for line in lines):
        return False
    steps = [_goes_backwards(elements[before], elements[after]) for before, after in pairwise(sorted(elements))]
    return sum(steps) <= MOST_BACKWARD * len(steps)


def _goes_backwards(before: list[TextLine], after: list[TextLine]) -> bool:
    """Whether the step is up a column, or left and not down. An element may itself go on into another column."""
    last = max(before, key=lambda line: (line.x0 >= before[0].x1, line.baseline))
    first = min(after, key=lambda line: (line.x1 > after[0].x0, line.baseline))
    rise = (last.baseline - first.baseline) / first.size
    if x_overlap(last, first) > 0:
        return rise > SAME_ROW
    return first.x0 < last.x0 and rise > -SAME_ROW
