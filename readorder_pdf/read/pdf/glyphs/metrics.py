"""Corrects glyphs whose font misstates their size, their width or their direction."""

from collections import defaultdict
from itertools import groupby

from ....core.source import DESCENT, SLANTED
from ..fonts.dictionary import TYPE_3
from .glyph import Glyph, box_on_baseline

USUAL_ADVANCE = 0.5  # ems, of the average glyph
LIKELY_ADVANCE = (0.15, 1.5)  # ems; a font whose average is outside this misstates its size
SHORTEST_ROW = 5  # letters of a vertical font, side by side, from which they are a level line
CLOSEST_COLUMNS = 0.8  # ems from one column of vertical text to the next; letters that stand closer are a row
WIDEST_STEP = 1.5  # ems from one letter of a row to the next, with a space between
SLACK = 0.2  # ems by which a letter may be wider than guessed; what is left over beyond that is a space

_GUESSED_ADVANCES = dict.fromkeys("fijlrtI.,:;!'()- ", 0.3) | dict.fromkeys("mwMW", 0.85)


def with_widths(glyphs: list[Glyph]) -> list[Glyph]:
    """In a font whose widths are all zero, each glyph reaches to the next, or else gets a likely width."""
    suspects = {glyph.style.font for glyph in glyphs if glyph.box.x0 == glyph.box.x1 and glyph.text.isalnum()}
    if not suspects or not (fonts := suspects - {glyph.style.font for glyph in glyphs if glyph.box.width}):
        return glyphs
    result: list[Glyph] = []
    for last, glyph, following in zip([None, *glyphs], glyphs, [*glyphs[1:], None], strict=False):
        if glyph.style.font in fonts and not glyph.turns:
            x0 = result[-1].box.x1 if last and last.box == glyph.box else glyph.box.x0
            advance = _GUESSED_ADVANCES.get(glyph.text, 1.3 * USUAL_ADVANCE if glyph.text.isupper() else USUAL_ADVANCE)
            x1 = x0 + advance * glyph.size
            if following and following.box.y1 == glyph.box.y1 and x0 < following.box.x0 < x1 + SLACK * glyph.size:
                x1 = following.box.x0
            glyph = glyph._replace(box=glyph.box._replace(x0=x0, x1=x1))
        result.append(glyph)
    return result


def at_true_size(glyphs: list[Glyph]) -> list[Glyph]:
    """A Type 3 font has units of its own, so its stated size may be anything. Then the glyphs' widths tell."""
    advances = defaultdict(list)
    for glyph in glyphs:
        if glyph.style.font.startswith(TYPE_3) and not glyph.text.isspace():
            width, height = glyph.box.width, glyph.box.height
            advance = (width + height) / 3 if glyph.turns == SLANTED else height if glyph.turns % 2 else width
            advances[glyph.style.font, glyph.size].append(advance)
    sizes = {
        (font, size): round(average / USUAL_ADVANCE, 1)
        for (font, size), widths in advances.items()
        if (average := sum(widths) / len(widths)) > 0.1
        and not LIKELY_ADVANCE[0] * size < average < LIKELY_ADVANCE[1] * size
    }
    return [_resized(glyph, sizes.get((glyph.style.font, glyph.size))) for glyph in glyphs] if sizes else glyphs


def _resized(glyph: Glyph, size: float | None) -> Glyph:
    if size is None:
        return glyph
    text, box, stated, style, turns, invisible, layer = glyph
    drop = DESCENT * stated
    x, y = box.x0 + drop if turns == 1 else box.x1 - drop, box.y0 + drop if turns == 2 else box.y1 - drop
    return Glyph(text, box_on_baseline(box, x, y, size, turns), size, style, turns, invisible, layer)


def with_rows_level(glyphs: list[Glyph]) -> list[Glyph]:
    """A level line may be set in a font for vertical writing, by placing each letter beside the last."""
    if not any(glyph.turns == 1 for glyph in glyphs):
        return glyphs
    result: list[Glyph] = []
    for downwards, group in groupby(glyphs, key=lambda glyph: glyph.turns == 1):
        for row in _rows(list(group)) if downwards else [list(group)]:
            result += _levelled(row) if downwards and _is_level(row) else row
    return result


def _rows(glyphs: list[Glyph]) -> list[list[Glyph]]:
    rows: list[list[Glyph]] = [[]]
    last = None
    for glyph in glyphs:
        if not glyph.text.isspace():
            if last and not _stands_beside(last, glyph):
                rows.append([])
            last = glyph
        rows[-1].append(glyph)
    return rows


def _stands_beside(last: Glyph, glyph: Glyph) -> bool:
    return abs(glyph.box.y1 - last.box.y1) < last.size / 10 and 0 < glyph.box.x0 - last.box.x0 < WIDEST_STEP * last.size


def _is_level(row: list[Glyph]) -> bool:
    places = [glyph.box.x0 for glyph in row if not glyph.text.isspace()]
    return len(places) >= SHORTEST_ROW and places[-1] - places[0] < CLOSEST_COLUMNS * row[0].size * (len(places) - 1)


def _levelled(row: list[Glyph]) -> list[Glyph]:
    """The font states no widths, so each letter reaches to the next, less any space between them."""
    letters = [place for place, glyph in enumerate(row) if not glyph.text.isspace()]
    level = []
    for place, following in zip(letters, [*letters[1:], None], strict=True):
        glyph = row[place]
        x0, size = glyph.box.x0, glyph.size
        x1 = x0 + USUAL_ADVANCE * size if following is None else row[following].box.x0
        if following is not None and row[following - 1].text.isspace():
            x1 -= min(size / 4, (x1 - x0) / 2)
        level.append(glyph._replace(turns=0, box=glyph.box._replace(x1=x1)))
    return level
