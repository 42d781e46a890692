"""The lines of tagged PDFs as the table model sees them, each with its tag."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.layout import TextLine
from readorder_pdf.core.tags import Tag, tags_of_lines
from readorder_pdf.layout import Sheet, margins_of, prepare_lines, sheet_of
from readorder_pdf.read import open_pdf


class TaggedPage(NamedTuple):
    name: str  # of its file; it starts with the file's source and a hyphen
    sheet: Sheet
    tags: dict[TextLine, Tag | None]
    generated: bool

    @property
    def source(self) -> str:
        return self.name.partition("-")[0]


def tagged_pages(folder: Path, generated: bool = False) -> Iterator[TaggedPage]:
    for file in sorted(folder.glob("*.pdf")):
        for page in pages_of(file, generated):
            sheet = page.sheet  # it is kept after its file is closed, so it lets go of all that reads the file
            yield page._replace(sheet=Sheet(sheet.layout, sheet.lines, sheet.pictures, sheet.shapes))


def pages_of(file: Path, generated: bool) -> Iterator[TaggedPage]:
    """Those with lines side by side."""
    with closing(open_pdf(Input.of(file), Options())) as source:
        read = [(sheet_of(page, "auto"), page.tags()) for page in map(source.page, range(1, source.page_count + 1))]
        margins = [margins_of(sheet) for sheet, _ in read]
        for sheet, tags in read:
            prepare_lines(sheet, margins)
            if len(sheet.right) > 1:
                found = tags_of_lines(sheet.lines, tags, sheet.layout.frame)
                yield TaggedPage(file.stem, sheet, dict(zip(sheet.lines, found, strict=True)), generated)
