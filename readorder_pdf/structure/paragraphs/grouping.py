"""Gathers ordered lines into block candidates of blocks, across columns, pages and floats."""

from collections.abc import Iterator, Sequence

from ...core.layout import Kind
from ..elements import BlockCandidate, StyledLine, TextBlock
from ..roles.code import CODE_GAP
from ..roles.footnotes import Notes
from ..roles.formulas import displays
from ..statistics import DocumentStatistics, is_finished
from .breaks import ends_before
from .line_pairs import had_room, is_under, reads_on
from .list_items import has_run_in_heading, starts_item


def candidates_of(text_blocks: Sequence[TextBlock], statistics: DocumentStatistics) -> Iterator[BlockCandidate]:
    """What is set aside waits until the paragraph that it interrupts has ended."""
    formulas = displays(
        [line for text_block in text_blocks if text_block.kind == Kind.TEXT for line in text_block.lines]
    )
    notes = Notes()
    current: BlockCandidate | None = None
    waiting: list[BlockCandidate] = []
    interrupted = False
    for text_block in text_blocks:
        if text_block.kind != Kind.TEXT:
            waiting += (
                notes.candidates(text_block) if text_block.kind == Kind.FOOTNOTE else _set_aside(text_block, statistics)
            )
            interrupted = True
            continue
        for line in text_block.lines:
            if current and _continues_block(current, line, statistics, formulas, interrupted):
                current.lines.append(line)
            else:
                if current:
                    yield current
                yield from waiting
                waiting = []
                current = BlockCandidate(_role(line, statistics, formulas), [line], text_block)
            interrupted = False
    if current:
        yield current
    yield from waiting


def split(lines: list[StyledLine], statistics: DocumentStatistics) -> list[list[StyledLine]]:
    """The paragraphs of a cell or an aside."""
    groups: list[list[StyledLine]] = []
    for line in lines:
        if not groups or ends_before(line, groups[-1], statistics):
            groups.append([])
        groups[-1].append(line)
    return groups


def _set_aside(text_block: TextBlock, statistics: DocumentStatistics) -> list[BlockCandidate]:
    if text_block.kind == Kind.ASIDE:
        return [BlockCandidate("aside", lines, text_block) for lines in _aside_paragraphs(text_block.lines, statistics)]
    return [BlockCandidate(text_block.kind.value, text_block.lines, text_block)]


def _aside_paragraphs(lines: list[StyledLine], statistics: DocumentStatistics) -> list[list[StyledLine]]:
    """Text along a curve comes letter by letter."""
    return [lines] if sum(len(line.text) for line in lines) < 3 * len(lines) else split(lines, statistics)


def _role(line: StyledLine, statistics: DocumentStatistics, formulas: dict[StyledLine, StyledLine]) -> str:
    if line.text_block.role not in (None, "paragraph"):
        return str(line.text_block.role)
    if line.code and not statistics.typewritten:
        return "code"
    if line in formulas:
        return "formula"
    return "item" if starts_item(line, [], statistics) and not has_run_in_heading(line, statistics) else "paragraph"


def _continues_block(
    candidate: BlockCandidate,
    line: StyledLine,
    statistics: DocumentStatistics,
    formulas: dict[StyledLine, StyledLine],
    interrupted: bool,
) -> bool:
    last = candidate.lines[-1]
    if candidate.role == "contents":
        return line.text_block is last.text_block
    if candidate.role == "code":
        near = not is_under(last, line) or line.baseline - last.baseline < CODE_GAP * line.font_style.size
        return line.code is not None and near
    if formulas and (line in formulas or last in formulas):
        return formulas.get(line) is formulas.get(last)
    if (
        line.code
        and not statistics.typewritten
        and (is_finished(last) or had_room(last, line))
        and not _is_tail(last, line)
    ):
        return False
    return not ends_before(line, candidate.lines, statistics, interrupted)


def _is_tail(last: StyledLine, line: StyledLine) -> bool:
    """Whether a monospaced line is only the end of a sentence, such as a file name."""
    return line.text_block is last.text_block and reads_on(last, line)
