"""Drawing order as evidence: on a page that is drawn coherently, it settles what geometry leaves open."""

from dataclasses import replace
from itertools import combinations, pairwise, permutations, starmap

from ..core.geometry import bounding_box, is_above, y_overlap
from ..core.layout import Kind, PageLayout, Region, Sign, TextLine
from .caption_order import with_captions_in_place
from .numbered_order import in_numbered_order
from .regions.prose import is_prose

COHERENT = 0.6  # share of lines that must follow on from the last one drawn; by chance, few do
NEXT_LINE = 3.5  # ems down to the next line, at most
FEWEST_LINES = 8  # below it, a random order may look coherent
MOST_REGIONS = 300  # each pair is looked at
DOWNWARDS = 0.93  # share of the labels over each other that a form must draw from the top
ISLAND = 2.0  # times their width, from which blocks side by side are unrelated, as in a letterhead
HEADING_SIZE = 1.15  # times the size of the text under it
COLUMN_LINES = 4  # of prose, from which a block is part of a column


def with_drawing_order(regions: list[Region], layout: PageLayout) -> list[Region]:
    """The order of the cut, as the drawing order, the page's own numbers and its captions correct it."""
    drawn = _as_drawn(regions, layout)
    return drawn if layout.is_form else with_captions_in_place(in_numbered_order(drawn))


def _as_drawn(regions: list[Region], layout: PageLayout) -> list[Region]:
    """The regions as they are drawn, if that breaks no clear relation; otherwise as they are given."""
    if not 1 <= len(regions) <= MOST_REGIONS:
        return regions
    texts = [region for region in regions if region.kind == Kind.TEXT]
    if not layout.is_form and all(_drawn(a) <= _drawn(b) for a, b in pairwise(texts)):
        return regions
    if not _is_drawn_coherently(regions):
        layout.signs[Sign.FORM] = sum(len(region.lines) for region in texts) if layout.is_form else 0
        return regions
    if layout.is_form:
        stacked = [_drawn(a) < _drawn(b) for a, b in permutations(texts, 2) if is_above(a, b)]
        return _retraced(regions) if sum(stacked) >= DOWNWARDS * len(stacked) else regions
    columns = {region for region in texts if len(region.lines) >= COLUMN_LINES and is_prose(region.lines)}
    breaks_layout = any(_drawn(a) > _drawn(b) and _clearly_precedes(a, b, columns) for a, b in combinations(texts, 2))
    out_of_turn = [(a, b) for a, b in pairwise(texts) if _drawn(a) > _drawn(b)]
    if breaks_layout or any(starmap(_runs_into, out_of_turn)):
        layout.signs[Sign.DRAWING] = sum(min(len(a.lines), len(b.lines)) for a, b in out_of_turn)
        return regions
    drawn = [region for unit in sorted(_units(regions), key=_drawn_first) for region in unit]
    return drawn if set(pairwise(drawn)).issuperset(pair for pair in pairwise(regions) if _heads(*pair)) else regions


def _heads(heading: Region, text: Region) -> bool:
    """A line in large type right over a text, from which the drawing order must not part it."""
    if heading.kind != Kind.TEXT or text.kind != Kind.TEXT or len(heading.lines) > 1:
        return False
    size = heading.lines[0].size
    return size > HEADING_SIZE * text.lines[0].size and is_above(heading, text) and text.y0 - heading.y1 < 2 * size


def _drawn(region: Region) -> int:
    return region.lines[0].drawn


def _drawn_first(unit: list[Region]) -> int:
    return next(_drawn(region) for region in unit if region.kind == Kind.TEXT)


def _is_drawn_coherently(regions: list[Region]) -> bool:
    """Most lines are drawn straight after their neighbour on the left or above."""
    lines = sorted((line for region in regions for line in region.lines), key=lambda line: line.drawn)
    in_turn = sum(
        -0.5 < (step := (b.baseline - a.baseline) / b.size) < NEXT_LINE and (b.x0 > a.x0 if step < 0.5 else b.x0 < a.x1)
        for a, b in pairwise(lines)
    )
    return len(lines) >= FEWEST_LINES and in_turn >= COHERENT * len(lines)


def _units(regions: list[Region]) -> list[list[Region]]:
    """Each text with its floats, which are drawn at any time: a float goes with the text over it, or else the next."""
    units: list[list[Region]] = []
    waiting: list[Region] = []
    for region in regions:
        if region.kind == Kind.TEXT:
            units.append([*waiting, region])
            waiting = []
        elif units and not waiting and is_above(units[-1][-1], region):
            over = [unit for unit in units if is_above(unit[-1], region) and unit[-1].y1 > units[-1][-1].y0]
            max(over, key=_drawn_first).append(region)
        else:
            waiting.append(region)
    units[-1] += waiting
    return units


def _clearly_precedes(first: Region, second: Region, columns: set[Region]) -> bool:
    """It is above the other, or level with it, or both are running text of one measure."""
    if is_above(first, second):
        return True
    if y_overlap(first, second) > 0 and first.x0 < second.x0:
        apart = second.x0 - first.x1 > ISLAND * max(first.x1 - first.x0, second.x1 - second.x0)
        return not apart or abs(first.lines[0].baseline - second.lines[0].baseline) < 1
    width = first.x1 - first.x0
    return first in columns and second in columns and abs(second.x1 - second.x0 - width) < 0.1 * width


def _runs_into(first: Region, second: Region) -> bool:
    return second.lines[0].text[:1].islower() and first.lines[-1].text[-1:] not in ".!?:"


def _retraced(regions: list[Region]) -> list[Region]:
    """A form is read as it is drawn, in blocks of lines that follow each other downwards."""
    homes = {line: region for region in regions if region.kind == Kind.TEXT for line in region.lines}
    blocks: list[list[TextLine]] = []
    for line in sorted(homes, key=lambda line: line.drawn):
        above = blocks[-1][-1] if blocks else None
        if above and homes[above] is homes[line] and line.baseline - above.baseline > -line.size / 2:
            blocks[-1].append(line)
        else:
            blocks.append([line])
    parts = [replace(homes[block[0]], lines=block, **bounding_box(block)._asdict()) for block in blocks]
    parts += [region for region in regions if region.kind != Kind.TEXT]
    return sorted(parts, key=lambda region: _drawn(region) if region.lines else -1)
