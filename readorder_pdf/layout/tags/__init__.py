"""The tags of a PDF as evidence. They are used where they agree with the page; docs/tags.md has the rules."""

from ...core.tags import IGNORED, USED
from ..sheet import Sheet
from .agreement import agrees_with_page
from .alternative_text import describe_figures
from .furniture import return_tagged_text, take_artifacts
from .line_tags import tag_lines
from .tables import take_tagged_tables
from .tree_order import in_tree_order


def weigh_tags(sheet: Sheet) -> None:
    """Decide whether the page's tags are used, and if so mend the furniture and take the tables that they give."""
    tags = sheet.tags()
    if not (tags.figures or any(piece.order for piece in tags.pieces)):
        return
    layout = sheet.layout
    tag_lines(sheet.lines, tags, layout.frame)
    if agrees_with_page(sheet.lines):
        layout.tags = USED
        return_tagged_text(sheet, tags)
        take_artifacts(sheet, tags)
        take_tagged_tables(sheet, tags)
    else:
        layout.tags = IGNORED
        for line in sheet.lines:
            line.tag = None


def follow_tags(sheet: Sheet, reorder: bool) -> None:
    """Give an ordered page its figures' alternative text, and the tags' order."""
    layout, tags = sheet.layout, sheet.tags()
    if layout.tags != USED:
        return
    # Lines have been joined and remade since they were tagged.
    tag_lines([line for region in layout.regions for line in region.lines if line.tag is None], tags, layout.frame)
    describe_figures(layout, tags.figures)
    if reorder:
        layout.regions = in_tree_order(layout.regions)
