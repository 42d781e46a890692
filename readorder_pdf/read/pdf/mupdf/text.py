"""Chooses how closely a page's text must be read. Each closer way costs about twice the one before."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from math import inf

from ....core.geometry import holds_centre
from ....core.source import Run
from ....text.scripts import CLUSTERED, RIGHT_TO_LEFT
from ..fonts.dictionary import TYPE_3
from ..glyphs.accents import LOOSE_ACCENT, is_accent
from ..glyphs.metrics import LIKELY_ADVANCE, SHORTEST_ROW
from ..glyphs.runs import TIGHTEST_GAP, GlyphRuns, is_scattered
from ..glyphs.strikes import has_repeats
from .glyphs import Block, Characters
from .spans import SpanRuns

RUN_TOGETHER = 16  # letters, from which a word may be several
STRIP = 12.0  # points; the height of the strips in which a traced run looks for its lines
MOST_IN_STRIP = 400  # lines that are tried
FEW_GLYPHS = 100
FEWEST_SPACES = 0.1  # after such letters, as a share of them; where spaces are drawn, a fifth or more have one
MOST_ACCENTS = 20  # loose ones that are tried against every run

_RUN_TOGETHER = re.compile(f"[A-Za-zß-ÿα-ωа-я]{{{RUN_TOGETHER},}}")
# A quick sift for the same: each letter becomes "a". In UTF-8 these start with C3, CE, CF, D0 or D1.
_LETTERS = bytes(ord("a") if bytes([code]).isalpha() or code in b"\xc3\xce\xcf\xd0\xd1" else 32 for code in range(256))
_CONTINUATIONS = bytes(range(0x80, 0xC0))
_NO_SPACE_AFTER = re.compile("[\u10a0-\u177f\u1e00-\u1fff\uac00-\ud7a3](?=(.?))")
_SPACED_LIGATURE = re.compile("f[filt] ")
_LIGATURE_END = re.compile("(?:f[filt]|Th) ")


def read_runs(blocks: list[Block], characters: Characters) -> "SpanRuns | GlyphRuns":
    """By spans where nothing is amiss, by glyphs in the blocks where something is, or else from a trace."""
    spans = SpanRuns(blocks, characters)
    text = " ".join([run.text for run in spans.runs])
    misread = characters.fonts.misread(spans.runs, text)
    if _needs_trace(spans.runs, text, characters):
        return _traced(blocks, characters)
    if misread and _are_few(spans.runs, characters) and not characters.correct():
        misread = {}  # such as bullets that their font lacks
    for need in _needs(spans.runs, text, characters, misread):
        needy = [block for block in blocks for line in block["lines"] for span in line["spans"] if need(span)]
        for block in needy:
            block["by_glyphs"] = True
    if not any("by_glyphs" in block for block in blocks):
        return spans
    if misread and sum(len(block["lines"]) * (1 if "by_glyphs" in block else -1) for block in blocks) > 0:
        return _traced(blocks, characters)  # which is quicker than correcting most of the page
    if misread:
        characters.correct()
    spans = SpanRuns(blocks, characters)
    return _traced(blocks, characters) if _has_stray_accent(spans.runs) else spans


def _are_few(runs: list[Run], characters: Characters) -> bool:
    """Whether the doubted fonts have so few glyphs on the page that looking them all up costs next to nothing."""
    doubted = {font.name for font in characters.fonts.doubted}
    shown = {style.font for (name, _, _), style in characters.fonts.items() if name in doubted}
    return sum([len(run.text) for run in runs if run.style.font in shown]) <= FEW_GLYPHS


def _needs_trace(runs: list[Run], text: str, characters: Characters) -> bool:
    """MuPDF guesses the order of right-to-left text, mishandles clusters, and drops glyphs that stand close."""
    if not text.isascii() and (RIGHT_TO_LEFT.search(text) or CLUSTERED.search(text)):
        return True
    if characters.fonts.illegible or characters.fonts.lack_widths():
        return True
    if is_scattered(runs) or has_repeats(runs):
        return True
    if not any(style.font.startswith(TYPE_3) for style in characters.fonts.values()):
        return False
    type_3 = [run for run in runs if run.style.font.startswith(TYPE_3) and len(run.text) > 1]
    return any(run.x1 - run.x0 < LIKELY_ADVANCE[0] * run.size * len(run.text) for run in type_3 if not run.turns)


def _needs(
    runs: list[Run], text: str, characters: Characters, misread: Mapping[str, re.Pattern[str]]
) -> Iterator[Callable[[Block], object]]:
    """A test of spans for each reason that the page gives to read a block glyph by glyph."""
    if misread:
        yield lambda span: span["font"] in misread and misread[span["font"]].search(span["text"])
    if type_3 := {name for (name, _, _), style in characters.fonts.items() if style.font.startswith(TYPE_3)}:
        yield lambda span: span["font"] in type_3
    if (not text.isascii() or "`" in text) and LOOSE_ACCENT.search(text):
        yield lambda span: LOOSE_ACCENT.search(span["text"]) or span["text"].strip() == "`"
    if sum(len(run.text) == 1 and "a" <= run.text <= "z" for run in runs if run.turns == 1) >= SHORTEST_ROW:
        yield lambda span: len(span["text"].strip()) == 1 and span["text"] < "\u2e80"
    if b"a" * RUN_TOGETHER in text.encode(errors="replace").translate(_LETTERS, _CONTINUATIONS):
        yield lambda span: _RUN_TOGETHER.search(span["text"]) and _hides_a_space(span, characters)
    if not text.isascii() and _lacks_spaces(runs):
        yield lambda span: _NO_SPACE_AFTER.search(span["text"])
    if "Th " in text or _SPACED_LIGATURE.search(text):
        yield lambda span: _LIGATURE_END.search(span["text"]) and _has_idle_space(span, characters)


def _lacks_spaces(runs: list[Run]) -> bool:
    """TeX draws no spaces, and MuPDF finds none after a Korean, Georgian, Ethiopic or Vietnamese letter."""
    following = _NO_SPACE_AFTER.findall("\n".join([run.text for run in runs]))
    return following.count(" ") < FEWEST_SPACES * len(following)


def _traced(blocks: list[Block], characters: Characters) -> GlyphRuns:
    """Each run gets the highest layer of the lines that it meets, so that doubt never hides it."""
    text = GlyphRuns(characters.traced())
    top = blocks[-1]["layer"] if blocks else 0
    if all(block["layer"] == top for block in blocks):
        text.layers = [top] * len(text.runs)
        return text
    strips = defaultdict(list)
    for block in blocks:
        for line in block["lines"]:
            x0, y0, x1, y1 = line["bbox"]
            for strip in range(int(y0 // STRIP), int(y1 // STRIP) + 1)[:MOST_IN_STRIP]:
                strips[strip].append((x0, y0, x1, y1, block["layer"]))
    for run in text.runs:
        y = (run.y0 + run.y1) / 2
        near = strips[int(y // STRIP)][-MOST_IN_STRIP:] if abs(y) < inf else []
        met = (layer for x0, y0, x1, y1, layer in near if x0 < run.x1 and run.x0 < x1 and y0 <= y <= y1)
        text.layers[run.drawn] = max(met, default=top)
    return text


def _has_stray_accent(runs: list[Run]) -> bool:
    """Whether an accent is left over a word that is drawn elsewhere in the page's content."""
    accents = [run for run in runs if len(run.text) <= 2 and is_accent(run.text.strip())][:MOST_ACCENTS]
    return any(
        holds_centre(run, accent) and run.style.font == accent.style.font and run.text[0].isalpha()
        for accent in accents
        for run in runs
    )


def _has_idle_space(span: Block, characters: Characters) -> bool:
    """Whether a space is drawn back inside a ligature, where it takes no room."""
    chars = characters.of_span(span)
    return any(
        chars[end.end() - 1]["bbox"][0]
        < max(char["bbox"][2] for char in chars[end.start() : end.end() - 1]) - TIGHTEST_GAP * span["size"]
        for end in _LIGATURE_END.finditer(span["text"] if chars else "")
    )


def _hides_a_space(span: Block, characters: Characters) -> bool:
    """Whether a very long word has gaps in it, as spaces so tight that MuPDF has missed them do."""
    chars, least = characters.of_span(span), TIGHTEST_GAP * span["size"]
    return any(
        char["bbox"][0] - last["bbox"][2] > least
        for word in _RUN_TOGETHER.finditer(span["text"])
        for last, char in pairwise(chars[word.start() : word.end()])
    )
