"""An Excel workbook, with a sheet for each table. Every cell is text, so nothing is computed or reinterpreted."""

from collections.abc import Iterator
from datetime import datetime
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook  # type: ignore[import-untyped]

from ...core.conversion import Conversion
from ...core.document import Table
from ...core.errors import LimitError
from .. import WriteOptions
from ..escaping import inert
from .grid import head_and_body, regular_rows, width_of
from .values import value_of

FIRST_ROW = 3  # from 0: under the caption, the page and an empty row
NARROWEST, WIDEST = 8, 60  # characters in a column; longer text wraps
CREATED = datetime(1980, 1, 1)  # not the time of the run, so that the same input gives the same bytes

Sheet = Any  # XlsxWriter ships no types
Style = Any


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    document, file = conversion.document, BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": inert(document.metadata.title or ""), "created": CREATED})
        cell = {"num_format": "@", "text_wrap": True, "valign": "top", "border": 1, "border_color": "#BFBFBF"}
        styles = {
            "caption": book.add_format({"num_format": "@", "bold": True}),
            "head": book.add_format(cell | {"bold": True, "bg_color": "#F2F2F2"}),
            "body": book.add_format(cell),
        }
        for number, table in enumerate(document.tables(), 1):
            try:
                _fill(book.add_worksheet(f"Table {number}"), table, styles)
            except OverflowError as error:
                raise LimitError(f"{document.source}: table {number} is too large for Excel: use -f csv") from error
        if not book.worksheets():
            book.add_worksheet("No table").write_string(0, 0, "The document has no table.")
    yield file.getvalue()


def _fill(sheet: Sheet, table: Table, styles: dict[str, Style]) -> None:
    rows = regular_rows(table)
    if table.caption:
        _put(sheet, 0, 0, value_of(table.caption), styles["caption"])
    if pages := sorted({cell.page for row in table.rows for cell in row.cells}):
        sheet.write_string(1, 0, f"Pages {pages[0]}–{pages[-1]}" if len(pages) > 1 else f"Page {pages[0]}")
    widths = [NARROWEST] * width_of(rows)
    for top, row in enumerate(rows, FIRST_ROW):
        style = styles["head" if row.header else "body"]
        for cell in row.cells:
            value, left = value_of(cell), cell.column
            if cell.rowspan * cell.colspan > 1:
                sheet.merge_range(top, left, top + cell.rowspan - 1, left + cell.colspan - 1, "", style)
            _put(sheet, top, left, value, style)
            if cell.colspan == 1:
                widths[left] = max(widths[left], *(len(line) + 2 for line in value.split("\n")))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, WIDEST))
    if head := head_and_body(rows)[0]:
        sheet.freeze_panes(FIRST_ROW + len(head), 0)
        sheet.repeat_rows(FIRST_ROW, FIRST_ROW + len(head) - 1)


def _put(sheet: Sheet, row: int, column: int, value: str, style: Style) -> None:
    if not value:
        failed = sheet.write_blank(row, column, None, style)
    elif value.startswith("<r>") and value.endswith("</r>"):  # XlsxWriter would take it for its own markup
        failed = sheet.write_rich_string(row, column, value[:1], value[1:2], value[2:], style)
    else:
        failed = sheet.write_string(row, column, value, style)
    if failed:  # it would cut the text short, or leave the cell out
        raise OverflowError
