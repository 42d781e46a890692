"""Gathers ordered lines into block candidates of blocks, across columns, pages and floats."""

from collections.abc import Iterator, Sequence

from ...core.layout import Kind
from ...text.numbers import is_numeric
from ...text.sentences import LINK, MAIL_ADDRESSES
from ..elements import TEXT_ROLES, BlockCandidate, Marker, StyledLine, TextBlock
from ..roles.code import continues_listing
from ..roles.footnotes import Notes
from ..roles.formulas import displays
from ..statistics import DocumentStatistics, is_finished
from .breaks import doubt_of_break, ends_before
from .line_pairs import had_room, reads_on
from .list_items import has_run_in_heading, starts_item
from .short_lines import is_address


def candidates_of(text_blocks: Sequence[TextBlock], statistics: DocumentStatistics) -> Iterator[BlockCandidate]:
    """What is set aside waits until the paragraph that it interrupts has ended."""
    notes = Notes()
    boxes: dict[str, list[TextBlock]] = {}
    for text_block in text_blocks:
        if text_block.group:
            boxes.setdefault(text_block.group, []).append(text_block)
    flow = [
        text_block for text_block in text_blocks if not text_block.group or boxes[text_block.group][0] is text_block
    ]
    for candidate in _flow(flow, boxes, statistics, notes):
        candidate.group = candidate.text_block.group
        candidate.doubt = max(
            candidate.doubt, candidate.text_block.doubt, *(line.text_block.doubt for line in candidate.lines[-1:])
        )
        yield candidate


def _flow(
    text_blocks: Sequence[TextBlock], boxes: dict[str, list[TextBlock]], statistics: DocumentStatistics, notes: Notes
) -> Iterator[BlockCandidate]:
    """The first text block of each of `boxes` stands for the whole box, which is a flow of its own."""
    running = [
        text_block for text_block in text_blocks if text_block.kind == Kind.TEXT and text_block.group not in boxes
    ]
    formulas = displays([line for text_block in running if text_block.role != "code" for line in text_block.lines])
    current: BlockCandidate | None = None
    waiting: list[BlockCandidate] = []
    interrupted = False
    for text_block in text_blocks:
        if text_block.group and text_block.group in boxes:
            waiting += _flow(boxes[text_block.group], {}, statistics, notes)
            interrupted = True
            continue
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
                doubt = doubt_of_break(current.lines, line) if current and current.role in TEXT_ROLES else 0.0
                if current:
                    yield current
                yield from waiting
                waiting = []
                current = BlockCandidate(_role(line, statistics, formulas), [line], text_block, doubt=doubt)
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
    stated = line.text_block.role
    if stated == "item":
        if line is not line.text_block.lines[0] and not line.marker:
            return "paragraph"  # a further one of the item
        line.marker = line.marker or Marker("", 0, "unmarked")
    if stated not in (None, "paragraph"):
        return str(stated)
    if _is_code(line, statistics) and not (is_numeric(line.text) or LINK.fullmatch(line.text)):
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
        return _is_code(line, statistics) and continues_listing(last, line)
    if line.text_block.role == "code":
        return False
    if formulas and (line in formulas or last in formulas):
        return formulas.get(line) is formulas.get(last)
    if _is_code(line, statistics) and (is_finished(last) or had_room(last, line)) and not _is_tail(last, line):
        return False
    return not (_is_next_term(last, line) or ends_before(line, candidate.lines, statistics, interrupted))


def _is_code(line: StyledLine, statistics: DocumentStatistics) -> bool:
    """Forms are filled in with a typewriter's font, and addresses are set in one."""
    if line.text_block.role:
        return line.text_block.role == "code"
    if line.code is None:
        return line.text_block.set_off and line.font_style in statistics.listing_styles
    if statistics.typewritten or line.text_block.in_form or MAIL_ADDRESSES.fullmatch(line.text):
        return False
    return not is_address(line.text_block.lines)


def _is_next_term(last: StyledLine, line: StyledLine) -> bool:
    """A monospaced line that steps out from indented text, to where the one that opens their text block stands."""
    first = line.text_block.lines[0]
    if line.code is None or first.code is None or last.code or last.text_block is not line.text_block:
        return False
    return abs(line.x0 - first.x0) < 1 and last.x0 - line.x0 > line.font_style.size


def _is_tail(last: StyledLine, line: StyledLine) -> bool:
    """Whether a monospaced line is only the end of a sentence, such as a file name."""
    outdented = line.x0 < last.text_block.extent.x0 + 1 < last.x0 - line.font_style.size and had_room(last, line)
    return line.text_block is last.text_block and reads_on(last, line) and not outdented
