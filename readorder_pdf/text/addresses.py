"""Postal addresses."""

import re

_POSTAL = re.compile(
    r"\b[A-Z]{2},? \d{5}(?:-\d{4})?\b(?<!EN \d{5})(?<!EO \d{5})(?:,? U\w+(?: States)?)?$"  # a state and its ZIP code
    r"|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}$"  # a British postcode
    r"|^(?:[A-Z]{1,2}-)?\d{5} [A-ZÄÖÜÉ][a-zäöüßé]+$"  # a town after its code
    r"|^\d{1,5} (?:[A-Z]\w*\.? ){1,3}(?:Street|St|Avenue|Ave|Road|Rd|Boulevard|Blvd|Lane)\b(?:[.,]|$| [NSEW]{1,2}\b)"
    r"|(?:[Ss]tra(?:ß|ss)e|str\.) \d{1,3}[a-z]?$|^P\.? ?O\.? Box \d"
)


def is_postal(line: str) -> bool:
    """Whether a line gives a street and a number, or a town and its code."""
    return _POSTAL.search(line) is not None
