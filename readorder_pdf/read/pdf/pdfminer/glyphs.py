"""Places the glyphs of a string for the pdfminer.six front end."""

import math
from collections.abc import Iterable
from typing import Any

from pdfminer.utils import Matrix, apply_matrix_pt

from ....core.geometry import Box, bounds
from ....core.source import ASCENT, DESCENT, SLANTED
from ..glyphs.glyph import box_on_baseline, turns_of

Placed = tuple[str, Box]


def place_string(state: Any, sequence: Iterable[Any], matrix: Matrix) -> tuple[list[Placed], float, int]:
    """Each glyph's text and box, their size, and their quarter turns. Moves the text state past them."""
    font, em = state.font, state.fontsize
    vertical, face = font.is_vertical(), font.face
    scaling = 1.0 if vertical else state.scaling / 100
    word_space = 0.0 if font.is_multibyte() else state.wordspace * scaling
    letter_space, unit = state.charspace * scaling, em * scaling
    start = pen = state.linematrix[vertical]
    steps = []
    for part in sequence:
        if isinstance(part, bytes):
            for code in face.codes_in(part):
                text, width = face[code]
                if text:
                    steps.append((text, pen - start, pen - start + width * unit))
                pen += width * unit + letter_space + (word_space if code == 32 else 0.0)
        elif isinstance(part, int | float):
            pen -= part * unit / 1000
    across, along = state.linematrix
    state.linematrix = (across, pen) if vertical else (pen, along)
    a, b, c, d, _, _ = matrix
    x, y = apply_matrix_pt(matrix, (across, along + state.rise))
    size = abs(em) * math.sqrt(abs(a * d - b * c))
    if not 0 < size < math.inf:
        return [], 0.0, 0
    if vertical:
        half = size / 2
        return [(text, bounds([(x - half, y + d * s), (x + half, y + d * e)])) for text, s, e in steps], size, 1
    length = math.copysign(math.hypot(a, b), unit)
    turns = turns_of(a / length, b / length)
    if turns == 0 and not b:
        top, foot = y - ASCENT * size, y + DESCENT * size
        return [(text, Box(x + a * s, top, x + a * e, foot)) for text, s, e in steps], size, 0
    placed = []
    for text, s, e in steps:
        ends = [(x + a * s, y + b * s), (x + a * e, y + b * e)]
        if turns == SLANTED:
            box = bounds([(px + c * up * em, py + d * up * em) for px, py in ends for up in (-DESCENT, ASCENT)])
        else:
            box = box_on_baseline(bounds(ends), *ends[0], size, turns)
        placed.append((text, box))
    return placed, size, turns
