"""Words that a line's end breaks. ALTO marks their halves with SUBS_TYPE, and spells them whole in SUBS_CONTENT."""

import re
from collections.abc import Iterable

from ...core.segmentation import ZoneLine

MOST_RESPELLED = 2  # letters that joining may add or take away; past that SUBS_CONTENT is not these two halves
_BREAK_SIGNS = "-\u2010\u2011\xad¬⸗="
_LETTERS = re.compile(r"\w(?:.*\w)?", re.S)  # a word without the punctuation round it


def join_broken_words(lines: Iterable[ZoneLine]) -> None:
    """Set `read_as` on the lines that hold a half. They come in the order that the file states."""
    broken: tuple[ZoneLine, str, str] | None = None  # a line, its last string, and the whole word
    for line in lines:
        strings = [] if line.node is None else line.node.findall("{*}String")
        if not strings or not line.text:
            continue
        first, last = strings[0], strings[-1]
        if broken and first.get("SUBS_TYPE") == "HypPart2":
            _respell(*broken[:2], line, first.get("CONTENT", ""), broken[2] or first.get("SUBS_CONTENT", ""))
            broken = None
        if last.get("SUBS_TYPE") == "HypPart1":
            text = line.read_as or line.text
            stem = (text[:-1] if line.hyphenated else text).rstrip(_BREAK_SIGNS)
            head, whole = last.get("CONTENT", "").rstrip(_BREAK_SIGNS), last.get("SUBS_CONTENT", "")
            line.read_as = stem + "-" * _core(whole).startswith(_core(head) + "-") + "\xad"
            broken = line, head, whole


def _respell(upper: ZoneLine, head: str, lower: ZoneLine, tail: str, whole: str) -> None:
    """Old German breaks "Zucker" as "Zuk-ker", and Dutch "zeeën" as "zee-en"."""
    head, tail, whole = _core(head), _core(tail), _core(whole)
    cut = len(whole) - len(tail) if whole.endswith(tail) else len(head)
    if not (head and tail and 0 < cut < len(whole)) or abs(len(whole) - len(head) - len(tail)) > MOST_RESPELLED:
        return
    before, found, _ = upper.read_as.rpartition(head)
    if found:
        upper.read_as = before + whole[:cut] + "\xad"
        lower.read_as = lower.text.replace(tail, whole[cut:], 1)


def _core(word: str) -> str:
    match = _LETTERS.search(" ".join(word.split()))
    return match[0] if match else ""
