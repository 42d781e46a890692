"""Text that runs another way than the page's, such as a note up the margin."""

from ...core.geometry import split_at_valleys
from ...core.layout import Kind
from ..furniture.stamps import in_own_order
from ..sheet import Sheet
from .text_blocks import region_of


def take_sideways_text(sheet: Sheet) -> None:
    """It has no place in the flow, so whatever no figure has taken for a label is set aside."""
    sideways = [line for line in sheet.lines if line.sideways]
    for turns in sorted({line.runs[0].turns for line in sideways}):
        lines = [line for line in sideways if line.runs[0].turns == turns]
        for group in split_at_valleys(lines, "x" if turns % 2 else "y", 1.5 * lines[0].size):
            sheet.layout.regions.append(region_of(Kind.ASIDE, in_own_order(group)))
    sheet.remove(sideways)
