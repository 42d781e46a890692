"""The signs that a page's structure may be wrong: close choices, and the plain amount of risky ones."""

from collections import defaultdict
from itertools import pairwise

from ...core.document import Block, Cell, Document, Table
from ...core.geometry import y_overlap
from ...text.numbers import is_numeric

SCRAP = 25  # characters, under which a paragraph that is no sentence is a loose piece
_SET_APART = ("caption", "footnote", "aside", "code", "contents", "figure")

Signs = dict[str, float]


def block_signs(document: Document) -> dict[int, Signs]:
    """By page. A block counts on the page where it starts."""
    pages: dict[int, Signs] = defaultdict(lambda: defaultdict(float))
    for _, node in document.walk():
        if isinstance(node, Table):
            _add_table(node, pages)
        elif isinstance(node, Block) and node.lines and not isinstance(node, Cell):
            _add_block(node, pages[node.lines[0].page])
    return pages


def _add_block(block: Block, signs: Signs) -> None:
    role, lines = block.role, block.lines
    signs["blocks"] += 1
    if block.doubt:
        signs["close_heading" if role == "heading" else "close_float" if role in _SET_APART else "close_text"] += (
            block.doubt
        )
    if role in ("heading", "formula", "item"):
        signs[role] += 1
    elif role in _SET_APART:
        signs["set_apart"] += 1
    if role != "paragraph":
        return
    first, last = lines[0].text, lines[-1].text
    if len(lines) == 1 and len(first) < SCRAP and not first.endswith("."):
        signs["number" if is_numeric(first) else "scrap"] += 1
    elif first[:1].islower():
        signs["mid_sentence"] += 1
    elif last[-1:].isalnum():
        signs["open_end"] += 1
    for above, line in pairwise(lines):
        if above.text.endswith("\n"):
            signs["line_break"] += 1
        elif 2 * y_overlap(above.box, line.box) > line.box.height:
            signs["pieces"] += 1


def _add_table(table: Table, pages: dict[int, Signs]) -> None:
    seen = set()
    for row in table.rows:
        for cell in row.cells:
            signs = pages[cell.page]
            if cell.page not in seen:
                seen.add(cell.page)
                signs["table"] += 1
                signs["close_table"] += table.doubt
            if not cell.lines:
                signs["empty_cell"] += 1
            elif cell.rowspan > 1 or cell.colspan > 1:
                signs["span"] += 1
            elif len(cell.lines) > 1:
                signs["wrapped_cell"] += 1
