"""Rows or columns: which stretches of a whitespace gap part the cells of rows, and which are a gutter."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby, pairwise

from ...core.geometry import Box, bounding_box, is_horizontal
from ...core.layout import TextLine
from ..lines.neighbours import are_level
from ..regions.prose import is_long_line
from ..sheet import Sheet
from .channels import Channel, Pair
from .lookalikes import are_separate_lists, is_numeric
from .running_text import RunningText

ROW_GAP = 3.2  # ems of white that end a table
WIDEST_ROW_GAP = 8.0  # ems that do so even though the rows line up
LEVEL_SHARE = 0.5  # of the lines that font style each other; columns drift apart, and rows do not
IN_GUTTER = 0.9  # share of all lines that must pair up, where the whitespace gap is a gutter elsewhere
FEWEST_BESIDE_PROSE = 4  # lines of prose beside a whitespace gap that is not a table's, from which it is a gutter
LONG_DRIFT = 12  # pairs of lines
TALLEST_LABEL = 3  # lines
PAIRED = 0.7  # share of the lines on the emptier side that must have a partner across the whitespace gap


class Judge:
    """Judges whitespace gaps by the page's running text and its rules."""

    def __init__(self, sheet: Sheet) -> None:
        lines, rules = sheet.lines, sheet.layout.rules
        self.lines, self._baselines = lines, [line.baseline for line in lines]
        self.horizontal_rules = [rule for rule in rules if is_horizontal(rule)]
        self.vertical_rules = [rule for rule in rules if not is_horizontal(rule)]
        self.text_block_of = {line: text_block for text_block in sheet.ruled_text_blocks for line in text_block}
        self.text = RunningText(sheet)

    def between_cells(self, channels: list[Channel]) -> list[Channel]:
        """The stretches of the whitespace gaps that are inside a table.

        Two lines with empty cells between them face each other across several gaps. If one of those is a
        gutter, they are of different columns of the page, and say nothing about the others.
        """
        channels = [channel for channel in channels if len(channel.pairs) > 1]
        gutters = [channel for channel in channels if self._is_gutter(channel)]
        found = [part for gutter in gutters for part in self._stretches(gutter, gutter.pairs, in_gutter=True)]
        every = {pair for channel in channels for pair in channel.pairs}
        parted = {pair for gutter in gutters for pair in _across(gutter, every)}
        parted.difference_update(*(part.pairs for part in found))
        others = sorted(
            (channel for channel in channels if channel not in gutters), key=self._prose_pairs, reverse=True
        )
        for channel in others:
            pairs = [pair for pair in channel.pairs if pair not in parted]
            parts = list(self._stretches(channel, pairs, in_gutter=False))
            found += parts
            if not parts and self._prose_pairs(channel) >= FEWEST_BESIDE_PROSE:
                parted.update(pairs)
        return found

    def _prose_pairs(self, channel: Channel) -> int:
        return sum(a in self.text.lines or b in self.text.lines for a, b in channel.pairs if _hugs((a, b), channel))

    def _is_gutter(self, channel: Channel) -> bool:
        pairs = [pair for pair in channel.pairs if _hugs(pair, channel)]
        if self._drifts(pairs):
            return True
        both = sum(map(self._flows, pairs))
        return (
            both > 0
            and both + min(sum(line in self.text.lines for line in side) for side in zip(*pairs, strict=True)) >= 5
        )

    def _drifts(self, pairs: list[Pair]) -> bool:
        """Over a long way, each side keeps its own baselines, and no rule ties them."""
        if len(pairs) < LONG_DRIFT or sum(are_level(*pair) for pair in pairs) > LEVEL_SHARE * len(pairs):
            return False
        return len(self.horizontal_rules_across(*pairs[0], pairs[0][0].y0, pairs[-1][0].y1)) < 2

    def _flows(self, pair: Pair) -> bool:
        return pair[0] in self.text.lines and pair[1] in self.text.lines and not self._is_ruled_row(*pair)

    def _stretches(self, channel: Channel, pairs: list[Pair], in_gutter: bool) -> Iterator[Channel]:
        for flowing, group in groupby(pairs, key=lambda pair: in_gutter and self._flows(pair)):
            for run in () if flowing else self._unbroken(list(group)):
                run = self._trimmed(run)
                if (
                    len(run) >= 2 + in_gutter
                    and not self._has_column_rule(channel, run)
                    and self._are_rows(run, in_gutter)
                ):
                    yield Channel(channel.start, channel.end, run)

    def _has_column_rule(self, channel: Channel, run: list[Pair]) -> bool:
        """A rule down the whitespace gap that goes on far past these lines."""
        height = run[-1][0].y1 - run[0][0].y0
        return any(
            channel.start - 1 < rule.x0 < channel.end + 1
            and rule.y0 < run[0][0].y1 < rule.y1
            and rule.height > 2 * height
            for rule in self.vertical_rules
        )

    def horizontal_rules_across(self, left: TextLine, right: TextLine, top: float, bottom: float) -> list[Box]:
        return [
            rule
            for rule in self.horizontal_rules
            if top <= rule.y0 <= bottom and rule.x0 < left.x1 and rule.x1 > right.x0
        ]

    def _is_ruled_row(self, left: TextLine, right: TextLine) -> bool:
        """Paragraphs side by side are cells where rules run close above and below them both."""
        if len(self.horizontal_rules) < 3 or max(len(self.text_block_of[left]), len(self.text_block_of[right])) > 12:
            return False
        box, reach = bounding_box(self.text_block_of[left] + self.text_block_of[right]), 1.5 * left.size
        above = self.horizontal_rules_across(left, right, box.y0 - reach, box.y0 + 1)
        return bool(above and self.horizontal_rules_across(left, right, box.y1 - 1, box.y1 + reach))

    def _unbroken(self, pairs: list[Pair]) -> Iterator[list[Pair]]:
        """Part the pairs at wide white space, and at a heading between them."""
        run = pairs[:1]
        for above, below in pairwise(pairs):
            top, bottom, size = max(above[0].y1, above[1].y1), min(below[0].y0, below[1].y0), below[0].size
            broken = False
            if bottom - top > size:
                span = bounding_box([*above, *below])
                between = self._lines_in(span.x0, top, span.x1, bottom)
                edges = [top, *(y for line in between for y in (line.y0, line.y1)), bottom]
                white = max(end - start for start, end in zip(edges[::2], edges[1::2], strict=True))
                broken = white > ROW_GAP * size and not self.horizontal_rules_across(*below, top, bottom)
                own = self.text_block_of[above[0]] + self.text_block_of[above[1]]
                if white < WIDEST_ROW_GAP * size and all(line in own for line in between) and _lines_up(below, run):
                    broken = False
                broken |= any(line.size > 1.15 * max(size, below[1].size) for line in between)
            if broken:
                yield run
                run = []
            run.append(below)
        yield run

    def _trimmed(self, pairs: list[Pair]) -> list[Pair]:
        """A table starts with a row: two lines that are level, and that both start something."""
        for index, (a, b) in enumerate(pairs):
            if (
                a not in self.text.carried_on
                and b not in self.text.carried_on
                and (are_level(a, b) or self.horizontal_rules)
            ):
                return pairs[index:]
        return []

    def _are_rows(self, pairs: list[Pair], in_gutter: bool) -> bool:
        size = pairs[0][0].size
        top, bottom = bounding_box(pairs[0]).y0, bounding_box(pairs[-1]).y1
        zones = [bounding_box(side) for side in zip(*pairs, strict=True)]
        horizontal_rules = [rule for rule in self.horizontal_rules if top - 2 * size <= rule.y0 <= bottom + 2 * size]
        across = sum(rule.x0 < zones[0].x1 - size and rule.x1 > zones[1].x0 for rule in horizontal_rules)
        level = [pair for pair in pairs if are_level(*pair)]
        if across >= 3 or (across == 2 and len(level) > 2 and not in_gutter):
            return bool(level)
        if len(level) < max(2, LEVEL_SHARE * len(pairs)) or _is_ruled_on_one_side(zones, horizontal_rules, across):
            return False
        sides = [self._lines_in(zone.x0, top, zone.x1, bottom) for zone in zones]
        flowing = [sum(line in self.text.lines for line in side) / len(side) if side else 0.0 for side in sides]
        if in_gutter:
            return max(flowing) < 0.2 and len(level) >= IN_GUTTER * max(map(len, sides)) and self._stands_clear(level)
        if min(flowing) > 0.5:
            return False
        rows = [
            (a, b)
            for a, b in level
            if b not in self.text.carried_on and (a not in self.text.carried_on or is_numeric(b))
        ]
        starts = [self._cell_starts(side) for side, share in zip(sides, flowing, strict=True) if share <= 0.5]
        return len(rows) >= max(2, PAIRED * min(starts)) and not are_separate_lists(level, sides)

    def _lines_in(self, left: float, top: float, right: float, bottom: float) -> list[TextLine]:
        """Those that reach into a zone and have their baseline in it."""
        level = self.lines[bisect_right(self._baselines, top) : bisect_right(self._baselines, bottom)]
        return [line for line in level if line.x0 < right and left < line.x1]

    def _cell_starts(self, side: list[TextLine]) -> int:
        """A short text block may be one cell; a long one that is no prose has a cell a line."""
        return sum(
            line is (text_block := self.text_block_of[line])[0] or len(text_block) > TALLEST_LABEL for line in side
        )

    def _stands_clear(self, pairs: list[Pair]) -> bool:
        """Rows that share a gutter with columns start together, and all their lines are level."""
        starts = all(line is self.text_block_of[line][0] for line in pairs[0])
        return starts and 2 * sum(is_long_line(line) for pair in pairs for line in pair) < len(pairs)


