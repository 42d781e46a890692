"""GitHub's Markdown. A table with spans is HTML, since the dialect has none."""

import re
from collections.abc import Iterable, Iterator, Mapping

from ..core.conversion import Conversion
from ..core.document import Aside, Block, Cell, Document, Figure, Footnote, List, Node, Page, Row, Section, Table
from . import WriteOptions
from .escaping import inert
from .grouping import Group, grouped
from .markdown_inline import Inline, address, escaped, guarded
from .page_breaks import PageBreaks, flowing_blocks

DEEPEST_HEADING = 6

_PLAIN_NUMBER = re.compile(r"([0-9]{1,9})[.)]")
_TICKS = {"☐": "[ ] ", "☑": "[x] ", "☒": "[x] "}


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    document = conversion.document
    breaks = PageBreaks(document.pages, flowing_blocks(document.body)) if options.page_markers else PageBreaks()
    blocks = Markdown(_note_labels(document), breaks).blocks(document.body)
    text = "\n\n".join([*blocks, *map(_marker, breaks.last_pages)])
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
        for block in flowing_blocks(document.body)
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


class Markdown:
    """`labels` gives each footnote's label by its id. Without one, a footnote is a paragraph."""

    def __init__(self, labels: Mapping[str, str], breaks: PageBreaks) -> None:
        self._labels, self._breaks = labels, breaks
        self._inline, self._html = Inline(labels), Inline(labels, as_html=True)
        self.level = 1  # of the last heading

    def blocks(self, nodes: Iterable[Node | Group], within: Group | None = None) -> Iterator[str]:
        """What blank lines part."""
        twin = False
        for node in grouped(nodes, within):
            yield from map(_marker, self._breaks.before(node.members[0] if isinstance(node, Group) else node))
            if isinstance(node, Group):
                if inner := "\n\n".join(self.blocks(node.members, node)):
                    yield re.sub(r"(?m)^(?=(.?))", _quoted, inner)
            elif isinstance(node, Section):
                self.level = node.level
                yield self._heading(node.heading, node.level)
                yield from self.blocks(node.children)
            elif isinstance(node, List):
                yield self._list(node, twin, within)
            elif isinstance(node, Table | Figure):
                yield from self._captioned(node)
            else:
                yield self._block(node)
                yield from map(_marker, self._breaks.inside(node))
            twin = isinstance(node, List) and not twin

    def _text(self, block: Block, inline: Inline, line_end: str, without: tuple[str, ...] = ()) -> str:
        """A page marker never opens a line, where it would turn the rest of the line into HTML."""
        text, gap = "", ""
        for part in self._breaks.divide(block.lines):
            if isinstance(part, Page):
                text += " " * bool(text) + _marker(part)
                gap = gap or " "
            else:
                text += gap + inline.text(part, line_end, without)
                gap = line_end if part and part[-1].text.endswith("\n") else " "
        return text

    def _heading(self, block: Block, level: int) -> str:
        title = self._text(block, self._inline, " ", without=("bold",))
        return "#" * min(level, DEEPEST_HEADING) + " " + re.sub(r"#$", r"\\#", title)

    def _prose(self, block: Block, before: str = "") -> str:
        return guarded(before + self._text(block, self._inline, "\\\n"))

    def _block(self, block: Block) -> str:
        if block.role == "code":
            fence = "`" * max([3, *(len(ticks) + 1 for ticks in re.findall("`+", block.text))])
            return f"{fence}\n{inert(block.text)}\n{fence}"
        if block.role == "formula":  # marked as no prose; it is not TeX, so it cannot be GitHub's math
            return f'<div class="formula">{self._text(block, self._html, "<br>", ("bold", "italic"))}</div>'
        if isinstance(block, Aside) and block.kind == "heading":
            return self._heading(block, self.level + 1)
        if isinstance(block, Footnote) and block.id in self._labels:
            return _indented(self._prose(block), f"[^{self._labels[block.id]}]: ", "    ")
        if isinstance(block, Footnote) and block.marker:
            return self._prose(block, f"<sup>{escaped(block.marker)}</sup> ")
        return self._prose(block)

    def _captioned(self, node: Table | Figure) -> Iterator[str]:
        captions = [node.caption] if node.caption else []
        for part in [*captions, node] if node.caption_first else [node, *captions]:
            if isinstance(part, Table):
                yield from [self._table(part)] if any(row.cells for row in part.rows) else []
            else:
                yield from map(_marker, self._breaks.before(part))
                yield from self._figure(part) if isinstance(part, Figure) else [self._prose(part)]

    def _figure(self, figure: Figure) -> list[str]:
        """Labels are no prose, and are marked so. A saved picture shows them, so then they are its description."""
        if figure.image is None:
            labels = self._text(figure, self._html, "<br>", ("bold", "italic"))
            return [f"<figure>{labels}</figure>"] if labels else []
        description = " ".join(f"{figure.alt or ''} {figure.text}".split())
        return [f"![{escaped(description)}]({address(figure.image)})"]

    def _list(self, node: List, twin: bool, within: Group | None) -> str:
        """Markdown counts by itself, so any other numbering stays in the text. A `twin` follows another list."""
        numbers = [int(match[1]) for item in node.items if (match := _PLAIN_NUMBER.fullmatch(item.marker))]
        counts = bool(numbers) and numbers == list(range(numbers[0], numbers[0] + len(node.items)))
        items, indent = [], ""
        for index, item in enumerate(node.items):
            items += [indent + _marker(page) for page in self._breaks.before(item)]  # indented, so the list goes on
            sign = f"{numbers[index]}{')' if twin else '.'} " if counts else "* " if twin else "- "
            text = self._prose(item, escaped(item.marker) + " " if node.ordered and not counts else "")
            text, indent = _TICKS.get(item.marker, "") + text, " " * len(sign)
            for block in self.blocks(item.children, within):
                text += ("\n" if block.startswith(("- ", "1. ")) and "\n\n" not in text else "\n\n") + block
            items.append(_indented(text, sign, indent))
        return "\n".join(items)

    def _table(self, table: Table) -> str:
        rows = [row for row in table.rows if not row.repeated]
        if _has_spans(table):
            return "\n".join(["<table>", *map(self._html_row, rows), "</table>"])
        width = max((cell.column + 1 for row in rows for cell in row.cells), default=1)
        grid = [[""] * width for _ in rows]
        for texts, row in zip(grid, rows, strict=True):
            for cell in row.cells:
                texts[cell.column] = self._text(cell, self._inline, "<br>", ("bold",) * row.header)
        if not rows or not rows[0].header:
            grid.insert(0, [""] * width)  # the dialect wants a header row
        grid.insert(1, ["---"] * width)
        return "\n".join(f"| {' | '.join(texts)} |" for texts in grid)

    def _html_row(self, row: Row) -> str:
        return f"<tr>{''.join(self._html_cell(cell, row.header) for cell in row.cells)}</tr>"

    def _html_cell(self, cell: Cell, header: bool) -> str:
        tag = "th" if header else "td"
        spans = "".join(f' {name}="{n}"' for name, n in (("rowspan", cell.rowspan), ("colspan", cell.colspan)) if n > 1)
        return f"<{tag}{spans}>{self._text(cell, self._html, '<br>', ('bold',) * header)}</{tag}>"


def _indented(text: str, first: str, rest: str) -> str:
    return first + re.sub(r"\n(?=.)", "\n" + rest, text)


def _quoted(line_start: re.Match[str]) -> str:
    return "> " if line_start[1] else ">"


def _marker(page: Page) -> str:
    return f"<!-- page {page.number} -->"
