"""What stands before, after and beside each block of text."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from ...elements import TEXT_ROLES, BlockCandidate, FontStyle, same_size
from ...paragraphs.line_pairs import is_under
from ...statistics import DocumentStatistics, is_finished

TEXT_REACH = 4  # blocks after a heading, among which its text starts
LONGEST_ADDRESS = 6  # lines
SHORTEST_PROSE = 60  # characters; a block with fewer is a label, a name or a value unless it ends a sentence

_LINES_OF_TEXT = (*TEXT_ROLES, "code", "heading")
_OUT_OF_THE_FLOW = ("footnote", "aside")


@dataclass(slots=True)
class Surroundings:
    before: BlockCandidate | None
    after: BlockCandidate | None
    text_style: FontStyle | None  # of the text that it would head, if that is near
    space_above: float | None  # ems of the body over the leading; None at the top of a column
    space_below: float | None
    repeats: int  # blocks of the document that start with the same line
    paragraph_space: float = 0.0  # the document's usual space above a paragraph


def surroundings_of(
    candidates: Sequence[BlockCandidate], statistics: DocumentStatistics
) -> dict[BlockCandidate, Surroundings]:
    """The main flow and each box are looked at by themselves."""
    flows: dict[str | None, list[BlockCandidate]] = {}
    for candidate in candidates:
        flow = flows.setdefault(candidate.group, [])
        if candidate.role not in _OUT_OF_THE_FLOW and not (flow and _is_picture_beside(candidate, flow[-1])):
            flow.append(candidate)
    first_lines = Counter(candidate.lines[0].text for candidate in candidates if candidate.role in TEXT_ROLES)
    found = {}
    for flow in flows.values():
        padded = [None, *flow, None]
        spaces = [_space_between(a, b, statistics) for a, b in pairwise(padded)]
        styles = [_text_style(candidate) for candidate in flow]
        for index, candidate in enumerate(flow):
            if candidate.role in TEXT_ROLES or _is_prominent_code(candidate, statistics.body):
                style = next(filter(None, styles[index + 1 : index + 1 + TEXT_REACH]), None)
                above, below, repeats = spaces[index], spaces[index + 1], first_lines[candidate.lines[0].text]
                found[candidate] = Surroundings(padded[index], padded[index + 2], style, above, below, repeats)
    usual = [
        around.space_above
        for candidate, around in found.items()
        if around.space_above is not None and len(candidate.lines) > 1 and candidate.role == "paragraph"
    ]
    paragraph_space = median(usual) if usual else 0.0
    for around in found.values():
        around.paragraph_space = paragraph_space
    return found


def _is_picture_beside(candidate: BlockCandidate, before: BlockCandidate) -> bool:
    """A logo or a portrait beside the text is not what that text heads."""
    if candidate.role != "figure" or not before.lines or before.text_block.page != candidate.text_block.page:
        return False
    picture, line = candidate.text_block.extent, before.lines[-1]
    return picture.y0 < line.baseline - line.font_style.size < picture.y1 and picture.x0 > line.x1


def _is_prominent_code(candidate: BlockCandidate, body: FontStyle) -> bool:
    """Manuals head their entries with names in a monospaced font, which is then bold or large."""
    if candidate.role != "code" or len(candidate.lines) > 1:
        return False
    font_style = candidate.lines[0].font_style
    return font_style.bold or (font_style.size > body.size and not same_size(font_style, body))


def is_prose(candidate: BlockCandidate) -> bool:
    """Whether it is text that may stand under a heading: sentences or a bulleted item."""
    if candidate.role not in TEXT_ROLES:
        return False
    lines, marker = candidate.lines, candidate.lines[0].marker
    if len(lines) > LONGEST_ADDRESS or (candidate.role == "item" and marker and not marker.places):
        return True
    length = sum([len(line.text) for line in lines])
    return length > 2 * SHORTEST_PROSE or (is_finished(lines[-1]) and 2 * length > SHORTEST_PROSE)


def is_signature(candidate: BlockCandidate) -> bool:
    """Whether it has a monospaced name and arguments in brackets."""
    first = candidate.lines[0]
    return any(span.monospace for span in first.spans[:2]) and "(" in first.text and ")" in candidate.lines[-1].text


def are_level(a: BlockCandidate, b: BlockCandidate) -> bool:
    if not a.lines or not b.lines or a.text_block.page != b.text_block.page:
        return False
    return abs(a.lines[0].baseline - b.lines[0].baseline) < a.lines[0].font_style.size / 2


def _text_style(candidate: BlockCandidate) -> FontStyle | None:
    if candidate.role == "table":
        cells = reversed(candidate.text_block.cells)
        return next((cell.text_block.lines[0].font_style for cell in cells if cell.text_block.lines), None)
    return (
        candidate.lines[len(candidate.lines) // 2].font_style
        if is_prose(candidate) or candidate.role == "code"
        else None
    )


def _space_between(a: BlockCandidate | None, b: BlockCandidate | None, statistics: DocumentStatistics) -> float | None:
    if a is None or b is None or a.role not in _LINES_OF_TEXT or b.role not in _LINES_OF_TEXT:
        return None
    last, line = a.lines[-1], b.lines[0]
    if not is_under(last, line):
        return None
    leading = statistics.leading(min(last.font_style.size, line.font_style.size))
    taller = max(0.0, line.font_style.size - last.font_style.size)
    return (line.baseline - last.baseline - leading - taller) / statistics.body.size
