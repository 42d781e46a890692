"""Listings: program text, which is read row by row however its words line up."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from ...core.geometry import Box, bounding_box, by_left, contains, grown, is_horizontal, x_overlap
from ...core.layout import Kind, Region, TextLine
from ..sheet import Sheet
from .candidates import Candidate

MOST_LINES = 600  # on a page; more are the labels of a drawing or the cells of a table
LONGEST_GAP = 4.0  # ems between the baselines of two rows: two blank lines
DEEPEST_STEP = 8.0  # ems by which a row may start beyond the end of the rows over it
NEAR_TEXT = 6.0  # ems within which other text on the same baseline makes a line a term or a cell
FRAME_PADDING = 2.0  # ems between a listing and its frame
MOST_TERMS = 4  # rows that share one definition
CLEAR_SYNTAX = 0.5  # share of the rows that read as a program, from which the sign holds in full

WEIGHTS = {
    "prior": -3.0,
    "fixed pitch amid other text": 4.5,
    "fixed pitch throughout": 1.0,
    "own font": 1.0,
    "syntax": 4.0,
    "framed": 1.5,
    "indented rows": 0.5,
    "one row": -2.0,
    "sentences": -4.0,
    "over a definition": -6.0,
    "in a paragraph": -5.0,
}

_SYNTAX = re.compile(
    r"[{}]$|^[{}]|[\w)\]\"'”];;?$(?<![a-z]{3};)|^\S+;$|\w\(\)|^(?:\$|>>>|\w+>|//|/\*|#!|#include|#define)(?: |$|/)"
    r"|</?[a-z][\w:-]*(?:>| \w+=)|:=|==|->|^[\w.\[\]]{2,} ?= ?\S|^(?:def|class|if|for|while) .*:$|\w\(\w.*\)[;:]?$|\\$"
)
_SENTENCE = re.compile(r"(?:\b[^\W\d_]+[,.]? ){7}")
_Font = tuple[str, float]


def find_listings(sheet: Sheet) -> list[Candidate]:
    """Each candidate is a text region with the role "code"."""
    lines = [line for line in sheet.lines if line.runs and not line.sideways]
    if len(lines) > MOST_LINES:
        return []
    fonts = {line: _font(line) for line in lines}
    fixed = {line for line in lines if _is_fixed_pitch(line)}
    hints = Counter(fonts[line] for line in lines if line.text[-1] in "{};" and _SYNTAX.search(line.text))
    if not fixed and max(hints.values(), default=0) < 2:
        return []
    members = {line for line in lines if line in fixed or hints[fonts[line]] > 1}
    text = [line for line in lines if line not in members]
    candidates = []
    for rows in _stacks(_rows([line for line in lines if line in members], text), text, sheet.layout.panels):
        own = [line for row in rows for line in row]
        region = Region(Kind.TEXT, own, *bounding_box(own), role="code")
        signs = _signs(rows, region, fixed, text, sheet)
        candidates.append(Candidate(region, sum(WEIGHTS[name] * strength for name, strength in signs.items())))
    return candidates


def _font(line: TextLine) -> _Font:
    return line.runs[-1].style.font, round(line.size)


def _is_fixed_pitch(line: TextLine) -> bool:
    """Chinese and Japanese fonts are all of fixed pitch, so the line must be in another script."""
    runs = line.runs[1:] if len(line.runs) > 1 and line.runs[0].text.strip().isdigit() else line.runs
    return all(run.style.monospaced for run in runs) and 2 * sum(c < "\u2e80" for c in line.text) > len(line.text)


def _rows(members: list[TextLine], text: list[TextLine]) -> list[list[TextLine]]:
    """The pieces on each baseline, but for those that a gutter parts and those that stand in a row of other text."""
    levels: list[list[TextLine]] = []
    for line in members:
        if not levels or line.baseline - levels[-1][0].baseline > line.size / 3:
            levels.append([])
        levels[-1].append(line)
    rows: list[list[TextLine]] = []
    for level in levels:
        level.sort(key=by_left)
        rows.append(level[:1])
        for before, line in pairwise(level):
            if _is_gutter(before.x1, line.x0, line.size, text):
                rows.append([])
            rows[-1].append(line)
    return [row for row in rows if not _is_beside_text(row, text)]


def _is_gutter(start: float, end: float, em: float, text: list[TextLine]) -> bool:
    """Whether a column of the page's other text starts in this gap, and little of that text crosses its edge."""
    long = [line for line in text if line.x1 - line.x0 > 2 * NEAR_TEXT * em]
    edges = [line.x0 for line in long if start < line.x0 < end + em]
    return bool(edges) and len(edges) > sum(line.x0 < min(edges) - em < line.x1 - em for line in long)


def _is_beside_text(row: list[TextLine], text: list[TextLine]) -> bool:
    first, last = row[0], row[-1]
    for line in _between(text, first.baseline - first.size / 3, first.baseline + first.size / 3):
        if line.text.isdigit() and line.x1 <= first.x0:
            continue  # the row's number
        start, end = (last.x1, line.x0) if line.x0 > first.x0 else (line.x1, first.x0)
        if end - start < NEAR_TEXT * first.size and not _is_gutter(start, end, first.size, text):
            return True
    return False


