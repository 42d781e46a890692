"""Scores each page of a PDF by the order that its lines have in a Word reference."""

from collections import defaultdict
from collections.abc import Iterator

from ..core.comparison import Comparison
from ..core.document import Document, Line
from ..core.geometry import Box
from .measures import Scores, scores_of

_Key = tuple[int, Box]  # the comparison may hold a copy of a line, with its marker


def page_scores(document: Document, comparison: Comparison) -> Iterator[tuple[int, Scores]]:
    """By page number, for pages of two lines or more. Missing and extra text has no order, and does not count."""
    extra = {_key(fault.line) for fault in comparison.faults if fault.kind == "extra" and fault.line}
    found = [key for key in dict.fromkeys(map(_key, document.lines())) if key not in extra]
    wanted: dict[int, list[_Key]] = defaultdict(list)
    for key in _as_in_reference(found, comparison):
        wanted[key[0]].append(key)
    on_page: dict[int, list[_Key]] = defaultdict(list)
    for key in found:
        on_page[key[0]].append(key)
    for number, keys in sorted(wanted.items()):
        if len(keys) > 1:
            yield number, scores_of(keys, on_page[number])


def _key(line: Line) -> _Key:
    return line.page, line.box


def _as_in_reference(found: list[_Key], comparison: Comparison) -> Iterator[_Key]:
    """The lines, with each moved one put back after the line that it follows in the reference."""
    moved = {_key(fault.line): fault.follows for fault in comparison.faults if fault.kind == "moved" and fault.line}
    followers: dict[_Key | None, list[_Key]] = defaultdict(list)
    for key in found:
        if key in moved:
            follows = moved[key]
            followers[_key(follows) if follows else None].append(key)
    pending = [*followers[None], *(key for key in found if key not in moved)][::-1]
    while pending:
        yield (key := pending.pop())
        pending += followers.pop(key, [])[::-1]
