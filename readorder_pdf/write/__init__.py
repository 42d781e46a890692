"""Writers. They only serialise. Each is a module with `write(conversion, options)`, imported when it is needed."""

from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from typing import Literal, NamedTuple

from ..core.chunk import CHUNK_SIZE
from ..core.conversion import Conversion
from ..core.errors import UsageError


@dataclass(frozen=True)
class WriteOptions:
    keep_furniture: bool = False
    page_markers: bool = False
    chunk_size: int = CHUNK_SIZE

    def __post_init__(self) -> None:
        if not isinstance(self.chunk_size, int) or self.chunk_size < 1:
            raise UsageError(f"the chunk size must be 1 or more characters, not {self.chunk_size!r}")


class Format(NamedTuple):
    module: str
    endings: tuple[str, ...]  # the first is the one that we write
    summary: str
    file_for_each: Literal["page", "table"] | None = None
    only_tables: bool = False
    binary: bool = False


FormatName = Literal[
    "xml", "text", "markdown", "json", "svg", "html", "page", "alto",
    "jats", "tei", "docbook", "xhtml", "csv", "xlsx", "chunks", "md", "txt",
]  # fmt: skip
FORMATS = {
    "xml": Format("xml", (".xml",), "Our own XML, which holds everything"),
    "text": Format("text", (".txt", ".text"), "Plain text, a block a line"),
    "markdown": Format("markdown", (".md", ".markdown"), "GitHub's Markdown"),
    "json": Format("json", (".json",), "Our own JSON, which holds everything"),
    "svg": Format("svg", (".svg",), "The blocks and their order over the page's picture", "page"),
    "html": Format("html", (".html", ".htm"), "A page for reviewing the result beside the original"),
    "page": Format("page_alto.page", (".xml",), "PAGE-XML", "page"),
    "alto": Format("page_alto.alto", (".xml",), "ALTO", "page"),
    "jats": Format("vocabularies.jats", (".xml",), "JATS Publishing 1.3"),
    "tei": Format("vocabularies.tei", (".xml",), "TEI P5, with each block's place on the page"),
    "docbook": Format("vocabularies.docbook", (".xml",), "DocBook 5.0"),
    "xhtml": Format("vocabularies.xhtml", (".xhtml",), "A plain, semantic web page"),
    "csv": Format("tables.csv", (".csv",), "The tables", "table", only_tables=True),
    "xlsx": Format("tables.xlsx", (".xlsx",), "An Excel workbook, a sheet a table", only_tables=True, binary=True),
    "chunks": Format("chunks", (".jsonl",), "Passages with headings and pages, for search and language models"),
}
SHORT_NAMES = {"md": "markdown", "txt": "text"}


def format_named(name: str) -> str:
    if (form := SHORT_NAMES.get(name, name)) not in FORMATS:
        raise UsageError(f"unknown format {name!r}: choose {', '.join(FORMATS)}")
    return form


def render(conversion: Conversion, form: str, options: WriteOptions) -> Iterator[bytes]:
    """The content of the one output file, or of one file for each page or table."""
    files: Iterator[bytes] = import_module(f"{__name__}.{FORMATS[form].module}").write(conversion, options)
    return files
