"""What a run has to say about each file."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from ..core.document import DOUBTFUL, Document, Mark
from ..core.errors import ReadOrderError

_PARTICULARS = re.compile(r" \(.*\)")  # such as the names of fonts, which differ from page to page
_NO_WARNING = Mark("ocr", "the text was read by OCR")  # as the user asked


class Notice(NamedTuple):
    """A warning about the whole file, or about all its pages that are marked for one cause."""

    kind: str
    message: str
    pages: list[int]


class Doubt(NamedTuple):
    page: int
    doubt: float
    reasons: list[str]


class Findings(NamedTuple):
    pages: int = 0
    warnings: Sequence[Notice] = ()
    doubts: Sequence[Doubt] = ()


class Outcome(NamedTuple):
    name: str
    status: Literal["converted", "failed", "skipped"]
    outputs: Sequence[Path] = ()
    findings: Findings = Findings()
    seconds: float = 0.0
    error: ReadOrderError | None = None
    library_logs: Sequence[str] = ()
    numbered: Sequence[Path] = ()  # the outputs that take the place of one name, for each page or table


def findings_of(document: Document) -> Findings:
    marked: dict[tuple[str, str], Notice] = {}
    for page in document.pages:
        for mark in page.marks:
            if mark == _NO_WARNING:
                continue
            cause = mark.kind, _PARTICULARS.sub("", mark.message)
            numbers = marked.setdefault(cause, Notice(mark.kind, mark.message, [])).pages
            if page.number not in numbers[-1:]:
                numbers.append(page.number)
    return Findings(
        len(document.pages),
        [*(Notice("file", message, []) for message in document.warnings), *marked.values()],
        [Doubt(page.number, page.doubt, page.doubt_reasons) for page in document.pages if page.doubt >= DOUBTFUL],
    )
