"""The rows of a table: where a border runs between its lines, or the model says that one opens."""

from bisect import bisect_right
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from ....core.layout import TextLine
from ...lines.neighbours import in_rows
from ..borders import REACH, Borders
from ..judgement import LIKELY, Judgements
from .entries import Entry

Row = list[list[Entry]]  # its entries on each baseline

LIKELY_AT_SHADING = 0.1  # the edge of a shaded cell is evidence, but single lines are shaded too
SURE_AMONG_RULES = 0.97  # where borders part most rows, a missing one speaks against a row
MOSTLY_DRAWN = 0.55
FEWEST_DRAWN = 2
CLOSEST_ROWS = 0.8  # ems


class _Gap(NamedTuple):
    """The space between two baselines."""

    place: float
    is_drawn: bool
    opens: float  # how likely the lower one is to open a row


def row_edges(lines: list[TextLine], judgements: Judgements, borders: Borders) -> list[float]:
    """The heights of the rows' edges, with the table's top and foot."""
    strips = in_rows([line for line in lines if not line.sideways])
    middles = [fmean([_middle(line) for line in strip]) for strip in strips]
    box, reach = borders.box, REACH * borders.em
    edges = [max((y for y, _, _ in borders.horizontal.between(box.y0 - reach, box.y0 + 1)), default=box.y0)]
    turned = [line.y1 for line in lines if line.sideways and middles and line.y1 < middles[0]]
    if turned:  # heads that run upwards, with no upright one beside them
        edges.append(max(turned))
    gaps = [
        _gap(above, below, fmean([judgements[line].opens_row for line in strip]), borders)
        for (above, below), strip in zip(pairwise(middles), strips[1:], strict=True)
    ]
    drawn = sum(gap.is_drawn for gap in gaps)
    likely = sum(gap.is_drawn or gap.opens > LIKELY for gap in gaps)
    least = SURE_AMONG_RULES if drawn >= max(FEWEST_DRAWN, MOSTLY_DRAWN * likely) else LIKELY
    edges += [gap.place for gap in gaps if gap.is_drawn or gap.opens > least]
    foot = min((y for y, _, _ in borders.horizontal.between(box.y1 - 1, box.y1 + reach)), default=box.y1)
    return [*edges, foot]


def _gap(above: float, below: float, opens: float, borders: Borders) -> _Gap:
    if rules := borders.horizontal.between(above, below):
        return _Gap(max(rules, key=lambda rule: rule[2] - rule[1])[0], True, opens)
    if below - above < CLOSEST_ROWS * borders.em:  # cells of one row, centred on different numbers of lines
        opens = 0.0
    is_shaded = opens > LIKELY_AT_SHADING and bool(borders.shaded_rows.between(above, below))
    return _Gap((above + below) / 2, is_shaded, opens)


def rows_of(strips: list[list[Entry]], edges: list[float]) -> list[Row]:
    rows: list[Row] = [[] for _ in edges[1:]]
    inner = edges[1:-1]
    for strip in strips:
        parts: dict[int, list[Entry]] = {}
        for entry in strip:
            parts.setdefault(bisect_right(inner, _middle(entry.line)), []).append(entry)
        for index, part in parts.items():
            rows[index].append(part)
    return rows


def _middle(line: TextLine) -> float:
    return (line.y0 + line.y1) / 2
