"""Makes regions of the lines that are neither furniture nor in a table."""

from ..furniture.stamps import take_sideways_text
from ..lines.markers import join_bare_markers
from ..sheet import Sheet
from .captions import mark_captions
from .column_overlaps import confine_to_one_column
from .figures import take_figures
from .footnotes import mark_footnotes
from .inline_fragments import with_inline_fragments
from .side_headings import mark_side_headings
from .text_blocks import text_regions


def take_regions(sheet: Sheet) -> None:
    take_figures(sheet)
    take_sideways_text(sheet)
    join_bare_markers(sheet)
    sheet.layout.regions += with_inline_fragments(text_regions(sheet.ruled_text_blocks))
    mark_captions(sheet.layout)
    mark_footnotes(sheet)
    mark_side_headings(sheet)
    confine_to_one_column(sheet.layout)
