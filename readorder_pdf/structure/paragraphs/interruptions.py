"""Rejoins a paragraph that other text interrupts, such as figure labels or a credit line."""

from ..elements import BlockCandidate, same_size
from ..statistics import DocumentStatistics, is_finished
from .line_pairs import NARROWEST_PROSE, had_room, is_under

LONGEST_INTERRUPTION = 30  # blocks


def join_interrupted(candidates: list[BlockCandidate], statistics: DocumentStatistics) -> list[BlockCandidate]:
    """Join each paragraph that breaks off to the one that takes it up. What stood between them follows it."""
    result: list[BlockCandidate] = []
    broken: int | None = None  # the place in `result` of the last prose, if it breaks off
    for candidate in candidates:
        if candidate.group:  # a box is whole
            result.append(candidate)
            continue
        if broken is not None and _takes_up(result[broken], candidate, result[broken + 1 :]):
            result[broken].lines += candidate.lines
            broken = broken if _breaks_off(candidate) else None
            continue
        if candidate.role in ("formula", "code", "contents") or (
            broken is not None and len(result) - broken > LONGEST_INTERRUPTION
        ):
            broken = None
        elif _is_running_text(candidate, statistics):
            broken = len(result) if _breaks_off(candidate) else None
        result.append(candidate)
    return result


def _is_running_text(candidate: BlockCandidate, statistics: DocumentStatistics) -> bool:
    first = candidate.lines[0] if candidate.role in ("paragraph", "item") else None
    if first is None or not same_size(first.font_style, statistics.body):
        return False
    return (
        candidate.role == "item"
        or is_finished(candidate.lines[-1])
        or first.x1 - first.x0 > NARROWEST_PROSE * first.font_style.size
    )


def _breaks_off(candidate: BlockCandidate) -> bool:
    return len(candidate.lines) > 1 and not is_finished(candidate.lines[-1])


def _takes_up(before: BlockCandidate, candidate: BlockCandidate, between: list[BlockCandidate]) -> bool:
    if candidate.role != "paragraph" or not between or not candidate.lines[0].text[0].islower():
        return False
    last, line = before.lines[-1], candidate.lines[0]
    if last.font_style.font != line.font_style.font or not same_size(last.font_style, line.font_style):
        return False
    if line.text_block.page - last.text_block.page > 1 or had_room(last, line):
        return False
    if last.text_block.page == line.text_block.page and last.text_block.article != line.text_block.article:
        return False
    if len(candidate.lines) == 1 and not is_finished(line):
        return False
    return not is_under(last, line) or any(other.role in ("figure", "table") for other in between)
