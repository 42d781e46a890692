"""Places the glyphs of a string for the pdfminer.six front end, and puts replacement text in their place."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from pdfminer.utils import Matrix, apply_matrix_pt

from ....core.geometry import Box, bounding_box
from ....core.source import ASCENT, DESCENT, SLANTED
from ..glyphs.glyph import Glyph, box_on_baseline, turns_of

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
            for code in font.decode(part):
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
        return [(text, bounds_of([(x - half, y + d * s), (x + half, y + d * e)])) for text, s, e in steps], size, 1
    length = math.copysign(math.hypot(a, b), unit)
    turns = turns_of(a / length, b / length)
    if turns == 0 and not b:
        top, foot = y - ASCENT * size, y + DESCENT * size
        return [(text, Box(x + a * s, top, x + a * e, foot)) for text, s, e in steps], size, 0
    placed = []
    for text, s, e in steps:
        ends = [(x + a * s, y + b * s), (x + a * e, y + b * e)]
        if turns == SLANTED:
            box = bounds_of([(px + c * up * em, py + d * up * em) for px, py in ends for up in (-DESCENT, ASCENT)])
        else:
            box = box_on_baseline(bounds_of(ends), *ends[0], size, turns)
        placed.append((text, box))
    return placed, size, turns


def with_actual_text(glyphs: list[Glyph], actual: str) -> list[Glyph]:
    """Glyphs that already agree keep their text, and the others share out the rest."""
    drawn = [glyph.text for glyph in glyphs]
    if "".join("".join(drawn).split()) == "".join(actual.split()):
        return glyphs
    head = _agreeing(drawn, actual)
    tail = _agreeing(drawn[head:][::-1], actual[head:][::-1])
    if head + tail == len(glyphs) and head + tail < len(actual):  # some glyph must carry what is added
        head, tail = (head - 1, tail) if head else (head, tail - 1)
    middle, text = glyphs[head : len(glyphs) - tail], actual[head : len(actual) - tail]
    if middle and text and all(abs(glyph.box.y1 - middle[0].box.y1) < glyph.size for glyph in middle):
        middle = [middle[0]._replace(box=_row_of(middle))]
    shared = []
    for index, glyph in enumerate(middle):
        if own := text[index * len(text) // len(middle) : (index + 1) * len(text) // len(middle)]:
            shared += _spread(glyph, own)
    return glyphs[:head] + shared + glyphs[len(glyphs) - tail :]


def _agreeing(drawn: list[str], actual: str) -> int:
    pairs = enumerate(zip(drawn, actual, strict=False))
    return next((place for place, (one, other) in pairs if one != other), min(len(drawn), len(actual)))


def _row_of(glyphs: list[Glyph]) -> Box:
    box = bounding_box(glyph.box for glyph in glyphs)
    return box if glyphs[0].turns else box._replace(y0=glyphs[0].box.y0, y1=glyphs[0].box.y1)


def _spread(glyph: Glyph, text: str) -> list[Glyph]:
    """A glyph for each word and space, so that words can be told apart."""
    if glyph.turns or len(text.split()) < 2:
        return [glyph._replace(text=text.strip() or " ")]
    box, step = glyph.box, glyph.box.width / len(text)
    return [
        glyph._replace(text=char, box=box._replace(x0=box.x0 + step * place, x1=box.x0 + step * (place + 1)))
        for place, char in enumerate(text)
    ]


def bounds_of(points: Sequence[tuple[float, float]]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))
