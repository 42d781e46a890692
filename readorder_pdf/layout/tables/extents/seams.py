"""Parts the lines of neighbouring tables. One wrong link would join two, so the links across a gap vote."""

from collections.abc import Iterator
from itertools import groupby
from statistics import fmean

from ....core.geometry import split_at_valleys
from ....core.layout import TextLine
from ...lines.neighbours import in_rows
from ..judgement import LIKELY, UNLIKELY, Judgements

ROUNDS = 2  # of cuts across and down


def parted_at_seams(lines: list[TextLine], judgements: Judgements) -> list[list[TextLine]]:
    """The likely lines of each table among `lines`."""
    parts = [[line for line in part if judgements[line].in_table > LIKELY] for part in _between_text(lines, judgements)]
    for _ in range(ROUNDS):
        count = len(parts)
        parts = [each for part in parts for each in _joined(split_at_valleys(part, "x"), judgements, across=True)]
        parts = [each for part in parts for each in _joined(in_rows(part), judgements, across=False)]
        if len(parts) == count:
            break
    return [part for part in parts if len(part) > 1]


def _between_text(lines: list[TextLine], judgements: Judgements) -> Iterator[list[TextLine]]:
    """The columns of two tables may link up past a short line of text between them."""
    runs = groupby(in_rows(lines), key=lambda strip: all(judgements[line].in_table < UNLIKELY for line in strip))
    return ([line for strip in run for line in strip] for is_text, run in runs if not is_text)


def _joined(slices: list[list[TextLine]], judgements: Judgements, across: bool) -> list[list[TextLine]]:
    """Each slice joins those before it, unless the links back to them are mostly weak."""
    parts: list[list[TextLine]] = []
    before: set[TextLine] = set()
    for lines in slices:
        own = [judgements[line] for line in lines]
        links = [(each.left, each.joins_left) if across else (each.above, each.joins_above) for each in own]
        votes = [joins for other, joins in links if other in before]
        if not parts or (votes and fmean(votes) < LIKELY):
            parts.append([])
        parts[-1] += lines
        before.update(lines)
    return parts
