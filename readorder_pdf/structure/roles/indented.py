"""Paragraphs that are indented as a whole: the definitions of terms, and block quotations."""

from collections.abc import Sequence
from itertools import takewhile

from ...core.layout import MOST_TERMS, TERM_GAP
from ...text.leaders import ends_in_leader
from ...text.sentences import LETTER, OPENING_QUOTES
from ..elements import BlockCandidate, StyledLine, same_size
from ..paragraphs.line_pairs import INDENT, is_under
from ..statistics import DocumentStatistics, is_finished
from .headings.surroundings import is_signature

LONGEST_TERM = 100  # characters
LEAST_INDENT, DEEPEST_INDENT = 1.0, 14.0  # ems, of a definition or a quotation


def mark_definitions(candidates: list[BlockCandidate]) -> list[BlockCandidate]:
    """Terms are often monospaced. Each of their lines is a term then, and no listing."""
    result: list[BlockCandidate] = []
    indent: float | None = None  # where the lines of the open definition start
    for candidate, following in zip(candidates, [*candidates[1:], None], strict=False):
        if following and (terms := _terms(candidate, following)):
            result += [
                BlockCandidate("paragraph", lines, lines[0].text_block, kind="term", group=candidate.group)
                for lines in terms
            ]
            candidate.lines, indent = candidate.lines[sum(map(len, terms)) :], _left(following)
            result += [candidate] * bool(candidate.lines)  # a synopsis between the term and its text
            continue
        if candidate.role == "paragraph" and indent is not None and candidate.kind is None:
            if abs(_left(candidate) - indent) < INDENT * candidate.lines[0].font_style.size:
                candidate.kind = "definition"
            else:
                indent = None
        elif candidate.role == "heading":
            indent = None
        result.append(candidate)
    return result


def _left(candidate: BlockCandidate) -> float:
    return min(line.x0 for line in candidate.lines[:2])


def _terms(candidate: BlockCandidate, text: BlockCandidate) -> list[list[StyledLine]]:
    """The lines of each term that `text` defines: it starts beside them or right under them, and is indented."""
    if text.role != "paragraph" or candidate.role not in ("paragraph", "code") or candidate.group != text.group:
        return []
    first, last, line = candidate.lines[0], candidate.lines[-1], text.lines[0]
    size, left = line.font_style.size, _left(text)
    if (
        candidate.text_block.role
        or candidate.kind
        or text.kind
        or not LEAST_INDENT < (left - first.x0) / size < DEEPEST_INDENT
    ):
        return []
    near = last.text_block.page == line.text_block.page and -size / 2 < line.baseline - last.baseline < TERM_GAP * size
    contrasts = bool(first.code) or first.opening != line.font_style
    if (
        not (near and contrasts and (_explains(text) or _is_under_code(candidate, line)) and LETTER.search(first.text))
        or first.marker
        or first.text_block.in_form
    ):
        return []
    if candidate.role == "paragraph" and is_signature(candidate) and all(x.x0 > left for x in candidate.lines[1:]):
        return [candidate.lines]
    lines = list(takewhile(lambda other: abs(other.x0 - first.x0) < INDENT * size, candidate.lines))
    rest = candidate.lines[len(lines) :]
    if len(lines) > MOST_TERMS or (rest and (candidate.role != "code" or min(other.x0 for other in rest) < left - 1)):
        return []
    if candidate.role == "code":
        return [[term] for term in lines]
    if any(
        term.opening != first.opening
        or term.text[-1] in ".,;"
        or len(term.text) > LONGEST_TERM
        or ends_in_leader(term.text)
        for term in lines
    ):
        return []
    return [[term] for term in lines] if len(lines) == 1 or first.opening.bold else []


def _is_under_code(candidate: BlockCandidate, line: StyledLine) -> bool:
    return candidate.role == "code" and line.baseline > candidate.lines[-1].baseline + line.font_style.size / 2


def _explains(text: BlockCandidate) -> bool:
    """A definition is in words, where the value of a field is a name or a number."""
    words = text.lines[0].text.split()
    plain = sum(word[0].isalpha() and not word[0].isupper() for word in words)
    return 2 * plain >= len(words) and not ends_in_leader(text.lines[0].text)


def mark_quotations(candidates: Sequence[BlockCandidate], statistics: DocumentStatistics) -> None:
    """A quotation is indented from the paragraph that leads in to it, and shows a second sign."""
    lead_in: BlockCandidate | None = None
    before: BlockCandidate | None = None
    for candidate in candidates:
        if candidate.role != "paragraph" or candidate.kind or candidate.group:
            lead_in = None
        elif lead_in and before and _is_quoted(candidate, lead_in, before, statistics):
            candidate.kind = "quotation"
        else:
            lead_in = candidate if not candidate.lines[0].marker else None
        before = candidate


def _is_quoted(
    candidate: BlockCandidate, lead_in: BlockCandidate, before: BlockCandidate, statistics: DocumentStatistics
) -> bool:
    lines, last = candidate.lines, lead_in.lines[-1]
    first, size = lines[0], statistics.body.size
    if len(lines) < 2 or first.marker or not is_under(before.lines[-1], first) or not is_finished(lines[-1]):
        return False
    here = [line for line in lines if line.text_block is first.text_block]
    # A single line does not show the margins: it may be indented, and is short.
    column, wraps = last.text_block, len(lead_in.lines) > 1
    left = min(line.x0 for line in here) - (last.x0 if wraps or last.x0 - column.left > 2 * size else column.left)
    if not LEAST_INDENT * size < left < DEEPEST_INDENT * size or len(here) < 2 or not (wraps or last.text[-1] == ":"):
        return False
    right = (max(line.x1 for line in lead_in.lines[-4:]) if wraps else column.right) - max(line.x1 for line in here)
    signs = (
        right > left / 2 and len(here) > 2,
        first.font_style.italic or not same_size(first.font_style, last.font_style),
        first.text[0] in OPENING_QUOTES,
        last.text[-1] == ":",
        before.kind == "quotation",
    )
    return sum(signs) >= 2 or (signs[0] and abs(right - left) < size / 2)
