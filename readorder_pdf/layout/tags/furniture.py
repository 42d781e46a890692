"""Mends the choice of furniture. Running heads are often tagged as text, so a tag alone brings no line back."""

from collections import Counter
from operator import attrgetter

from ...core.layout import FurnitureLine
from ...core.tags import PageTags, Tag, TreePath, tags_of_lines
from ..sheet import Sheet

MARGIN = 0.1  # of the page's height, at its head and foot


def return_tagged_text(sheet: Sheet, tags: PageTags) -> None:
    """Give back to the body what was taken from one of its paragraphs, lists or tables."""
    layout = sheet.layout
    in_margins = [item for item in layout.furniture if item.role in ("header", "footer", "page-number")]
    wholes = {_whole(line.tag) for line in sheet.lines if line.tag}
    found = tags_of_lines([item.line for item in in_margins], tags, layout.frame)
    cells = {tag.cell for tag in [*found, *(line.tag for line in sheet.lines)] if tag and tag.cell}
    widths = Counter((cell.table, cell.row) for cell in cells)
    returned = []
    for item, tag in zip(in_margins, found, strict=True):
        if not tag or not tag.element or _whole(tag) not in wholes:
            continue
        # A spreadsheet's running head is a row of one cell, and a page's number may end up in its last paragraph.
        if widths[tag.cell.table, tag.cell.row] > 1 if tag.cell else (tag.item or item.role != "page-number"):
            item.line.tag = tag
            returned.append(item)
    if returned:
        layout.furniture = [item for item in layout.furniture if item not in returned]
        sheet.lines = sorted(sheet.lines + [item.line for item in returned], key=attrgetter("baseline", "x0"))
        sheet.changed()


def _whole(tag: Tag) -> TreePath:
    return tag.cell.table if tag.cell else tag.item[:-1] or tag.element


def take_artifacts(sheet: Sheet, tags: PageTags) -> None:
    """Take the small print in the margins that the file calls a header or footer. On page 1 it may be a letterhead."""
    layout, height = sheet.layout, sheet.layout.frame.height
    loose = [
        line
        for line in sheet.lines
        if line.tag is None and line.size <= layout.em and min(line.y1, height - line.y0) < MARGIN * height
    ]
    if not loose or layout.number == 1:
        return
    found = zip(loose, tags_of_lines(loose, tags, layout.frame), strict=True)
    taken = [line for line, tag in found if tag and tag.artifact in ("Header", "Footer")]
    layout.furniture += [FurnitureLine("header" if line.y1 < height / 2 else "footer", line) for line in taken]
    sheet.remove(taken)
