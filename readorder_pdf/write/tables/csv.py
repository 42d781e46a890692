"""CSV as in RFC 4180, a file for each table."""

import csv
import io
import re
from collections.abc import Iterator

from ...core.conversion import Conversion
from ...core.document import Table
from .. import WriteOptions
from .grid import regular_rows, width_of
from .values import value_of

_OPENS_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
# A signed number or a dash: it names no cell and no function, and holds no operator.
_HARMLESS = re.compile(r"[-+] ?[$€£¥]?[.,]?\d[\d.,'’ ]*(?:[eE][-+]?\d+)? ?[%$€£¥]?|-+|\+")


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    for table in conversion.document.tables():
        yield _csv(table).encode("utf-8-sig")  # without the byte order mark, Excel takes it for a local code page


def _csv(table: Table) -> str:
    file, rows = io.StringIO(), regular_rows(table)
    writer = csv.writer(file)
    for row in rows:
        values = [""] * width_of(rows)
        for cell in row.cells:
            values[cell.column] = _never_a_formula(value_of(cell))
        writer.writerow(values)
    return file.getvalue()


def _never_a_formula(value: str) -> str:
    return "'" + value if value.startswith(_OPENS_FORMULA) and not _HARMLESS.fullmatch(value) else value
