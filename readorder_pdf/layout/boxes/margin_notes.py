"""Margin notes: small text that stands outside the columns of the body."""

from ...core.geometry import bounding_box, split_at_valleys, x_overlap, y_overlap
from ...core.layout import Kind, Region
from ..body_style import SAME_SIZE
from ..regions.candidates import Candidate, weigh
from ..regions.prose import character_count, word_count
from ..regions.text_blocks import region_of
from ..sheet import Sheet

HEADING_SIZE = 1.1  # times the body's size
WIDEST_MARGIN = 0.62  # of the measure of the text
NOTE_GAP = 2.5  # ems of white between two notes in a margin

WEIGHTS = {
    "prior": -2.5,
    "small": 2.0,
    "narrow": 1.0,
    "headed": -3.0,  # it has headings larger than the body, as the column of a CV has
    "outweighs_body": -3.0,
    "scraps": -3.0,  # numbers, dates and labels, which belong to the lines beside them
}


def may_have_margin(texts: list[Region], body: list[Region]) -> bool:
    """A cheap test that most pages fail: some text lies wholly to one side of the longest block."""
    longest = max(body, key=lambda text: len(text.lines), default=None)
    return longest is not None and any(x_overlap(text, longest) < 0 for text in texts)


def margin_notes(texts: list[Region], body: list[Region], sheet: Sheet) -> list[Candidate]:
    """What stands outside the columns of the body is judged together, side by side, and then parted into notes."""
    longest = max(body, key=lambda text: character_count(text.lines))
    measure, size = longest.x1 - longest.x0, longest.lines[0].size
    columns = bounding_box(text for text in body if text.x1 - text.x0 > WIDEST_MARGIN * measure)
    candidates = []
    for margin in ([text for text in texts if text.x1 < columns.x0], [text for text in texts if text.x0 > columns.x1]):
        notes = [
            note
            for note in split_at_valleys(margin, "y", NOTE_GAP * size)
            if y_overlap(bounding_box(note), columns) > 0
        ]
        side = [text for note in notes for text in note]
        if not (lines := [line for text in side for line in text.lines]):
            continue
        score = weigh(
            WEIGHTS,
            small=character_count([line for line in lines if line.size < (1 - SAME_SIZE) * size])
            / character_count(lines),
            narrow=bounding_box(side).width < WIDEST_MARGIN * measure,
            headed=any(line.size > HEADING_SIZE * size and len(line.text) > 3 for line in lines),
            outweighs_body=2 * character_count(lines) > sum(character_count(text.lines) for text in body),
            scraps=not any(len(text.lines) > 1 and sum(map(word_count, text.lines)) > 4 for text in side)
            or 4 * sum(map(str.isdigit, "".join(line.text for line in lines))) > character_count(lines),
        )
        for note in notes:
            region = region_of(Kind.ASIDE, [line for text in note for line in text.lines])
            candidates.append(Candidate(region, score, encloses=True))
    return candidates
