"""What a recipe writes with: the document's style, the width at hand and the source of random text."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .model import SIDES, Align, Block, Cell, Grid, Rule, Side, Space, Text
from .wording import Wording


@dataclass(frozen=True)
class Pen:
    random: Wording
    width: float
    size: float
    font: str
    heading_font: str
    accent: str
    tint: str
    align: Align  # of prose
    indents: bool  # whether paragraphs are marked by an indent, rather than by space
    has_formulas: bool

    @property
    def ems(self) -> float:
        return self.width / self.size

    def within(self, width: float) -> "Pen":
        return replace(self, width=width)

    def scaled(self, factor: float) -> "Pen":
        return replace(self, size=round(max(self.size * factor, 6), 1))

    def text(self, text: str, **style: Any) -> Text:
        made = Text(text, **{"size": self.size, "font": self.font, **style})
        if made.font.startswith("DejaVu"):  # its italics are in a package that may not be installed
            return replace(made, text=text.replace("<i>", "").replace("</i>", ""), italic=False)
        return made

    def lines(self, lines: Sequence[str], **style: Any) -> list[Block]:
        return [self.text(line, **style) for line in lines]

    def space(self, least: float = 0.5, most: float = 1.6) -> Space:
        return Space(self.size * self.random.uniform(least, most))

    def rule(self) -> Grid:
        return Grid([[Cell([Space(2)], rules={"top": Rule(0.7, self.accent)})]], [self.width])

    def beside(self, shares: Sequence[float], fill: Callable[["Pen", int], list[Block]], ruled: bool = False) -> Grid:
        """Columns that share the width. `fill` gets the pen and the index of each."""
        gutter = min(self.size * self.random.uniform(1, 3.2), self.width / len(shares) / 5)
        room = self.width - gutter * (len(shares) - 1)
        cells, widths = [], []
        for i, share in enumerate(shares):
            left, right = gutter / 2 * (i > 0), gutter / 2 * (i < len(shares) - 1)
            width = room * share / sum(shares)
            rules: dict[Side, Rule] = {"left": Rule()} if ruled and i else {}
            cells.append(Cell(fill(self.within(width), i), rules=rules, padding=(0, right, 0, left)))
            widths.append(left + width + right)
        return Grid([cells], widths)

    def framed(self, fill: Callable[["Pen"], list[Block]], style: str | None = None) -> Grid:
        style = style or self.random.choice(["frame", "tint", "both", "bar", "rules"])
        sides: dict[str, tuple[Side, ...]] = {"tint": (), "bar": ("left",), "rules": ("top", "bottom")}
        pad = self.size * 0.6
        cell = Cell(
            fill(self.within(self.width - 2 * pad)),
            fill=self.tint if style in ("tint", "both") else None,
            rules=dict.fromkeys(sides.get(style, SIDES), Rule(0.7, self.accent)),
            padding=(pad, pad, pad, pad),
        )
        return Grid([[cell]], [self.width])

    def hanging(self, entries: Sequence[tuple[Text, list[Block]]], tab: float, gap: float) -> Grid:
        """Labels that hang to the left of their text, which starts at `tab`; `gap` is the space between entries."""
        rows = [
            [Cell([label], padding=(0, self.size * 0.5, 0, 0)), Cell(body, padding=(0, 0, gap, 0))]
            for label, body in entries
        ]
        return Grid(rows, [tab, self.width - tab])


Recipe = Callable[[Pen], list[Block]]
