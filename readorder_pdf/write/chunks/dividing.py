"""Divides a node that is too long, at the coarsest boundaries that will do. Each piece is a node itself."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar

from ...core.document import (
    Block,
    Cell,
    Code,
    Contents,
    Figure,
    Footnote,
    Item,
    List,
    Node,
    Paragraph,
    Row,
    Section,
    Table,
)
from ...text.sentence_breaks import sentence_starts
from ..grouping import Group
from ..styled_text import Slicer
from ..tables.grid import bands, head_and_body, regular_rows

Unit = TypeVar("Unit")
Piece = TypeVar("Piece")
Fits = Callable[[Node], bool]
Range = tuple[int, int]


def divided(node: Node | Group, fits: Callable[[Node | Group], bool]) -> Iterator[Node | Group]:
    if not isinstance(node, Group):
        return _divided(node, fits)

    def group_of(members: Sequence[Node]) -> Node | Group:
        return Group(node.kind, node.name, list(members))

    def finer(member: Node) -> Iterator[Node | Group]:
        return (group_of([piece]) for piece in _divided(member, lambda piece: fits(group_of([piece]))))

    return _runs(node.members, group_of, fits, finer)


def _runs(
    units: Sequence[Unit],
    joined: Callable[[Sequence[Unit]], Piece],
    fits: Callable[[Piece], bool],
    finer: Callable[[Unit], Iterator[Piece]],
) -> Iterator[Piece]:
    """The longest runs of units that fit. A unit that does not fit alone goes to `finer`."""

    def longest(start: int) -> int:
        def too_many(count: int) -> bool:
            return start + count > len(units) or not fits(joined(units[start : start + count]))

        bound = 1
        while not too_many(bound):
            bound *= 2
        return bisect_left(range(bound), True, bound // 2 + 1, key=too_many) - 1

    start = 0
    while start < len(units):
        count = longest(start)
        yield from [joined(units[start : start + count])] if count else finer(units[start])
        start += count or 1


def _divided(node: Node, fits: Fits) -> Iterator[Node]:
    if fits(node):
        yield node
    elif isinstance(node, Table | Figure) and node.caption:
        parts: list[Node] = [replace(node, caption=None), node.caption]
        for part in reversed(parts) if node.caption_first else parts:
            yield from _divided(part, fits)
    elif isinstance(node, Table):
        yield from _table(node, fits)
    elif isinstance(node, List):
        yield from _list(node, fits)
    elif isinstance(node, Section):
        yield from _text(
            node.heading, lambda part: replace(node, heading=replace(node.heading, lines=part.lines)), fits
        )
    else:
        yield from _text(replace(node, image=None) if isinstance(node, Figure) else node, lambda part: part, fits)


def _list(node: List, fits: Fits) -> Iterator[Node]:
    def list_of(items: Sequence[Item]) -> Node:
        return List(node.ordered, list(items))

    def finer(item: Item) -> Iterator[Node]:
        own = replace(item, children=[])
        yield from _text(own, lambda part: list_of([part]) if isinstance(part, Item) else part, fits)
        for child in item.children:
            yield from _divided(child, fits)

    return _runs(node.items, list_of, fits, finer)


def _table(table: Table, fits: Fits) -> Iterator[Node]:
    """Rows go under their head. One that is too long for that goes without it, or at last cell by cell."""
    head, body = head_and_body(regular_rows(table))

    def under(top: list[Row]) -> Callable[[Sequence[list[Row]]], Node]:
        return lambda chosen: replace(table, rows=[*top, *(row for band in chosen for row in band)])

    def by_cell(band: list[Row]) -> Iterator[Node]:
        for cell in (cell for row in band for cell in row.cells):
            yield from _divided(Paragraph(cell.id, cell.lines), fits)

    def by_row(band: list[Row]) -> Iterator[Node]:
        if len(band) == 1:
            return _runs([band], under([]), fits, by_cell)
        rows = regular_rows(replace(table, rows=[replace(row, cells=[*map(_one_row, row.cells)]) for row in band]))
        return _runs([[row] for row in rows], under(head), fits, by_row)

    units = bands(body)
    if head and not fits(under(head)(units[:1])):  # it may then be repeated nowhere
        yield from _runs([head], under([]), fits, by_cell)
    yield from _runs(units, under(head), fits, by_row)


def _one_row(cell: Cell) -> Cell:
    return replace(cell, rowspan=1)


def _after(pattern: str) -> Callable[[str], list[int]]:
    return lambda text: [match.end() for match in re.finditer(pattern, text) if match.end() < len(text)]


_LINES, _WORDS, _CHARACTERS = _after(r"\n"), _after(r"\s+"), _after(r"(?s).")


def _text(block: Block, node_of: Callable[[Block], Node], fits: Fits) -> Iterator[Node]:
    slicer = Slicer(block.lines)
    levels = [_LINES, _WORDS] if isinstance(block, Code | Contents) else [sentence_starts, _LINES, _WORDS]

    def piece(ranges: Sequence[Range], styled: bool = True) -> Node:
        start, end = ranges[0][0], ranges[-1][1]
        lines = slicer.lines(start, end - (end - start > 1 and slicer.text[end - 1] == "\n"))
        lines = lines if styled else [replace(line, spans=()) for line in lines]
        if start and isinstance(block, Item | Footnote):  # only the first piece has the marker
            return node_of(Paragraph(block.id, lines))
        return node_of(replace(block, lines=lines))

    def cut(whole: Range, starts: Callable[[str], list[int]]) -> list[Range]:
        start, end = whole
        return list(pairwise([start, *(start + offset for offset in starts(slicer.text[start:end])), end]))

    def at_level(whole: Range, level: int) -> Iterator[Node]:
        if level < len(levels):
            return _runs(cut(whole, levels[level]), piece, fits, lambda part: at_level(part, level + 1))
        # A word that is too long, perhaps only with its link.
        return _runs(
            cut(whole, _CHARACTERS), lambda ranges: piece(ranges, False), fits, lambda one: iter([piece([one], False)])
        )

    return at_level((0, len(slicer.text)), 0) if slicer.text else iter([node_of(block)])
