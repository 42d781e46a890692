"""A block's text as stretches of one style, whatever lines they are on."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate

from ..core.document import Line, Span

PLAIN = Span(0, 0)

Piece = tuple[str, Span]  # the span gives the style; its offsets are 0


def pieces(lines: Iterable[Line]) -> list[Piece]:
    """White space between two stretches of one style, as at a line's end, does not part them."""
    texts: list[list[str]] = []
    styles: list[Span] = []
    for line in lines:
        done, cuts = 0, []
        for span in line.spans:
            cuts += [(done, span.start, PLAIN), (span.start, span.end, Span(0, 0, *span[2:]))]
            done = span.end
        for start, end, style in [*cuts, (done, len(line.text), PLAIN)]:
            if start == end:
                continue
            if styles[-2:] == [style, PLAIN] and all(text.isspace() for text in texts[-1]):
                styles.pop()
                space = texts.pop()
                texts[-1] += space
            if not styles or styles[-1] != style:
                styles.append(style)
                texts.append([])
            texts[-1].append(line.text[start:end])
    return [("".join(parts), style) for parts, style in zip(texts, styles, strict=True)]


class Slicer:
    """Parts of a block's text, as lines that keep their styles and their places."""

    def __init__(self, lines: list[Line]) -> None:
        self._lines = lines
        self.text = "".join(line.text for line in lines)
        self.starts = list(accumulate((len(line.text) for line in lines), initial=0))

    def lines(self, start: int, end: int) -> list[Line]:
        indexes = range(bisect_right(self.starts, start) - 1, bisect_left(self.starts, end))
        return [_part(self._lines[n], max(0, start - self.starts[n]), end - self.starts[n]) for n in indexes]


def _part(line: Line, start: int, end: int) -> Line:
    if start == 0 and end >= len(line.text):
        return line
    spans = tuple(
        span._replace(start=max(span.start, start) - start, end=min(span.end, end) - start)
        for span in line.spans
        if span.start < end and span.end > start
    )
    return replace(line, text=line.text[start:end], spans=spans)


def wrapped(text: str, before: str, after: str) -> str:
    """The text between two marks, with the white space at its ends outside them."""
    core = text.strip()
    return text.replace(core, before + core + after, 1) if core else text
