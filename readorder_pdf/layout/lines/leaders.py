"""Joins the text on either side of a dot leader, as on a contents page or a form."""

import re

from ...core.layout import TextLine
from ..sheet import Sheet
from .neighbours import append, are_level

DOT_PITCH = 3.0  # ems between the dots of a leader, at most
_DOTS = re.compile(r"[.·…․‥・ ]+")
_LEADS = re.compile(r"(?:[.·․・] ?){4}$|…{2}$")


def join_leaders(sheet: Sheet) -> None:
    if not any(line.text[-1] in ".·…․・" and (_is_dots(line) or _LEADS.search(line.text[-9:])) for line in sheet.lines):
        return
    right = sheet.right
    joined = set()
    for line in sorted(right, key=lambda line: line.x0):
        following = None if line in joined else right.get(line)
        while following and following not in joined and are_level(line, following):
            gap = (following.x0 - line.x1) / line.size
            dotted = _is_dots(following) or following.text.startswith(("....", ". . ."))
            if following.text == "." and not line.text.endswith(" ."):
                dotted = following in right and _is_dots(right[following])  # one dot is no leader
            led_to = _LEADS.search(line.text[-9:]) and len(following.text) <= 6
            if gap > DOT_PITCH or not (dotted or led_to):
                break
            append(line, following)
            joined.add(following)
            following = right.get(following)
    sheet.remove(joined)


def _is_dots(line: TextLine) -> bool:
    return _DOTS.fullmatch(line.text) is not None
