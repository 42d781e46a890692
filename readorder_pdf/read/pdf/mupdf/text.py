"""Runs from PyMuPDF's text page: by spans where that is safe, and by glyphs where it is not."""

import re
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise

from ....core.source import ASCENT, DESCENT, Run
from ....text.scripts import RIGHT_TO_LEFT
from ..glyphs.accents import LOOSE_ACCENT
from ..glyphs.font_styles import TYPE_3
from ..glyphs.glyph import box_on_baseline, turns_of
from ..glyphs.metrics import SHORTEST_ROW
from ..glyphs.runs import TIGHTEST_GAP, GlyphRuns, is_scattered
from .fonts import corrections
from .glyphs import Block, Characters, is_invisible, vertical_box

SPACE_WIDTH = 0.26  # ems, of a space in a proportional font
RUN_TOGETHER = 16  # letters, from which a word may be several

_ADDED = 4 | 512  # a span's character flags: a space that MuPDF has put in, narrow or wide
_WIDE_GAP = re.compile(r"\S {3,}\S|^ {2,}\S|\S {3,}$")
_RUN_TOGETHER = re.compile(f"[A-Za-zß-ÿα-ωа-я]{{{RUN_TOGETHER},}}")
# A quick sift for the same: each letter becomes "a". In UTF-8 these start with C3, CE, CF, D0 or D1.
_LETTERS = bytes(ord("a") if bytes([code]).isalpha() or code in b"\xc3\xce\xcf\xd0\xd1" else 32 for code in range(256))
_CONTINUATIONS = bytes(range(0x80, 0xC0))
_WORD = re.compile(r"\S+")


def read_runs(blocks: list[Block], characters: Characters) -> "SpanRuns | GlyphRuns":
    spans = SpanRuns(blocks, characters)
    if _correct(blocks, characters):
        spans = SpanRuns(blocks, characters)
    text = " ".join([run.text for run in spans.runs])
    # MuPDF guesses the order of right-to-left text and of scattered letters, so there we go by the glyphs' places.
    if is_scattered(spans.runs) or (not text.isascii() and RIGHT_TO_LEFT.search(text)):
        return GlyphRuns(characters.glyphs(blocks))
    for need in _needs(spans.runs, text, characters):
        for block in blocks:
            if any(map(need, _spans(block))):
                block["by_glyphs"] = True
    return SpanRuns(blocks, characters) if any("by_glyphs" in block for block in blocks) else spans


def _needs(runs: list[Run], text: str, characters: Characters) -> Iterator[Callable[[Block], object]]:
    """A test of spans for each reason that the page gives to read a block glyph by glyph."""
    if type_3 := {name for (name, _, _), style in characters.fonts.items() if style.font.startswith(TYPE_3)}:
        yield lambda span: span["font"] in type_3
    if (not text.isascii() or "`" in text) and LOOSE_ACCENT.search(text):
        yield lambda span: LOOSE_ACCENT.search(span["text"]) or span["text"].strip() == "`"
    if sum(len(run.text) == 1 and "a" <= run.text <= "z" for run in runs if run.turns == 1) >= SHORTEST_ROW:
        yield lambda span: len(span["text"].strip()) == 1 and span["text"] < "\u2e80"
    if b"a" * RUN_TOGETHER in text.encode(errors="replace").translate(_LETTERS, _CONTINUATIONS):
        yield lambda span: _RUN_TOGETHER.search(span["text"]) and _hides_a_space(span, characters)


def _hides_a_space(span: Block, characters: Characters) -> bool:
    """Whether a very long word has gaps in it, as spaces so tight that MuPDF has missed them do."""
    chars, least = characters.of_span(span), TIGHTEST_GAP * span["size"]
    return any(
        char["bbox"][0] - last["bbox"][2] > least
        for word in _RUN_TOGETHER.finditer(span["text"])
        for last, char in pairwise(chars[word.start() : word.end()])
    )


def _correct(blocks: list[Block], characters: Characters) -> bool:
    """Correct the text of the fonts that MuPDF misreads. Returns whether there was any."""
    for font in characters.fonts.misread():
        spans = [span for block in blocks for span in _spans(block) if span["font"] == font.name]
        if table := corrections(font, "".join([span["text"] for span in spans])):
            characters.corrections[font.name] = table
            for span in spans:
                span["text"] = span["text"].translate(table)
    return bool(characters.corrections)


