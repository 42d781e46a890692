"""Bullets and numbers at the start of a line."""

import re
import unicodedata
from collections.abc import Sequence

from ...core.layout import TextLine
from ...text.markers import (
    BULLETS,
    CHECK_BOXES,
    CHINESE_DIGITS,
    DASHES,
    DATE_OR_AMOUNT,
    LEADING_BULLET,
    LEADING_NUMBER,
    NOTE_SIGNS,
)
from ..elements import Marker, StyledLine

TAB = 0.45  # ems between a marker and its text, from which the gap is no word space
SEQUENCE_REACH = 12  # marked lines within which a number looks for the one before it

_INITIALS = re.compile(r"[A-Z]\. [A-Z]\.[ -]")
_CHOICE = re.compile(rf"[{''.join(CHECK_BOXES)}]\s*(?:\w|$)")
_DINGBAT_FONT = re.compile("(?i)dings|dingbat")
# Symbol and Wingdings have no Unicode; these are their usual bullets, by code. The rest become a plain one.
_DINGBATS = {0xA7: "▪", 0x6E: "■", 0xD8: "➢", 0xFC: "✓", 0x76: "❖", 0xA8: "☐", 0x6F: "☐", 0x71: "☐", 0xFE: "☑"}
_ROMAN = {
    "x" * tens + units: 10 * tens + value
    for tens in range(4)
    for value, units in enumerate(["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"])
}


def marker_of(line: TextLine, text: str) -> tuple[Marker | None, float]:
    """What looks like the line's marker, and where the text after it starts."""
    marker = _drawn_bullet(line) or _written_marker(text) or _bare_letter(line, text)
    if marker is None or marker.length >= len(text) or _is_a_choice(marker, text):
        return None, line.x0
    text_x0, apart = line.text_x0, line.text_x0 is not None
    if text_x0 is None:
        text_x0 = line.x0 + min(marker.length * line.size / 2, (line.x1 - line.x0) / 2)
        if len(line.runs) > 1 and len(line.runs[0].text) == marker.length:
            text_x0 = line.runs[1].x0
            apart = text_x0 - line.runs[0].x1 > TAB * line.size
    return marker._replace(apart=apart), text_x0


def _is_a_choice(marker: Marker, text: str) -> bool:
    """A box or a tick is no bullet where another follows in the line: each belongs to the words after it."""
    return marker.text in CHECK_BOXES and _CHOICE.search(text, marker.length) is not None


def _drawn_bullet(line: TextLine) -> Marker | None:
    """A letter that is a bullet by its font: any of Wingdings, and Word's "o" in Courier."""
    sign = line.text[0]
    if line.text.startswith(2 * sign + " ") and sign in BULLETS + "\ufffd":  # printed twice, to look bolder
        sign = sign.replace("\ufffd", "•")
        return Marker(sign, 3, sign)
    if len(line.runs) < 2 or len(line.runs[0].text) > 2 or len(sign := line.runs[0].text.strip()) != 1:
        return None
    first, second = line.runs[:2]
    if sign == "\ufffd" and first.style.font != second.style.font and first.text != sign:
        sign = "•"  # its font has no Unicode map
    elif _DINGBAT_FONT.search(first.style.font) and sign not in BULLETS:
        sign = _DINGBATS.get(ord(sign) & 0xFF, "•")
    elif sign == "o" and first.text == "o " and (first.style.font != second.style.font or line.text_x0 is not None):
        sign = "◦"
    elif line.text_x0 is not None and not sign.isalnum() and sign not in BULLETS + DASHES + NOTE_SIGNS:
        sign = "•" if first.style.font != second.style.font else sign
    else:
        return None
    return Marker(sign, len(first.text), sign)


def _written_marker(text: str) -> Marker | None:
    if text[:3].isalpha() and text[0] not in "ivxIVX" + CHINESE_DIGITS:
        return None
    if DATE_OR_AMOUNT.match(text):
        return None
    if match := LEADING_BULLET.match(text):
        sign = match[1] or match[2]
        if match[2] and text.endswith(" " + sign):  # as in "— or —"
            return None
        if "\uf020" <= sign <= "\uf0ff":
            sign = _DINGBATS.get(ord(sign) & 0xFF, "•")
        return Marker(sign, match.end(), sign)
    if not (match := LEADING_NUMBER.match(text)) or _INITIALS.match(text):
        return None
    if match["path"]:
        style = "1." * match["path"].count(".") + "1" if "." in match["path"] else "1a"
        places = [(match["path"] + way, place) for way, place in _counts(match["last"])]
    elif match["circled"]:
        place = int(unicodedata.numeric(match["circled"]))
        style = chr(ord(match["circled"]) - place + 1)
        places = [(style, place)]
    elif match["bare"]:
        style, places = "1", [("1", int(match["bare"]))]
    else:
        places = [(match["open"] + way + match["close"].strip(), place) for way, place in _counts(match["count"])]
        style = places[0][0] if places else ""
    return Marker(match[0].strip(), match.end(), style, tuple(places)) if places else None


def _bare_letter(line: TextLine, text: str) -> Marker | None:
    """Forms and the notes of tables count with letters that have no stop. Only a tab tells "a" from the word."""
    if line.text_x0 is None or text[1:2] != " " or not "a" <= text[0] <= "z":
        return None
    return Marker(text[0], 2, "a", (("a", ord(text[0]) - ord("a") + 1),))


def _counts(count: str) -> list[tuple[str, int]]:
    if count.isdigit():
        return [("1", int(count))]
    if count[0] in CHINESE_DIGITS:
        tens, ten, units = count.rpartition("十")
        return [
            ("一", 10 * bool(ten) * (CHINESE_DIGITS.find(tens) + 1) + (CHINESE_DIGITS.find(units) + 1) * bool(units))
        ]
    lower = count.lower()
    ways = [("a", ord(lower) - ord("a" if lower.isascii() else "а") + 1)] if len(count) == 1 else []
    if lower in _ROMAN:
        ways.insert(0 if lower == "i" else 1, ("i", _ROMAN[lower]))
    return [(way.upper() if count.isupper() else way, place) for way, place in ways]


def follows(before: Marker, after: Marker) -> bool:
    return any((way, place - 1) in before.places for way, place in after.places)


def counted_lines(lines: Sequence[StyledLine]) -> set[StyledLine]:
    """The lines whose number is one of a sequence, and so no initial, year or sum that happens to start a line."""
    counted: set[StyledLine] = set()
    latest: dict[tuple[str, int], tuple[int, StyledLine]] = {}
    seen: dict[str, int] = {}
    for line in lines:
        for way, place in line.marker.places if line.marker else ():
            seen[way] = index = seen.get(way, 0) + 1
            before = latest.get((way, place - 1))
            if way == "A." and place > 2 and before and before[1] not in counted:
                continue  # the initials of authors in alphabetical order
            if before and index - before[0] <= SEQUENCE_REACH and line.text_block.page - before[1].text_block.page <= 2:
                counted.update((before[1], line))
            latest[way, place] = index, line
    return counted
