"""Converts tagged PDFs with their tags ignored, and counts on each page the faults that the tags show."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from readorder_pdf import Block, Cell, Document, Line, Options, Table, pipeline
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.frame import Frame
from readorder_pdf.core.tags import ARTIFACT, Tag, tags_of_lines
from readorder_pdf.layout.tags.tables import LONGEST_CELL
from readorder_pdf.pipeline.doubt import MARKED
from readorder_pdf.read import open_pdf

LEAST_TAGGED = 0.8  # of a page's lines; with fewer, the tags cannot judge it
FLOATS = ("figure", "caption", "footnote", "aside")  # their place in the order is a matter of taste
UNPARTED = ("figure", "formula", "code", "contents")  # tags part their lines in any way


class JudgedPage(NamedTuple):
    source: str  # the start of its file's name
    generated: bool
    signs: dict[str, float]
    faults: int


class TaggedLine(NamedTuple):
    """A line, as we read it and as it is tagged."""

    block: Block
    row: int | None  # the same for the cells of one row
    opens: bool  # it is the first of its block
    tag: Tag
    breaks: bool = False  # a line break is kept after it


def judged_pages(file: Path, generated: bool) -> Iterator[JudgedPage]:
    with closing(open_pdf(Input.of(file), Options())) as source:
        read = [source.page(number) for number in range(1, source.page_count + 1)]
        tags = [page.tags() for page in read]
        options = Options(tags="ignore")
        conversion = pipeline.assemble(
            Input.of(file), source, pipeline.lay_out(source, range(1, len(read) + 1), options), options
        )
    # Where an author tags no heading, ours are not wrong.
    has_headings = generated or any(piece.tag.is_heading for page in tags for piece in page.pieces)
    lines = _lines_by_page(conversion.document)
    for page, own in zip(conversion.document.pages, tags, strict=True):
        entries = lines[page.number]
        found = tags_of_lines([line.box for line, *_ in entries], own, Frame(page.width, page.height))
        seen = [
            TaggedLine(block, row, line is block.lines[0], tag, line.text.endswith("\n"))
            for (line, block, row), tag in zip(entries, found, strict=True)
            if tag and (generated or tag.role != ARTIFACT)
        ]
        if len(seen) <= LEAST_TAGGED * len(entries) or any(mark.kind in MARKED for mark in page.marks):
            continue
        if generated or not _is_laid_out_by_a_table(seen):
            signs = dict(conversion.traces[page.number].signs)
            yield JudgedPage(file.stem.partition("-")[0], generated, signs, count_faults(seen, has_headings))


def _lines_by_page(document: Document) -> dict[int, list[tuple[Line, Block, int | None]]]:
    pages: dict[int, list[tuple[Line, Block, int | None]]] = defaultdict(list)
    rows: dict[int, int] = {}
    for _, node in document.walk():
        if isinstance(node, Table):
            rows |= {id(cell): id(row) for row in node.rows for cell in row.cells}
        elif isinstance(node, Block):
            for line in node.lines:
                pages[line.page].append((line, node, rows.get(id(node))))
    return pages


def _is_laid_out_by_a_table(seen: list[TaggedLine]) -> bool:
    cells = Counter(line.tag.cell for line in seen if line.tag.cell)
    return max(cells.values(), default=0) > LONGEST_CELL


def count_faults(seen: list[TaggedLine], has_headings: bool) -> int:
    """Blocks with a wrong role, steps back in the order, and wrong breaks between blocks, cells and rows."""
    faults = sum(_has_wrong_role(line, has_headings) for line in seen if line.opens)
    flow = [line for line in seen if line.block.role not in FLOATS and line.tag.role != ARTIFACT]
    return faults + sum(_is_wrong_step(before, line) for before, line in pairwise(flow))


def _has_wrong_role(line: TaggedLine, has_headings: bool) -> bool:
    tag, role = line.tag, line.block.role
    if tag.role == ARTIFACT:
        return role not in ("figure", "cell")  # a repeated header row is an artifact
    if (role == "cell") != bool(tag.cell):
        return True
    if role == "cell" or line.block.kind == "heading":
        return False
    if role == "paragraph" and not line.block.kind and {"Figure", "Caption", "Note"} & {tag.role, *tag.ancestors}:
        return True
    return has_headings and (role == "heading") != tag.is_heading


def _is_wrong_step(before: TaggedLine, line: TaggedLine) -> bool:
    a, b = before.tag, line.tag
    if isinstance(before.block, Cell) and isinstance(line.block, Cell):
        if not (a.cell and b.cell):
            return False
        same_row = (a.cell.table, a.cell.row) == (b.cell.table, b.cell.row)
        return (before.block is line.block) != (a.cell == b.cell) or (before.row == line.row) != same_row
    if before.block.role in UNPARTED and before.block.role == line.block.role:
        return False
    if before.breaks and before.block is line.block:  # authors tag each line of an address as a paragraph
        return _paragraph(b) < _paragraph(a)
    return _paragraph(b) < _paragraph(a) or (before.block is line.block) != (_paragraph(a) == _paragraph(b))


def _paragraph(tag: Tag) -> tuple[int, ...]:
    """An item's label and its first paragraph are one block."""
    roles = (*tag.ancestors, tag.role)
    if roles[-2:] in (("LI", "Lbl"), ("LI", "LBody")):
        return tag.element[:-1]
    return tag.element[:-2] if roles[-2:] == ("LBody", "P") and tag.element[-1] == 0 else tag.element
