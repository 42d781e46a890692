"""Large lines that are no headings: cover text, bylines and subtitles."""

from collections.abc import Sequence
from itertools import takewhile

from ...text.section_numbers import names_division
from ..elements import BlockCandidate, same_size
from ..statistics import is_finished

LONGEST_IN_CARD = 45  # characters a line
CARD_LINES = 5
TITLE_REACH = 12  # blocks from the start among which the title is


def demote_empty(candidates: Sequence[BlockCandidate], outlined: dict[BlockCandidate, int]) -> None:
    """A heading needs content under it. Consecutive lines in display type are a cover or a byline."""
    runs: list[list[BlockCandidate]] = [[]]
    for candidate in candidates:
        if candidate.role == "heading":
            runs[-1].append(candidate)
        elif runs[-1] and candidate.role != "figure":
            runs.append([])
    title = max(
        (candidate for candidate in candidates[:TITLE_REACH] if candidate.role == "heading"), key=_weight, default=None
    )
    # The page on which each heading's content starts. What stands on the cover heads nothing on a later page.
    ends: dict[BlockCandidate, int] = {}
    page = 0
    for candidate in reversed(candidates[: 2 * TITLE_REACH]):
        if candidate.role == "heading":
            ends[candidate] = page
        elif candidate.role != "figure":
            page = candidate.text_block.page
    for byline in _bylines(candidates, title) if title else ():
        byline.role = "heading" if byline in outlined else "paragraph"
    for index, name in enumerate(candidates[: 3 * TITLE_REACH]):
        on_cover = title and name.text_block.page == title.text_block.page and name is not title
        if (
            on_cover
            and name.role == "heading"
            and name not in outlined
            and _names_authors(name, candidates[index + 1 :])
        ):
            name.role = "paragraph"
    for run in runs:
        for candidate, following in zip(run, [*run[1:], None], strict=False):
            if (
                candidate is title
                or candidate in outlined
                or candidate.text_block.role
                or names_division(candidate.text)
            ):
                continue
            marker = candidate.lines[0].marker
            if following is None:
                empty = run is runs[-1] and candidates[-1] is candidate
            else:
                other = following.lines[0].marker
                empty = _weight(following) >= _weight(candidate) and not (
                    marker and other and len(other.style) > len(marker.style)
                )
            if empty or (
                title
                and candidate.text_block.page == title.text_block.page
                and candidate.text_block.page < ends.get(candidate, 0)
            ):
                candidate.role = "item" if marker and (marker.style != "1" or marker.apart) else "paragraph"


def _bylines(candidates: Sequence[BlockCandidate], title: BlockCandidate) -> list[BlockCandidate]:
    """What follows the title names authors or is a subtitle, if it has marks, neighbours or short lines after it."""
    after = candidates[candidates.index(title) + 1 :][:TITLE_REACH]
    if len(after) < 2 or after[0].role != "heading" or after[0].text_block.role or after[0].lines[0].marker:
        return []
    first, headings = after[0].lines[0], takewhile(lambda candidate: candidate.role == "heading", after)
    level = [
        candidate
        for candidate in headings
        if candidate.lines[0].baseline == first.baseline and candidate.text_block.page == first.text_block.page
    ]
    has_marks = any(span.superscript for span in first.spans)
    has_more = len(level) > 1 or (after[1].role == "paragraph" and not is_finished(after[1].lines[-1]))
    return level if has_marks or has_more else []


def _names_authors(name: BlockCandidate, after: Sequence[BlockCandidate]) -> bool:
    """Names with the marks of their institutes, or a name over a few short lines that end in an e-mail address."""
    if name.text_block.role or name.lines[0].marker:
        return False
    if sum(span.superscript for line in name.lines for span in line.spans) > 1:
        return True
    card = [
        line
        for candidate in takewhile(lambda candidate: candidate.role == "paragraph", after[:CARD_LINES])
        for line in candidate.lines
    ]
    short = takewhile(lambda line: len(line.text) < LONGEST_IN_CARD, card[:CARD_LINES])
    return any("@" in line.text and same_size(line.font_style, name.lines[0].font_style) for line in short)


def _weight(candidate: BlockCandidate) -> tuple[float, bool, bool, bool]:
    font_style = candidate.lines[0].font_style
    return font_style.size, font_style.bold, candidate.text.isupper(), not font_style.italic
