"""Indexes: entries in the order of the alphabet, each with its page numbers."""

import re
from itertools import pairwise

from ..elements import TEXT_ROLES, BlockCandidate, StyledLine

FEWEST_ENTRIES = 8
LONGEST_LINE = 70  # characters, without a leader
LONGEST_GAP = 4  # lines without page numbers: a letter, a term over its subentries, a cross-reference
RISING = 0.8  # share of the page numbers that rise, from which they are a contents page's
IN_ORDER = 0.75  # share of the entries that follow the alphabet; subentries start it again

_NUMBER = re.compile(r"\d{1,4}")
_PAGES = re.compile(r"(?:, ?|[ .]{2,}| )\d{1,4}(?:[-–]\d{1,4})?[a-z]?(?:, ?\d{1,4}(?:[-–]\d{1,4})?[a-z]?)*,?$")


def gather_indexes(candidates: list[BlockCandidate]) -> list[BlockCandidate]:
    """Each run of entries becomes one block of contents."""
    result: list[BlockCandidate] = []
    index = 0
    while index < len(candidates):
        run = candidates[index : _end_of_entries(candidates, index)]
        lines = [line for candidate in run for line in candidate.lines]
        if _is_index(lines):
            if result and result[-1].role == "paragraph" and len(result[-1].text) == 1:
                lines = result.pop().lines + lines  # its first letter
            result.append(BlockCandidate("contents", lines, lines[0].text_block, kind="index", group=run[0].group))
        else:
            result += run or [candidates[index]]
        index += len(run) or 1
    return result


def index_entry_ends(lines: list[StyledLine]) -> set[StyledLine]:
    """An entry goes on where its line ends in a comma, or where only page numbers follow."""
    return {
        a
        for a, b in pairwise(lines)
        if a.text[-1] not in ",-" and b.baseline != a.baseline and not b.text.split(",")[0].isdigit()
    }


def _term(line: StyledLine) -> str | None:
    """What the entry names, if the line ends in page numbers."""
    text = line.text
    if not text.rstrip(",")[-1:].isdigit() or not (match := _PAGES.search(text, max(0, len(text) - LONGEST_LINE))):
        return None
    term = text[: match.start()].rstrip(". ")
    return term.casefold() if len(term) < LONGEST_LINE else None


def _end_of_entries(candidates: list[BlockCandidate], start: int) -> int:
    end, gap = start, 0
    for index in range(start, len(candidates)):
        candidate = candidates[index]
        if candidate.role not in (*TEXT_ROLES, "code") or candidate.group != candidates[start].group:
            break
        for line in candidate.lines:
            gap = 0 if _term(line) else gap + 1
            if gap > LONGEST_GAP:
                return end
        if gap < len(candidate.lines):
            end = index + 1
        elif end == start:
            break
    return end


def _is_index(lines: list[StyledLine]) -> bool:
    """The terms rise and differ, and their page numbers do not rise as those of a contents page do."""
    if len(lines) < FEWEST_ENTRIES:
        return False
    entries = [(term, line) for line in lines if (term := _term(line)) and term[0].isalpha()]
    if len(entries) < max(FEWEST_ENTRIES, len(lines) / 2) or len({term[:3] for term, _ in entries}) < len(entries) / 4:
        return False
    pages = [int(_NUMBER.findall(line.text[-LONGEST_LINE:])[-1]) for _, line in entries]
    if sum(a <= b for a, b in pairwise(pages)) > RISING * len(pages):
        return False
    pairs = [(a, b) for (a, above), (b, under) in pairwise(entries) if abs(above.x0 - under.x0) < 1]
    return len(pairs) >= FEWEST_ENTRIES / 2 and sum(a < b for a, b in pairs) > IN_ORDER * len(pairs)