class SpanRuns:
    """A run for each span. The blocks that are marked "by_glyphs" are read glyph by glyph."""

    def __init__(self, blocks: list[Block], characters: Characters) -> None:
        self._characters = characters
        self.runs: list[Run] = []
        self.layers: list[int] = []
        self._origins: list[Block | GlyphRuns] = []  # by a run's `drawn`
        for closely, group in groupby(blocks, key=lambda block: "by_glyphs" in block):
            if closely:
                glyphs = GlyphRuns(characters.glyphs(list(group)), first_drawn=len(self.layers))
                self.runs += glyphs.runs
                self.layers += glyphs.layers
                self._origins += [glyphs] * len(glyphs.runs)
            else:
                for block in group:
                    self._add(block)

    def _add(self, block: Block) -> None:
        """The innermost loop of a conversion."""
        runs, origins, styles = self.runs, self._origins, self._characters.fonts
        for line in block["lines"]:
            turns = 0 if line["dir"] == (1.0, 0.0) else turns_of(*line["dir"])
            first = len(runs)
            for span in line["spans"]:
                text, style = span["text"], styles[span["font"], span["color"], span["flags"]]
                if text.isspace() or not text:
                    if runs and runs[-1].text[-1] != " " and _follows(span, runs[-1], len(runs) > first):
                        runs[-1].text += " "
                    continue
                size, (x, y), (x0, y0, x1, y1) = span["size"], span["origin"], span["bbox"]
                if not turns:
                    y0, y1 = y - ASCENT * size, y + DESCENT * size
                elif not line["wmode"]:
                    x0, y0, x1, y1 = box_on_baseline(span["bbox"], x, y, size, turns)
                elif turns == 1:
                    x0, y0, x1, y1 = vertical_box(span["bbox"], size)
                run = Run(text, x0, y0, x1, y1, size, style, len(origins), turns, is_invisible(span))
                origins.append(span)
                if "  " in text:
                    run.text = re.sub("  +", " ", text)
                    if not turns and _WIDE_GAP.search(text):
                        runs += self._words_of(run, span)
                        continue
                if not turns and (text[-1] == " " or text[0] == " "):
                    space = (x1 - x0) / len(text)
                    if space > SPACE_WIDTH * size and not style.monospaced:
                        space = SPACE_WIDTH * size
                    if text[0] == " ":
                        run.x0 += space
                    if text[-1] == " ":
                        run.x1 -= 2 * space if text[-2] == " " else space
                runs.append(run)
        self.layers += [block["layer"]] * (len(origins) - len(self.layers))

    def words(self, run: Run) -> list[Run]:
        if run.turns or " " not in run.text.strip():
            return [run]
        origin = self._origins[run.drawn]
        return origin.words(run) if isinstance(origin, GlyphRuns) else self._words_of(run, origin)

    def _words_of(self, run: Run, span: Block) -> list[Run]:
        text, found = run.text, list(_WORD.finditer(run.text))
        chars = self._characters.of_span(span)
        edges = [
            (chars[word.start()]["bbox"][0], chars[word.end() - 1]["bbox"][2])
            for word in _WORD.finditer(span["text"] if chars else "")
        ]
        if len(edges) != len(found):  # the text has been changed since
            pitch = (run.x1 - run.x0) / len(text.rstrip())
            edges = [(run.x0 + pitch * word.start(), run.x0 + pitch * word.end()) for word in found]
        rest = run.size, run.style, run.drawn, 0, run.invisible
        return [
            Run(text[word.start() if index else 0 : word.end() + 1], min(x0, x1), run.y0, max(x0, x1), run.y1, *rest)
            for index, (word, (x0, x1)) in enumerate(zip(found, edges, strict=True))
        ]


def _spans(block: Block) -> list[Block]:
    return [span for line in block["lines"] for span in line["spans"]]


def _follows(space: Block, run: Run, in_line: bool) -> bool:
    """A drawing between two spans makes MuPDF start a new line, so a space may open one."""
    x, y = space["origin"]
    if in_line:  # within replacement text that is longer than its glyphs, MuPDF adds a space over the last letter
        return not (space["char_flags"] & _ADDED and not run.turns and abs(space["bbox"][2] - run.x1) < 0.01)
    return bool(abs(x - run.x1) < SPACE_WIDTH * run.size and run.y0 < y < run.y1)
