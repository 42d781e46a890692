"""The corrections that overrule this stage: where there is a table, where there is none, and what is no furniture."""

from ..core.corrections import Correction
from ..core.geometry import holds_centre
from ..core.layout import Kind, Region, TextLine
from .sheet import Sheet
from .tables import take_tables


def take_corrected_tables(sheet: Sheet) -> None:
    """Take the page's tables, as far as its corrections allow. One that has no effect leaves a mark."""
    layout, corrections = sheet.layout, sheet.corrections
    for correction in corrections:
        if correction.kind == "no-furniture":
            _return_furniture(sheet, correction)
    stated = _standing([correction for correction in corrections if correction.kind in ("table", "no-table")])
    for table in {table: None for correction in stated for table in _tables_in(sheet, correction)}:
        layout.regions.remove(table)  # the tags gave it
        _return_lines(sheet, table.lines)
    tables, no_tables = (
        [
            layout.frame.from_page(box)
            for correction in stated
            if correction.kind == kind
            for box in correction.place.boxes
        ]
        for kind in ("table", "no-table")
    )
    take_tables(sheet, tables, no_tables)
    for correction in stated:
        if correction.kind == "table" and not _tables_in(sheet, correction):
            layout.marks.append(correction.misfit("no rows and columns of text are found there"))


def _standing(stated: list[Correction]) -> list[Correction]:
    """A later correction of the same table replaces an earlier one."""

    def replaces(later: Correction, earlier: Correction) -> bool:
        overlap = later.place.holds(earlier.place.boxes[0]) or earlier.place.holds(later.place.boxes[0])
        return overlap and earlier.kind == "table"

    return [own for index, own in enumerate(stated, 1) if not any(replaces(later, own) for later in stated[index:])]


def _tables_in(sheet: Sheet, correction: Correction) -> list[Region]:
    boxes = [sheet.layout.frame.from_page(box) for box in correction.place.boxes]
    tables = [region for region in sheet.layout.regions if region.kind == Kind.TABLE]
    return [table for table in tables if any(holds_centre(box, line) for box in boxes for line in table.lines)]


def _return_furniture(sheet: Sheet, correction: Correction) -> None:
    layout = sheet.layout

    def is_named(line: TextLine) -> bool:
        return correction.place.holds(layout.frame.to_page(line))

    _return_lines(sheet, [item.line for item in layout.furniture if is_named(item.line)])
    layout.furniture = [item for item in layout.furniture if not is_named(item.line)]
    if not any(map(is_named, [*sheet.lines, *(line for region in layout.regions for line in region.lines)])):
        layout.marks.append(correction.misfit("there is no text there"))


def _return_lines(sheet: Sheet, lines: list[TextLine]) -> None:
    sheet.lines = sorted([*sheet.lines, *lines], key=lambda line: line.baseline)
    sheet.changed()
