"""The names in a line of authors."""

import re

_BETWEEN_NAMES = re.compile(r"[,;·•&\n，、]|\s(?:and|AND|und|et)\s")
_NAME = re.compile(r"(?:[^\W\d_]|[.'’-])+(?: (?:[^\W\d_]|[.'’-])+){1,4}")  # two to five words
_NOTE_SIGNS = " *∗†‡§¶"


def author_names(byline: str) -> list[str]:
    """Unless every part looks like a whole name, the line stays one: "Marsh, Ann" is not two people."""
    parts = [name for part in _BETWEEN_NAMES.split(byline) if (name := " ".join(part.split()).strip(_NOTE_SIGNS))]
    if all(_NAME.fullmatch(part) for part in parts):
        return parts
    return [" ".join(re.sub(r",(?:\s*,)+", ",", byline).split()).strip(", ")]
