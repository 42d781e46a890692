"""The choices that a caller can make."""

import os
import re
from dataclasses import dataclass, field
from typing import Literal, get_args

from .errors import UsageError
from .limits import Limits

Backend = Literal["pymupdf", "pdfminer"]
Method = Literal["xycut", "classic", "plain", "allen", "argumentation", "learned"]
Direction = Literal["auto", "ltr", "rtl", "vertical"]
Rule = Literal["general", "column-wise", "row-wise"]
Semantics = Literal["preferred", "stable", "complete", "grounded"]
Decoder = Literal["fdtd", "greedy", "branch-and-bound", "brute-force"]
Tags = Literal["auto", "ignore"]
OcrEngine = Literal["auto", "tesseract", "rapidocr"]
_CHOICES = {
    "backend": Backend,
    "method": Method,
    "direction": Direction,
    "rule": Rule,
    "semantics": Semantics,
    "decoder": Decoder,
    "tags": Tags,
    "ocr_engine": OcrEngine,
}

_PAGE_RANGE = re.compile(r"\s*([0-9]{1,9})\s*(-\s*([0-9]{1,9})?)?\s*")


@dataclass(frozen=True, kw_only=True)
class Options:
    """How to convert. Each field is the command line's flag of the same name."""

    pages: str | None = None  # such as "1-3,7,10-"
    backend: Backend = "pymupdf"
    method: Method = "xycut"
    direction: Direction = "auto"
    password: str | None = field(default=None, repr=False)
    ocr: bool = False
    ocr_language: str = "eng"
    encoding: str | None = None  # of a text or layout file that does not state its own
    limits: Limits = field(default_factory=Limits)
    rule: Rule = "column-wise"  # for allen
    thickness: float | None = None  # for allen, in line heights; None takes the method's own
    semantics: Semantics = "preferred"  # for argumentation
    model: str | os.PathLike[str] | bytes | None = field(default=None, repr=False)  # for learned: a path or content
    decoder: Decoder = "branch-and-bound"  # for learned
    tags: Tags = "auto"
    ocr_engine: OcrEngine = "auto"
    corrections: str | os.PathLike[str] | bytes | None = field(default=None, repr=False)  # a file, a folder or content

    def __post_init__(self) -> None:
        for name, kind in _CHOICES.items():
            if getattr(self, name) not in get_args(kind):
                raise UsageError(f"unknown {name} {getattr(self, name)!r}: choose {', '.join(get_args(kind))}")
        if self.thickness is not None and not 0 <= self.thickness < float("inf"):
            raise UsageError(f"the thickness must be 0 or more, not {self.thickness!r}")


def page_numbers(pages: str | None, page_count: int, name: str) -> list[int]:
    """The pages that a range such as "1-3,7,10-" names, ascending and each once."""
    if pages is None:
        return list(range(1, page_count + 1))
    numbers: set[int] = set()
    for part in pages.split(","):
        match = _PAGE_RANGE.fullmatch(part)
        if not match:
            raise UsageError(f"{name}: bad page range {pages!r}: write it like 1-3,7")
        first = int(match[1])
        last = int(match[3]) if match[3] else max(first, page_count) if match[2] else first
        if not 1 <= first <= last:
            raise UsageError(f"{name}: bad page range {pages!r}: pages count upwards from 1")
        if last > page_count:
            raise UsageError(f"{name}: bad page range {pages!r}: the last page is {page_count}")
        numbers.update(range(first, last + 1))
    return sorted(numbers)
