"""The rows of text at the top and the foot of a page, for comparison with other pages."""

from collections import Counter
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from ...core.frame import Frame
from ...core.geometry import bounding_box
from ...core.layout import TextLine
from ...core.source import SLANTED
from ..body_style import BodyStyle, count_styles
from ..sheet import Sheet

MARGIN = 0.17  # of the page's height; TeX's page numbers stand furthest in
SIDE_MARGIN = 0.1  # for text that runs along an edge
HEAD_ROOM = 3.0  # ems that two rows of a running head take
DEEPEST = 7  # rows of text that furniture may take


@dataclass(slots=True, eq=False)
class EdgeLine:
    """A line near the top or the foot, with what is compared between pages."""

    line: TextLine
    text: str  # as it was read: later steps may join the line to another
    depth: float  # from the edge to the line's near side
    size: float
    row: int


class Margins(NamedTuple):
    number: int
    em: float
    edges: dict[tuple[int, str], list[EdgeLine]]  # by the text's turns, and "header" or "footer"
    styles: Counter[BodyStyle]  # how much running text each sets


def margins_of(sheet: Sheet) -> Margins:
    """The lines near the top and the foot, as each line's own direction has them."""
    frame = sheet.layout.frame
    upright = frame.turns, frame.height
    found: dict[tuple[int, str], list[tuple[float, TextLine]]] = {}
    head, foot = _ends_of_text(sheet)
    for line in sheet.lines:
        (turns, height), top, bottom = upright, line.y0, line.y1
        if line.sideways:
            if (turns := line.runs[0].turns) == SLANTED:
                continue
            _, top, _, bottom = bounding_box(line.runs)
            height = Frame(frame.page_width, frame.page_height, turns).height
        margin = (SIDE_MARGIN if line.sideways else MARGIN) * height
        if top < margin or (top < head and not line.sideways):
            found.setdefault((turns, "header"), []).append((top, line))
        elif bottom > height - margin or (bottom > foot and not line.sideways):
            found.setdefault((turns, "footer"), []).append((height - bottom, line))
    edges = sorted(found, key=lambda edge: (edge[1] == "footer", edge[0]))
    rows = {edge: _outer_rows(found[edge], edge[1]) for edge in edges}
    return Margins(sheet.layout.number, sheet.layout.em, rows, count_styles(sheet.lines))


def _ends_of_text(sheet: Sheet) -> tuple[float, float]:
    """Where the first rows end and the last one starts, for a page that is printed small or ends early."""
    first, last = (
        next((line for line in lines if not line.sideways), None) for lines in (sheet.lines, sheet.lines[::-1])
    )
    if first is None or last is None:
        return 0.0, sheet.layout.frame.height
    return min(first.y0 + HEAD_ROOM * first.size, last.y0), last.baseline


def _outer_rows(lines: list[tuple[float, TextLine]], side: str) -> list[EdgeLine]:
    """Of lines with their depths, those in the rows nearest the edge. Rows count from the edge inwards."""
    outer, row, reach = [], -1, float("-inf")
    for depth, line in sorted(lines, key=itemgetter(0)):
        if depth >= reach:
            row, reach = row + 1, depth + 0.7 * line.size
        if row == DEEPEST:
            break
        outer.append(EdgeLine(line, line.text, depth, line.size, row))
    return sorted(outer, key=lambda seen: (seen.row if side == "header" else -seen.row, seen.line.x0))
