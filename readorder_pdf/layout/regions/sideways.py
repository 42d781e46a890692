"""Text that runs another way than the page's, such as a note up the margin."""

from ...core.geometry import bounding_box, split_at_valleys
from ...core.layout import Kind, Region, Unit
from ...text.captions import opens_caption
from ..furniture.stamps import in_own_order
from ..sheet import Sheet
from .captions import is_beside
from .text_blocks import region_of


def take_sideways_text(sheet: Sheet) -> None:
    """It has no place in the flow, so whatever no figure has taken for a label is set aside.

    The caption of a table or figure that is turned with it stays in the body.
    """
    sideways = [line for line in sheet.lines if line.sideways]
    for turns in sorted({line.runs[0].turns for line in sideways}):
        lines = [line for line in sideways if line.runs[0].turns == turns]
        for group in split_at_valleys(lines, "x" if turns % 2 else "y", 1.5 * lines[0].size):
            region = region_of(Kind.ASIDE, in_own_order(group))
            if opens_caption(region.lines[0].text) and (subject := _subject_of(region, sheet)):
                region.kind = Kind.CAPTION
                pair = [region, subject] if subject.kind == Kind.TABLE else [subject, region]
                sheet.layout.units.append(Unit(pair, bounding_box(pair), ordered=True))
            sheet.layout.regions.append(region)
    sheet.remove(sideways)


def _subject_of(caption: Region, sheet: Sheet) -> Region | None:
    floats = [region for region in sheet.layout.regions if region.kind in (Kind.TABLE, Kind.FIGURE)]
    return next((region for region in floats if is_beside(caption, region, caption.lines[0].size)), None)
