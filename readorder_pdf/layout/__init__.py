"""The layout stage: clean the text, form lines, and set aside all that is not running text."""

from collections.abc import Sequence

from ..core.layout import PageLayout
from .corrections import take_corrected_tables
from .drawing_order import with_drawing_order
from .furniture import take_furniture
from .furniture.margins import Margins, margins_of
from .furniture.running_heads import CONTEXT_PAGES
from .lines.drawn_bullets import add_drawn_bullets
from .lines.justified import join_justified_lines
from .lines.leaders import join_leaders
from .lines.markers import join_bullets, join_drop_caps
from .page_lines import sheet_of
from .regions.finding import take_regions
from .regions.prose import is_prose
from .sheet import Sheet
from .tags import follow_tags, weigh_tags

__all__ = [
    "CONTEXT_PAGES",
    "Margins",
    "Sheet",
    "follow_tags",
    "is_prose",
    "margins_of",
    "prepare_lines",
    "set_aside",
    "sheet_of",
    "with_drawing_order",
]


def set_aside(sheet: Sheet, around: Sequence[Margins]) -> PageLayout:
    """Turn a page's lines into furniture and unordered regions. The surer a step, the earlier it comes."""
    prepare_lines(sheet, around)
    weigh_tags(sheet)
    take_corrected_tables(sheet)
    take_regions(sheet)
    return sheet.layout


def prepare_lines(sheet: Sheet, around: Sequence[Margins]) -> None:
    """Leave the lines of the body as the table model sees them, in training too."""
    take_furniture(sheet, around)
    join_drop_caps(sheet)
    join_leaders(sheet)
    join_bullets(sheet)
    add_drawn_bullets(sheet)
    join_justified_lines(sheet)
