"""What finders propose, and the one step that chooses among their proposals."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import exp

from ...core.geometry import Box, bounding_box
from ...core.layout import Kind, Region, TextLine
from ..sheet import Sheet


@dataclass(slots=True, eq=False)
class Candidate:
    """A finder changes nothing on the sheet. Of candidates that claim the same lines, one step chooses."""

    region: Region
    score: float  # log odds against reading the lines as plain text; below 0, plain text wins
    picture: Box | None = None  # what is left of a figure if others win all its labels
    encloses: bool = False  # a sidebar, which may hold figures, captions and listings


def weigh(weights: Mapping[str, float], **signs: float) -> float:
    """The prior, and each sign's weight times how far it holds, from 0 to 1."""
    return weights["prior"] + sum([weights[name] * strength for name, strength in signs.items()])


def choose(candidates: Iterable[Candidate], sheet: Sheet) -> list[Candidate]:
    """The winners, surest first. Each gets its doubt from its best rival, and so do the lines that stay plain text.

    A candidate that loses most of its lines is dropped. One that loses a few keeps the rest.
    """
    chosen: list[Candidate] = []
    owners: dict[TextLine, list[Candidate]] = {}
    for candidate in sorted(candidates, key=lambda candidate: -candidate.score):
        region, kept = candidate.region, []
        for line in region.lines:
            rivals = [owner for owner in owners.get(line, ()) if _are_rivals(owner, candidate)]
            for rival in rivals:
                rival.region.doubt = max(rival.region.doubt, exp(candidate.score - rival.score))
            if not rivals:
                kept.append(line)
        if candidate.score <= 0:
            note_doubt(kept, candidate.score, sheet)
            continue
        if len(kept) < len(region.lines):
            if 2 * len(kept) <= len(region.lines) and not candidate.picture:
                continue
            region.lines = kept
            region.x0, region.y0, region.x1, region.y1 = bounding_box(filter(None, [*kept, candidate.picture]))
        region.doubt = exp(-candidate.score)
        chosen.append(candidate)
        for line in kept:
            owners.setdefault(line, []).append(candidate)
    return chosen


def note_doubt(lines: Iterable[TextLine], margin: float, sheet: Sheet) -> None:
    """Keep how close a choice about lines of plain text was."""
    doubt = exp(-abs(margin))
    for line in lines:
        sheet.doubts[line] = max(sheet.doubts.get(line, 0.0), doubt)


def _are_rivals(a: Candidate, b: Candidate) -> bool:
    return a.encloses == b.encloses or Kind.FOOTNOTE in (a.region.kind, b.region.kind)
