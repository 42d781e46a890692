"""Text that is on the page but not in the flow: running heads, page and line numbers, stamps."""

from collections.abc import Sequence
from statistics import median_low

from ..body_style import SAME_SIZE, body_style
from ..sheet import Sheet
from .line_numbers import take_line_numbers
from .margins import Margins
from .running_heads import take_running_heads
from .stamps import take_thumb_tabs, take_watermarks


def take_furniture(sheet: Sheet, around: Sequence[Margins]) -> None:
    sheet.body = body_style([margins.styles for margins in around], sheet.layout.em)
    take_running_heads(sheet, around)
    take_watermarks(sheet)
    take_thumb_tabs(sheet)
    take_line_numbers(sheet)
    if sheet.lines and all(abs(line.size - sheet.layout.em) > SAME_SIZE * line.size for line in sheet.lines):
        sheet.layout.em = median_low(line.size for line in sheet.lines)  # a slide's footer may outweigh its text
