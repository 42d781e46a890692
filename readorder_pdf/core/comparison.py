"""How a document's lines compare with a reference."""

from dataclasses import dataclass
from typing import Literal, get_args

from .document import Line

FaultKind = Literal["moved", "missing", "extra"]


@dataclass(slots=True)
class Fault:
    kind: FaultKind
    page: int
    text: str
    line: Line | None  # for missing text, the line that it should follow, or None at the very start
    count: int = 1  # how many lines it stands for
    follows: Line | None = None  # for a moved line, the one that comes before it in the reference


@dataclass(slots=True)
class Comparison:
    in_order: int
    faults: list[Fault]

    def count(self, kind: str) -> int:
        return sum(fault.count for fault in self.faults if fault.kind == kind)

    @property
    def counts(self) -> dict[str, int]:
        return {kind: self.count(kind) for kind in get_args(FaultKind)}

    @property
    def rounded(self) -> float:
        """The percentage to one place, rounded down so that only a perfect result shows as 100."""
        return int(self.percent * 10 + 1e-9) / 10

    @property
    def percent(self) -> float:
        """Of the reference's lines. Extra text, such as the labels of a chart, costs nothing."""
        return 100 * self.in_order / max(1, self.in_order + self.count("moved") + self.count("missing"))
