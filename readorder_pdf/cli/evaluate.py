"""The evaluate command."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, cast, get_args

import typer

from ..core.errors import InputError, LimitError, PasswordError
from ..core.options import Method, Options
from . import flags
from .messages import complain, counted
from .options import with_options
from .scores import as_json, as_table

_METHODS = f"The methods to compare, with commas or a flag each: {', '.join(get_args(Method))}. Default: xycut."


@with_options("pages", "method", "corrections")
def evaluate(
    folder: Annotated[
        str,
        typer.Argument(
            metavar="FOLDER", help="PAGE, ALTO or hOCR files in the right order, or PDFs beside Word files."
        ),
    ],
    json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    worst: Annotated[int, typer.Option(min=0, metavar="N", help="How many of the worst pages to name.")] = 3,
    *,
    options: Options,
    method: Annotated[
        list[str] | None, typer.Option(metavar="NAMES", help=_METHODS, rich_help_panel="Ordering")
    ] = None,
    verbose: flags.Verbose = False,
) -> None:
    """Score ordering methods on files whose order is known."""
    from tqdm import tqdm

    from ..groundtruth.pages import layout_files, note_on_unstated, word_pairs
    from ..groundtruth.score import Evaluation

    evaluation = Evaluation(_for_each_method(method or [options.method], options))
    if not Path(folder).is_dir():
        raise InputError(f"{folder}: {'not a folder' if Path(folder).exists() else 'no such folder'}")
    jobs: dict[Path, Callable[[], list[str]]] = {}
    jobs |= {path: partial(evaluation.add_layout_file, path) for path in layout_files([folder])}
    jobs |= {pdf: partial(evaluation.add_pdf, pdf, word) for pdf, word in word_pairs(Path(folder))}
    if not jobs:
        raise InputError(f"{folder}: there is no PAGE, ALTO or hOCR file, and no PDF with a .docx or .txt beside it")
    messages, failed = [], []
    for path, job in tqdm(jobs.items(), unit="file", leave=False, disable=None):
        try:
            messages += job()
        except (InputError, LimitError, PasswordError) as error:
            messages.append(str(error))
            failed.append(str(path))
    for message in messages + note_on_unstated(evaluation.unstated):
        complain(message)
    if not (results := evaluation.results()):
        raise InputError(f"{folder}: no page could be scored: it takes two regions or two lines in a known order")
    print(as_json(results, worst, failed) if json else as_table(results, worst))
    if failed:
        complain(f"{len(failed):,} of {counted(len(jobs), 'file')} failed")
        raise typer.Exit(1)


def _for_each_method(flags_given: list[str], options: Options) -> list[Options]:
    names = dict.fromkeys(name.strip() for flag in flags_given for name in flag.split(","))
    methods = [replace(options, method=cast(Method, name)) for name in names]
    if "learned" in names:
        from ..order.learned import check

        check(options)
    return methods
