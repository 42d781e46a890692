"""A run that is printed again, a little to one side, as a shadow or to look bold."""

from dataclasses import replace

from ...core.source import BOLDENING, FURTHEST_STRIKE, Run

FURTHEST_SHADOW = 0.3  # ems; lines that merely repeat each other stand a whole em apart
LATEST_TWINS = 4  # earlier runs of the same text that are tried


def without_shadows(runs: list[Run]) -> list[Run]:
    """The copy that is drawn last lies on top, so it gives the place and the colour."""
    if len({run.text for run in runs}) == len(runs):
        return runs
    kept: list[Run] = []
    places: dict[str, list[int]] = {}
    for run in runs:
        twins = places.setdefault(run.text, [])
        for place in twins[-LATEST_TWINS:]:
            if abs(run.y1 - (under := kept[place]).y1) <= FURTHEST_SHADOW * run.size and _covers(run, under):
                kept[place] = _on_top(run, under)
                break
        else:
            twins.append(len(kept))
            kept.append(run)
    return kept


def _covers(run: Run, under: Run) -> bool:
    """Dots and narrow letters follow each other closely, so a copy must cover most of the run."""
    reach = min(FURTHEST_SHADOW * run.size, (run.x1 - run.x0) / 2, (run.y1 - run.y0) / 2)
    is_alike = abs(run.size - under.size) <= 0.02 * run.size and (run.turns, run.invisible) == (
        under.turns,
        under.invisible,
    )
    if not is_alike or abs(run.x0 - under.x0) >= reach:
        return False
    return len(run.text) > 2 or run.style.colour != under.style.colour or _shift(run, under) <= FURTHEST_STRIKE


def _shift(run: Run, under: Run) -> float:
    return max(abs(run.x0 - under.x0), abs(run.y1 - under.y1)) / run.size if run.size else 0.0


def _on_top(run: Run, under: Run) -> Run:
    struck = run.style.colour == under.style.colour and (
        under.style.bold or BOLDENING < _shift(run, under) <= FURTHEST_STRIKE
    )
    return replace(run, style=run.style._replace(bold=True)) if struck else run
