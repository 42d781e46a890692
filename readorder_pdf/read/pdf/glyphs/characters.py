"""Turns what fonts report into ordinary Unicode, and finds the fonts whose report cannot be trusted."""

import re
from collections import defaultdict

from ....core.document import Mark
from ....core.source import Run, SourcePage
from ....text.scripts import RIGHT_TO_LEFT, with_marks
from ..fonts.symbols import ADOBE_PRIVATE, UNKNOWN, symbol_codes, symbol_table
from .spellings import MISSPELT, respelt

UNKNOWN_LETTERS = "unknown-letters"  # the kind of mark

MOSTLY = 0.3  # the share of a font's characters on a page that must be nonsense; a few odd glyphs are usual
SHORTEST_NONSENSE = 3  # unknown characters in a row; fewer are a bullet or a sign

_FIRST_CODES = "!\"#$%&'()*+"  # what a subset font that numbers its glyphs as they come seems to say
_ODD = re.compile(f"[{UNKNOWN}{MISSPELT}]")
_UNKNOWN_CHARACTER = re.compile(f"[{UNKNOWN}]")
_UNKNOWN_WORD = re.compile(f"[{UNKNOWN}]{{{SHORTEST_NONSENSE}}}")
_UNKNOWN_IN_WORD = re.compile(f"[{UNKNOWN}](?:(?=[^\\W\\d_]{{2}})|(?<=[^\\W\\d_]{{2}}.))")
_LAYOUT_CODES = dict.fromkeys(b"\x03\x07\x08", " ")  # InDesign's own tabs and indents
_WORD_BULLETS = {0xF0B7: "•", 0xF0A7: "▪"}  # whatever the font has been renamed to
_PLAIN = _LAYOUT_CODES | _WORD_BULLETS | ADOBE_PRIVATE


def mend_characters(page: SourcePage, text: str) -> set[str]:
    """Mend the runs of a page, whose whole `text` is given. Returns the fonts that have no usable Unicode map."""
    has_symbols = any(map(symbol_table, {run.style.font for run in page.runs}))
    if not (has_symbols or _ODD.search(text) or _has_first_codes(text)):
        return set()
    unmapped = _unmapped_fonts(page.runs)
    words = page.words
    page.runs = _mended(page.runs, unmapped)
    page.words = lambda run: _mended(words(run), unmapped) or [run]
    if holed := {run.style.font for run in page.runs if _UNKNOWN_IN_WORD.search(run.text)}:
        names = ", ".join(sorted(font or "unnamed" for font in holed)[:3])
        page.marks.append(Mark(UNKNOWN_LETTERS, f"some words hold a letter that its font ({names}) does not name"))
    return unmapped


def as_drawn(text: str) -> str:
    """Text in logical order, put in the order of its glyphs, as a run has it."""
    if not RIGHT_TO_LEFT.search(text):
        return text
    from bidi import get_display

    # A mark follows its letter in a run, so it is put first in a word that will be turned round.
    return str(get_display("".join(part[::-1] if RIGHT_TO_LEFT.match(part) else part for part in with_marks(text))))


def _mended(runs: list[Run], unmapped: set[str]) -> list[Run]:
    for run in runs:
        font = run.style.font
        if font in unmapped:
            run.text = re.sub("[^ ]", "\ufffd", run.text)
            continue
        if table := symbol_table(font):
            run.text = run.text.translate(table)
        if _ODD.search(run.text):
            run.text = re.sub("  +", " ", respelt(run.text.translate(_PLAIN)))
    return [run for run in runs if run.text.strip()]


def _unmapped_fonts(runs: list[Run]) -> set[str]:
    texts = defaultdict(list)
    for run in runs:
        texts[run.style.font].append(run.text)
    return {font for font, parts in texts.items() if not symbol_codes(font) and _is_nonsense(parts)}


def _is_nonsense(parts: list[str]) -> bool:
    if _ODD.search("".join(parts)):
        parts = [respelt(part.translate(ADOBE_PRIVATE)) if _ODD.search(part) else part for part in parts]
    text = "".join(parts).replace(" ", "")
    if _has_first_codes(text):
        return sum(map(text.count, _FIRST_CODES)) > MOSTLY * len(text) > 3 * sum(map(text.count, "aeiou"))
    return len(_UNKNOWN_CHARACTER.findall(text)) > MOSTLY * len(text) and any(
        word[0][0] == "\ufffd" or len(set(word[0])) > 1 for part in parts for word in _UNKNOWN_WORD.finditer(part)
    )


def _has_first_codes(text: str) -> bool:
    return all(code in text for code in _FIRST_CODES[:7])
