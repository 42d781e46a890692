"""The diff command."""

from pathlib import Path, PurePath
from typing import Annotated

import typer

from ..core.errors import UsageError
from ..core.options import Options
from ..write import FORMATS
from . import flags
from .messages import complain, printable, warn
from .options import with_options


@with_options()
def diff(
    pdf: Annotated[str, typer.Argument(metavar="PDF", help="The PDF, or - for standard input.")],
    reference: Annotated[str, typer.Argument(metavar="REFERENCE", help="A .docx, or the text that Word saves.")],
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="REPORT.html", help="Also write a page that shows the faults."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    fail_under: Annotated[
        float, typer.Option(min=0, max=100, metavar="PERCENT", help="Exit with 1 when fewer lines are in order.")
    ] = 0,
    *,
    options: Options,
    verbose: flags.Verbose = False,
) -> None:
    """Compare a PDF's reading order with Word's own text."""
    from .. import pipeline
    from ..batch.outcome import findings_of
    from ..batch.plan import input_named
    from ..diff import report
    from ..diff.compare import compare_document
    from ..diff.reference import check_reference, read_reference

    if pdf == reference == "-":
        raise UsageError("only one of the PDF and the reference can come from standard input")
    if output:
        _check_report(output, [pdf, reference])
    file, word = input_named(pdf), input_named(reference)
    check_reference(word)
    conversion = pipeline.run(file, options)
    document = conversion.document
    expected = "\n".join(block.text for block in document.blocks())
    paragraphs = read_reference(word, encoding=options.encoding, limits=options.limits, expected=expected)
    warn(file.name, findings_of(document).warnings)
    if paragraphs.warning:
        complain(f"{word.name}: {paragraphs.warning}")
    result = compare_document(document, paragraphs, partial=options.pages is not None)
    if output:
        from ..batch.output import write_whole
        from ..write.html import review_page

        write_whole([(output, review_page(conversion, result, PurePath(word.name).name))])
    print(report.as_json(result) if as_json else "\n".join(map(printable, report.text_rows(result))))
    if result.percent < fail_under:
        raise typer.Exit(1)


def _check_report(output: Path, inputs: list[str]) -> None:
    from ..batch.overwrite_guard import Places, check_folder

    if output.suffix.lower() not in FORMATS["html"].endings:
        raise UsageError(f"{output}: the report is a web page: give a name that ends in .html")
    places = Places()
    for name in inputs:
        places.protect(Path(name))
    places.claim(output, inputs[0])
    check_folder(output.parent)
