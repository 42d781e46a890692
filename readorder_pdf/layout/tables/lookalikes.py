"""Lookalikes: lists side by side that pass for the rows of a table, and values that pass for a paragraph."""

from itertools import pairwise

from ...core.layout import TextLine
from ..lines.neighbours import are_level
from .channels import Pair


def are_separate_lists(level: list[Pair], sides: list[list[TextLine]]) -> bool:
    bulleted = all(sum(map(_is_bulleted, side)) >= 0.3 * len(side) for side in sides)
    return bulleted or _are_cards(level) or _are_headed_blocks(level, sides) or _is_index(sides)


def is_numeric(line: TextLine) -> bool:
    return len(line.text) < 16 and 2 * sum(map(str.isdigit, line.text)) >= len(line.text)


def _is_bulleted(line: TextLine) -> bool:
    return line.text_x0 is not None or (line.text[1:2] == " " and not line.text[0].isalnum())


def _are_cards(pairs: list[Pair]) -> bool:
    """A few centred lines of words on each side, set solid: authors with their addresses, or signatures."""
    if len(pairs) > 8 or any(is_numeric(line) for pair in pairs for line in pair):
        return False
    for side in zip(*pairs, strict=True):
        middles, lefts = [line.x0 + line.x1 for line in side], [line.x0 for line in side]
        if max(middles) - min(middles) > max(lefts) - min(lefts) or max(lefts) - min(lefts) < side[0].size / 10:
            return False
    return True


def _flush_left(lines: list[TextLine]) -> list[TextLine]:
    edge = min((line.x0 for line in lines), default=0.0)
    return [line for line in lines if line.x0 - edge < 1]


def _is_index(sides: list[list[TextLine]]) -> bool:
    """Entries in alphabetical order down one side and on down the other."""
    left, right = ([line.text.casefold() for line in _flush_left(side)] for side in sides)
    if min(len(left), len(right)) < 8 or not (left[-1][0].isalpha() and right[0][0].isalpha()):
        return False
    return (
        all(sum(a[:2] <= b[:2] for a, b in pairwise(side)) >= 0.85 * (len(side) - 1) for side in (left, right))
        and left[0][0] < right[-1][0]
    )


def _are_headed_blocks(level: list[Pair], sides: list[list[TextLine]]) -> bool:
    """Bold lines head blocks on both sides, each in its own time, as in a directory."""
    heads = [[a for a, b in pairwise(side) if a.bold and not b.bold] for side in sides]
    out_of_step = any(a.bold != b.bold for a, b in level)
    return min(map(len, heads)) > 1 and out_of_step and not any(is_numeric(b) for _, b in level)


def is_label_of(label: TextLine, value: TextLine) -> bool:
    """Values under each other may look like a paragraph, but each has its own label."""
    return are_level(label, value) and (label.text.endswith(":") or (label.bold and not value.bold))
