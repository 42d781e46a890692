"""Finds the lines that may be program text, and gathers them into rows and the rows into listings."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise

from ...core.geometry import Box, bounding_box, by_left, holds_centre, x_overlap
from ...core.layout import TextLine
from ...core.source import Run
from ...text.markers import BULLETS
from ...text.scripts import UNSPACED
from ...text.sentences import LETTER

MOST_LINES = 600  # on a page; more are the labels of a drawing or the cells of a table
MOST_TINTS = 200  # on a page; a listing may have one for each row
LONGEST_GAP = 4.0  # ems between the baselines of two rows: two blank lines
DEEPEST_STEP = 16.0  # ems by which a row may start further in than the rows over it
NEAR_TEXT = 6.0  # ems within which other text on the same baseline makes a line a term or a cell
LONG_LINE = 12.0  # ems, from which a line shows the edge of a column
OPEN_LISTINGS = 4  # side by side, that a row may go on

SYNTAX = re.compile(
    r"[{}]$|^}|[\w)\]\"'”];;?$(?<![a-z]{3};)|^\S+;$|\w\(\)|^(?:\$|>>>|\w+>|//|/\*|#!|#include|#define)(?: |$|/)"
    r"|</?[a-z][\w:-]*(?:>| \w+=)|:=|==|->|^[\w.\[\]]{2,} ?= ?\S|^(?:def|class|if|for|while) .*:$|\w\(\w.*\)[;:]?$|\\$"
)
SENTENCE = re.compile(r"(?:\b[^\W\d_]+[,.]? ){7}")
_MATHEMATICS = re.compile("[\u2200-\u22ff\U0001d400-\U0001d7ff]")

Row = list[TextLine]


def is_fixed_pitch(line: TextLine) -> bool:
    """A sign or the row's number may be in another font. Chinese and Japanese fonts are all of fixed pitch."""
    if (len(line.runs) == 1 and not line.runs[0].style.monospaced) or line.text[0] in BULLETS:
        return False
    if any(not run.style.monospaced and LETTER.search(run.text) for run in line.runs):
        return False
    mostly_unspaced = not line.text.isascii() and 2 * len(UNSPACED.findall(line.text)) > len(LETTER.findall(line.text))
    return any(run.style.monospaced for run in line.runs) and not mostly_unspaced


def are_beside_code(numbers: list[Run], lines: list[TextLine]) -> bool:
    """Whether each of these numbers stands on the baseline of a row of fixed pitch, before it."""
    return all(
        any(
            is_fixed_pitch(line) and line.x1 - number.x1 > 0 and line.x0 - number.x1 < DEEPEST_STEP * line.size
            for line in between(lines, number.baseline - 1, number.baseline + 1)
            if not line.text.isdecimal()
        )
        for number in numbers
    )


def program_lines(lines: list[TextLine], tints: Sequence[Box]) -> set[TextLine]:
    """Lines of fixed pitch, those in a font that ends statements on this page, and those on a tint with them."""
    members = set(filter(is_fixed_pitch, lines))
    statements = Counter([_font(line) for line in lines if line.text[-1] in "{};" and _is_statement(line.text)])
    for font in [font for font, count in statements.items() if count > 1]:
        own = [line for line in lines if _font(line) == font]
        if sum(bool(SENTENCE.search(line.text)) for line in own) < statements[font] / 2:
            members.update(own)
    if members and len(tints) <= MOST_TINTS:
        tinted: dict[tuple[float, float, int], set[TextLine]] = defaultdict(set)
        for tint in tints:
            for line in between(lines, tint.y0, tint.y1):
                if holds_centre(tint, line):
                    tinted[tint.x0, tint.x1, round(line.size)].add(line)
        members.update(*(group for group in tinted.values() if 2 * len(group & members) > len(group)))
    return members


def _is_statement(text: str) -> bool:
    """The clauses of a contract end in semicolons too, and formulas in braces."""
    return bool(SYNTAX.search(text)) and not (SENTENCE.search(text) or _MATHEMATICS.search(text))


