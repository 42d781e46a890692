"""Groups lines into text blocks, which no cut may part."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from ...core.geometry import Box, bounding_box, by_top, is_horizontal
from ...core.layout import Kind, Region, TextLine

USUAL_LEADING = 1.5  # ems from baseline to baseline, up to which lines belong together on any page
WIDEST_LEADING = 2.45  # ems; double spacing
GRID_LEADING = 3.3  # ems; on the grid of a Chinese page, Word gives a tall font two lines
FEWEST_RUNNING = 3  # lines that it takes to believe in such a leading
SIZE_RATIO = 1.12  # ratio within which two lines are of one size


def region_of(kind: Kind, lines: list[TextLine]) -> Region:
    return Region(kind, lines, *bounding_box(lines))


def text_regions(text_blocks: list[list[TextLine]]) -> list[Region]:
    return [region_of(Kind.TEXT, text_block) for text_block in text_blocks]


def text_blocks(lines: list[TextLine]) -> list[list[TextLine]]:
    """Chains of lines, each the only one under the last at the leading of its text. `lines` are sorted by baseline."""
    pairs = _stacked_pairs(lines, WIDEST_LEADING)
    if 3 * len(pairs) < len(lines) and _run_on(wider := _stacked_pairs(lines, GRID_LEADING)):
        pairs = wider
    leadings = Counter([round((b.baseline - a.baseline) / a.size, 1) for a, b in pairs if a.x1 - a.x0 > 12 * a.size])
    usual = min((leading for leading, count in leadings.items() if 3 * count >= leadings.total()), default=0.0)
    limit = max(USUAL_LEADING, usual + 0.15)
    following = {
        a: b
        for a, b in pairs
        if b.baseline - a.baseline <= limit * a.size and a.size <= SIZE_RATIO * b.size and b.size <= SIZE_RATIO * a.size
    }
    followers = set(following.values())
    result = []
    for line in lines:
        if line not in followers:
            text_block = [line]
            while line in following:
                line = following[line]
                text_block.append(line)
            result.append(text_block)
    return result


def parted_at_rules(
    text_blocks: list[list[TextLine]], lines: list[TextLine], rules: Sequence[Box]
) -> list[list[TextLine]]:
    """The text blocks, parted wherever a level rule runs through them, in the order of their first `lines`."""
    level = sorted(filter(is_horizontal, rules), key=by_top)
    if not level:
        return text_blocks
    heights = [rule.y0 for rule in level]
    parts = {}
    for text_block in text_blocks:
        part = parts[text_block[0]] = text_block[:1]
        for a, b in pairwise(text_block):
            between = level[bisect_left(heights, a.y1) : bisect_right(heights, b.baseline - b.size / 2)]
            if between and _ruled_off(a, b, between):
                part = parts[b] = []
            part.append(b)
    return [parts[line] for line in lines if line in parts]


def _run_on(pairs: list[tuple[TextLine, TextLine]]) -> bool:
    """Whether several lines fill the measure and stop in the midst of a sentence, more than double spacing apart."""
    right = max((above.x1 for above, _ in pairs), default=0.0)
    return (
        sum(
            right - above.x1 < 2 * above.size < (above.x1 - above.x0) / 10
            and above.text[-1].isalpha()
            and below.x0 <= above.x0 + 1
            and not (below.text[0].isupper() or below.text_x0)
            and below.baseline - above.baseline > WIDEST_LEADING * above.size
            for above, below in pairs
        )
        >= FEWEST_RUNNING
    )


def _stacked_pairs(lines: list[TextLine], widest: float) -> list[tuple[TextLine, TextLine]]:
    """Each line with the one under it, where neither has a second such neighbour."""
    pairs = []
    claims: dict[TextLine, list[TextLine]] = {}
    count = len(lines)
    for index, line in enumerate(lines):
        if line.sideways:
            continue
        first, last = line.baseline + line.size / 2, line.baseline + widest * line.size
        under: list[TextLine] = []
        for place in range(index + 1, count):
            other = lines[place]
            if other.baseline > last:
                break
            if other.x0 < line.x1 and line.x0 < other.x1 and other.baseline > first and not other.sideways:
                if not under:
                    last = other.baseline + line.size / 2
                under.append(other)
                claims.setdefault(other, []).append(line)
        if len(under) == 1:
            pairs.append((line, under[0]))
    return [
        (a, b)
        for a, b in pairs
        if len(claims[b]) == 1 or all(other is a or other.baseline < a.baseline - a.size / 2 for other in claims[b])
    ]


def _ruled_off(above: TextLine, below: TextLine, between: list[Box]) -> bool:
    return any(
        rule.x0 <= min(above.x0, below.x0) + 1 and rule.x1 > max(above.x1, below.x1) + above.size / 2
        for rule in between
    )
