"""Writers. They only serialise. Each is a module with `write(conversion, style)`, imported when it is needed."""

from collections.abc import Iterator
from importlib import import_module
from typing import Literal, NamedTuple

from ..core.conversion import Conversion


class WriteOptions(NamedTuple):
    keep_furniture: bool = False
    page_markers: bool = False


class Format(NamedTuple):
    module: str
    endings: tuple[str, ...]  # the first is the one that we write
    page_a_file: bool = False


FormatName = Literal["xml", "text", "markdown", "json", "svg", "html", "page", "alto"]
FORMATS = {
    "xml": Format("xml", (".xml",)),
    "text": Format("text", (".txt", ".text")),
    "markdown": Format("markdown", (".md", ".markdown")),
    "json": Format("json", (".json",)),
    "svg": Format("svg", (".svg",), page_a_file=True),
    "html": Format("html", (".html", ".htm")),
    "page": Format("page_alto.page", (".xml",), page_a_file=True),
    "alto": Format("page_alto.alto", (".xml",), page_a_file=True),
}


def render(conversion: Conversion, form: str, options: WriteOptions) -> Iterator[bytes]:
    """The content of the one output file, or of one file for each page."""
    files: Iterator[bytes] = import_module(f"{__name__}.{FORMATS[form].module}").write(conversion, options)
    return files
