"""The bullets and numbers of list items, and the marks of footnotes."""

import re

# Unicode's ticks, stars, squares and arrows, among which are the signs of Wingdings.
_ORNAMENTS = (
    (0x2713, 0x2718),
    (0x2726, 0x2752),
    (0x2794, 0x27BE),
    (0x2B1B, 0x2B2A),
    (0x2B98, 0x2B9F),
    (0x1F780, 0x1F87F),
)
BULLETS = "•◦▪▫■□●○◉◆◇♦❖►▶▷▸▹→⇒⇨✅☐☑☒‣⁃∙⦁⦿★☞・◼◻◾◽⚫⚬⧫\u20e3" + "".join(
    chr(code) for first, last in _ORNAMENTS for code in range(first, last + 1)
)
CHECK_BOXES = tuple("□☐☑☒■√✓✔")
DASHES = "-–—*+−‐·›»"  # bullets that are also punctuation
NOTE_SIGNS = "†‡§¶※"
CHINESE_DIGITS = "一二三四五六七八九十"
NOTE_MARK = r"[*∗†‡§¶]{1,3}"

_COUNT = rf"(?:[0-9]{{1,3}}|[A-Za-zА-я]|[ivxl]{{2,6}}|[IVXL]{{2,6}}|[{CHINESE_DIGITS}]{{1,3}})"

# At the start of a line, with the text after them.
LEADING_BULLET = re.compile(f"([{BULLETS}\uf020-\uf0ff]) ?(?=.)|([{re.escape(DASHES)}]) (?=.)")
LEADING_NUMBER = re.compile(
    rf"(?:(?P<path>(?:[0-9]{{1,2}}|[A-Z])(?:\.[0-9]{{1,2}}|(?<=[0-9])\.[a-z])*\.|[0-9]{{1,2}}(?=[a-h][.)]))"
    r"(?P<last>[0-9]{1,2}|[a-z]|[ivx]{2,4})[.)]? "
    rf"|(?P<open>[(\[（]?)(?P<count>{_COUNT})"
    r"(?P<close>[.)\]] |(?<=[0-9])\.(?=[A-Z][a-z]|[\u3040-\u9fff])"
    r"|\.\) |[）、．] ?|(?<=[0-9])：(?![0-9]) ?|\)(?=[^\x00-\x7f]))"
    r"|(?P<circled>[①-⑳❶-➓]) ?|(?P<bare>[0-9]{1,3}) )(?=.)"
)

# These start as items do: a day of the month, a negative amount and a telephone's area code.
DATE_OR_AMOUNT = re.compile(
    r"\d{1,2}\. ?(?:\d{1,2}\. ?|(?:Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez)[a-z]*\.? )\d{4}\b"
    r"|[-–−+] [$€£]?\d[\d.,]*(?: ?[€%])?$|\(\d{3}\) \d{3}"
)

# Standing alone. Word's second-level bullet is an "o", and symbol fonts give private or unknown characters.
MARKER = re.compile(
    rf"[{BULLETS}{NOTE_SIGNS}·¦o\ufffd\ue000-\uf8ff]|{_COUNT}[.)）、]|[(\[（]{_COUNT}[)\]）]"
    r"|\d{1,2}(?:\.\d{1,2})+\.|[①-⑳❶-➓]"
)
# These may as well be the cells of a table.
BARE_MARKER = re.compile(
    rf"[-–—−‐*+>›»]|\d{{1,2}}\.[a-z](?:\.[ivx]{{1,4}})?|\d{{1,3}}[a-z]?|[A-Za-z]|[{CHINESE_DIGITS}]{{1,3}}|(?:[A-Z]?\d{{1,2}}|[A-Z])(?:\.\d{{1,2}})+"
)
