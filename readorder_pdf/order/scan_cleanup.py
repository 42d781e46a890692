"""Scanned pages are skewed: their boxes overlap, and their separators are thick and broken. This mends both."""

from collections.abc import Iterator, Sequence

from ..core.geometry import Box, is_horizontal, x_overlap, y_overlap
from ..core.ordering import Problem

LOOSE = 0.1  # overlaps for each box, past which the boxes were drawn round a scan
SLIGHT = 0.25  # of the narrower box; boxes that stand side by side overlap by no more than this
GUTTER = 0.4  # ems that are cleared between two such boxes
SKEW = 1.5  # ems given up on each side; half a degree of skew over the height of a newspaper
MOST_TRIMMED = 0.15  # of a box's width, on each side
FIRST_LINE = 2.0  # ems from the top of a box, within which an inset opens it
RIM = 1.0  # ems by which a box may reach over the separator that ends it
HAIR = 0.01  # of that rim, left between the two
RULE_BREAK = 2.0  # ems; pieces in line that are closer than this are one separator
IN_LINE = 0.5  # ems by which those pieces may be out of line
MOST_NEIGHBOURS = 40  # boxes that each is compared with; bounds the time on a heap of boxes
MOST_RULES = 400  # the longest are kept; more are a table's grid or a picture's hatching


def tidied(problem: Problem) -> Problem:
    """The same problem with boxes that keep clear of each other, and rules that are whole and have no thickness."""
    rules, em = problem.rules, problem.em
    pairs = list(_overlapping(problem.boxes))
    grazes = sum(_graze(problem.boxes[a], problem.boxes[b], em) for a, b in pairs)
    scanned = grazes > max(1, LOOSE * len(problem.boxes)) or any(x1 > x0 and y1 > y0 for x0, y0, x1, y1 in rules)
    boxes = _cores(problem.boxes, pairs, em, scanned)
    if len(rules) > MOST_RULES:
        rules = sorted(rules, key=lambda rule: (-max(rule.width, rule.height), rule))[:MOST_RULES]
    if scanned:
        level = _separators([rule for rule in rules if is_horizontal(rule)], boxes, em)
        upright = _separators([turned(rule) for rule in rules if not is_horizontal(rule)], [*map(turned, boxes)], em)
        rules = [*level, *map(turned, upright)]
        boxes = [_clear_of(level, box, em) for box in boxes]
    return problem._replace(boxes=boxes, rules=rules)


def turned(box: Box) -> Box:
    """With the axes exchanged."""
    return Box(box.y0, box.x0, box.y1, box.x1)


def _cores(boxes: Sequence[Box], pairs: list[tuple[int, int]], em: float, scanned: bool) -> list[Box]:
    cores = list(boxes)
    if scanned:
        # Skew also hides the gutter between boxes that never touch, so every box gives up its sides.
        cores = [_narrowed(box, min(SKEW * em, MOST_TRIMMED * box.width)) for box in boxes]
    for pair in pairs:
        for this, other in (pair, pair[::-1]):
            box, core, neighbour = boxes[this], cores[this], boxes[other]
            if _graze_sideways(box, neighbour, em):
                clear = x_overlap(box, neighbour) / 2 + GUTTER * em / 2
                narrower = _narrowed(box, min(clear, MOST_TRIMMED * box.width))
                if box.x0 < neighbour.x0:
                    cores[this] = core._replace(x1=min(core.x1, narrower.x1))
                else:
                    cores[this] = core._replace(x0=max(core.x0, narrower.x0))
            elif _opens(neighbour, box, em):
                cores[this] = core._replace(y0=max(core.y0, neighbour.y1))
    return cores


def _narrowed(box: Box, trim: float) -> Box:
    return Box(box.x0 + trim, box.y0, box.x1 - trim, box.y1)


def _graze_sideways(a: Box, b: Box, em: float) -> bool:
    across = x_overlap(a, b)
    return across < y_overlap(a, b) and across <= min(SLIGHT * min(a.width, b.width), 2 * SKEW * em)


def _graze(a: Box, b: Box, em: float) -> bool:
    """Only their rims overlap, which is not so for a formula's parts or a picture's labels."""
    down = y_overlap(a, b)
    return _graze_sideways(a, b, em) or down <= min(RIM * em, a.height / 2, b.height / 2)


def _opens(inset: Box, box: Box, em: float) -> bool:
    """A number, a drop capital or a run-in heading, in the first line of a larger box."""
    return inset.width < box.width and inset.y1 - box.y0 <= min(FIRST_LINE * em, box.height / 2)


def _overlapping(boxes: Sequence[Box]) -> Iterator[tuple[int, int]]:
    """Pairs that share some area, the upper first."""
    downwards = sorted([(y0, x0, x1, y1, index) for index, (x0, y0, x1, y1) in enumerate(boxes)])
    for place, (_, left, right, bottom, upper) in enumerate(downwards, 1):
        for top, x0, x1, _, lower in downwards[place : place + MOST_NEIGHBOURS]:
            if top >= bottom:
                break
            if x0 < right and left < x1:
                yield upper, lower


def _separators(level: list[Box], boxes: Sequence[Box], em: float) -> list[Box]:
    """The middle lines of level rules, with their pieces joined, but for those inside a box, such as a table's."""
    lines: list[Box] = []
    for rule in sorted(level):
        y = (rule.y0 + rule.y1) / 2
        for place, line in enumerate(lines):
            if abs(line.y0 - y) <= IN_LINE * em and rule.x0 - line.x1 <= RULE_BREAK * em:
                y = line.y0 if line.width > rule.width else y
                lines[place] = Box(line.x0, y, max(line.x1, rule.x1), y)
                break
        else:
            lines.append(Box(rule.x0, y, rule.x1, y))
    return [line for line in lines if not _runs_through(line, boxes, RIM * em)]


def _runs_through(line: Box, boxes: Sequence[Box], rim: float) -> bool:
    crossed = [box for box in boxes if box.y0 + rim < line.y0 < box.y1 - rim]
    return sum(max(0.0, x_overlap(line, box)) for box in crossed) > line.width / 2


def _clear_of(level: list[Box], box: Box, em: float) -> Box:
    x0, y0, x1, y1 = box
    rim = min(RIM * em, box.height / 3)
    for line in level:
        if y0 < line.y0 < y1 and x_overlap(line, box) > box.width / 2:
            if line.y0 <= box.y0 + rim:
                y0 = min(line.y0 + HAIR * rim, y1)
            elif line.y0 >= box.y1 - rim:
                y1 = max(line.y0 - HAIR * rim, y0)
    return Box(x0, y0, x1, y1)
