"""Keeps the text that a reader sees, in plain characters."""

import re
import unicodedata
from collections import Counter

from ...core.document import Mark
from ...core.geometry import holds_centre
from ...core.source import Run, SourcePage, count_characters

UNSEEN = "hidden-text"  # the kind of mark
OVERPRINT = 0.15  # ems between a text and the copy that makes it bold or shadows it; under a narrow letter's width
SMALLEST_TEXT = 0.4  # points; nobody reads smaller text, however they zoom

NON_JOINER = "\u200c"  # Google Docs puts one on each side of every space

_JOINING = re.compile(
    "[\u0600-\u0dff\u1000-\u109f\u1780-\u18af\ufb50-\ufdff\ufe70-\ufefc]"
)  # scripts that spell with it
_ODD = re.compile(
    "[\x00-\x1f\x7f-\xa0\u2000-\u200b\u200e\u200f\u2028-\u202f\u2060\u2066-\u2069\u3000"
    "\ud800-\udfff\ufb00-\ufb06\ufeff\ufffe\uffff]"
)


def visible_runs(page: SourcePage) -> list[Run]:
    runs = [run for run in page.runs if run.size >= SMALLEST_TEXT and run.x1 >= run.x0]
    if any(run.invisible for run in runs):
        runs = _without_hidden(runs, page)
    if unseen := page.unseen + (len(runs) < len(page.runs) and count_characters(page.runs) - count_characters(runs)):
        _mark_unseen(page, unseen)
    text = "".join([run.text for run in runs])
    idle = NON_JOINER if NON_JOINER in text and not _JOINING.search(text) else ""
    if idle or _ODD.search(text):
        for run in runs:
            run.text = re.sub("  +", " ", _ODD.sub(_plain, run.text.replace(idle, "")))
        runs = [run for run in runs if run.text.strip()]
    return _without_twins(runs)


def _mark_unseen(page: SourcePage, characters: int) -> None:
    amount = "1 character" if characters == 1 else f"{characters} characters"
    mark = Mark(UNSEEN, f"text that cannot be seen on the page is left out ({amount})")
    if mark not in page.marks:
        page.marks.append(mark)


def _plain(match: re.Match[str]) -> str:
    char = match[0]
    if char.isspace():
        return " "
    return {"Ll": unicodedata.normalize("NFKC", char), "Cf": ""}.get(unicodedata.category(char), "\ufffd")


def _without_hidden(runs: list[Run], page: SourcePage) -> list[Run]:
    """Invisible text counts only as the text layer of a scan, where it outweighs what is printed over the picture."""
    weight = sum(len(run.text) if run.invisible else -4 * len(run.text) for run in runs)
    if weight > 0 and (page.pictures or page.shapes):
        return runs
    scans = [
        picture
        for picture in page.pictures
        if sum(len(run.text) * (1 if run.invisible else -1) for run in runs if holds_centre(picture, run)) > 0
    ]
    return [run for run in runs if not run.invisible or any(holds_centre(scan, run) for scan in scans)]


def _without_twins(runs: list[Run]) -> list[Run]:
    texts = [run.text.strip() for run in runs]
    times = Counter(texts)
    seen: dict[tuple[str, int], list[Run]] = {}
    kept = []
    for run, text in zip(runs, texts, strict=True):
        if times[text] > 1:
            band = int(run.y1) >> 3
            near = seen.setdefault((text, band), [])
            if near and any(_is_twin(run, other) for other in near):
                continue
            near.append(run)
            seen.setdefault((text, band + 1 if int(run.y1) & 4 else band - 1), []).append(run)
        kept.append(run)
    return kept


def _is_twin(run: Run, other: Run) -> bool:
    reach = OVERPRINT * run.size
    return (
        abs(run.x0 - other.x0) <= min(reach, (run.x1 - run.x0) / 2)
        and abs(run.y1 - other.y1) <= reach
        and abs(run.size - other.size) <= reach
    )
