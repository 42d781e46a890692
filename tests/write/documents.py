"""Documents that are built by hand, so that the writers' tests do not depend on finding the structure."""

from itertools import count

from readorder_pdf import Box, Cell, Document, Heading, Item, Line, List, Page, Paragraph, Row, Section, Table
from readorder_pdf.core.conversion import Conversion
from readorder_pdf.write import WriteOptions, render

BOX = Box(50, 60, 250, 70)
_ids = count(1)


def block(text, role=Paragraph, *, spans=(), on=1, **fields):
    """`text` is that of one line on page `on`, or else the lines."""
    lines = text if isinstance(text, list) else [Line(text, on, BOX, spans=tuple(spans))] * bool(text)
    return role(f"b{next(_ids)}", lines, **fields)


def section(title, *children, level=1, **fields):
    return Section(level, block(title, Heading, **fields), list(children))


def listed(*texts, markers=None, **fields):
    items = [block(text, Item, marker=markers[n] if markers else "•", **fields) for n, text in enumerate(texts)]
    return List(bool(markers), items)


def cell(text, column, on=1, **fields):
    return block(text, Cell, on=on, page=on, box=BOX, column=column, **fields)


def table(*rows, head=1, **fields):
    """A row is its cells' texts, or a `Row`."""
    made = [
        row if isinstance(row, Row) else Row([cell(text, column) for column, text in enumerate(row)], index < head)
        for index, row in enumerate(rows)
    ]
    return Table(f"b{next(_ids)}", made, **fields)


def document(*nodes, pages=1, **fields):
    return Document("log.pdf", "xycut", [Page(n + 1, 612, 792) for n in range(pages)], list(nodes), **fields)


def files(made, form, **options):
    return list(render(Conversion(made), form, WriteOptions(**options)))


def text_of(made, form, **options):
    (content,) = files(made, form, **options)
    return content.decode()
