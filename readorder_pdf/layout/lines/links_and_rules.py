"""Splits runs into words where a rule or a link covers only part of one."""

from bisect import bisect_left, bisect_right
from operator import attrgetter

from ...core.geometry import by_left, by_top, holds_centre, is_horizontal
from ...core.source import Run, SourcePage

STRIKE_BAND = (0.18, 0.45)  # ems above the baseline; underlines lie below it, and overlines above
STRIKE_OVERHANG = 1.0  # ems; a rule that runs on further past the text is a border

_foot = attrgetter("y1")


def split_at_rules(runs: list[Run], page: SourcePage) -> list[Run]:
    """Part the runs that a vertical rule passes through."""
    upright = sorted((rule for rule in page.rules if not is_horizontal(rule)), key=by_left)
    if not upright:
        return runs
    places = [rule.x0 for rule in upright]
    result = []
    for run in runs:
        within = upright[bisect_right(places, run.x0 + run.size / 2) : bisect_left(places, run.x1 - run.size / 2)]
        if within and not run.turns and " " in run.text and any(rule.y0 < run.baseline < rule.y1 for rule in within):
            result += page.words(run)
        else:
            result.append(run)
    return result


def apply_links_and_strikes(runs: list[Run], page: SourcePage) -> list[Run]:
    """Put the page's links, and the lines that strike text out, into the style of the words that they cover."""
    level = sorted(filter(is_horizontal, page.rules), key=by_top)
    if not level and not page.links:
        return runs
    heights, by_foot = [rule.y0 for rule in level], sorted(runs, key=_foot) if level else []
    bands = {band for link in page.links for band in range(int(link.box.y0) >> 3, (int(link.box.y1) >> 3) + 1)}
    result = []
    for run in runs:
        baseline, middle = run.baseline, (run.y0 + run.y1) / 2
        first = bisect_left(heights, baseline - STRIKE_BAND[1] * run.size)
        last = bisect_right(heights, baseline - STRIKE_BAND[0] * run.size)
        if run.turns or (first == last and int(middle) >> 3 not in bands):
            result.append(run)
            continue
        strikes = [rule for rule in level[first:last] if rule.x0 < run.x1 and rule.x1 > run.x0]
        strikes = [rule for rule in strikes if _follows_text(rule.x0, rule.x1, run, by_foot)]
        links = [
            link
            for link in page.links
            if link.box.y0 <= middle <= link.box.y1 and link.box.x0 < run.x1 and link.box.x1 > run.x0
        ]
        if not strikes and not links:
            result.append(run)
            continue
        whole = all(
            box.x0 - run.size / 2 <= run.x0 and run.x1 <= box.x1 + run.size / 2
            for box in strikes + [link.box for link in links]
        )
        for word in [run] if whole else page.words(run):
            struck = any(rule.x0 <= (word.x0 + word.x1) / 2 <= rule.x1 for rule in strikes)
            target = next((link.target for link in links if holds_centre(link.box, word)), None)
            word.style = word.style._replace(struck=struck, link=target)
            result.append(word)
    return result


def _follows_text(x0: float, x1: float, run: Run, by_foot: list[Run]) -> bool:
    first = bisect_right(by_foot, run.y1 - run.size / 2, key=_foot)
    row = by_foot[first : bisect_left(by_foot, run.y1 + run.size / 2, key=_foot)]
    slack = STRIKE_OVERHANG * run.size
    return all(any(other.x0 - slack <= x <= other.x1 + slack for other in row) for x in (x0, x1))
