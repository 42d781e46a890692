"""Tables that only alignment shows, perhaps with level rules: also forms, contents pages and side headings."""

from bisect import bisect_right

from ...core.geometry import Box, bounding_box, intersects
from ...core.layout import Kind, TextLine
from ...text.captions import opens_caption
from ...text.markers import BARE_MARKER
from ..lines.neighbours import in_rows, lines_within
from ..regions.side_headings import spanning, stands_out
from ..regions.text_blocks import region_of
from ..sheet import Sheet
from .cells import cells_between, table_of
from .channels import Channel, channels
from .rows import row_edges
from .running_text import reaches_into
from .verdict import Judge

DISPLAY_SIZE = 1.45  # times the body's size; two such lines side by side head columns
HEAD_REACH = 3.0  # ems above the first row in which a rule may open the table's head


def take_aligned_tables(sheet: Sheet) -> None:
    largest = DISPLAY_SIZE * sheet.layout.em
    right = {
        a: b
        for a, b in sheet.right.items()
        if min(a.size, b.size) < largest
        and 0.5 < a.size / b.size < 2
        and not (opens_caption(a.text) and opens_caption(b.text))
    }
    candidates = channels(sheet.lines, right) if right else []
    if not any(len(channel.pairs) > 1 for channel in candidates):
        return
    judge = Judge(sheet)
    pending = _side_by_side(judge.between_cells(candidates))
    while pending:
        group = pending.pop(0)
        if rest := _take(group, judge, sheet):
            pending += _side_by_side(judge.between_cells(rest))


def _side_by_side(parts: list[Channel]) -> list[list[Channel]]:
    """Channels that share a line are in one table."""
    groups: list[tuple[set[TextLine], list[Channel]]] = []
    for part in parts:
        lines, members = {line for pair in part.pairs for line in pair}, [part]
        for group in [group for group in groups if not lines.isdisjoint(group[0])]:
            groups.remove(group)
            lines, members = lines | group[0], group[1] + members
        groups.append((lines, members))
    return [members for _, members in sorted(groups, key=lambda group: -len(group[0]))]


def _take(group: list[Channel], judge: Judge, sheet: Sheet) -> list[Channel]:
    """Make a table of the group. If that would shred running text, give back what lies clear of that text."""
    cuts = _cuts(group)
    pairs = [pair for channel in group for pair in channel.pairs]
    if len(cuts) == 1 and sum(bool(BARE_MARKER.fullmatch(left.text)) for left, _ in pairs) >= 0.7 * len(pairs):
        return []  # numbered paragraphs
    box = _extent(bounding_box(line for pair in pairs for line in pair), cuts, judge, sheet)
    lines = lines_within(box, sheet.lines)
    if len(lines) < 4 or any(intersects(box, region) and region.lines for region in sheet.layout.regions):
        return []
    box = bounding_box(lines)
    horizontal_rules = sorted(rule.y0 for rule in judge.horizontal_rules if _runs_through(rule, box))
    if len(cuts) == 1 and not horizontal_rules and _take_side_headings(lines, cuts[0], judge, sheet):
        return []
    edges = row_edges(lines, cuts, horizontal_rules)
    if columns := list(judge.text.shredded(lines, cuts, edges, judge.horizontal_rules)):
        clear = {pair for pair in pairs if not any(reaches_into(pair, column) for column in columns)}
        parts = [Channel(part.start, part.end, [pair for pair in part.pairs if pair in clear]) for part in group]
        return parts if len(clear) < len(set(pairs)) else []
    if edges and (len(edges) > 1 or len(cuts) > 1 or horizontal_rules or len(in_rows(lines)) == 2):
        sheet.layout.regions.append(
            table_of(cells_between(lines, [box.x0, *cuts, box.x1], [box.y0, *edges, box.y1]), False)
        )
        sheet.remove(lines)
    return []


def _cuts(group: list[Channel]) -> list[float]:
    """One place for each set of whitespace gaps that lie under each other."""
    shared: list[tuple[float, float]] = []
    for channel in sorted(group, key=lambda channel: channel.end):
        if shared and channel.start < shared[-1][1]:
            shared[-1] = (max(shared[-1][0], channel.start), shared[-1][1])
        else:
            shared.append((channel.start, channel.end))
    return [(start + end) / 2 for start, end in shared]


def _runs_through(rule: Box, box: Box) -> bool:
    return box.y0 < rule.y0 < box.y1 and min(rule.x1, box.x1) - max(rule.x0, box.x0) > 0.6 * box.width


def _extent(box: Box, cuts: list[float], judge: Judge, sheet: Sheet) -> Box:
    """Take in the rest of the last row's cells, and a head that stands between the rules above."""
    tails = []
    for line in lines_within(box, sheet.lines):
        text_block = judge.text_block_of[line]
        if text_block[-1].baseline > box.y1 and line.y1 > box.y1 - line.size:
            for below in text_block[text_block.index(line) + 1 :]:
                in_first = below.x1 < cuts[0] and not below.text[0].islower()
                if in_first or bisect_right(cuts, below.x0) != bisect_right(cuts, below.x1):
                    break
                tails.append(below)
    box, size = bounding_box([box, *tails]), sheet.layout.em
    full = [rule for rule in judge.horizontal_rules if rule.x0 < box.x0 + size and rule.x1 > box.x1 - size]
    under = [rule for rule in full if box.y0 - size < rule.y0 < box.y1 + size]
    for rule in full:
        if under and box.y0 - HEAD_REACH * size < rule.y0 < box.y0 and abs(rule.width - under[-1].width) < size:
            head = lines_within(box._replace(y0=rule.y0, y1=box.y0), sheet.lines)
            if all(line.x0 > cuts[0] or line.x1 < cuts[0] for line in head):
                box = bounding_box([box, *head])
    return box


def _take_side_headings(lines: list[TextLine], cut: float, judge: Judge, sheet: Sheet) -> bool:
    """Short headings in the margin of running text are no table: each is read just before its paragraph."""
    margin, body = [line for line in lines if line.x1 < cut], [line for line in lines if line.x1 >= cut]
    if not margin or len(body) < 2 * len(margin) or sum(line in judge.text.lines for line in body) < 0.7 * len(body):
        return False
    if not all(stands_out(line, body[-1]) for line in margin):
        return False
    right = bounding_box(body).x1
    for text_block in {
        id(text_block): text_block for line in margin for text_block in [judge.text_block_of[line]]
    }.values():
        heading = region_of(Kind.TEXT, [line for line in text_block if line in margin])
        heading.proxy_box = spanning(heading, right)
        sheet.layout.regions.append(heading)
    sheet.remove(margin)
    return True
