"""Tables of contents. Their entries look like headings and like list items, and are neither."""

import re
from itertools import groupby, pairwise

from ...text.leaders import has_leader
from ..elements import BlockCandidate, StyledLine

FEWEST_ENTRIES = 3
LONGEST_TITLE = 200  # characters

_PAGE = re.compile(r"(?:^|[ …]|(?<!\d)\.)(\d{1,4})$")


def gather_contents(candidates: list[BlockCandidate]) -> list[BlockCandidate]:
    """Each run of entries becomes one block. A title without a page number may stand between two entries."""
    result: list[BlockCandidate] = []
    index = 0
    while index < len(candidates):
        run = candidates[index : _end_of_entries(candidates, index)]
        if not run:
            result.append(candidates[index])
        elif _is_contents(run):
            # A date or a version may stand just before or after the entries, whose page numbers are flush.
            ends = [candidate.lines[-1] for candidate in run]
            edges = {round(line.x1) for line in ends if has_leader(line.text)}
            led = [
                place
                for place, line in enumerate(ends)
                if has_leader(line.text)
                or (_ends_entry(line.text) and not edges.isdisjoint(range(round(line.x1) - 1, round(line.x1) + 2)))
            ]
            start, end = (
                (led[0], led[-1] + 1)
                if led and all(candidate.role != "contents" for candidate in run)
                else (0, len(run))
            )
            lines = [line for candidate in run[start:end] for line in candidate.lines]
            result += [
                *run[:start],
                BlockCandidate("contents", lines, run[start].text_block, group=run[0].group),
                *run[end:],
            ]
        else:
            result += run
        index += len(run) or 1
    return result


def entry_ends(lines: list[StyledLine]) -> set[StyledLine]:
    return {
        a for a, b in pairwise(lines) if _ends_entry(a.text) and abs(a.baseline - b.baseline) > a.font_style.size / 2
    }


def _ends_entry(text: str) -> bool:
    return has_leader(text) or (text[-1].isdigit() and bool(_PAGE.search(text[-6:])))


def _end_of_entries(candidates: list[BlockCandidate], start: int) -> int:
    end = index = start
    while index < len(candidates) and index - end <= 2 * (end > start):
        candidate = candidates[index]
        if candidate.role not in ("paragraph", "item", "contents") or candidate.text_block.in_form:
            break
        if candidate.kind or candidate.group != candidates[start].group:
            break
        index += 1
        if candidate.role == "contents" or _ends_entry(candidate.lines[-1].text):
            end = index
        elif sum(len(line.text) for line in candidate.lines) > LONGEST_TITLE:
            break
    return end


def _repeat_their_numbers(lines: list[StyledLine]) -> bool:
    """Each line of a form has its number before it, and again beside its box."""
    rows = [" ".join([line.text for line in row]).split() for _, row in groupby(lines, key=lambda line: line.baseline)]
    return sum(len(words) > 2 and words[0] == words[-1] for words in rows) > 0.7 * len(rows)


def _is_contents(run: list[BlockCandidate]) -> bool:
    """Leaders show it; or page numbers that rise, flush right, after titles of uneven length."""
    if any(candidate.role == "contents" for candidate in run):
        return True
    lines = [line for candidate in run for line in candidate.lines]
    if _repeat_their_numbers(lines):
        return False
    led = sum(has_leader(line.text) for line in lines)
    if led >= max(2, len(lines) / 3):
        return True
    ends = [(int(match[1]), line) for line in lines if (match := _PAGE.search(line.text[-6:]))]
    if len(ends) < max(FEWEST_ENTRIES, len(lines) / 3) or all(line.text.isdigit() for line in lines):
        return False
    rising = sum(a[0] <= b[0] for a, b in pairwise(ends))
    flush = sum(abs(a[1].x1 - b[1].x1) < a[1].font_style.size / 4 for a, b in pairwise(ends))
    apart = sum(line.text.isdigit() for _, line in ends)
    return min(rising, flush, apart) >= 0.8 * (len(ends) - 1)
