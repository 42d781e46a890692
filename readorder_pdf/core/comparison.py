"""How a document's lines compare with a reference."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, get_args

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


class Landmark(NamedTuple):
    """Words of the document by which a place is found."""

    page: int
    text: str


class Destination(NamedTuple):
    """Where the reference has some text. There is no landmark past the start or the end of its story."""

    text: str
    after: Landmark | None
    before: Landmark | None


@dataclass(slots=True)
class Passage:
    """Neighbouring faults of one kind."""

    kind: FaultKind
    page: int  # on which it starts
    count: int  # of lines
    text: str
    after: Landmark | None  # what it follows in the document; None at the start, and for missing text
    belongs: list[Destination] = field(default_factory=list)
    scattered: bool = False  # other lines stand between its own
    crosses: bool = False  # it has a line that runs across columns or cells, and whose start gives its place


@dataclass(slots=True)
class Comparison:
    in_order: int
    faults: list[Fault]
    passages: list[Passage] = field(default_factory=list)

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
