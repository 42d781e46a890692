"""Rejoins a paragraph that other text interrupts, such as figure labels or a credit line."""

from ..elements import TEXT_ROLES, BlockCandidate, StyledLine, same_size
from ..statistics import DocumentStatistics, is_finished
from .line_pairs import INDENT, NARROWEST_PROSE, had_room, is_under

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
        if candidate.role in ("formula", "code", "contents", "heading") or (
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
    if first.font_style.size < statistics.body.size and statistics.body.font not in _fonts(candidate.lines[:3]):
        return False  # small print, though nearly of the body's size
    return (
        candidate.role == "item"
        or is_finished(candidate.lines[-1])
        or first.x1 - first.x0 > NARROWEST_PROSE * first.font_style.size
    )


def _breaks_off(candidate: BlockCandidate) -> bool:
    last = candidate.lines[-1]
    return not is_finished(last) and (
        len(candidate.lines) > 1 or last.x1 - last.x0 > 2 * NARROWEST_PROSE * last.font_style.size
    )


def _fonts(lines: list[StyledLine]) -> set[str]:
    return {line.font_style.font for line in lines}


def _starts_amid_a_sentence(before: BlockCandidate, candidate: BlockCandidate, between: list[BlockCandidate]) -> bool:
    """A name or a number goes on a sentence that filled its last line, if no heading stands between them."""
    last, line = before.lines[-1], candidate.lines[0]
    size = line.font_style.size
    if len(before.lines) < 2 or len(candidate.lines) < 2 or line.opening.bold or is_under(last, line):
        return False
    if abs(line.x0 - candidate.lines[1].x0) > INDENT * size or (not last.text[-1].isalnum() and last.text[-1] != ","):
        return False
    fonts = [other.lines[0].font_style for other in between if other.role in TEXT_ROLES and not other.group]
    return not any((font_style.size, font_style.bold) > (size, False) for font_style in fonts)


def _takes_up(before: BlockCandidate, candidate: BlockCandidate, between: list[BlockCandidate]) -> bool:
    if candidate.role != "paragraph" or not between:
        return False
    last, line = before.lines[-1], candidate.lines[0]
    if not _fonts(before.lines[-2:]) & _fonts(candidate.lines[:2]) or not same_size(last.font_style, line.font_style):
        return False
    if not line.text[0].islower() and not _starts_amid_a_sentence(before, candidate, between):
        return False
    skipped = range(last.text_block.page + 1, line.text_block.page)  # a table or a figure may fill whole pages
    filled = {other.text_block.page for other in between if other.text_block.page in skipped}
    if len(filled) < len(skipped) or had_room(last, line):
        return False
    if last.text_block.page == line.text_block.page and last.text_block.article != line.text_block.article:
        return False
    if len(candidate.lines) == 1 and not is_finished(line):
        return False
    return not is_under(last, line) or any(other.role in ("figure", "table") for other in between)