def _between(text: list[TextLine], top: float, bottom: float) -> list[TextLine]:
    start, end = (bisect_left(text, y, key=lambda line: line.baseline) for y in (top, bottom))
    return text[start:end]


def _stacks(rows: list[list[TextLine]], text: list[TextLine], panels: Sequence[Box]) -> list[list[list[TextLine]]]:
    """Rows under each other, with no other text between them. The end of a tint parts them too."""
    stacks: list[tuple[Box, list[list[TextLine]]]] = []
    for row in rows:
        box, first = bounding_box(row), row[0]
        for index in range(len(stacks) - 1, max(-1, len(stacks) - 5), -1):
            extent, stack = stacks[index]
            last = stack[-1][0]
            step = (first.baseline - last.baseline) / first.size
            if not 0.5 < step < LONGEST_GAP or abs(first.size / last.size - 1) > 0.1:
                continue
            both = bounding_box((extent, box))
            between = _between(text, last.baseline + last.size / 2, first.baseline - first.size / 2)
            if x_overlap(extent, box) < -DEEPEST_STEP * first.size * (
                box.x0 - extent.x0 < 3 * DEEPEST_STEP * first.size
            ):
                continue
            if not any(x_overlap(line, both) > 0 for line in between) and not _ends_tint(last, first, panels):
                stacks[index] = both, stack
                stack.append(row)
                break
        else:
            stacks.append((box, [row]))
    return [stack for _, stack in stacks]


def _ends_tint(above: TextLine, below: TextLine, panels: Sequence[Box]) -> bool:
    """Whether there is white between the tint of one line and the next line. A tint may be drawn row by row."""
    if below.baseline - above.baseline < 2 * below.size:
        return False
    x, middle = above.x0 + 1, (above.y1 + below.y0) / 2
    across = [panel for panel in panels[:MOST_LINES] if panel.x0 <= x <= panel.x1]
    return any(panel.y0 < above.baseline < panel.y1 for panel in across) and not any(
        panel.y0 - 0.5 <= middle <= panel.y1 + 0.5 for panel in across
    )


def _signs(
    rows: list[list[TextLine]], region: Region, fixed: set[TextLine], text: list[TextLine], sheet: Sheet
) -> dict[str, float]:
    """How far each sign holds, from 0 to 1."""
    texts = [" ".join([line.text for line in row]) for row in rows]
    first, last = rows[0][0], rows[-1][0]
    pitch = sum(line in fixed for line in region.lines) / len(region.lines)
    syntax = min(1.0, sum(bool(_SYNTAX.search(row)) for row in texts) / len(rows) / CLEAR_SYNTAX)
    amid_text = any(_SENTENCE.search(line.text) or len(line.text) > 40 for line in text)
    above = _near(text, region, first.baseline - 1.4 * first.size, first.baseline - first.size / 2)
    below = _near(text, region, last.baseline + last.size / 2, last.baseline + 2.2 * last.size)
    flush = all(abs(row[0].x0 - first.x0) < first.size / 3 for row in rows)
    framed = _is_framed(region, sheet)
    return {
        "prior": 1,
        "fixed pitch amid other text": pitch * amid_text,
        "fixed pitch throughout": pitch * (not amid_text),
        "own font": (1 - pitch) * amid_text,
        "syntax": syntax * (1 if pitch or len(rows) > 2 else 0.5),
        "framed": framed,
        "indented rows": not flush,
        "one row": len(rows) == 1,
        "sentences": sum(bool(_SENTENCE.search(row)) for row in texts) / len(rows) * (1 - syntax / 2),
        "over a definition": not framed and bool(below) and _are_terms(rows, below[0]),
        "in a paragraph": len(rows) <= 2
        and not framed
        and any(abs(line.x0 - first.x0) < 2 * first.size for line in above),
    }


def _are_terms(rows: list[list[TextLine]], text: TextLine) -> bool:
    """Whether the first rows hang out of the text under them, and any others stand within it."""
    first = rows[0][0]
    hanging = [row[0].x0 < text.x0 - first.size for row in rows]
    flush = all(abs(row[0].x0 - first.x0) < first.size / 3 for row in rows[: sum(hanging)])
    return 0 < sum(hanging) <= MOST_TERMS and flush and hanging == sorted(hanging, reverse=True)


def _near(text: list[TextLine], region: Region, top: float, bottom: float) -> list[TextLine]:
    reach = grown(region, DEEPEST_STEP * region.lines[0].size / 2)
    return [line for line in _between(text, top, bottom) if x_overlap(line, reach) > 0]


def _is_framed(region: Region, sheet: Sheet) -> bool:
    """Whether it lies on a tint of its own height, or between two rules."""
    first, padding = region.lines[0], FRAME_PADDING * region.lines[0].size
    if any(panel.y0 > region.y0 - padding and contains(grown(panel, 2), first) for panel in sheet.layout.panels):
        return True
    rules = [rule.y0 for rule in sheet.layout.rules if is_horizontal(rule) and rule.x0 <= region.x0 + 1 < rule.x1]
    return any(-1 < region.y0 - y < padding for y in rules) and any(-1 < y - region.y1 < padding for y in rules)
