"""Makes regions of the lines that are neither furniture nor in a table: finders propose, and one step chooses."""

from itertools import groupby

from ...core.geometry import area
from ...core.layout import Region, TextLine
from ..boxes.forms import mark_form_labels
from ..boxes.frames import TextFrame, text_frames
from ..boxes.insets import ruled_insets
from ..boxes.sidebars import find_sidebars
from ..boxes.units import gather_frames, gather_sidebars
from ..figures.finding import find_figures
from ..lines.markers import join_bare_markers, join_clause_numbers
from ..maths.fractions import join_fractions
from ..maths.scraps import join_scraps
from ..rows.contents import find_contents
from ..rows.entries import Entries, find_entries
from ..rows.labels import join_section_labels, join_separators
from ..rows.units import gather_entries, parted_at_entries
from ..sheet import Sheet
from .candidates import Candidate, choose, note_doubt
from .captions import find_captions
from .column_overlaps import confine_to_one_column
from .footnotes import find_footnotes
from .inline_fragments import with_inline_fragments
from .listings import find_listings
from .sideways import take_sideways_text
from .text_blocks import text_regions


def take_regions(sheet: Sheet) -> None:
    layout = sheet.layout
    join_fractions(sheet)
    join_scraps(sheet)
    join_clause_numbers(sheet)
    frames = text_frames(sheet)
    frames += [inset for inset in ruled_insets(sheet) if all(inset.lines != frame.lines for frame in frames)]
    frames.sort(key=lambda frame: area(frame.box))
    chosen = choose(_candidates(sheet, frames), sheet)
    taken = [candidate.region for candidate in chosen if not candidate.encloses]
    layout.regions += taken
    sheet.remove(line for region in taken for line in region.lines)
    take_sideways_text(sheet)
    join_bare_markers(sheet)
    join_section_labels(sheet)
    join_separators(sheet)
    entries = _chosen_entries(sheet)
    layout.regions += _plain_text(sheet, frames, entries)
    gather_entries(entries, layout)
    mark_form_labels(layout)
    gather_frames(frames, layout)
    gather_sidebars([candidate.region for candidate in chosen if candidate.encloses], frames, layout)
    confine_to_one_column(layout)


def _candidates(sheet: Sheet, frames: list[TextFrame]) -> list[Candidate]:
    figures = find_figures(sheet)
    floats = [*sheet.layout.regions, *(figure.region for figure in figures if figure.score > 0)]
    return [
        *figures,
        *find_listings(sheet),
        *find_contents(sheet),
        *find_captions(sheet, floats),
        *find_footnotes(sheet, floats),
        *find_sidebars(sheet, frames),
    ]


def _chosen_entries(sheet: Sheet) -> list[Entries]:
    """Entries are plain text too, so their only rival is reading it down the columns."""
    found = list(find_entries(sheet))
    for entries in found:
        note_doubt((line for row in entries.rows for line in row), entries.score, sheet)
    return [entries for entries in found if entries.score > 0]


def _plain_text(sheet: Sheet, frames: list[TextFrame], entries: list[Entries]) -> list[Region]:
    """Text blocks, parted at the edges of frames and where entries start."""
    text_blocks = parted_at_entries(sheet.ruled_text_blocks, entries) if entries else sheet.ruled_text_blocks
    if frames:
        homes: dict[TextLine, int] = {line: -place for place, frame in enumerate(frames[::-1]) for line in frame.lines}
        text_blocks = [list(part) for text_block in text_blocks for _, part in groupby(text_block, key=homes.get)]
    regions = with_inline_fragments(text_regions(text_blocks))
    for region in regions if sheet.doubts else ():
        region.doubt = max([sheet.doubts.get(line, 0.0) for line in region.lines])
    return regions
