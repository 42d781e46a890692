"""Documents that are built by hand, so that the writers' tests do not depend on finding the structure."""

from itertools import count

from readorder_pdf import (
    Aside,
    Box,
    Caption,
    Cell,
    Code,
    Document,
    Figure,
    Footnote,
    Heading,
    Item,
    Line,
    List,
    Metadata,
    Page,
    Paragraph,
    Row,
    Section,
    Span,
    Table,
)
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


def article():
    """One of each part that the vocabularies have an element for."""
    note = block("Measured at neap tide.", Footnote, marker="1")
    spans = (
        Span(0, 4, bold=True),
        Span(10, 11, superscript=True, note=note.id),
        Span(16, 21, link="https://example.org/"),
    )
    head = Row([cell("Port", 0, rowspan=2), cell("Height", 1, colspan=2)], True)
    heights = table(
        head,
        Row([cell("Low", 1), cell("High", 2)], True),
        ["Hull", "-5", "007"],
        caption=block("Table 1: Heights.", Caption),
        caption_first=True,
    )
    figure = block(
        "datum", Figure, page=1, box=BOX, alt="A staff in water", caption=block("Figure 1: A gauge.", Caption)
    )
    box = [block("Tools", Aside, kind="heading", group="g1"), block("Take these:", Aside, group="g1")]
    method = section(
        "1.1 Method",
        listed("Read the staff.", "Note the time.", markers=["(b)", "(c)"]),
        block("Ebb", kind="term"),
        block("The falling tide.", kind="definition"),
        *box,
        listed("a lamp", group="g1"),
        block("Mind the mud.", Aside, kind="warning", group="g2"),
        block("if ebb:\n    wait()", Code),
        block("Time waits for none.", kind="quotation"),
        heights,
        figure,
        level=4,
    )
    across = block([Line("The water ", 1, BOX), Line("rises.", 2, BOX)])
    references = listed("Marsh A. Tides. 1999.", "Li B. Mud. 2004.", markers=["[1]", "[2]"], kind="reference", on=2)
    title = section(
        "Tides of the Humber",
        block("A survey", kind="subtitle"),
        block("Ann Marsh1 and Bo Li", kind="author", spans=[Span(9, 10, superscript=True)]),
        block("Hull Harbour Office", kind="affiliation"),
        section("Abstract", block("We watched the water.", kind="abstract"), level=2),
        section("1 Gauges", block("Each gauge1 has a log.", spans=spans), note, method, level=2),
        section("2 Results", across, level=2),
        section("References", references, level=2, on=2),
        kind="title",
    )
    return document(title, pages=2, metadata=Metadata("draft.doc", None, "en"))


def files(made, form, **options):
    return list(render(Conversion(made), form, WriteOptions(**options)))


def text_of(made, form, **options):
    (content,) = files(made, form, **options)
    return content.decode()
