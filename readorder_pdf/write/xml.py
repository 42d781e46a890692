"""Our XML, as schemas/readorder.xsd defines it. It is streamed, since a tree of a long book would double its memory."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from io import BytesIO
from typing import Any

from lxml import etree

from ..core.conversion import Conversion
from ..core.document import (
    NAMESPACE_STEM,
    VERSION,
    Block,
    Cell,
    Document,
    Figure,
    Footnote,
    Item,
    Line,
    List,
    Node,
    Page,
    Section,
    Span,
    Table,
)
from ..core.geometry import Box
from . import WriteOptions
from .escaping import inert

NAMESPACE = f"{NAMESPACE_STEM}{VERSION}"
STYLES = ("struck", "bold", "italic", "monospace", "superscript", "subscript")  # from the outermost
_BOX = "%.1f %.1f %.1f %.1f"

Output = Any  # lxml's incremental writer, whose type has no public name


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield to_xml(conversion.document)


def to_xml(document: Document) -> bytes:
    file = BytesIO()
    with etree.xmlfile(file, encoding="UTF-8") as out:
        out.write_declaration()
        # Declared as an attribute, the namespace is not looked up again for each element.
        with out.element("document", _attributes(xmlns=NAMESPACE, source=document.source, method=document.method)):
            out.write("\n")
            _head(out, document)
            with _group(out, "body"):
                _nodes(out, document.body)
    file.write(b"\n")
    return file.getvalue()


def _attributes(**values: str | float | Box | None) -> dict[str, str]:
    """None and False are left out."""
    return {
        name.replace("_", "-"): _value(value)
        for name, value in values.items()
        if value is not None and value is not False
    }


def _value(value: str | float | Box) -> str:
    if isinstance(value, str):
        return inert(value)
    if isinstance(value, Box):
        return _BOX % value
    return "true" if value is True else repr(float(value)).removesuffix(".0")


@contextmanager
def _group(out: Output, tag: str, attributes: dict[str, str] | None = None) -> Iterator[None]:
    """An element whose children stand on lines of their own."""
    with out.element(tag, attributes):
        out.write("\n")
        yield
    out.write("\n")


def _leaf(out: Output, tag: str, text: str, **values: str | Box | None) -> None:
    with out.element(tag, _attributes(**values)):
        out.write(inert(text))
    out.write("\n")


def _head(out: Output, document: Document) -> None:
    with _group(out, "metadata"):
        for name in ("title", "author", "language"):
            if (value := getattr(document.metadata, name)) is not None:
                _leaf(out, name, value)
    if document.warnings:
        with _group(out, "warnings"):
            for warning in document.warnings:
                _leaf(out, "warning", warning)
    with _group(out, "pages"):
        for page in document.pages:
            _page(out, page)


def _page(out: Output, page: Page) -> None:
    size = _attributes(number=page.number, width=page.width, height=page.height)
    with _group(
        out, "page", size | _attributes(label=page.label, direction=page.direction, doubt=page.doubt, tags=page.tags)
    ):
        for reason in page.doubt_reasons:
            _leaf(out, "doubt-reason", reason)
        for mark in page.marks:
            _leaf(out, "mark", mark.message, kind=mark.kind)
        for item in page.furniture:
            _leaf(out, "furniture", item.text, role=item.role, bbox=item.box)
        for comment in page.comments:
            _leaf(out, "comment", comment.text, author=comment.author, bbox=comment.box)


def _nodes(out: Output, nodes: Iterable[Node]) -> None:
    for node in nodes:
        if isinstance(node, Figure):
            _figure(out, node)
        elif isinstance(node, Item | Footnote):
            _marked(out, node)
        elif isinstance(node, Block):
            _lines(out, node.role, _identity(node), node.lines)
        elif isinstance(node, Section):
            with _group(out, "section", {"level": str(node.level)}):
                _nodes(out, [node.heading, *node.children])
        elif isinstance(node, List):
            with _group(out, "list", {"ordered": str(node.ordered).lower()}):
                _nodes(out, node.items)
        else:
            _table(out, node)


def _identity(block: Block) -> dict[str, str]:
    if block.article is None and block.source_id is None and not (block.kind or block.group or block.doubt):
        return {"id": block.id}
    origin = _attributes(id=block.id, article=block.article, source_id=block.source_id)
    return origin | _attributes(kind=block.kind, group=block.group, doubt=block.doubt or None)


def _marked(out: Output, block: Item | Footnote) -> None:
    with _group(out, block.role, _identity(block)):
        if block.marker:
            _leaf(out, "marker", block.marker)
        _lines(out, "text", {}, block.lines)
        if isinstance(block, Item):
            _nodes(out, block.children)


@contextmanager
def _captioned(out: Output, tag: str, attributes: dict[str, str], owner: Figure | Table) -> Iterator[None]:
    captions = [owner.caption] if owner.caption else []
    with _group(out, tag, attributes):
        _nodes(out, captions if owner.caption_first else [])
        yield
        _nodes(out, [] if owner.caption_first else captions)


def _figure(out: Output, figure: Figure) -> None:
    place = _attributes(page=figure.page, bbox=figure.box, image=figure.image, alt=figure.alt)
    with _captioned(out, "figure", _identity(figure) | place, figure):
        _lines(out, "text", {}, figure.lines)


def _table(out: Output, table: Table) -> None:
    with _captioned(out, "table", _attributes(id=table.id, group=table.group, doubt=table.doubt or None), table):
        for row in table.rows:
            with _group(out, "row", _attributes(header=row.header, repeated=row.repeated)):
                for cell in row.cells:
                    _lines(out, "cell", _identity(cell) | _place(cell), cell.lines)


def _place(cell: Cell) -> dict[str, str]:
    place = {"page": str(cell.page), "bbox": _BOX % cell.box, "column": str(cell.column)}
    if cell.rowspan > 1:
        place["rowspan"] = str(cell.rowspan)
    if cell.colspan > 1:
        place["colspan"] = str(cell.colspan)
    return place


def _lines(out: Output, tag: str, attributes: dict[str, str], lines: list[Line]) -> None:
    """Nothing stands between the lines, so that the element's string value is its prose."""
    with out.element(tag, attributes):
        for line in lines:
            place = {"page": str(line.page), "bbox": _BOX % line.box}
            if line.hyphenated:
                place["hyphenated"] = "true"
            if line.source_id is not None:
                place["source-id"] = inert(line.source_id)
            text, done = inert(line.text), 0
            with out.element("line", place):
                for span in line.spans:
                    out.write(text[done : span.start])
                    _nested(out, _wrappers(span), text[span.start : span.end])
                    done = span.end
                out.write(text[done:])
    out.write("\n")


@lru_cache(maxsize=4096)
def _wrappers(span: Span) -> list[tuple[str, dict[str, str] | None]]:
    wrappers: list[tuple[str, dict[str, str] | None]] = []
    if span.link is not None:
        wrappers.append(("link", {"href": inert(span.link)}))
    if span.note is not None:
        wrappers.append(("note-mark", {"footnote": span.note}))
    return wrappers + [(style, None) for style in STYLES if getattr(span, style)]


def _nested(out: Output, wrappers: list[tuple[str, dict[str, str] | None]], text: str) -> None:
    if wrappers:
        with out.element(*wrappers[0]):
            _nested(out, wrappers[1:], text)
    else:
        out.write(text)
