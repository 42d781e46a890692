"""Notes and warnings: paragraphs that a label such as "Note:" or "CAUTION" sets apart from the text."""

from collections.abc import Sequence

from ...text.part_names import note_label
from ..elements import TEXT_ROLES, BlockCandidate
from ..paragraphs.line_pairs import INDENT, is_under

SHORTEST_NOTE = 30  # characters, where it is not a sentence
LONGEST_NOTE = 12  # blocks


def mark_notes(candidates: Sequence[BlockCandidate]) -> None:
    """A note that is in no box becomes a group of its own."""
    for index, candidate in enumerate(candidates):
        if candidate.role != "paragraph" or candidate.kind or candidate.text_block.role:
            continue
        if (kind := _kind_of(candidate)) is None:
            continue
        before, after = candidates[index - 1] if index else None, candidates[index + 1 : index + LONGEST_NOTE]
        if candidate.group and (before is None or before.group != candidate.group):
            rest = [other for other in after if other.group == candidate.group]
        else:
            rest = _text_of(candidate, before, after)
        if _is_bare(candidate) and not rest:
            continue
        group = candidate.group or f"note {index}"
        for member in (candidate, *rest):
            member.group = group
            member.kind = kind if member.role == "paragraph" else member.kind


def _kind_of(candidate: BlockCandidate) -> str | None:
    """The label stands alone, or a colon or its bold type parts it from the text. "Note that" is no label."""
    first = candidate.lines[0]
    if (label := note_label(first.text)) is None or candidate.text_block.in_form:
        return None
    kind, length, stopped = label
    rest = first.text[length:].lstrip()
    if first.text.lstrip()[0].islower() or (rest[:1].isdigit() and not stopped):
        return None  # "Note 5" heads a part of the accounts
    styled = any(span.bold and span.start <= 2 and abs(span.end - length) <= 1 for span in first.spans)
    is_line = len(candidate.lines) == 1 and first.text[-1] not in ".!。"
    if rest and is_line and (first.closing.bold or len(rest) < SHORTEST_NOTE):
        return None  # a heading, or "Attention: Accounts" on an envelope
    return kind if not rest or stopped or styled else None


def _is_bare(candidate: BlockCandidate) -> bool:
    label = note_label(candidate.text)
    return label is not None and label[1] >= len(candidate.text)


def _text_of(
    label: BlockCandidate, before: BlockCandidate | None, after: Sequence[BlockCandidate]
) -> list[BlockCandidate]:
    """The block that a bare label announces, the rest of its list, and all that is indented as far as the note is."""
    size, members = label.lines[0].font_style.size, [label]
    margin = min(line.x0 for line in before.lines) if before and before.role in TEXT_ROLES else label.text_block.left
    for other in after:
        if other.role not in (*TEXT_ROLES, "code") or other.group != label.group or other.kind:
            break
        last, first = members[-1], other.lines[0]
        if note_label(first.text) or not (is_under(last.lines[-1], first) or (last is label and _is_bare(label))):
            break
        announced = (last is label and _is_bare(label)) or (last.text[-1] == ":" and other.role != "paragraph")
        listed = last.role == other.role == "item" and first.x0 > last.lines[0].x0 - INDENT * size
        inset = (
            last.role == other.role == "paragraph"
            and first.font_style == last.lines[-1].font_style
            and first.x0 > margin + INDENT * size
            and abs(first.x0 - last.lines[-1].x0) < INDENT * size
        )
        if not (announced or listed or inset):
            break
        members.append(other)
    return members[1:]
