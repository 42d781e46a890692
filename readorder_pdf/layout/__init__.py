"""The layout stage: clean the text, form lines, and set aside all that is not running text."""

from collections.abc import Sequence

from ..core.layout import PageLayout
from .drawing_order import with_drawing_order
from .furniture.line_numbers import take_line_numbers
from .furniture.margins import Margins, margins_of
from .furniture.running_heads import CONTEXT_PAGES, take_running_heads
from .furniture.stamps import take_sideways_text, take_watermarks
from .lines.justified import join_justified_lines
from .lines.leaders import join_leaders
from .lines.markers import add_drawn_bullets, join_bare_markers, join_bullets, join_clause_numbers, join_drop_caps
from .regions.captions import mark_captions
from .regions.column_overlaps import confine_to_one_column
from .regions.figures import take_figures
from .regions.footnotes import mark_footnotes
from .regions.inline_fragments import with_inline_fragments
from .regions.prose import is_prose
from .regions.side_headings import mark_side_headings
from .regions.text_blocks import text_regions
from .sheet import Sheet, sheet_of
from .tables import take_aligned_tables, take_centred_tables, take_ruled_tables

__all__ = ["CONTEXT_PAGES", "Margins", "Sheet", "is_prose", "margins_of", "set_aside", "sheet_of", "with_drawing_order"]


def set_aside(sheet: Sheet, around: Sequence[Margins]) -> PageLayout:
    """Turn a page's lines into furniture and unordered regions. The surer a step, the earlier it comes."""
    take_running_heads(sheet, around)
    take_watermarks(sheet)
    take_line_numbers(sheet)
    join_drop_caps(sheet)
    join_leaders(sheet)
    join_bullets(sheet)
    add_drawn_bullets(sheet)
    take_ruled_tables(sheet)
    join_clause_numbers(sheet)
    join_justified_lines(sheet)
    take_figures(sheet)
    take_sideways_text(sheet)
    take_centred_tables(sheet)
    take_aligned_tables(sheet)
    join_bare_markers(sheet)
    sheet.layout.regions += with_inline_fragments(text_regions(sheet.ruled_text_blocks))
    mark_captions(sheet.layout)
    mark_footnotes(sheet)
    mark_side_headings(sheet)
    confine_to_one_column(sheet.layout)
    return sheet.layout
