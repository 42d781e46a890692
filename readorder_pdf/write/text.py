"""Plain text: a block a line."""

import math
from collections import deque
from collections.abc import Iterator
from itertools import groupby

from ..core.conversion import Conversion
from ..core.document import Document, Line, Page
from . import WriteOptions
from .escaping import inert
from .page_breaks import PageBreaks
from .styled_text import pieces, wrapped


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield inert("".join(text + "\n" for text in _paragraphs(conversion.document, options))).encode()


def _paragraphs(document: Document, options: WriteOptions) -> Iterator[str]:
    """Furniture comes between paragraphs: a page's heads before its first one, and the rest after its last."""
    furniture = [
        (page.number + (item.box.y0 > page.height / 2 or item.role not in ("header", "page-number")) / 2, item.text)
        for page in document.pages
        for item in page.furniture
        if options.keep_furniture
    ]
    waiting = deque(sorted(furniture, key=lambda pair: pair[0]))
    breaks = PageBreaks(document.pages, document.blocks()) if options.page_markers else PageBreaks()

    def opening(pages: list[Page], until: float) -> Iterator[str]:
        for page in pages:
            while waiting and waiting[0][0] < page.number:
                yield waiting.popleft()[1]
            yield _marker(page)
        while waiting and waiting[0][0] <= until:
            yield waiting.popleft()[1]

    for block in document.blocks():
        yield from opening(breaks.before(block), block.lines[0].page)
        parts = (f"{_marker(part)} " if isinstance(part, Page) else plain(part) for part in breaks.divide(block.lines))
        yield block.printed.removesuffix(block.text) + "".join(parts)
    yield from opening(breaks.last_pages, math.inf)


def _marker(page: Page) -> str:
    return f"[page {page.number}]"


def plain(lines: list[Line]) -> str:
    """Struck-out words are set off as [-wdiff does-], so that they do not read as in force."""
    if not any(span.struck for line in lines for span in line.spans):
        return "".join([line.text for line in lines])
    parts = []
    for struck, group in groupby(pieces(lines), key=lambda piece: piece[1].struck):
        text = "".join(text for text, _ in group)
        parts.append(wrapped(text, "[-", "-]") if struck else text)
    return "".join(parts)
