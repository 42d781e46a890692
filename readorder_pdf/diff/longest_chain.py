"""The lines that need no move: the heaviest run whose places in the reference ascend."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .letters import Span


class _Link(NamedTuple):
    letters: int  # of the whole chain that ends here
    line: int
    span: Span
    before: "_Link | None"


def heaviest_chain(places: Mapping[int, Sequence[Span]]) -> dict[int, Span]:
    """A place for some of the lines, in the lines' order and without overlap, that covers the most letters."""
    # The best chain that ends by each place. Both lists ascend, since a later end must be worth more.
    ends: list[int] = []
    best: list[_Link] = []
    for line in sorted(places):
        links = []
        for start, end in places[line]:
            before = best[slot - 1] if (slot := bisect_right(ends, start)) else None
            links.append(_Link(end - start + (before.letters if before else 0), line, (start, end), before))
        for link in links:
            end = link.span[1]
            slot = bisect_right(ends, end)
            if slot and best[slot - 1].letters >= link.letters:
                continue
            first = last = bisect_left(ends, end)
            while last < len(best) and best[last].letters <= link.letters:
                last += 1
            ends[first:last], best[first:last] = [end], [link]
    chain, tail = [], best[-1] if best else None
    while tail:
        chain.append((tail.line, tail.span))
        tail = tail.before
    return dict(reversed(chain))