def _is_ruled_on_one_side(zones: list[Box], horizontal_rules: list[Box], across: int) -> bool:
    """The rules of a table in one column stop short of the next column."""
    left, right = (
        sum(rule.x0 < zone.x0 + 2 and rule.x1 > zone.x1 - 2 for rule in horizontal_rules) - across for zone in zones
    )
    return not across and abs(left - right) >= 3 and min(left, right) == 0


def _across(gutter: Channel, pairs: set[Pair]) -> list[Pair]:
    first, last = gutter.pairs[0][0], gutter.pairs[-1][0]
    top, bottom = first.y0 - ROW_GAP * first.size, last.y1 + ROW_GAP * last.size
    return [(a, b) for a, b in pairs if a.x1 <= gutter.start and gutter.end <= b.x0 and top <= a.y1 and a.y0 <= bottom]


def _hugs(pair: Pair, channel: Channel) -> bool:
    """Whether the lines stand on the whitespace gap's own banks, give or take a ragged edge or an indent."""
    left, right = pair
    return channel.start - left.x1 < left.x1 - left.x0 and right.x0 - channel.end < 3 * right.size


def _lines_up(pair: Pair, rows: list[Pair]) -> bool:
    return any(abs(a.x0 - pair[0].x0) < 1 and abs(b.x0 - pair[1].x0) < 1 for a, b in rows[-9:])
