"""Listings: program text, which is read row by row however its words line up."""

from ..sheet import Sheet
from .candidates import Candidate


def find_listings(sheet: Sheet) -> list[Candidate]:
    """Each candidate is a text region with the role "code"."""
    return []
