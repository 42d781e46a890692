"""The styles inside a line."""

from functools import lru_cache

from ...core.document import Span
from ...core.layout import TextLine
from ...core.source import DESCENT, Run, Style
from ...text.scripts import UNSPACED
from ...text.sentences import LETTER
from ..elements import FontStyle
from .hyphenation import SOFT_HYPHEN

SCRIPT_SIZE = 0.9  # of the line's size; a superscript or a subscript is smaller
SMALLEST_CAPITALS = 0.69  # of the size of their initial; a larger initial is a drop capital
RAISED = 0.15  # ems above the baseline, from which small text is a superscript
LOWERED = 0.07  # ems below it; subscripts sink less than superscripts rise


_shared_span = lru_cache(maxsize=4096)(Span)  # a long book has the same few again and again


def text_and_spans(line: TextLine) -> tuple[str, tuple[Span, ...]]:
    """A soft hyphen stays only at the end of the text, where it shows."""
    text, runs = line.text, line.runs
    if len(runs) == 1 and runs[0].size == line.size and _is_plain(runs[0].style) and SOFT_HYPHEN not in text:
        return "" if text.isspace() else text, ()
    if SOFT_HYPHEN in text:
        text = text.replace(SOFT_HYPHEN, "") + SOFT_HYPHEN * text.endswith(SOFT_HYPHEN)
    spans: list[Span] = []
    start, small = 0, SCRIPT_SIZE * line.size
    for run in runs:
        own = run.text.replace(SOFT_HYPHEN, "")
        if (run.size < small or not _is_plain(run.style)) and not run.invisible:
            _add_span(spans, run, own, start, line, text)
        start += len(own)
    return (text, tuple(spans)) if start <= len(text) and not text.isspace() else (text.strip(), ())


@lru_cache(maxsize=4096)
def _is_plain(style: Style) -> bool:
    return not (style.bold or style.italic or style.monospaced or style.struck or style.link)


def _add_span(spans: list[Span], run: Run, own: str, start: int, line: TextLine, text: str) -> None:
    style, rise = run.style, 0.0
    if run.size < SCRIPT_SIZE * line.size and not line.sideways and style.font:
        rise = (line.baseline - run.y1 + DESCENT * run.size) / line.size
    # Chinese and Japanese fonts are all of fixed pitch.
    monospace = style.monospaced and (text.isascii() or not UNSPACED.search(text))
    look = (style.bold, style.italic, monospace, rise > RAISED, rise < -LOWERED, style.struck, style.link or None)
    start, end = start + len(own) - len(own.lstrip()), start + len(own.rstrip())
    if start >= end or not any(look):
        return
    if spans and spans[-1][2:9] == look and not text[spans[-1].end : start].strip():
        start = spans.pop().start
    spans.append(_shared_span(start, end, *look))


def font_styles_of(line: TextLine) -> tuple[FontStyle, FontStyle, FontStyle]:
    """The font style of most of its words, of its first, and of its last. Bullets, numbers and stops have no say."""
    runs, size = line.runs, (line.size * 10 + 0.5) // 1 / 10 or 0.1
    if len(runs) <= 1:
        font_style = _font_style(runs[0].style, size, runs[0].invisible) if runs else _font_style(Style(), size, True)
        return font_style, font_style, font_style
    if line.text.isupper():
        size = _size_of_capitals(line, size)
    runs = [run for run in runs if len(run.text) > 2 and LETTER.search(run.text)] or runs
    font_styles = [_font_style(run.style, size, run.invisible) for run in runs]
    weights = dict.fromkeys(font_styles, 0)
    if len(weights) == 1:
        return font_styles[0], font_styles[0], font_styles[0]
    for font_style, run in zip(font_styles, runs, strict=True):
        weights[font_style] += len(run.text)
    return max(weights, key=weights.__getitem__), font_styles[0], font_styles[-1]


def _size_of_capitals(line: TextLine, size: float) -> float:
    """Small capitals are often made with a smaller size, after an initial in the true one."""
    initial = next((run for run in line.runs if LETTER.search(run.text)), None)
    if initial and initial.style.font and initial.size * SMALLEST_CAPITALS < size < initial.size * SCRIPT_SIZE:
        return round(initial.size, 1)
    return size


@lru_cache(maxsize=4096)
def _font_style(style: Style, size: float, recognised: bool) -> FontStyle:
    if recognised:
        return FontStyle(size, style.bold and not style.font, False, "", 0)
    return FontStyle(size, style.bold, style.italic, style.font, style.colour)


def cut_spans(spans: tuple[Span, ...], start: int, end: int, shift: int = 0) -> tuple[Span, ...]:
    """The spans of text[start:end], once `shift` characters are put before it."""
    return tuple(
        Span(max(span.start, start) - start + shift, min(span.end, end) - start + shift, *span[2:])
        for span in spans
        if span.end > start and span.start < end
    )
