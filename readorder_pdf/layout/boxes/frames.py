"""Finds the frames and tinted panels that hold text."""

from bisect import bisect_left
from itertools import pairwise
from typing import NamedTuple

from ...core.geometry import Box, area, by_top, contains, grown, is_horizontal, shared_area
from ...core.layout import TextLine
from ..lines.neighbours import lines_within
from ..sheet import Sheet

TOUCH = 3.0  # points by which the sides of a frame may miss each other
NARROWEST = 4.0  # ems; a narrower box is a tick box or an icon
LARGEST = 0.7  # of the page's area; a larger box is the page's border or background
MOST_MARKS = 600  # rules, panels or shapes; past it they are a drawing


class TextFrame(NamedTuple):
    box: Box
    lines: list[TextLine]
    ruled: bool


def text_frames(sheet: Sheet) -> list[TextFrame]:
    """The smallest come first. A frame that is drawn twice, or both tinted and ruled, comes once."""
    layout = sheet.layout
    largest, narrowest = LARGEST * layout.frame.width * layout.frame.height, NARROWEST * layout.em
    outlines = [box for box in sheet.shapes if box.x1 - box.x0 > 2 * narrowest and box.y1 - box.y0 > narrowest / 2]
    tinted = _stacked([box for box in layout.panels if box.x1 - box.x0 > narrowest][:MOST_MARKS])
    boxes = [(box, True) for box in ruled_boxes(layout.rules)] + [
        (box, False) for box in tinted + outlines[:MOST_MARKS]
    ]
    frames: dict[frozenset[TextLine], TextFrame] = {}
    for box, ruled in sorted(boxes, key=lambda pair: area(pair[0])):
        if box.width > narrowest and area(box) < largest:
            lines, around = lines_within(box, sheet.lines), grown(box, layout.em / 2)
            if lines and all(contains(around, line) for line in lines):
                frames.setdefault(frozenset(lines), TextFrame(box, lines, ruled))
    return list(frames.values())


def ruled_boxes(rules: list[Box]) -> list[Box]:
    """The rectangles that rules close on all four sides, and that no rule parts."""
    upright = sorted(rule for rule in rules if not is_horizontal(rule))
    if not 2 <= len(upright) <= MOST_MARKS:
        return []
    level = sorted(filter(is_horizontal, rules), key=by_top)[:MOST_MARKS]
    heights = [rule.y0 for rule in level]
    boxes = []
    for index, left in enumerate(upright):
        near = level[bisect_left(heights, left.y0 - TOUCH) : bisect_left(heights, left.y1 + TOUCH)]
        met = [rule for rule in near if rule.x0 - TOUCH <= left.x0 < rule.x1 - TOUCH]
        for top, bottom in pairwise(met):
            for right in upright[index + 1 :] if bottom.y0 - top.y0 > TOUCH else ():
                if right.x0 > min(top.x1, bottom.x1) + TOUCH:
                    break
                if right.x0 > left.x0 + TOUCH and right.y0 <= top.y0 + TOUCH and right.y1 >= bottom.y0 - TOUCH:
                    boxes.append(Box(left.x0, top.y0, right.x0, bottom.y0))
                    break
    return boxes


def _stacked(panels: list[Box]) -> list[Box]:
    """Panels of one width that rest on each other are one: a box and its title bar, or a tint drawn line by line."""
    joined: list[Box] = []
    for panel in sorted(panels, key=by_top):
        for index in range(len(joined) - 1, max(-1, len(joined) - 9), -1):
            above = joined[index]
            flush = abs(above.x0 - panel.x0) < TOUCH and abs(above.x1 - panel.x1) < TOUCH
            if flush and panel.y0 < above.y1 + TOUCH:
                joined[index] = above._replace(y1=max(above.y1, panel.y1))
                break
        else:
            joined.append(panel)
    return joined


def outermost(frames: list[TextFrame]) -> list[TextFrame]:
    """Without those that lie in a larger one. `frames` are sorted by area."""
    return [
        frame
        for index, frame in enumerate(frames)
        if not any(shared_area(frame.box, other.box) > area(frame.box) / 2 for other in frames[index + 1 :])
    ]
