"""What the review page's script is given: for each page, its blocks in order, its trace and its faults."""

from collections import defaultdict
from typing import Any

from ...core.comparison import Comparison, Fault
from ...core.conversion import Conversion, PageTrace
from ...core.document import DOUBTFUL, Block, Cell, Document, Footnote, Heading, Item, Line, List, Page, Table
from ...core.geometry import Box, Boxed, bounding_box
from ..block_boxes import outlines
from ..colours import ROLE_COLOURS
from ..escaping import inert
from ..styled_text import pieces
from .corrections import corrections_of

Json = dict[str, Any]

_STYLES = ("bold", "italic", "monospace", "superscript", "subscript", "struck", "link")


def content_of(conversion: Conversion, comparison: Comparison | None, reference: str) -> Json:
    document, faults = conversion.document, comparison.faults if comparison else []
    flows = _Flows(document, faults).by_page
    pages = {
        page.number: _page(page, conversion.traces.get(page.number), flows[page.number]) for page in document.pages
    }
    for fault in faults:
        if page := pages.get(fault.page):
            page["faults"] += 1
            if fault.line is None:
                page["missing"].append(fault.text)
    score = comparison and {"reference": reference, "percent": comparison.rounded, "counts": comparison.counts}
    return {
        "source": document.source,
        "method": document.method,
        "language": document.metadata.language,
        "warnings": document.warnings,
        "colours": ROLE_COLOURS,
        "score": score,
        "doubtful": DOUBTFUL,
        "corrections": corrections_of(conversion),
        "pages": list(pages.values()),
    }


def _page(page: Page, trace: PageTrace | None, flow: list[Json]) -> Json:
    trace = trace or PageTrace([], [])
    return {
        "number": page.number,
        "label": page.label,
        "width": page.width,
        "height": page.height,
        "direction": page.direction,
        "doubt": page.doubt,
        "doubtful": page.doubt >= DOUBTFUL,
        "reasons": page.doubt_reasons,
        "marks": [mark.message for mark in page.marks],
        "flow": flow,
        "furniture": [{"role": item.role, "text": item.text, "box": _box(item.box)} for item in page.furniture],
        "comments": [{"role": note.author, "text": note.text, "box": _box(note.box)} for note in page.comments],
        "rules": [_box(rule) for rule in trace.rules],
        "cuts": [{"box": _box(cut.line), "reason": cut.reason, "depth": cut.depth} for cut in trace.cuts],
        "faults": 0,
        "missing": [],  # before the document's first line
    }


class _Flows:
    """Each page's blocks and tables. One that crosses pages has a part on each."""

    def __init__(self, document: Document, faults: list[Fault]) -> None:
        self.by_page: dict[int, list[Json]] = defaultdict(list)
        # A fault's line may be a copy, with its marker, so it is known by its place.
        self._faults: dict[tuple[int, Box], list[Fault]] = defaultdict(list)
        for fault in faults:
            if fault.line:
                self._faults[fault.line.page, fault.line.box].append(fault)
        self._boxes: dict[int, dict[int, list[Box]]] = defaultdict(dict)  # by block, and then by page
        for page, parts in sorted(outlines(document).items()):
            for part in parts:
                self._boxes[id(part.block)].setdefault(page, []).append(part.box)
        self._depths: dict[int, int] = {}
        tables: list[Table] = []
        for sections, node in document.walk():
            if isinstance(node, List):
                depth = self._depths.get(id(node), 0)
                for item in node.items:
                    self._depths |= {id(item): depth} | {id(child): depth + 1 for child in item.children}
            elif isinstance(node, Table):
                tables = [node]
            elif isinstance(node, Cell):
                while tables:  # at its first cell, since its caption may come before
                    self._add_table(tables.pop())
            elif isinstance(node, Block):
                level = {"level": sections[-1].level} if isinstance(node, Heading) and sections else {}
                for page in self._boxes[id(node)]:
                    self.by_page[page].append(self._block(node, page) | level)

    def _add_table(self, table: Table) -> None:
        rows: dict[int, list[Json]] = defaultdict(list)
        for row in table.rows:
            for page in dict.fromkeys(page for cell in row.cells for page in self._boxes[id(cell)]):
                cells = [self._block(cell, page) | {"span": [cell.rowspan, cell.colspan]} for cell in row.cells]
                rows[page].append({"header": row.header, "cells": cells})
        for page, part in rows.items():
            boxes = [Box(*box) for row in part for cell in row["cells"] for box in cell["boxes"]]
            details = {"rows": part, "boxes": [bounding_box(boxes)], "doubt": table.doubt}
            self.by_page[page].append({"role": "table", "id": table.id, **details})

    def _block(self, block: Block, page: int) -> Json:
        pages = list(self._boxes[id(block)])
        details = {
            "marker": block.marker if isinstance(block, Item | Footnote) and page == pages[0] else "",
            "depth": self._depths.get(id(block)),
            "kind": block.kind,
            "group": bool(block.group),
            "doubt": block.doubt,
            "continued": page != pages[0],
            "continues": page != pages[-1],
        }
        return {
            "role": block.role,
            "id": block.id,
            "boxes": [_box(box) for box in self._boxes[id(block)].get(page, ())],
            "lines": [self._line(line) for line in block.lines if line.page == page],
            **{name: value for name, value in details.items() if value},
        }

    def _line(self, line: Line) -> Json:
        styled = [[inert(text), *(name for name in _STYLES if getattr(style, name))] for text, style in pieces([line])]
        entry: Json = {"box": _box(line.box), "pieces": styled}
        for fault in self._faults.pop((line.page, line.box), ()):
            if fault.kind == "missing":
                entry.setdefault("missing", []).append(fault.text)
            else:
                entry["fault"] = fault.kind
            if follows := fault.follows:
                entry["follows"] = {"page": follows.page, "box": _box(follows.box), "text": follows.text.strip()}
        return entry


def _box(box: Boxed) -> list[float]:
    return [round(edge, 1) for edge in (box.x0, box.y0, box.x1, box.y1)]
