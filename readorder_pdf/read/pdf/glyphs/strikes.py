"""Text that is struck several times, a hair apart, to look bold."""

from ....core.source import BOLDENING, FURTHEST_STRIKE, Run
from .glyph import Glyph

NARROW_STRIKE = 0.5  # of a glyph's width, which a strike stays within; a double letter is a whole width apart


def has_repeats(runs: list[Run]) -> bool:
    """Whether two unlike runs start with the same glyph. The strikes of a piece may run on into the next piece."""
    starts: dict[tuple[str, float, float], Run] = {}
    last = None
    for run in runs:
        first = starts.setdefault((run.text[0], run.x0 // 4, run.y1 // 4), run)
        other = last if first is run else first
        if other and abs(run.x0 - other.x0) < FURTHEST_STRIKE * run.size and _overlays(run, other):
            return True
        last = run
    return False


def _overlays(run: Run, other: Run) -> bool:
    return (
        abs(run.y0 - other.y0) < FURTHEST_STRIKE * run.size
        and run.text[0] == other.text[0] != " "
        and run.text.strip() != other.text.strip()
        and (run.style, run.invisible) == (other.style, other.invisible)
    )


def is_repeat(glyph: Glyph, other: Glyph) -> bool:
    """For two glyphs of the same text. A copy in another colour is a shadow, which may be all that can be seen."""
    a, b = glyph.box, other.box
    reach = min(FURTHEST_STRIKE * glyph.size, NARROW_STRIKE * (min(a.width, a.height) or glyph.size))
    return (
        abs(a.x0 - b.x0) < reach
        and abs(a.y0 - b.y0) < reach
        and (glyph.style.font, glyph.style.colour, glyph.invisible)
        == (other.style.font, other.style.colour, other.invisible)
    )


def struck_once(glyphs: list[Glyph]) -> list[Glyph]:
    """Each glyph keeps the place and the turn of its first strike, and the layer of its last."""
    kept: list[Glyph] = []
    cells: dict[tuple[str, int, float, float], list[int]] = {}
    for glyph in glyphs:
        points = int(glyph.size) + 1
        column, row = glyph.box.x0 / points, glyph.box.y0 / points
        near = cells.get((glyph.text, points, column // 1, row // 1), [])[-8:]
        index = next((index for index in near if is_repeat(glyph, kept[index])), None)
        if index is None:
            reaches = (-FURTHEST_STRIKE, FURTHEST_STRIKE)
            for cell in {((column + across) // 1, (row + down) // 1) for across in reaches for down in reaches}:
                cells.setdefault((glyph.text, points, *cell), []).append(len(kept))
            kept.append(glyph)
        else:
            first = kept[index]
            moved = abs(glyph.box.x0 - first.box.x0) + abs(glyph.box.y0 - first.box.y0) > BOLDENING * glyph.size
            kept[index] = first._replace(style=first.style._replace(bold=first.style.bold or moved), layer=glyph.layer)
    return kept
