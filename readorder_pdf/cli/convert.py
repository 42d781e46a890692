"""The convert command."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from ..core.options import Options
from ..write import FORMATS, WriteOptions
from . import flags
from .messages import complain
from .options import with_options


@with_options()
def convert(
    inputs: Annotated[list[str], typer.Argument(metavar="INPUT...", help="Files, folders, or - for standard input.")],
    output: flags.Output = None,
    form: flags.Format = None,
    keep_furniture: flags.KeepFurniture = False,
    images: flags.Images = None,
    *,
    options: Options,
    jobs: flags.Jobs = None,
    timeout: flags.Timeout = None,
    skip_existing: flags.SkipExisting = False,
    report: flags.Report = None,
    scheduler: flags.Scheduler = None,
    verbose: flags.Verbose = False,
) -> None:
    """Convert PDF, PAGE, ALTO and hOCR files, in reading order."""
    from ..batch.plan import Request, make_plan
    from ..batch.run import Workers, run
    from .progress import follow

    workers = Workers(jobs, timeout, scheduler, verbose)
    form_name = form or _format_by_ending(output)
    plan = make_plan(
        Request(inputs, output, form_name, options, WriteOptions(keep_furniture), images, report, skip_existing)
    )
    with closing(run(plan, workers, complain)) as outcomes:
        raise typer.Exit(follow(plan, outcomes))


def _format_by_ending(output: str | None) -> str:
    ending = Path(output or "").suffix.lower()
    return next((name for name, form in FORMATS.items() if ending in form.endings), "xml")