def _font(line: TextLine) -> tuple[str, int]:
    return line.runs[-1].style.font, round(line.size)


def between(lines: list[TextLine], top: float, bottom: float) -> list[TextLine]:
    """The lines whose baselines lie in this range. `lines` are sorted by baseline."""
    start, end = (bisect_left(lines, y, key=lambda line: line.baseline) for y in (top, bottom))
    return lines[start:end]


def stacked_rows(members: list[TextLine], text: list[TextLine], tints: Sequence[Box]) -> list[list[Row]]:
    """Runs of rows under each other, with none of the page's other `text` between them."""
    listings: list[list[Row]] = []
    extents: list[Box] = []
    for row in _rows(members, text):
        for index in reversed(range(len(listings))[-OPEN_LISTINGS:]):
            if _goes_on(listings[index][-1][0], extents[index], row, text, tints):
                listings[index].append(row)
                extents[index] = bounding_box([extents[index], *row])
                break
        else:
            listings.append([row])
            extents.append(bounding_box(row))
    return listings


def _rows(members: list[TextLine], text: list[TextLine]) -> list[Row]:
    """The pieces on each baseline, but for those that a gutter parts and those that stand in a row of other text."""
    levels: list[Row] = []
    for line in members:
        if not levels or line.baseline - levels[-1][0].baseline > line.size / 3:
            levels.append([])
        levels[-1].append(line)
    long = [line for line in text if line.x1 - line.x0 > LONG_LINE * line.size]
    rows: list[Row] = []
    for level in levels:
        level.sort(key=by_left)
        rows.append(level[:1])
        for before, line in pairwise(level):
            if _is_gutter(before.x1, line.x0, long):
                rows.append([])
            rows[-1].append(line)
    return [row for row in rows if not _is_beside_text(row, text, long)]


def _is_gutter(start: float, end: float, long: list[TextLine]) -> bool:
    """Whether more of the page's long lines start in this gap than cross it."""
    edges = [line.x0 for line in long if start < line.x0 < end + line.size]
    edge = min(edges, default=0.0)
    return bool(edges) and len(edges) > sum(line.x0 + line.size < edge < line.x1 for line in long)


def _is_beside_text(row: Row, text: list[TextLine], long: list[TextLine]) -> bool:
    first, last = row[0], row[-1]
    for line in between(text, first.baseline - first.size / 3, first.baseline + first.size / 3):
        start, end = (last.x1, line.x0) if line.x0 > first.x0 else (line.x1, first.x0)
        is_its_number = line.text.isdigit() and line.x1 <= first.x0
        if end - start < NEAR_TEXT * first.size and not is_its_number and not _is_gutter(start, end, long):
            return True
    return False


def _goes_on(last: TextLine, extent: Box, row: Row, text: list[TextLine], tints: Sequence[Box]) -> bool:
    first, box = row[0], bounding_box(row)
    size = first.size
    if not size / 2 < first.baseline - last.baseline < LONGEST_GAP * size or abs(size - last.size) > size / 10:
        return False
    if x_overlap(extent, box) < 0 and abs(box.x0 - extent.x0) > DEEPEST_STEP * size:
        return False
    both = bounding_box((extent, box))
    if any(x_overlap(line, both) > 0 for line in between(text, last.baseline + size / 2, first.baseline - size / 2)):
        return False
    return first.baseline - last.baseline < 2 * size or not _ends_tint(last, first, tints[:MOST_TINTS])


def _ends_tint(above: TextLine, below: TextLine, tints: Sequence[Box]) -> bool:
    """Whether there is white between the tint of one line and the next line. A tint may be drawn row by row."""
    across = [tint for tint in tints if tint.x0 <= above.x0 + 1 <= tint.x1]
    middle = (above.y1 + below.y0) / 2
    is_tinted = any(tint.y0 < above.baseline < tint.y1 for tint in across)
    return is_tinted and not any(tint.y0 - 1 <= middle <= tint.y1 + 1 for tint in across)
