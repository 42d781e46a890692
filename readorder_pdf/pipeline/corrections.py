"""Finds a PDF's corrections among those that the options name."""

from dataclasses import replace

from ..core.corrections import Correction
from ..core.files.input import Input
from ..core.options import Options


def with_own_corrections(file: Input, options: Options) -> tuple[Options, tuple[str, ...]]:
    """Options that hold the content of this PDF's own file, or none; and the warnings about that choice."""
    if options.corrections is None:
        return options, ()
    from ..read.corrections.shelf import Shelf

    match = Shelf(options.corrections).match(file)
    return replace(options, corrections=match.content), match.warnings


def corrections_in(options: Options) -> list[Correction]:
    """The options are those that `with_own_corrections`, or the plan of a batch, has given."""
    if not isinstance(options.corrections, bytes):
        return []
    from ..read.corrections.parsing import read_corrections

    return read_corrections(Input("<corrections>", options.corrections)).corrections


def beyond_the_end(corrections: list[Correction], page_count: int) -> list[str]:
    pages = {place.page for correction in corrections for place in (correction.place, correction.other) if place}
    return [
        f"the corrections of page {page} are left out: the last page is {page_count}"
        for page in sorted(pages)
        if page > page_count
    ]
