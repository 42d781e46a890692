"""The functions of the public API."""

import math
import os
from collections.abc import Iterable, Sequence
from statistics import median
from typing import Literal, overload

from .core.chunk import CHUNK_SIZE, Chunk
from .core.conversion import Conversion
from .core.document import Document
from .core.errors import UsageError
from .core.files.input import FileSource, Input
from .core.frame import Frame
from .core.geometry import Box, bounding_box
from .core.options import Options
from .core.ordering import Problem
from .write import FORMATS, WriteOptions, format_named, render

TextFormat = Literal[
    "xml", "text", "markdown", "json", "svg", "html", "page", "alto",
    "jats", "tei", "docbook", "xhtml", "csv", "chunks", "md", "txt",
]  # fmt: skip


def convert(source: FileSource, options: Options | None = None) -> Document:
    """Read a file, given by its path, its bytes or an open binary file, into a document in reading order."""
    from .pipeline import run

    return run(Input.of(source), options or Options()).document


@overload
def dumps(
    document: Document,
    format: TextFormat = ...,
    *,
    keep_furniture: bool = ...,
    page_markers: bool = ...,
    chunk_size: int = ...,
) -> str: ...
@overload
def dumps(document: Document, format: Literal["xlsx"]) -> bytes: ...
@overload
def dumps(
    document: Document, format: str, *, keep_furniture: bool = ..., page_markers: bool = ..., chunk_size: int = ...
) -> str | bytes: ...
def dumps(
    document: Document,
    format: str = "xml",
    *,
    keep_furniture: bool = False,
    page_markers: bool = False,
    chunk_size: int = CHUNK_SIZE,
) -> str | bytes:
    """The document in a format of the command line: a string, or bytes for "xlsx".

    In "csv", an empty line parts the tables. A format that has a file for each page takes a document of one page.
    """
    name, options = format_named(format), WriteOptions(keep_furniture, page_markers, chunk_size)
    if FORMATS[name].file_for_each == "page" and len(document.pages) != 1:
        raise UsageError(f"{document.source}: {name} is one file a page: convert one page, with Options(pages=...)")
    files = list(render(Conversion(document), name, options))
    if FORMATS[name].binary:
        return files[0]
    return "\r\n".join(file.decode("utf-8-sig" if name == "csv" else "utf-8") for file in files)


def chunks(document: Document, chunk_size: int = CHUNK_SIZE) -> list[Chunk]:
    """Passages of at most `chunk_size` characters of Markdown, as the dictionaries of the chunks format."""
    from .write.chunks import chunks_of

    return list(chunks_of(document, WriteOptions(chunk_size=chunk_size).chunk_size))


def order_boxes(
    boxes: Iterable[Sequence[float]],
    options: Options | None = None,
    *,
    rules: Iterable[Sequence[float]] = (),
    types: Sequence[str] = (),
    page_size: tuple[float, float] | None = None,
) -> list[int]:
    """The indexes of (left, top, right, bottom) boxes in reading order. Any unit will do; y grows downwards.

    `rules` are ruling lines, as boxes. `types` names each box's kind as PAGE does, such as "heading".
    Without `page_size`, the page is taken to end where the boxes do.
    """
    from .order import solve

    options = options or Options()
    given, lines = [_checked(box) for box in boxes], [_checked(rule) for rule in rules]
    if types and len(types) != len(given):
        raise UsageError(f"{len(types)} types were given for {len(given)} boxes")
    if not given:
        return []
    page = Box(0, 0, *page_size) if page_size else bounding_box(given)
    frame = Frame(page.width, page.height, int(options.direction == "vertical"), options.direction == "rtl")
    given, lines = (
        [frame.from_page(Box(x0 - page.x0, y0 - page.y0, x1 - page.x0, y1 - page.y0)) for x0, y0, x1, y1 in group]
        for group in (given, lines)
    )
    # The boxes may be whole regions, and then a line is a small part of the page.
    em = min(median(box.height for box in given), max(frame.width, frame.height) / 40) or 1.0
    return solve(Problem(given, frame.width, frame.height, em, lines, types), options).order


def train_model(
    pages: str | os.PathLike[str] | Iterable[str | os.PathLike[str]],
    options: Options | None = None,
    *,
    features: Literal["context", "paper"] = "context",
    flat: bool = False,
    seed: int = 0,
) -> bytes:
    """Learn the order of corrected PAGE, ALTO or hOCR files, given by their paths or their folders.

    The result is the content of a model file: save it, or pass it as `Options(method="learned", model=...)`.
    """
    from .groundtruth.pages import layout_files
    from .groundtruth.train import Recipe, read_lessons, train

    recipe = Recipe(features, flat, seed)
    files = layout_files([pages] if isinstance(pages, str | os.PathLike) else pages)
    return train(read_lessons(files, options or Options()), recipe)


def _checked(box: Sequence[float]) -> Box:
    try:
        x0, y0, x1, y1 = map(float, box)
    except (TypeError, ValueError) as error:
        raise UsageError(f"a box is four numbers (left, top, right, bottom), not {box!r}") from error
    if not all(map(math.isfinite, (x0, y0, x1, y1))):
        raise UsageError(f"a box is four finite numbers, not {box!r}")
    return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
