"""The stages in order: read, lay out, order, structure."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import PurePath

from ..core.conversion import Conversion
from ..core.corrections import Correction
from ..core.document import Document
from ..core.errors import UsageError
from ..core.files.dialects import dialect_of
from ..core.files.input import Input
from ..core.files.stored import is_stored
from ..core.layout import PageLayout
from ..core.options import Options, page_numbers
from ..core.source import OutlineEntry, Source
from ..layout import CONTEXT_PAGES, Margins, Sheet, follow_tags, margins_of, set_aside, sheet_of
from ..read import HEADER_REACH, open_pdf, painter
from ..read.stored import read_stored
from ..structure import build_body, title_of
from .arrange import arrange
from .corrections import beyond_the_end, corrections_in, with_own_corrections
from .doubt import rate_pages
from .pages import page_of, trace_of


def run(file: Input, options: Options) -> Conversion:
    options, warnings = with_own_corrections(file, options)
    conversion = _run(file, options)
    conversion.document.warnings += warnings
    return conversion


def _run(file: Input, options: Options) -> Conversion:
    if is_stored(file):
        return _run_stored(file, options)
    if dialect_of(file):
        return _run_segmented(file, options)
    with closing(open_pdf(file, options)) as source:
        numbers = page_numbers(options.pages, source.page_count, file.name)
        return assemble(file, source, lay_out(source, numbers, options), options)


def is_pdf(file: Input) -> bool:
    """Whether `lay_out` and `assemble` may stand in for `run`."""
    return b"%PDF-" in file.read(HEADER_REACH) and not is_stored(file) and not dialect_of(file)


def lay_out(source: Source, numbers: Sequence[int], options: Options) -> Iterator[PageLayout]:
    """Ordered pages. Furniture is told from the pages around, so a page comes out the same in any selection."""
    sheets: dict[int, Sheet] = {}
    margins: dict[int, Margins] = {}
    corrections = corrections_in(options)
    for number in numbers:
        around = range(max(1, number - CONTEXT_PAGES), min(source.page_count, number + CONTEXT_PAGES) + 1)
        for other in around:
            if other not in margins:
                sheets[other] = sheet_of(page := source.page(other), options.direction)
                if options.tags == "auto":
                    sheets[other].tags = page.tags
                sheets[other].corrections = [correction for correction in corrections if correction.place.page == other]
                margins[other] = margins_of(sheets[other])
        margins = {other: margins[other] for other in around}
        layout = arrange(set_aside(sheets[number], list(margins.values())), options)
        follow_tags(sheets[number], reorder=options.method == "xycut")  # another method is chosen for its own order
        yield layout
        sheets = {other: sheet for other, sheet in sheets.items() if other > number}


def assemble(file: Input, source: Source, layouts: Iterable[PageLayout], options: Options) -> Conversion:
    corrections = corrections_in(options)
    conversion = _structured(file, layouts, source.outline(), options, corrections)
    document, stated = conversion.document, source.metadata()
    document.metadata = replace(stated, title=stated.title or document.metadata.title)
    document.warnings = [*source.warnings(), *beyond_the_end(corrections, source.page_count)]
    conversion.paint, conversion.pdf, conversion.corrections = painter(file, options), file, corrections
    rate_pages(conversion, corrections)
    return conversion


def _run_stored(file: Input, options: Options) -> Conversion:
    """Our own XML or JSON has been through every stage."""
    if options.pages is not None:
        raise UsageError(f"{file.name}: a stored result is converted whole: choose the pages when you convert the PDF")
    return Conversion(read_stored(file, checked=True))


def _run_segmented(file: Input, options: Options) -> Conversion:
    """A PAGE, ALTO or hOCR file has its lines and regions already."""
    from ..read.page_formats import read_segmented
    from .zones import bare_body, lay_out_segmented

    segmented = read_segmented(file, options)
    numbers = page_numbers(options.pages, len(segmented.pages), file.name)
    segmented.pages = [segmented.pages[number - 1] for number in numbers]
    conversion = _structured(file, (lay_out_segmented(page, options) for page in segmented.pages), [], options)
    if not segmented.has_text:
        conversion.document.body = bare_body(segmented.pages)
    conversion.document.warnings, conversion.segmented = segmented.warnings, segmented
    rate_pages(conversion, ())
    return conversion


def _structured(
    file: Input,
    layouts: Iterable[PageLayout],
    outline: list[OutlineEntry],
    options: Options,
    corrections: Sequence[Correction] = (),
) -> Conversion:
    """Each layout is let go once it has passed, so a long document takes little memory."""
    conversion = Conversion(Document(PurePath(file.name).name, options.method, [], []))

    def noted(layout: PageLayout) -> PageLayout:
        conversion.document.pages.append(page_of(layout))
        conversion.traces[layout.number] = trace_of(layout)
        return layout

    conversion.document.body = build_body(map(noted, layouts), outline, corrections, conversion.document.pages)
    conversion.document.metadata.title = title_of(conversion.document.body)
    return conversion
