"""Where each page begins in the flow of the text."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence

from ..core.document import Block, Figure, Line, Node, Page, Table, nodes_in
from .styled_text import Slicer


def flowing_blocks(nodes: Iterable[Node]) -> Iterator[Block]:
    """The blocks in reading order, less the header rows that a table repeats on its later pages."""
    repeated: set[int] = set()
    for node in nodes_in(nodes):
        if isinstance(node, Table):
            repeated = {id(cell) for row in node.rows if row.repeated for cell in row.cells}
        elif isinstance(node, Block) and id(node) not in repeated and (node.lines or isinstance(node, Figure)):
            yield node


class PageBreaks:
    """A page begins once, at the first of the blocks' lines that is on it or after it. Each break is given out once."""

    def __init__(self, pages: Iterable[Page] = (), blocks: Iterable[Block] = ()) -> None:
        waiting = deque(pages)
        self._at: dict[int, list[Page]] = {}  # by the identity of a line, or of a figure that has none
        self.numbers: set[int] = set()
        for block in blocks:
            places: Sequence[Line | Figure] = block.lines or ([block] if isinstance(block, Figure) else [])
            for place in places:
                while waiting and waiting[0].number <= place.page:
                    self.numbers.add(waiting[0].number)
                    self._at.setdefault(id(place), []).append(waiting.popleft())
        self.last_pages = list(waiting)  # those after all of the text

    def before(self, node: Node) -> list[Page]:
        first = next(flowing_blocks([node]), None) if self._at else None
        return self._at.pop(id(first.lines[0] if first.lines else first), []) if first else []

    def inside(self, block: Block) -> list[Page]:
        """For a block that cannot hold a break."""
        return [page for line in block.lines for page in self._at.pop(id(line), ())]

    def divide(self, lines: list[Line]) -> Iterator[list[Line] | Page]:
        """The lines, and the pages that begin among them. A word that a page break divides stays whole before it."""
        if not self._at or not any(id(line) in self._at for line in lines):
            yield lines
            return
        slicer, done = Slicer(lines), 0
        for index, line in enumerate(lines):
            if pages := self._at.pop(id(line), None):
                cut = slicer.starts[index]
                if index and lines[index - 1].hyphenated:
                    cut += line.text.find(" ") + 1 or len(line.text)
                if cut > done:
                    yield slicer.lines(done, cut)
                yield from pages
                done = cut
        if done < len(slicer.text):
            yield slicer.lines(done, len(slicer.text))
