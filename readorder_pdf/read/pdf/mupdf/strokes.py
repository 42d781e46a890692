"""The strokes of a page that sets wide lines or strokes small rings.

MuPDF's text page grows a stroke's bounds by the line width as the file states it, before any scaling. Ghostscript
draws at a tenth of the size, so its hairlines would be bars, and the frames of its cells would overlap.
A curve's bounds grow by the mitre limit too, which makes a hollow bullet as large as a word.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import pymupdf

from ....core.geometry import Box, grown
from ..drawing import FAINTEST, THICKEST_RULE, Drawing
from .fills import packed_colour

STRAIGHT = 0.5  # points by which a level or upright line may slant

_SETS_WIDTH = re.compile(rb"w(?<=[0-9.]\sw)\b")
_LAST_NUMBER = re.compile(rb"([0-9]*\.?[0-9]+)\.?\s$")


def sets_wide_lines(content: bytes) -> bool:
    """Whether the bounds of some line would be too thick for a rule."""
    before = {content[max(0, use.start() - 12) : use.start()] for use in _SETS_WIDTH.finditer(content)}
    return any(2 * float(number[1]) > THICKEST_RULE for number in map(_LAST_NUMBER.search, before) if number)


def add_strokes(page: Any, drawing: Drawing) -> None:
    """It interprets the page a second time."""
    clips: list[tuple[int, Box]] = []
    for path in pymupdf.extra.get_cdrawings(page, True, None, None):
        clips = [(level, clip) for level, clip in clips if level < path["level"]]
        if path["type"] == "clip":
            clips.append((path["level"], Box(*path["scissor"])))
        elif path.get("color") and 255 * path["stroke_opacity"] >= FAINTEST:
            colour = packed_colour(path["color"])
            for (x0, y0, x1, y1), is_straight in _painted(path):
                for _, clip in clips[-1:]:
                    x0, y0, x1, y1 = max(x0, clip.x0), max(y0, clip.y0), min(x1, clip.x1), min(y1, clip.y1)
                if x0 <= x1 and y0 <= y1:
                    drawing.add_mark(x0, y0, x1, y1, colour, not is_straight, is_straight)


def _painted(path: dict[str, Any]) -> Iterator[tuple[Box, bool]]:
    """Each side of a path that has only level and upright ones; else its bounds."""
    reach = path["width"] / 2
    sides = [side for item in path["items"] for side in _sides(*item)]
    if any(item[0] == "c" for item in path["items"]) or any(min(side.width, side.height) > STRAIGHT for side in sides):
        yield grown(Box(*path["rect"]), reach), False
        return
    for x0, y0, x1, y1 in sides:
        if x1 - x0 > y1 - y0:
            yield Box(x0, y0 - reach, x1, y1 + reach), True
        elif y1 > y0:
            yield Box(x0 - reach, y0, x1 + reach, y1), True


def _sides(kind: str, *parts: Any) -> list[Box]:
    if kind == "re":
        x0, y0, x1, y1 = parts[0]
        corners = [(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]
    elif kind == "qu":
        corners = [parts[0][index] for index in (0, 1, 3, 2, 0)]
    else:
        corners = [parts[0], parts[-1]]
    return [Box(min(ax, bx), min(ay, by), max(ax, bx), max(ay, by)) for (ax, ay), (bx, by) in pairwise(corners)]
