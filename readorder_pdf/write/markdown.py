"""GitHub's Markdown. A table with spans is HTML, since the dialect has none."""

import re
from collections.abc import Iterable, Iterator

from ..core.conversion import Conversion
from ..core.document import Block, Cell, Document, Figure, Footnote, List, Node, Row, Section, Table
from . import WriteOptions
from .escaping import inert
from .markdown_inline import Inline, address, escaped, guarded

DEEPEST_HEADING = 6

_PLAIN_NUMBER = re.compile(r"([0-9]{1,9})[.)]")
_TICKS = {"☐": "[ ] ", "☑": "[x] ", "☒": "[x] "}


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    text = "\n\n".join(_Writer(conversion.document).chunks(conversion.document.body))
    yield (text + "\n" * bool(text)).encode()


def _note_labels(document: Document) -> dict[str, str]:
    """GitHub hides a footnote that nothing calls, so only called ones get a label. An HTML table can call none."""
    in_html = {
        cell.id
        for _, node in document.walk()
        if isinstance(node, Table) and _has_spans(node)
        for row in node.rows
        for cell in row.cells
    }
    called = (
        span.note
        for block in document.blocks()
        if block.id not in in_html
        for line in block.lines
        for span in line.spans
    )
    markers = {block.id: block.marker for block in document.blocks() if isinstance(block, Footnote)}
    labels: dict[str, str] = {}
    used: set[str] = set()
    for note in called:
        if note is not None and note in markers and note not in labels:
            marker = markers[note].strip("()[].")
            labels[note] = (
                marker if marker.isascii() and marker.isdigit() and marker not in used else f"n{len(labels) + 1}"
            )
            used.add(marker)
    return labels


def _has_spans(table: Table) -> bool:
    return any(cell.rowspan > 1 or cell.colspan > 1 for row in table.rows for cell in row.cells)


class _Writer:
    def __init__(self, document: Document) -> None:
        self._labels = _note_labels(document)
        self._inline, self._html = Inline(self._labels), Inline(self._labels, as_html=True)

    def chunks(self, nodes: Iterable[Node]) -> Iterator[str]:
        """What blank lines part."""
        twin = False
        for node in nodes:
            if isinstance(node, Section):
                title = self._inline.text(node.heading.lines, " ", without=("bold",))
                yield "#" * min(node.level, DEEPEST_HEADING) + " " + re.sub(r"#$", r"\\#", title)
                yield from self.chunks(node.children)
            elif isinstance(node, List):
                yield self._list(node, twin)
            elif isinstance(node, Table | Figure):
                own = [self._table(node)] if isinstance(node, Table) else self._figure(node)
                caption = [self._prose(node.caption)] if node.caption else []
                yield from caption + own if node.caption_first else own + caption
            else:
                yield self._block(node)
            twin = isinstance(node, List) and not twin

    def _prose(self, block: Block, before: str = "") -> str:
        return guarded(before + self._inline.text(block.lines, "\\\n"))

    def _block(self, block: Block) -> str:
        if block.role == "code":
            fence = "`" * max([3, *(len(ticks) + 1 for ticks in re.findall("`+", block.text))])
            return f"{fence}\n{inert(block.text)}\n{fence}"
        if block.role == "formula":  # marked as no prose; it is not TeX, so it cannot be GitHub's math
            return f'<div class="formula">{self._html.text(block.lines, "<br>", without=("bold", "italic"))}</div>'
        if block.role == "aside":
            return _indented(self._prose(block), "> ", "> ")
        if isinstance(block, Footnote) and block.id in self._labels:
            return _indented(self._prose(block), f"[^{self._labels[block.id]}]: ", "    ")
        if isinstance(block, Footnote) and block.marker:
            return self._prose(block, f"<sup>{escaped(block.marker)}</sup> ")
        return self._prose(block)

    def _figure(self, figure: Figure) -> list[str]:
        """Labels are no prose, and are marked so. A saved picture shows them, so then they are its description."""
        if figure.image is None:
            labels = self._html.text(figure.lines, "<br>", without=("bold", "italic"))
            return [f"<figure>{labels}</figure>"] if labels else []
        return [f"![{escaped(' '.join(figure.text.split()))}]({address(figure.image)})"]

    def _list(self, node: List, twin: bool) -> str:
        """Markdown counts by itself, so any other numbering stays in the text. A `twin` follows another list."""
        numbers = [int(match[1]) for item in node.items if (match := _PLAIN_NUMBER.fullmatch(item.marker))]
        counts = bool(numbers) and numbers == list(range(numbers[0], numbers[0] + len(node.items)))
        items = []
        for index, item in enumerate(node.items):
            sign = f"{numbers[index]}{')' if twin else '.'} " if counts else "* " if twin else "- "
            text = self._prose(item, escaped(item.marker) + " " if node.ordered and not counts else "")
            text = _TICKS.get(item.marker, "") + text
            for chunk in self.chunks(item.children):
                text += ("\n" if chunk.startswith(("- ", "1. ")) and "\n\n" not in text else "\n\n") + chunk
            items.append(_indented(text, sign, " " * len(sign)))
        return "\n".join(items)

    def _table(self, table: Table) -> str:
        rows = [row for row in table.rows if not row.repeated]
        if _has_spans(table):
            return "\n".join(["<table>", *map(self._html_row, rows), "</table>"])
        width = max((cell.column + 1 for row in rows for cell in row.cells), default=1)
        grid = [[""] * width for _ in rows]
        for texts, row in zip(grid, rows, strict=True):
            for cell in row.cells:
                texts[cell.column] = self._inline.text(cell.lines, "<br>", without=("bold",) * row.header)
        if not rows or not rows[0].header:
            grid.insert(0, [""] * width)  # the dialect wants a header row
        grid.insert(1, ["---"] * width)
        return "\n".join(f"| {' | '.join(texts)} |" for texts in grid)

    def _html_row(self, row: Row) -> str:
        return f"<tr>{''.join(self._html_cell(cell, row.header) for cell in row.cells)}</tr>"

    def _html_cell(self, cell: Cell, header: bool) -> str:
        tag = "th" if header else "td"
        spans = "".join(f' {name}="{n}"' for name, n in (("rowspan", cell.rowspan), ("colspan", cell.colspan)) if n > 1)
        return f"<{tag}{spans}>{self._html.text(cell.lines, '<br>', without=('bold',) * header)}</{tag}>"


def _indented(text: str, first: str, rest: str) -> str:
    return first + re.sub(r"\n(?=.)", "\n" + rest, text)
