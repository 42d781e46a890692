"""The signs of a heading in how a block looks, against the text that it would head."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ...elements import BlockCandidate, FontStyle

SIZE_WEIGHT = 15.0  # for type twice as large as the text: a fifth more weighs as much as bold does
MOST_FOR_SIZE, MOST_AGAINST_SIZE = 5.0, 3.0
SIZE_NOISE, GUESSED_SIZE_NOISE = 0.02, 0.15  # shares by which a size may be off, in a PDF and from recognition

_ACRONYM = re.compile(r"[A-Z]+-\d+")  # as "COVID-19"


def size_weight(font_style: FontStyle, other: FontStyle) -> float:
    """What the size adds to a heading's score: above 0 if it is larger than `other`, and below 0 if smaller."""
    excess = font_style.size / other.size - 1
    noise = SIZE_NOISE if font_style.font else GUESSED_SIZE_NOISE
    beyond_noise = max(0.0, abs(excess) - noise)
    return (
        min(MOST_FOR_SIZE, SIZE_WEIGHT * beyond_noise)
        if excess > 0
        else -min(MOST_AGAINST_SIZE, SIZE_WEIGHT * beyond_noise)
    )


def signs_in_look(candidate: BlockCandidate, text_style: FontStyle, body: FontStyle) -> Iterator[str]:
    first, text_block = candidate.lines[0], candidate.text_block
    font_style = first.font_style
    parts = {part for line in candidate.lines for part in (line.opening, line.font_style, line.closing)}
    if all(part.bold for part in parts):
        if not (text_style.bold and body.bold):
            yield "bold"
    elif first.opening.bold != candidate.lines[-1].closing.bold:
        yield "changes style"
    elif all(part.italic for part in parts) and not text_style.italic:
        yield "italic"
    elif (
        not first.code
        and first.opening.italic == first.closing.italic
        and not {first.opening.font, font_style.font} & {text_style.font, body.font}
    ):
        yield "other font"
    if candidate.role == "code":
        yield "code"
    if is_in_capitals(candidate.text):
        yield "capitals"
    coloured = all(_differ(part.colour, text_style.colour) and _differ(part.colour, body.colour) for part in parts)
    if coloured and not any(span.link for span in first.spans):
        yield "colour"
    if text_block.set_off and len(text_block.lines) == len(candidate.lines):
        yield "banner or rule"
    left, right = first.x0 - text_block.left, text_block.right - first.x1
    if abs(left - right) < font_style.size < left / 2:
        yield "centred"


def is_in_capitals(text: str) -> bool:
    """An acronym is in capitals by chance, and so is a name in a program or a Latin word amid Chinese."""
    return (
        text.isupper()
        and "_" not in text
        and sum(map(str.isupper, text)) > max(4, len(text) / 2)
        and not _ACRONYM.fullmatch(text)
    )


@lru_cache(maxsize=1024)
def _differ(a: int, b: int) -> bool:
    """Whether the eye tells two colours apart: by an eighth of the range in some channel."""
    return any(abs((a >> shift & 0xFF) - (b >> shift & 0xFF)) > 0x20 for shift in (0, 8, 16))
