"""The content of a table, before it is given rules, shading and widths."""

from dataclasses import dataclass, field
from typing import Literal

from ..model import Align, Block


@dataclass
class Entry:
    content: str | list[Block]
    colspan: int = 1
    rowspan: int = 1
    indent: float = 0  # in ems
    align: Align | None = None  # if not that of its column
    leader: str = ""


@dataclass
class Row:
    entries: list[Entry]
    kind: Literal["head", "body", "section", "subtotal", "total"] = "body"


@dataclass
class Sheet:
    aligns: list[Align]
    rows: list[Row] = field(default_factory=list)
    rulings: tuple[str, ...] = ()  # those that suit it, if not all do
    turned_head: bool = False
    full_width: float = 0.6  # the chance that it is stretched to the width at hand

    def add(self, *entries: str | Entry, kind: Literal["head", "body", "subtotal", "total"] = "body") -> None:
        self.rows.append(Row([entry if isinstance(entry, Entry) else Entry(entry) for entry in entries], kind))

    def add_section(self, label: str, spans: bool) -> None:
        count = len(self.aligns)
        entries = (
            [Entry(label, count, align="left")] if spans else [Entry(label), *(Entry("") for _ in self.aligns[1:])]
        )
        self.rows.append(Row(entries, "section"))
