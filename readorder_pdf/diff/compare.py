"""The evaluation of Meunier (2005): the share of lines that need no edit to match the reference's order."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from statistics import median

from ..core.comparison import Comparison, Fault
from ..core.document import Document, Footnote, Item, Line, Table
from .letters import LONG_ENOUGH, Span, is_label, squeezed
from .matching import Matching
from .passages import Gap, passages_of
from .reference import Reference
from .stories import stories_of

__all__ = ["Comparison", "Fault", "compare", "compare_document"]


def compare_document(document: Document, reference: Sequence[str], *, partial: bool = False) -> Comparison:
    """Compare the lines as they are printed, with their markers."""
    tables = (node for _, node in document.walk() if isinstance(node, Table))
    heads = [cell.printed for table in tables for row in table.rows if row.repeated for cell in row.cells]
    lines: list[Line] = []
    for block in document.blocks():
        first, *rest = block.lines
        if isinstance(block, Item | Footnote) and block.marker:
            first = replace(first, text=f"{block.marker} {first.text}", spans=())
        lines += [first, *rest]
    notes = [block.text for block in document.blocks() if isinstance(block, Footnote)]
    furniture = [item.text for page in document.pages for item in page.furniture]
    return compare(lines, reference, notes=notes, furniture=furniture, repeated=heads, partial=partial)


def compare(
    lines: Sequence[Line],
    reference: Sequence[str],
    *,
    notes: Iterable[str] = (),
    furniture: Iterable[str] = (),
    repeated: Iterable[str] = (),
    partial: bool = False,
) -> Comparison:
    """Compare lines with a reference's paragraphs.

    `notes`, `furniture` and `repeated` are the texts of the document's footnotes, of its heads and footers, and of
    the table heads that it prints again. With `partial`, the lines are of some pages only.
    """
    if not isinstance(reference, Reference):
        reference = Reference(reference)
    lines = [line for line in lines if squeezed(line.text)]
    matching = Matching(lines, stories_of(reference, notes, furniture))
    placed = _Placed(lines, matching.in_order | matching.moved)
    optional = "\n".join(map(squeezed, [*reference.optional, *repeated]))
    faults = []
    for index, line in enumerate(lines):
        if index in matching.moved:
            follows = placed.before(matching.moved[index][0])
            faults.append((index, Fault("moved", line.page, line.text.strip(), line, follows=placed.line(follows))))
        elif index not in matching.in_order and not is_label(line.text) and squeezed(line.text) not in optional:
            faults.append((index, Fault("extra", line.page, line.text.strip(), line)))
    gaps = list(_missing(matching, placed, partial))
    passages = passages_of(matching, [index for index, fault in faults if fault.kind == "extra"], gaps)
    faults += [(index, fault) for index, _, fault in gaps]
    faults.sort(key=lambda pair: (pair[1].page, pair[0]))
    return Comparison(len(matching.in_order), [fault for _, fault in faults], passages)


class _Placed:
    """The lines that have a place, in the reference's order."""

    def __init__(self, lines: Sequence[Line], places: dict[int, Span]) -> None:
        pairs = sorted((span[0], index) for index, span in places.items())
        self._starts, self._indexes = [start for start, _ in pairs], [index for _, index in pairs]
        self._lines = lines

    def before(self, place: int) -> int | None:
        slot = bisect_right(self._starts, place - 1)
        return self._indexes[slot - 1] if slot else None

    def after(self, place: int) -> int | None:
        slot = bisect_right(self._starts, place - 1)
        return self._indexes[slot] if slot < len(self._indexes) else None

    def surround(self, place: int) -> bool:
        """Whether lines of one page, or of two that follow each other, stand on either side of a place."""
        before, after = self.line(self.before(place)), self.line(self.after(place))
        return bool(before and after and after.page - before.page <= 1)

    def line(self, index: int | None) -> Line | None:
        return None if index is None else self._lines[index]


def _missing(matching: Matching, placed: _Placed, partial: bool) -> Iterator[Gap]:
    """Each stretch of a paragraph that no line covers."""
    letters, lengths = matching.letters, [end - start for start, end in matching.in_order.values()]
    anchors = _Placed(matching.lines, matching.anchors)
    usual = max(LONG_ENOUGH, median(lengths or [50]))
    for number, (start, end) in enumerate(zip(letters.starts, letters.starts[1:], strict=False)):
        for gap in re.compile(b"\0+").finditer(matching.covered, start, end):
            size = gap.end() - gap.start()
            if size < min(LONG_ENOUGH, end - start) or (partial and not anchors.surround(gap.start())):
                continue
            index = placed.before(gap.start())
            before, after = placed.line(index), placed.line(placed.after(gap.start()))
            page = neighbour.page if (neighbour := before or after) else 1
            fault = Fault("missing", page, letters.excerpt(number, gap.span()), before, max(1, round(size / usual)))
            yield -1 if index is None else index, gap.start(), fault
