"""The convert command."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from ..core.chunk import CHUNK_SIZE
from ..core.options import Options
from ..write import FORMATS, SHORT_NAMES, WriteOptions, format_named
from . import flags
from .messages import complain
from .options import with_options

EXAMPLES = [
    "report.pdf -o report.md",
    "paper.pdf -f jats -o paper.xml --images figures",
    "accounts.pdf -o tables.xlsx --pages 4-9",
    "library -f chunks -o passages --skip-existing",
    "letter.jpg --ocr -o letter.md",
    "report.pdf --corrections report.corrections.json -o report.xml",
    "stored.xml -o page.xhtml",
]


def _format_line(name: str) -> str:
    form = FORMATS[name]
    names = ", ".join([name, *(short for short, full in SHORT_NAMES.items() if full == name)])
    several = f"; a file for each {form.file_for_each}" if form.file_for_each else ""
    return f"{names:<14}{form.endings[0]:<8}{form.summary}{several}"


SECTIONS = {
    "Formats": [_format_line(name) for name in FORMATS],
    "Examples": [f"readorder-pdf convert {example}" for example in EXAMPLES],
}


@with_options()
def convert(
    inputs: Annotated[
        list[str],
        typer.Argument(
            metavar="INPUT...",
            help="Files, folders, or - for standard input. Pictures need --ocr.",
        ),
    ],
    output: flags.Output = None,
    form: flags.Format = None,
    keep_furniture: flags.KeepFurniture = False,
    images: flags.Images = None,
    page_markers: flags.PageMarkers = False,
    chunk_size: flags.ChunkSize = CHUNK_SIZE,
    *,
    options: Options,
    jobs: flags.Jobs = None,
    timeout: flags.Timeout = None,
    skip_existing: flags.SkipExisting = False,
    report: flags.Report = None,
    scheduler: flags.Scheduler = None,
    verbose: flags.Verbose = False,
) -> None:
    """Convert PDF, PAGE, ALTO and hOCR files, in reading order, or our own XML and JSON to another format."""
    from ..batch.plan import Request, make_plan
    from ..batch.run import Workers, run
    from .progress import follow

    workers, writing = (
        Workers(jobs, timeout, scheduler, verbose),
        WriteOptions(keep_furniture, page_markers, chunk_size),
    )
    ending = Path(output or "").suffix
    chosen = format_named(form) if form else _format_by_ending(ending)
    plan = make_plan(Request(inputs, output, chosen or "xml", options, writing, images, report, skip_existing))
    if ending and not chosen and any(task.output == Path(output or "") for task in plan.tasks):
        complain(f"{output}: no format has the ending {ending}, so the file gets our XML: choose another with -f")
    for warning in plan.warnings:
        complain(warning)
    with closing(run(plan, workers, complain)) as outcomes:
        raise typer.Exit(follow(plan, outcomes))


def _format_by_ending(ending: str) -> str | None:
    return next((name for name, form in FORMATS.items() if ending.lower() in form.endings), None)
