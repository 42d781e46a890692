"""Parts a reference into its main text and what floats, since Word's text files just end with notes and heads."""

import re
from collections.abc import Iterable, Sequence

from .letters import LONG_ENOUGH, squeezed
from .reference import Reference


def stories_of(reference: Reference, notes: Iterable[str], furniture: Iterable[str]) -> list[Sequence[str]]:
    """The main text, and then the floating stories. Furniture is left out where it ends the text or is in a box."""
    heads = sorted({_wording(text) for text in furniture}, key=len, reverse=True)
    count = len(reference)
    while count > 1 and _is_furniture(reference[count - 1], heads):
        count -= 1
    floating = [story for story in reference.floating if not all(_is_furniture(text, heads) for text in story)]
    main, all_notes = [], "".join(f"\n{_wording(note)}\n" for note in notes)
    for paragraph in reference[:count]:
        if all_notes and _is_note(paragraph, all_notes):
            floating.append([paragraph])
        else:
            main.append(paragraph)
    return [main, *floating]


def _is_furniture(paragraph: str, heads: list[str]) -> bool:
    rest = _wording(paragraph)
    if not rest:
        return "" in heads  # a bare number
    for head in heads:  # there may be a left, a middle and a right one
        rest = rest.replace(head, "", 1)
    return not rest


def _is_note(paragraph: str, notes: str) -> bool:
    """It is a whole note, or the long first or last paragraph of one."""
    wording = _wording(paragraph)
    if len(wording) < 2 * LONG_ENOUGH:
        return bool(wording) and f"\n{wording}\n" in notes
    return f"\n{wording}" in notes or f"{wording}\n" in notes


def _wording(text: str) -> str:
    """Without digits, since the numbers of pages and notes differ."""
    return re.sub(r"\d", "", squeezed(text))
