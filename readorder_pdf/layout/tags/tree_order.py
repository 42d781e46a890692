"""Puts regions in the order of the structure tree, if that breaks no clear relation on the page."""

from dataclasses import dataclass, replace
from itertools import combinations, groupby, pairwise

from ...core.geometry import Box, bounding_box, x_overlap, y_overlap
from ...core.layout import Kind, Region, TextLine
from ..regions.prose import is_prose

MOST_PARTS = 600  # each pair is looked at
LEVEL = 3.0  # points within which two blocks start at one height
SAME_MEASURE = 0.1  # share by which the widths of two columns of one text may differ
FLOATS = (Kind.FIGURE, Kind.TABLE, Kind.CAPTION)  # the tree has them at their anchors, which may be anywhere


@dataclass(slots=True, eq=False)
class _Part:
    """What moves as a whole: lines of a text block that follow each other in the tree, a float, or a sidebar."""

    regions: list[Region]
    lines: list[TextLine]
    box: Box
    rank: int | None  # its place in the tree's order


def in_tree_order(regions: list[Region]) -> list[Region]:
    """Footnotes and stamps stay after the body, and floats and untagged text after their neighbours."""
    rest = [region for region in regions if region.kind in (Kind.FOOTNOTE, Kind.ASIDE) and region.group is None]
    body = regions[: len(regions) - len(rest)]
    paths = {line.tag.element for region in body for line in region.lines if line.tag}
    places = {path: place for place, path in enumerate(sorted(paths))}
    ranks = {line: places[line.tag.element] for region in body for line in region.lines if line.tag}
    parts = _parts(body, ranks)
    ranked = [(part.rank, part) for part in parts if part.rank is not None]
    if len(ranked) > MOST_PARTS or all(a <= b for (a, _), (b, _) in pairwise(ranked)) or _contradicts_page(ranked):
        return regions
    return _regions(_sorted(parts)) + regions[len(body) :]


def _parts(body: list[Region], ranks: dict[TextLine, int]) -> list[_Part]:
    parts = []
    for _, members in groupby(body, key=lambda region: region if region.group is None else region.group):
        regions = list(members)
        lines = [line for region in regions for line in region.lines]
        if regions[0].kind == Kind.TEXT and regions[0].group is None and regions[0].role != "code" and lines:
            parts += [_Part(regions, own, bounding_box(own), _rank(own, ranks)) for own in _stretches(lines, ranks)]
        else:
            rank = None if regions[0].kind in FLOATS else _rank(lines, ranks)
            parts.append(_Part(regions, lines, bounding_box(regions), rank))
    return parts


def _stretches(lines: list[TextLine], ranks: dict[TextLine, int]) -> list[list[TextLine]]:
    """The lines, parted wherever the tree goes elsewhere between two."""
    stretches: list[list[TextLine]] = [[]]
    last = None
    for line in lines:
        rank = ranks.get(line, last)
        if rank is not None and last is not None and rank - last not in (0, 1):
            stretches.append([])
        stretches[-1].append(line)
        last = rank
    return stretches


def _rank(lines: list[TextLine], ranks: dict[TextLine, int]) -> int | None:
    own = sorted(ranks[line] for line in lines if line in ranks)
    return own[(len(own) - 1) // 2] if own else None


def _sorted(parts: list[_Part]) -> list[_Part]:
    keys: dict[_Part, int] = {}
    last = -1
    for part in parts:
        last = keys[part] = last if part.rank is None else part.rank
    return sorted(parts, key=keys.__getitem__)


def _contradicts_page(ranked: list[tuple[int, _Part]]) -> bool:
    """Slides and posters are tagged in the order in which their boxes were made, and so go against the page somewhere.

    The parts are in the order of the cut.
    """
    columns = {part for _, part in ranked if is_prose(part.lines)}
    return any(
        rank > later_rank and _clearly_precedes(part, later, columns)
        for (rank, part), (later_rank, later) in combinations(ranked, 2)
    )


def _clearly_precedes(first: _Part, second: _Part, columns: set[_Part]) -> bool:
    """It is above the other, or before it in a row, or in the column before it. A sidebar is in no row."""
    a, b = first.box, second.box
    if x_overlap(a, b) > 0:
        return a.y0 < b.y0
    if a.x0 > b.x0 or y_overlap(a, b) <= 0 or first.regions[0].group != second.regions[0].group:
        return False
    alike = first in columns and second in columns and abs(a.width - b.width) < SAME_MEASURE * a.width
    return alike or abs(a.y0 - b.y0) < LEVEL


def _regions(parts: list[_Part]) -> list[Region]:
    """Parts of one text block that have stayed together are one region again."""
    regions = []
    for first, members in groupby(parts, key=lambda part: part.regions[0]):
        own = list(members)
        lines = [line for part in own for line in part.lines]
        if len(lines) < len(first.lines):
            regions.append(replace(first, lines=lines, proxy_box=None, **bounding_box(lines)._asdict()))
        else:
            regions += own[0].regions
    return regions
