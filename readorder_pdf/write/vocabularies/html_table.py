"""The rows of HTML's table model, which JATS shares."""

from .elements import Element, block
from .vocabulary import Grid, GridRow


def row_groups(grid: Grid) -> list[Element]:
    return [block(tag, map(_row, rows)) for tag, rows in (("thead", grid.head), ("tbody", grid.body)) if rows]


def _row(row: GridRow) -> Element:
    tag = "th" if row.header else "td"
    return block("tr", (block(tag, text, rowspan=span(c.rowspan), colspan=span(c.colspan)) for c, text in row.cells))


def span(count: int) -> int | None:
    """The value of an attribute that is left out for a single row or column."""
    return count if count > 1 else None
