"""Plain text: a block a line."""

from collections import deque
from collections.abc import Iterator
from itertools import groupby

from ..core.conversion import Conversion
from ..core.document import Block, Document
from . import WriteOptions
from .escaping import inert
from .styled_text import pieces, wrapped


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield inert("".join(text + "\n" for text in _paragraphs(conversion.document, options.keep_furniture))).encode()


def _paragraphs(document: Document, keep_furniture: bool) -> Iterator[str]:
    """Furniture comes between paragraphs: a page's heads before its first one, and the rest after its last."""
    furniture = [
        (page.number + (item.box.y0 > page.height / 2 or item.role not in ("header", "page-number")) / 2, item.text)
        for page in document.pages
        for item in page.furniture
        if keep_furniture
    ]
    waiting = deque(sorted(furniture, key=lambda pair: pair[0]))
    for block in document.blocks():
        while waiting and waiting[0][0] <= block.lines[0].page:
            yield waiting.popleft()[1]
        yield _text(block)
    yield from (text for _, text in waiting)


def _text(block: Block) -> str:
    """Struck-out words are set off as [-wdiff does-], so that they do not read as in force."""
    if not any(span.struck for line in block.lines for span in line.spans):
        return block.printed
    parts = [block.printed.removesuffix(block.text)]
    for struck, group in groupby(pieces(block.lines), key=lambda piece: piece[1].struck):
        text = "".join(text for text, _ in group)
        parts.append(wrapped(text, "[-", "-]") if struck else text)
    return "".join(parts)
