"""Tells a wide space inside a line from a whitespace gap between columns or cells."""

from bisect import bisect_left, bisect_right
from collections import Counter
from math import inf
from operator import attrgetter

from ...text.scripts import UNSPACED, WIDE_PUNCTUATION
from .fragments import INITIAL, RAISED, SAME_BASELINE, SURE_SPACE, Fragment, VerticalRules

TYPED_SPACE = 0.7  # ems; a little more than one character of a monospaced font
WIDE_SPACE = 1.05  # ems; one character of Chinese or Japanese
WIDEST_SPACE = 2.6  # ems that justification can stretch a space to, in a narrow column
WIDEST_HOLE = 9.0  # ems, where a line before a long address is stretched further still
GAP_REACH = 3.3  # ems above and below a gap in which to look for the rest of a whitespace gap
ALIGNED = 0.08  # ems; edges that a tab stop or a column lines up


def bridge_spaces(fragments: list[Fragment], vertical_rules: VerticalRules | None) -> list[Fragment]:
    """Join fragments across wide gaps, but for those that are part of a whitespace gap between columns."""
    fragments.sort(key=attrgetter("baseline"))
    baselines = [fragment.baseline for fragment in fragments]
    starts, ends = Counter([round(each.x0) for each in fragments]), Counter([round(each.x1) for each in fragments])
    following: dict[Fragment, Fragment] = {}
    followers = set()
    for left in fragments:
        right = _next_in_row(left, fragments, baselines)
        if right is None or right in followers:
            continue
        size = min(left.size, right.size)
        if max(left.size, right.size) > INITIAL * size:
            continue
        if right.x0 - left.x1 > WIDEST_SPACE * size and not _is_hole(left, right, fragments, baselines):
            continue
        if vertical_rules and vertical_rules.part(left.x1, right.x0, left.baseline, size):
            continue
        edges = (starts[round(right.x0)] > 3) + (ends[round(left.x1)] > 3)
        on_edge = edges > (right.x0 - left.x1 < size)
        if _is_grid_space(left, right) or not _is_column_gap(left, right, fragments, baselines, on_edge):
            following[left] = right
            followers.add(right)
    heads = [fragment for fragment in fragments if fragment not in followers]
    for head in heads:
        last = head
        while last in following:
            last = following[last]
            head.runs += last.runs
    return heads


def _next_in_row(left: Fragment, fragments: list[Fragment], baselines: list[float]) -> Fragment | None:
    baseline, slack, end = left.baseline, SAME_BASELINE * left.size, left.x1
    right, nearest = None, inf
    for other in fragments[bisect_left(baselines, baseline - slack) : bisect_right(baselines, baseline + slack)]:
        if end <= other.x0 < nearest and other.x0 > left.x0:
            right, nearest = other, other.x0
    return right


def _is_grid_space(left: Fragment, right: Fragment) -> bool:
    """Chinese, Japanese and typewriter type are set on a grid, so their spaces line up without parting columns."""
    last, first, gap = left.runs[-1], right.runs[0], (right.x0 - left.x1) / left.size
    typed = last.style.monospaced and first.style.monospaced
    if gap < TYPED_SPACE and (typed or UNSPACED.match(last.text[-1]) or UNSPACED.match(first.text)):
        return True
    changes_script = last.text.isascii() and last.text.strip().isalpha() and bool(UNSPACED.match(first.text.lstrip()))
    return gap < WIDE_SPACE and (
        changes_script or last.text[-1] in WIDE_PUNCTUATION or first.text[0] in WIDE_PUNCTUATION
    )


def _is_hole(left: Fragment, right: Fragment, fragments: list[Fragment], baselines: list[float]) -> bool:
    """Whether a very wide gap has text close above and below it, or ends flush with that text: a justified line."""
    size, baseline = left.size, left.baseline
    if right.x0 - left.x1 > WIDEST_HOLE * size:
        return False
    near = fragments[bisect_left(baselines, baseline - 1.5 * size) : bisect_right(baselines, baseline + 1.5 * size)]
    over = [other for other in near if other.x0 < left.x1 and other.x1 > right.x0 and abs(other.size - size) < size / 8]
    return len(over) > 1 or any(abs(other.x1 - right.x1) < ALIGNED * size for other in over)


def _is_column_gap(
    left: Fragment, right: Fragment, fragments: list[Fragment], baselines: list[float], on_edge: bool
) -> bool:
    """Whether the gap runs on through the lines above or below, along an edge of text that lines up.

    `on_edge` says that many lines of the page end or start at the gap: then it is enough that none crosses it.
    """
    size, baseline = min(left.size, right.size), left.baseline
    near, far = RAISED * size, GAP_REACH * size
    above = fragments[bisect_left(baselines, baseline - far) : bisect_left(baselines, baseline - near)]
    below = fragments[bisect_right(baselines, baseline + near) : bisect_right(baselines, baseline + far)]
    evidence = 0.0
    # The wider the gap, the less it takes to believe in it.
    width = (right.x0 - left.x1) / size
    needed = 4 if width < 0.55 else 3 if width < 0.8 else 2
    first, last = left.x0 - 2 * size, right.x1 + 2 * size
    for side in (above[::-1], below):
        start, end = left.x1, right.x0
        for other in [other for other in side if other.x1 >= first and other.x0 <= last]:
            if other.x1 < start - 2 * size or other.x0 > end + 2 * size:
                middle = other.x0 + other.x1
                if min(abs(middle - left.x0 - left.x1), abs(middle - right.x0 - right.x1)) < 2 * ALIGNED * size:
                    evidence += 1  # centred under one side
                continue
            if other.x0 - start > end - other.x1:
                end = min(end, other.x0)
            else:
                start = max(start, other.x1)
            if end - start < SURE_SPACE * size:
                on_edge = on_edge and abs(other.baseline - baseline) > 1.6 * size
                break
            if abs(other.x0 - right.x0) < ALIGNED * size:
                evidence += 2
            elif (
                abs(other.x1 - left.x1) < ALIGNED * size or abs(other.x1 - right.x1) < ALIGNED * size < other.x0 - start
            ):
                evidence += 1
            elif end - start > size:
                evidence += 0.5
            if evidence >= needed:
                return True
    return on_edge or evidence >= needed
