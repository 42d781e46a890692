"""The names in a line of authors."""

import re

_BETWEEN_AUTHORS = re.compile(r"[;|·•&\n、*∗†‡§¶]|(?<!\S)(?:and|AND|und|et)(?!\S)")
_INVISIBLE = re.compile("[\u200b\u200d\ufffd]")  # left by icons beside a name
_WORD = re.compile(r"[^\W\d_](?:[^\W\d_]|[.'’‐-])*")
_PARTICLES = {"al", "bin", "da", "das", "de", "del", "den", "der", "di", "dos", "du", "la", "le", "ten", "van", "von"}
LONGEST_NAME = 6  # words


def author_names(byline: str) -> list[str]:
    """Unless most parts look like whole names, the line stays one, as that of an institution should."""
    parts = [part for group in _BETWEEN_AUTHORS.split(_INVISIBLE.sub(" ", byline)) for part in _at_commas(group)]
    if 2 * sum(map(_is_name, parts)) > len(parts):
        return parts
    return [re.sub(r"(?: ?,)+", ",", " ".join(byline.split())).strip(",; ")] if parts else []


def _at_commas(text: str) -> list[str]:
    """A single word after a comma belongs to the name before: "Marsh, Ann, PhD" is one person."""
    names: list[str] = []
    for words in filter(None, map(str.split, re.split("[,，]", text))):
        if names and len(words) == 1:
            names[-1] += ", " + " ".join(words)
        else:
            names.append(" ".join(words))
    return names


def _is_name(text: str) -> bool:
    words = text.replace(",", " ").split()
    is_proper = all(_WORD.fullmatch(word) and (not word[0].islower() or word in _PARTICLES) for word in words)
    return is_proper and 2 <= len(words) <= LONGEST_NAME + text.count(",")
