"""A comparison as text for a person, and as JSON for a program."""

import json
from collections.abc import Iterator

from ..core.comparison import Comparison, Destination, Landmark, Passage

EXCERPT = 44  # characters from either end of a long passage
MOST_DESTINATIONS = 3  # that are printed for one passage; the JSON has all


def text_rows(result: Comparison) -> Iterator[str]:
    """The rows hold a document's text, so the caller must make them safe for a terminal."""
    counts = ", ".join(f"{count} {kind}" for kind, count in result.counts.items())
    yield f"{result.rounded:.1f}% of lines in order: {result.in_order} in order, {counts}"
    for passage in result.passages:
        size = f"{passage.count} lines{', mixed with others' * passage.scattered}: " if passage.count > 1 else ""
        yield f'  page {passage.page:<4} {passage.kind:<8} {size}"{_ends(passage.text)}"'
        yield from (f"{'':<12}{row}" for row in _places(passage))


def _places(passage: Passage) -> Iterator[str]:
    if passage.after:
        yield f"is after       {_quoted(passage.after, _tail(passage.after.text), passage.page)}"
    elif passage.kind != "missing":
        yield "is at the start"
    if passage.crosses:
        yield "runs across columns or cells, which the reference keeps apart"
    # Such a line may well start in the right place.
    belongs = [place for place in passage.belongs if not (passage.crosses and place.after == passage.after)]
    for destination in belongs[:MOST_DESTINATIONS]:
        which = f' for "{_head(destination.text)}"' if passage.belongs[1:] else ""
        yield _belongs(destination, passage.page) + which
    if others := belongs[MOST_DESTINATIONS:]:
        yield f"and {len(others)} more, which --json lists"


def _belongs(destination: Destination, page: int) -> str:
    if after := destination.after:
        return f"belongs after  {_quoted(after, _tail(after.text), page)}"
    if before := destination.before:
        return f"belongs before {_quoted(before, _head(before.text), page)}"
    return "belongs on its own, as a note or a text box does"


def _quoted(landmark: Landmark, words: str, page: int) -> str:
    return f'"{words}"' + (f" on page {landmark.page}" if landmark.page != page else "")


def _ends(text: str) -> str:
    return text if len(text) <= 2 * EXCERPT + 5 else _head(text) + _tail(text).removeprefix("...")


def _head(text: str) -> str:
    """Cut at a space, where the script has any."""
    if len(text) <= EXCERPT:
        return text
    space = text.rfind(" ", EXCERPT // 2, EXCERPT + 1)
    return text[: space if space > 0 else EXCERPT] + " ..."


def _tail(text: str) -> str:
    return _head(text[::-1])[::-1]


def as_json(result: Comparison) -> str:
    faults = [{"kind": fault.kind, "page": fault.page, "text": fault.text} for fault in result.faults]
    totals = {"percent": round(result.percent, 2), "in_order": result.in_order, **result.counts}
    passages = list(map(_passage, result.passages))
    return json.dumps({"version": 1, **totals, "faults": faults, "passages": passages}, indent=2)


def _passage(passage: Passage) -> dict[str, object]:
    belongs = [
        {"text": place.text, "after": _landmark(place.after), "before": _landmark(place.before)}
        for place in passage.belongs
    ]
    found: dict[str, object] = {
        "kind": passage.kind,
        "page": passage.page,
        "lines": passage.count,
        "text": passage.text,
    }
    found |= {"scattered": passage.scattered, "crosses": passage.crosses}
    return {**found, "after": _landmark(passage.after), "belongs": belongs}


def _landmark(landmark: Landmark | None) -> dict[str, object] | None:
    return landmark._asdict() if landmark else None
