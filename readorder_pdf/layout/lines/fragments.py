"""Chains runs that touch, or nearly, into the fragments of lines."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass
from math import inf
from operator import attrgetter

from ...core.geometry import Box, by_left
from ...core.source import DESCENT, Run

SURE_SPACE = 0.45  # ems; no gutter is narrower, so a gap up to it needs no second look
RAISED = 0.55  # ems by which a superscript or a subscript leaves the baseline
MARK_RAISED = 0.7  # ems, for the small mark of a footnote
SAME_BASELINE = 0.3  # ems, for text that a wide gap parts
OVERLAP = 0.7  # ems by which a run may start before the end of the last, as a subscript under a superscript does
INITIAL = 1.9  # times the size of the text beside it, from which a letter is a drop cap
BAND = 8.0  # points; the height of the buckets in which a run looks for its line


@dataclass(slots=True, eq=False)
class Fragment:
    runs: list[Run]
    x0: float
    x1: float
    baseline: float
    size: float
    weight: float  # the width of the run that gave the baseline and the size


class VerticalRules:
    """The vertical rules of a page."""

    def __init__(self, upright: list[Box]) -> None:
        self._rules = sorted(upright, key=by_left)
        self._places = [rule.x0 for rule in self._rules]

    def part(self, left: float, right: float, baseline: float, size: float) -> bool:
        between = self._rules[bisect_left(self._places, left - size / 8) : bisect_right(self._places, right + size / 8)]
        return any(rule.y0 < baseline - size / 3 < rule.y1 for rule in between)


def chain_close_runs(runs: list[Run], vertical_rules: VerticalRules | None) -> list[Fragment]:
    """One sweep from left to right, in which each run joins the fragment that ends where it starts."""
    fragments: list[Fragment] = []
    bands: dict[int, list[Fragment]] = defaultdict(list)
    for run in sorted(runs, key=attrgetter("x0", "y1", "text")):
        size, x0 = run.size, run.x0
        baseline = run.y1 - DESCENT * size
        best, least = None, inf
        for fragment in bands[int(baseline // BAND)][-6:]:
            gap, larger = x0 - fragment.x1, size if size > fragment.size else fragment.size
            if gap > SURE_SPACE * larger:
                continue
            step = abs(baseline - fragment.baseline)
            if step > RAISED * larger and not (step <= MARK_RAISED * larger and _has_mark(fragment, run, larger)):
                continue
            if step < least and _extends_fragment(fragment, run, gap, step):
                best, least = fragment, step
        if best is None or (
            vertical_rules and x0 - best.x1 > 0.1 * size and vertical_rules.part(best.x1, x0, baseline, size)
        ):
            best = Fragment([run], x0, run.x1, baseline, size, run.x1 - x0)
            fragments.append(best)
        else:
            best.runs.append(run)
            best.x1 = max(best.x1, run.x1)
            if is_script(run, best.baseline, best.size) or (run.x1 - x0 <= best.weight and size < 1.2 * best.size):
                continue
            best.baseline, best.size, best.weight = baseline, size, run.x1 - x0
        reach = min(RAISED * 1.5 * size, 8 * BAND)
        for band in range(int((baseline - reach) // BAND), int((baseline + reach) // BAND) + 1):
            members = bands[band]
            if len(best.runs) == 1 or best not in members[-6:]:
                members.append(best)
    return fragments


def is_script(run: Run, baseline: float, size: float) -> bool:
    """A word that is small and off the baseline. However wide it is, it does not set the baseline of its line."""
    return (
        0.55 * size < run.size < 0.8 * size
        and abs(run.baseline - baseline) > 0.15 * size
        and " " not in run.text.strip()
    )


def _has_mark(fragment: Fragment, run: Run, larger: float) -> bool:
    """The run is a note's mark, or the fragment is the mark that opens a note."""
    if run.size < 0.8 * larger:
        return len(run.text) < 4
    opens = fragment.size < 0.9 * larger and fragment.baseline < run.baseline and len(run.text) > 8
    return opens and len(fragment.runs) == 1 and fragment.runs[0].text.strip().isdecimal()


def _extends_fragment(fragment: Fragment, run: Run, gap: float, step: float) -> bool:
    if fragment.size > INITIAL * run.size and len(run.text) > 3:
        return (
            step < 0.1 * run.size
            and gap > -OVERLAP * run.size
            and gap < SURE_SPACE * run.size
            and len(fragment.runs[0].text) > 2
        )
    if (
        run.size > INITIAL * fragment.size
        and step > SAME_BASELINE * fragment.size
        and fragment.weight > 3 * fragment.size
    ):
        return False
    if gap >= -OVERLAP * fragment.size:
        return True
    # Text drawn into a gap that was left for it, or stacked scripts.
    return run.x1 - run.x0 < 6 * run.size and (step < 0.1 * run.size or run.size < 0.85 * fragment.size)
