"""The style of a document's running text, against which notes, captions and boxes are judged."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..core.layout import TextLine
from ..core.source import Style

RUNNING_TEXT = 25  # characters; shorter lines are labels, cells and headings
SAME_SIZE = 0.04  # share by which two sizes may differ and be one


class BodyStyle(NamedTuple):
    font: str
    size: float

    def sets(self, line: TextLine) -> bool:
        return abs(line.size - self.size) <= SAME_SIZE * self.size and main_style(line).font == self.font


UNKNOWN_BODY = BodyStyle("", 10.0)


def main_style(line: TextLine) -> Style:
    runs = line.runs
    return runs[0].style if len(runs) == 1 else max(runs, key=lambda run: len(run.text)).style


def count_styles(lines: Iterable[TextLine]) -> Counter[BodyStyle]:
    """The characters of running text in each style. Program text counts for little, since it may outweigh the prose."""
    exact: dict[tuple[str, float], int] = {}  # rounding is slow, and a page has few sizes
    for line in lines:
        if len(line.text) >= RUNNING_TEXT:
            style = main_style(line)
            key = style.font, line.size
            exact[key] = exact.get(key, 0) + (1 if style.monospaced else len(line.text))
    counts: Counter[BodyStyle] = Counter()
    for (font, size), letters in exact.items():
        counts[BodyStyle(font, max(round(size, 1), 0.1))] += letters
    return counts


def body_style(pages: Sequence[Counter[BodyStyle]], em: float) -> BodyStyle:
    """The style of most running text on these pages. Where they have none, `em` gives the size."""
    total: Counter[BodyStyle] = Counter()
    for counts in pages:
        total.update(counts)
    return total.most_common(1)[0][0] if total else BodyStyle("", em)
