"""The train command."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Literal

import typer

from ..core.errors import InputError, UsageError
from ..core.limits import limits_from
from ..core.options import Options
from . import flags
from .messages import complain, counted, printable
from .scores import as_table

_BAR = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"


def train(
    folder: Annotated[str, typer.Argument(metavar="FOLDER", help="PAGE, ALTO or hOCR files in the right order.")],
    output: Annotated[str, typer.Option("-o", "--output", metavar="MODEL", help="Where to write the model.")],
    features: Annotated[
        Literal["context", "paper"], typer.Option(help="What the network sees; paper is Quirós and Vidal's set.")
    ] = "context",
    flat: Annotated[
        bool, typer.Option("--flat/--hierarchical", help="Order all lines as one, or the regions and then their lines.")
    ] = False,
    validation: Annotated[
        float, typer.Option(min=0, max=0.5, metavar="SHARE", help="The share of the pages on which to score a trial.")
    ] = 0.2,
    seed: Annotated[int, typer.Option(min=0, metavar="N", help="The same seed gives the same model.")] = 0,
    direction: flags.Direction = "auto",
    encoding: flags.Encoding = None,
    limit: flags.Limit = None,
    verbose: flags.Verbose = False,
) -> None:
    """Learn an order from corrected pages, for --method learned."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and more threads only wait
    from tqdm import tqdm

    from ..batch.output import write_whole
    from ..groundtruth import train as training
    from ..groundtruth.pages import note_on_unstated
    from ..groundtruth.score import Evaluation

    options = Options(direction=direction, encoding=encoding, limits=limits_from(limit or ()))
    if not validation >= 0:
        raise UsageError("--validation takes a share from 0 to 0.5")
    recipe, files = training.Recipe(features, flat, seed), _checked_files(folder, output)
    warnings: list[str] = []
    lessons = training.read_lessons(
        tqdm(files, "reading", unit="file", leave=False, disable=None), options, warnings.append
    )
    for warning in warnings + note_on_unstated([known.file for known, _ in lessons if known.unstated]):
        complain(warning)
    rest, held_out = training.held_out(lessons, validation, seed)
    report = "No trial was scored: there are no validation pages."
    has_trial = bool(held_out) and training.has_order(rest, flat)
    # A little over the whole, so that rounding never takes the bar past its end.
    with tqdm(desc="training", total=1.001 + has_trial, bar_format=_BAR, leave=False, disable=None) as bar:
        if has_trial:
            trial = replace(options, method="learned", model=training.train(rest, recipe, bar.update))
            evaluation = Evaluation([options, trial])
            for known in held_out:
                evaluation.add_page(known)
            report = f"A trial learned from {counted(len(rest), 'page')}, and scored on the other {len(held_out)}:\n"
            report += as_table(evaluation.results(), worst=0)
        model = training.train(lessons, recipe, bar.update)
    write_whole([(Path(output), model)])
    print(f"{report}\nWrote {printable(output)}, learned from {counted(len(lessons), 'page')}.")


def _checked_files(folder: str, output: str) -> list[Path]:
    """All that can be refused before the work."""
    from ..batch.output import is_stream
    from ..batch.overwrite_guard import Places, check_folder
    from ..groundtruth.pages import layout_files

    if output in ("", "-") or output.endswith("/") or Path(output).is_dir():
        raise UsageError(f"-o takes the name of the model's file, not {output!r}")
    if not (files := layout_files([folder])):
        raise InputError(f"{folder}: there is no PAGE, ALTO or hOCR file in the folder")
    places = Places()
    for path in files:
        places.protect(path)
    places.claim(Path(output), "the model")
    if not is_stream(Path(output)):
        check_folder(Path(output).parent)
    return files
