"""The row and column of each cell of a tagged table."""

from collections.abc import Callable, Iterator

from ....core.tags import TaggedCell, TreePath
from ..entries import Entries, listed

DEEPEST_WRAPPER = 4  # elements between a table and its rows, or a row and its cells
WIDEST_SPAN = 1000  # as in HTML
MOST_STEPS = 1_000_000  # elements and columns that are gone through for one table

RoleOf = Callable[[Entries], str]


class Grid:
    """Places the cells as HTML does: each takes the first column that no cell from above reaches into."""

    def __init__(self, table: Entries, path: TreePath, role_of: RoleOf, classes: Entries | None) -> None:
        self.cells: dict[TreePath, TaggedCell] = {}
        self._role_of, self._steps = role_of, 0
        taken_until: dict[int, int] = {}  # by column: the first row in which it is free
        for row, (row_entries, row_path, roles) in enumerate(self._within(table, path, ("TR",), ())):
            column = 0
            for cell, cell_path, own in self._within(row_entries, row_path, ("TD", "TH"), ()):
                while taken_until.get(column, 0) > row:
                    column += 1
                    self._steps += 1
                rows, columns = _spans(cell, classes)
                header = own[-1] == "TH" or "THead" in roles
                self.cells[cell_path] = TaggedCell(path, row, column, rows, columns, header)
                if rows > 1:
                    taken_until.update(dict.fromkeys(range(column, column + columns), row + rows))
                    self._steps += columns
                column += columns

    def _within(
        self, parent: Entries, path: TreePath, wanted: tuple[str, ...], above: tuple[str, ...]
    ) -> Iterator[tuple[Entries, TreePath, tuple[str, ...]]]:
        """The elements of the wanted roles, each with the roles down to its own."""
        kids = listed(parent.get("K"))
        self._steps += len(kids)
        for place, kid in enumerate(kids):
            if self._steps > MOST_STEPS:
                return
            if isinstance(kid, Entries):
                role = self._role_of(kid)
                if role in wanted:
                    yield kid, (*path, place), (*above, role)
                elif role != "Table" and len(above) < DEEPEST_WRAPPER:
                    yield from self._within(kid, (*path, place), wanted, (*above, role))


def _spans(cell: Entries, classes: Entries | None) -> tuple[int, int]:
    """An element's own attributes override those of its classes."""
    names = [name for name in listed(cell.get("C")) if isinstance(name, str)] if classes else []
    shared = [attributes for name in names if classes for attributes in listed(classes.get(name))]
    rows = columns = 1
    for attributes in shared + listed(cell.get("A")):
        if isinstance(attributes, Entries):
            rows, columns = _span(attributes.get("RowSpan"), rows), _span(attributes.get("ColSpan"), columns)
    return rows, columns


def _span(stated: object, otherwise: int) -> int:
    return int(min(stated, WIDEST_SPAN)) if isinstance(stated, int | float) and stated >= 1 else otherwise
