"""The lone lines at a table's top and foot, where the model is least sure: heads and last lines, titles and notes."""

from itertools import takewhile

from ....core.geometry import Box, bounding_box
from ....core.layout import TextLine
from ....text.captions import opens_caption
from ...lines.neighbours import in_rows, lines_within
from ...sheet import Sheet
from ..borders import Borders
from ..judgement import LIKELY, Judgements, likelihood
from ..lattices import THINNEST

POSSIBLE = 0.08
SURELY_CONTINUES = 0.8
REACH = 1.3  # ems of white between a table and a line that it takes in
SAME_ENDS = 2.0  # ems by which a rule may run past the text of its table
DEEPEST_HEAD = 5.5  # ems
STUB = 0.25  # of a table's width; a head over the columns of values starts further right


def with_loose_ends(lines: list[TextLine], judgements: Judgements) -> Box:
    """The box of a table's likely lines, with the heads above them and the rest of its last cells."""
    box, own = bounding_box(lines), set(lines)
    for line in sorted(lines, key=lambda line: line.baseline):
        while (
            (head := judgements[line].above)
            and head not in own
            and judgements[head].in_table > POSSIBLE
            and box.x0 + STUB * box.width < head.x0 < head.x1 < box.x1 + head.size
            and box.y0 - head.y1 < REACH * head.size
            and not opens_caption(head.text)
        ):
            own.add(line := head)
            box = bounding_box([box, head])
    for line, judgement in judgements.items():
        if (
            judgement.above in own
            and line not in own
            and judgement.in_table > POSSIBLE
            and judgement.continues_cell > SURELY_CONTINUES
            and box.x0 - line.size < line.x0 < line.x1 < box.x1 + line.size
            and line.y0 - box.y1 < line.size / 2
        ):
            own.add(line)
            box = bounding_box([box, line])
    return box


def with_ruled_head(box: Box, sheet: Sheet) -> Box:
    """Up to the top rule, if the table has a rule of that length, and only heads over its values lie between."""
    em = sheet.layout.em
    slack = SAME_ENDS * em
    rules = [rule for rule in sheet.layout.rules if abs(rule.x0 - box.x0) < slack and abs(rule.x1 - box.x1) < slack]
    top = max((rule.y0 for rule in rules if box.y0 - DEEPEST_HEAD * em < rule.y0 < box.y0 + em / 2), default=None)
    if top is None or not any(box.y0 + em / 2 < rule.y0 < box.y1 for rule in rules):
        return box
    heads = lines_within(Box(box.x0, top, box.x1, box.y0), sheet.lines)
    if any(line.x0 < box.x0 + STUB * box.width / 2 or opens_caption(line.text) for line in heads):
        return box
    return bounding_box([box, *heads])


def without_title_and_notes(lines: list[TextLine], judgements: Judgements, borders: Borders) -> list[TextLine]:
    """A frame round a table may hold them too, in boxes that no rule parts into columns."""
    box = bounding_box([line for line in lines if judgements[line].in_table > LIKELY and not line.sideways] or lines)

    def is_outside_columns(strip: list[TextLine]) -> bool:
        middle = (strip[0].y0 + strip[0].y1) / 2
        inner = box.x0 + THINNEST, box.x1 - THINNEST, middle
        return len(strip) == 1 and not (borders.vertical.part(*inner) or borders.shaded_columns.part(*inner))

    def is_row(own: list[TextLine]) -> bool:
        """A line at the left that stands outside the table's frame is none, whatever the model says."""
        first, side = own[0], (box.x0 - REACH * borders.em, box.x0 + 1)
        is_framed = borders.vertical.part(*side, (box.y0 + box.y1) / 2)
        is_outside = is_framed and not borders.vertical.part(*side, (first.y0 + first.y1) / 2)
        if opens_caption(first.text) or (is_outside and first.x0 < box.x0 + STUB * box.width):
            return False
        return likelihood(own, judgements) > LIKELY

    strips = in_rows([line for line in lines if not line.sideways])
    dropped: set[TextLine] = set()
    for end in (strips, strips[::-1]):
        boxes = _between_rules([line for [line] in takewhile(is_outside_columns, end)], borders)
        while boxes and is_row(boxes[-1]):
            boxes.pop()
        dropped.update(line for own in boxes for line in own)
    return [line for line in lines if line not in dropped]


def _between_rules(lines: list[TextLine], borders: Borders) -> list[list[TextLine]]:
    groups: list[list[TextLine]] = []
    for line in lines:
        if not groups or borders.horizontal.between(*sorted((groups[-1][-1].baseline, line.baseline))):
            groups.append([])
        groups[-1].append(line)
    return groups
