"""Channels: the white that runs down between lines that stand side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...core.layout import TextLine

NARROWEST = 0.5  # ems
MOST_OPEN = 60  # whitespace gaps side by side, past which none forks

Pair = tuple[TextLine, TextLine]


@dataclass(slots=True, eq=False)
class Channel:
    start: float
    end: float
    pairs: list[Pair] = field(default_factory=list)  # from the top


def channels(lines: Sequence[TextLine], right: Mapping[TextLine, TextLine]) -> list[Channel]:
    """One sweep down the page. A whitespace gap narrows or forks round a line, and ends where one crosses it."""
    found: dict[Channel, None] = {}
    active: list[Channel] = []
    for line in lines:
        least = NARROWEST * line.size
        for channel in [channel for channel in active if line.x0 < channel.end and channel.start < line.x1]:
            before, after = line.x0 - channel.start, channel.end - line.x1
            if max(before, after) < least:
                active.remove(channel)
                continue
            if min(before, after) >= least and len(active) < MOST_OPEN:
                active.append(Channel(line.x1, channel.end, channel.pairs[:]))
                channel.end = line.x0
            elif before > after:
                channel.end = line.x0
            else:
                channel.start = line.x1
        other = right.get(line)
        if other is None or other.x0 - line.x1 < least:
            continue
        met = [channel for channel in active if channel.start < other.x0 and line.x1 < channel.end]
        through = [channel for channel in met if min(channel.end, other.x0) - max(channel.start, line.x1) >= least]
        if not through:
            through = [Channel(line.x1, other.x0)]
            active += through
        for channel in through:
            channel.start, channel.end = max(channel.start, line.x1), min(channel.end, other.x0)
            channel.pairs.append((line, other))
            found[channel] = None
    return list(found)
