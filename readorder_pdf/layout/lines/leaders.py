"""Joins the text on either side of a dot leader, as on a contents page or a form."""

from ...text.leaders import DOT_SIGNS, ends_in_dots, is_dots
from ..sheet import Sheet
from .neighbours import append, are_level

DOT_PITCH = 3.0  # ems between the dots of a leader, at most


def join_leaders(sheet: Sheet) -> None:
    if not any(line.text[-1] in DOT_SIGNS and (is_dots(line.text) or ends_in_dots(line.text)) for line in sheet.lines):
        return
    right = sheet.right
    joined = set()
    for line in sorted(right, key=lambda line: line.x0):
        following = None if line in joined else right.get(line)
        while following and following not in joined and are_level(line, following):
            gap = (following.x0 - line.x1) / line.size
            dotted = is_dots(following.text) or following.text.startswith(("....", ". . ."))
            if following.text == "." and not line.text.endswith(" ."):
                dotted = following in right and is_dots(right[following].text)  # one dot is no leader
            led_to = ends_in_dots(line.text) and len(following.text) <= 6
            if gap > DOT_PITCH or not (dotted or led_to):
                break
            append(line, following)
            joined.add(following)
            following = right.get(following)
    sheet.remove(joined)
