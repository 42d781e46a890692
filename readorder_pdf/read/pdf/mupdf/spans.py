"""Runs from the spans of PyMuPDF's text page: the quick way, which suits most text."""

import re
from itertools import groupby

from ....core.source import ASCENT, DESCENT, Run
from ..glyphs.glyph import box_on_baseline, turns_of
from ..glyphs.runs import GlyphRuns
from .glyphs import Block, Characters, is_invisible, vertical_box

SPACE_WIDTH = 0.26  # ems, of a space in a proportional font

_ADDED = 4 | 512  # a span's character flags: a space that MuPDF has put in, narrow or wide
_WIDE_GAP = re.compile(r"\S {3,}\S|^ {2,}\S|\S {3,}$")
_WORD = re.compile(r"\S+")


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


def _follows(space: Block, run: Run, in_line: bool) -> bool:
    """A drawing between two spans makes MuPDF start a new line, so a space may open one."""
    x, y = space["origin"]
    if in_line:  # within replacement text that is longer than its glyphs, MuPDF adds a space over the last letter
        return not (space["char_flags"] & _ADDED and not run.turns and abs(space["bbox"][2] - run.x1) < 0.01)
    return bool(abs(x - run.x1) < SPACE_WIDTH * run.size and run.y0 < y < run.y1)
