"""The signs that a page's order may be wrong."""

from itertools import pairwise

from ...core.geometry import is_above, x_overlap, y_overlap
from ...core.layout import Kind, PageLayout, Region, Sign
from ...core.tags import USED
from ...layout import is_prose

EVENT = 12  # lines that one break puts in doubt
MOST_REGIONS = 400  # each pair is looked at


def order_signs(layout: PageLayout) -> dict[str, float]:
    """How many lines each sign puts in doubt. Tags that agree with the page settle its order."""
    if layout.tags == USED:
        return {}
    regions = layout.regions
    texts = [region for region in regions if region.kind == Kind.TEXT and region.lines and region.lines[0].text]
    counts, running = layout.signs.copy(), set(texts)
    counts[Sign.LOOSE_TABLE] = sum(map(_loose_lines, regions))
    counts[Sign.SIDE_BY_SIDE] = _lines_side_by_side(texts) if len(texts) <= MOST_REGIONS else len(texts)
    counts[Sign.LABELS] = sum(len(region.lines) for region in regions if region.kind in (Kind.FIGURE, Kind.ASIDE))
    before, floating = None, 0
    for region in regions:
        if region not in running:
            floating += len(region.lines)  # a bare picture has no text to misplace
            continue
        goes_on, breaks_off = _starts_mid_sentence(region), before is not None and _breaks_off(before)
        if floating and (goes_on or breaks_off):
            counts[Sign.FLOAT] += EVENT + floating
        elif before and goes_on != breaks_off and not is_above(before, region):
            counts[Sign.BROKEN] += EVENT
        before, floating = region, 0
    return {sign.name.lower(): count for sign, count in counts.items() if count}


def _loose_lines(region: Region) -> int:
    """The lines of an unruled table. Those that have a cell to themselves count half, since their rows are plain."""
    return 0 if region.ruled else sum(2 * len(cell.lines) - 1 for cell in region.cells if cell.lines) // 2


def _lines_side_by_side(texts: list[Region]) -> int:
    """Lines that are read after a step up and to the right, unless columns of prose of one width meet there."""
    count, start = 0, 0
    for index, (before, after) in enumerate(pairwise(texts), 1):
        if after.y0 < before.y1 and x_overlap(before, after) <= 0:
            left = [region for region in texts[start:index] if x_overlap(region, before) > 0]
            right = [region for region in texts[index:] if x_overlap(region, after) > 0 > x_overlap(region, before)]
            if not _are_columns(left, right) and any(y_overlap(a, b) > 0 for a in left for b in right[:3]):
                count += 2 * min(sum(len(region.lines) for region in side) for side in (left, right))
            start = index
    return count


def _are_columns(left: list[Region], right: list[Region]) -> bool:
    widths = [
        [region.x1 - region.x0 for region in side if len(region.lines) > 3 and is_prose(region.lines)]
        for side in (left, right)
    ]
    return any(abs(a - b) < 0.1 * a for a in widths[0] for b in widths[1])


def _starts_mid_sentence(region: Region) -> bool:
    return region.lines[0].text[0].islower() and region.lines[0].text_x0 is None and " " in region.lines[0].text


def _breaks_off(region: Region) -> bool:
    last = region.lines[-1]
    full = len(region.lines) > 1 and region.x1 - last.x1 < 3 * last.size
    return full and (last.text[-1:].islower() or last.text[-1:] in (",", "-"))
