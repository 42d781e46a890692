"""Turns a line from the order of its glyphs to logical order."""

import re
import unicodedata
from dataclasses import replace
from itertools import groupby

from ...core.source import Run

_POINTED_LETTER = re.compile("(.)([\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u0610-\u061a\u064b-\u065f\u0670]+)")
_PRESENTATION_FORM = re.compile("[\ufb1d-\ufdff\ufe70-\ufefc]")
_MIRRORED = str.maketrans("()[]{}", ")(][}{")


def in_logical_order(runs: list[Run], right_to_left: bool) -> list[Run]:
    """`runs` go from left to right, and carry the spaces between them."""
    text = _reordered("".join(run.text for run in runs), right_to_left)
    owners: list[Run | None] = [None] * len(text)
    for run in sorted(runs, key=lambda run: -len(run.text)):
        own = _reordered(run.text.strip(), right_to_left)
        for match in re.finditer(re.escape(own), text):
            if not any(owners[match.start() : match.end()]):
                owners[match.start() : match.end()] = [run] * len(own)
                break
    text = _with_brackets_facing_in(text)
    owner = next(filter(None, owners), runs[0])
    filled = [(owner := found or owner, char) for found, char in zip(owners, text, strict=True)]
    return [
        replace(run, text=_PRESENTATION_FORM.sub(_letters, "".join(char for _, char in chars)))
        for run, chars in groupby(filled, key=lambda pair: pair[0])
    ]


def _reordered(visual: str, right_to_left: bool) -> str:
    """The bidi algorithm is its own inverse on all but contrived lines."""
    from bidi import get_display

    visual = _POINTED_LETTER.sub(lambda match: match[0][::-1], visual)
    return str(get_display(visual, base_dir="R" if right_to_left else "L"))


def _with_brackets_facing_in(text: str) -> str:
    """Some files name a mirrored bracket by its look and some by its meaning, so go by where it stands."""
    right = len(re.findall(r"(?<!\S)[(\[{]\w|\w[)\]}](?!\w)", text))
    wrong = len(re.findall(r"(?<!\S)[)\]}]\w|\w[(\[{](?!\w)", text))
    return text.translate(_MIRRORED) if wrong > right else text


def _letters(match: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", match[0]).lstrip(" ")
