"""Builds runs from single glyphs, for front ends and pages that are read letter by letter."""

from collections.abc import Iterable
from itertools import pairwise

from ....core.geometry import bounding_box
from ....core.source import DESCENT, Run
from ....text.scripts import BREAKS_ANYWHERE, CLUSTERED, RIGHT_TO_LEFT, with_marks
from .accents import with_accents_composed
from .glyph import Glyph
from .marks import with_marks_attached
from .metrics import at_true_size, with_rows_level, with_widths
from .strikes import has_repeats, is_repeat, struck_once
from .syllables import in_syllables

WORD_GAP = 0.15  # ems; kerning stays below it, and the tightest word space above
TIGHTEST_GAP = 0.08  # ems; a space in a line so tightly justified that its words would run together
TIGHT_LINE = 0.19  # ems; a line whose spaces are all narrower may have more of them, just under WORD_GAP
LONGEST_WORD = 18  # letters; a longer string is looked through for such spaces
RUN_GAP = 0.8  # ems; a wider gap may be a gutter, which is for the layout stage to judge
STRETCH = 0.5  # ems by which justification may widen a drawn space, whatever the space's own width
KERNING = 0.35  # ems by which a glyph may step back into the one before
SAME_BASELINE = 0.1  # ems


def is_scattered(runs: list[Run]) -> bool:
    """Whether a page's letters are drawn one by one and out of order. Vertical lines are for the layout stage."""
    letters = sum(text.isalpha() and text < "\u2e80" for text in [run.text for run in runs if len(run.text) == 1])
    return letters > 5 and 2 * letters > len(runs)


class GlyphRuns:
    """The runs of a page, and the words of each, from its glyphs in drawing order."""

    def __init__(self, glyphs: Iterable[Glyph], first_drawn: int = 0) -> None:
        self._first_drawn = first_drawn
        self._overprinted = False
        glyphs = with_rows_level(at_true_size(with_widths(list(glyphs))))
        self._read(glyphs)
        if self._overprinted or has_repeats(self.runs):
            self._read(struck_once(glyphs))

    def _read(self, glyphs: list[Glyph]) -> None:
        text = "".join([glyph.text for glyph in glyphs])
        if not text.isascii() and CLUSTERED.search(text):
            glyphs = in_syllables(glyphs)
        glyphs = with_accents_composed(glyphs if text.isascii() else with_marks_attached(glyphs))
        self._gather(glyphs)
        if is_scattered(self.runs):
            self._gather(sorted((glyph for glyph in glyphs if not glyph.text.isspace()), key=_place))

    def _gather(self, glyphs: list[Glyph]) -> None:
        self.runs: list[Run] = []
        self.layers: list[int] = []
        self._words: dict[int, list[list[Glyph]]] = {}
        words: list[list[Glyph]] = []
        last: Glyph | None = None
        space: Glyph | None = None  # the first that is drawn after the last glyph
        for glyph in glyphs:
            if glyph.text.isspace():
                space = space or glyph
                continue
            if last is not None and glyph.text == last.text and is_repeat(glyph, last):
                self._overprinted = True
                continue
            gap = None if last is None else _gap(last, glyph, space)
            if gap is None:
                self._close(words, " " if space and last and _keeps_space(last, glyph) else "")
                words = [[glyph]]
            elif gap > WORD_GAP or (space and gap > WORD_GAP / 5):
                words.append([glyph])
            else:
                words[-1].append(glyph)
            last, space = glyph, None
        self._close(words, " " if space and last and _keeps_space(last, None) else "")

    def words(self, run: Run) -> list[Run]:
        if " " not in run.text.strip():
            return [run]
        words = self._words[run.drawn]
        ends = [" "] * (len(words) - 1) + [" " if run.text.endswith(" ") else ""]
        return [_run([word], end, run.drawn) for word, end in zip(words, ends, strict=True)]

    def _close(self, words: list[list[Glyph]], end: str) -> None:
        if words:
            drawn = self._first_drawn + len(self.runs)
            if _has_tight_spaces(_closely_set(words)):
                words = [part for word in words for part in _parted(word)]
            self._words[drawn] = words
            self.layers.append(max(words[0][0].layer, words[-1][-1].layer))
            self.runs.append(_run(words, end, drawn))


