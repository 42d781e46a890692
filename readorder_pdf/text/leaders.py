"""Dot leaders, which lead from an entry to its page number or its value."""

import re

LONGEST_VALUE = 28  # characters, with the end of its leader
DOT_SIGNS = ".·…․‥・"

_DOTS = re.compile(f"[{DOT_SIGNS} ]+")
_OPEN_END = re.compile(r"(?:[.·․・] ?){4}$|…{2}$")
_IN_SENTENCE = re.compile(
    r"\.,? ?[a-z]+(?: [a-z]+)+,?$|\., ?[a-z]*$"
)  # a blank to fill in, after which the text goes on
_TO_PAGE = re.compile(r"(?:[.·…_] ?){4,} ?(?:\w{1,3}[-–.])?(?:\d{1,4}|[ivxlIVXL]{1,6})$")


def is_dots(text: str) -> bool:
    return _DOTS.fullmatch(text) is not None


def ends_in_dots(text: str) -> bool:
    return _OPEN_END.search(text[-9:]) is not None


def has_leader(text: str) -> bool:
    """Whether it ends in a leader and a page number."""
    return text[-1] in "0123456789ivxlIVXL" and bool(_TO_PAGE.search(text[-24:]))


def ends_in_leader(text: str) -> bool:
    """A leader may also point to a value, or to a box of a form."""
    dotted = text.find(". . . . ", -LONGEST_VALUE) >= 0 or text.find(".....", -LONGEST_VALUE) >= 0
    return (dotted and not _IN_SENTENCE.search(text[-LONGEST_VALUE:])) or has_leader(text)
