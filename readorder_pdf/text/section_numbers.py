"""Headings that name their own place: "Chapter 3", "Subpart C", "§ 12", "2.1"."""

import re

_WORDS = "chapter|article|appendix|annex|part|kapitel|artikel|anhang|chapitre|capítulo|capitolo|глава"
_SPELLED = (
    "(?:(?:twenty|thirty|forty|fifty)[- ]?)?(?:one|two|three|four|five|six|seven|eight|nine)"
    "|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen|twenty|thirty|forty|fifty"
)
_DIVISION = re.compile(
    rf"(?:(?P<clause>§§?) ?\d[\d.a-z—–-]*|(?i:{_WORDS}|(?P<subpart>subpart)) (?:\d+|[A-Z]|[IVX]+)[.:—–]?)"
    r"(?:$| ?[-—–] ?\w| [A-ZÄÖÜÉ[])|第[\d一二三四五六七八九十百]+[章节節]"
    r"|(?i:section) (?:\d{1,2}|[IVX]+) ?[.:—–-] ?[A-Z][^.]*$"
)
_BARE_DIVISION = re.compile(
    rf"(?i:{_WORDS}) (?:\d+|[A-Z]|[IVX]+|(?i:{_SPELLED}))[.:]?|第 ?[\d一二三四五六七八九十百]+ ?章"
)
_LABEL = re.compile(r"(?i)(?:section|article|chapter|part|item|appendix|annex|§) ?(?:\d[\d.]*[a-z]?|[IVX]+|[A-Z])[.:]?")
_SECTION_NUMBER = re.compile(r"(?:\d{1,2}|[A-Z](?=\.\d))((?:\.\d{1,2})*)[.)]?\s")


def names_division(text: str) -> bool:
    return bool(_DIVISION.match(text)) or is_bare_division(text)


def is_bare_division(text: str) -> bool:
    """Whether it is only the label, such as "Chapter 3", and the title is still to come."""
    return len(text) < 22 and _BARE_DIVISION.fullmatch(text) is not None


def is_section_label(text: str) -> bool:
    """Whether it is only a label such as "Section 4.2" or "Item 1A.", which a tab may part from its title."""
    return len(text) < 16 and _LABEL.fullmatch(text) is not None


def depth_of(text: str) -> int:
    """How deep its number puts a heading, from 1; 0 if it says nothing."""
    if match := _SECTION_NUMBER.match(text):
        return 1 + match[1].removesuffix(".0").count(".")
    if match := _DIVISION.match(text):
        return 3 if match["clause"] else 2 if match["subpart"] else 0
    return 0
