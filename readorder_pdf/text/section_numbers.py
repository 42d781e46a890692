"""Headings that name their own place: "Chapter 3", "Subpart C", "§ 12", "2.1"."""

import re

_WORDS = "chapter|article|appendix|annex|part|kapitel|artikel|anhang|chapitre"
_DIVISION = re.compile(
    rf"(?:(?P<clause>§§?) ?\d[\d.a-z—–-]*|(?i:{_WORDS}|(?P<subpart>subpart)) (?:\d+|[A-Z]|[IVX]+)[.:—–]?)"
    r"(?:$| ?[-—–] ?\w| [A-ZÄÖÜÉ[])|第[\d一二三四五六七八九十百]+[章节節]"
)
_SECTION_NUMBER = re.compile(r"(?:\d{1,2}|[A-Z](?=\.\d))((?:\.\d{1,2})*)[.)]?\s")


def names_division(text: str) -> bool:
    return bool(_DIVISION.match(text))


def depth_of(text: str) -> int:
    """How deep its number puts a heading, from 1; 0 if it says nothing."""
    if match := _SECTION_NUMBER.match(text):
        return 1 + match[1].removesuffix(".0").count(".")
    if match := _DIVISION.match(text):
        return 3 if match["clause"] else 2 if match["subpart"] else 0
    return 0