def _keeps_space(last: Glyph, following: Glyph | None) -> bool:
    """Whether a space that is drawn after a run says something: other text touches it, or it ends a Korean word."""
    touching = following is not None and _gap(last, following, any_style=True) is not None
    return touching or BREAKS_ANYWHERE.match(last.text) is not None


def _place(glyph: Glyph) -> tuple[int, int, float]:
    return glyph.turns, round(glyph.box.y1 - DESCENT * glyph.size), glyph.box.x0


def _parted(word: list[Glyph]) -> list[list[Glyph]]:
    parts = [word[:1]]
    for last, glyph in pairwise(word):
        if not glyph.turns and glyph.box.x0 - last.box.x1 > TIGHTEST_GAP * glyph.size:
            parts.append([])
        parts[-1].append(glyph)
    return parts


def _closely_set(words: list[list[Glyph]]) -> list[Glyph]:
    """The glyphs among which spaces may have been missed: those of a tight line, or else of its longest word."""
    widest = TIGHT_LINE * words[0][0].size
    if all(word[0].box.x0 - last[-1].box.x1 < widest for last, word in pairwise(words)):
        return [glyph for word in words for glyph in word]
    return max(words, key=len)


def _has_tight_spaces(glyphs: list[Glyph]) -> bool:
    """Several gaps, with words between them: letter-spacing parts every pair, and kerning hardly any."""
    return (
        len(glyphs) >= LONGEST_WORD
        and 3 <= len(_parted(glyphs)) <= len(glyphs) / 2.5
        and all(glyph.text < "\u0590" for glyph in glyphs[::4])
    )


def _run(words: list[list[Glyph]], end: str, drawn: int) -> Run:
    first = words[0][0]
    text = " ".join(["".join([glyph.text for glyph in word]) for word in words])
    if RIGHT_TO_LEFT.search(text):
        text = " ".join("".join(_in_glyph_order(glyph.text) for glyph in word) for word in words)
    box = bounding_box((first.box, words[-1][-1].box))
    return Run(text + end, *box, first.size, first.style, drawn, first.turns, first.invisible)


def _in_glyph_order(text: str) -> str:
    """A ligature's letters are stated in logical order, so those of a right-to-left one are turned round."""
    return "".join(with_marks(text)[::-1]) if len(text) > 1 and RIGHT_TO_LEFT.search(text) else text


def _gap(last: Glyph, glyph: Glyph, space: Glyph | None = None, any_style: bool = False) -> float | None:
    """The gap in ems, or None where the glyph does not go on from the last."""
    turns, size, a, b = last.turns, last.size, last.box, glyph.box
    if glyph.turns != turns or glyph.invisible != last.invisible:
        return None
    if not any_style and (glyph.style != last.style or abs(glyph.size - size) > 0.01 * size):
        return None
    if turns == 0:
        gap, step = b.x0 - a.x1, b.y1 - a.y1
    elif turns == 1:
        gap, step = b.y0 - a.y1, b.x0 - a.x0
    elif turns == 2:
        gap, step = a.x0 - b.x1, b.y0 - a.y0
    elif turns == 3:
        gap, step = a.y0 - b.y1, b.x1 - a.x1
    else:
        return 0.1 if abs(b.x0 - a.x0) + abs(b.y0 - a.y0) < 2.5 * size else None
    if abs(step) > (0.6 if any_style else SAME_BASELINE) * size or not gap >= -KERNING * size:
        return None
    if gap > RUN_GAP * size and not (
        space and space.box.width < RUN_GAP * size and gap <= space.box.width + STRETCH * size
    ):
        return None
    return None if gap < a.x0 - a.x1 and not turns and RIGHT_TO_LEFT.match(glyph.text) else gap / size
