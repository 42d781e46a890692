"""Pairs each input with its output, and checks the plan before any work."""

import glob
import os
import re
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..core.errors import InputError, UsageError
from ..core.files.input import Input
from ..core.options import Options
from ..write import FORMATS, WriteOptions
from .find import find_in
from .outcome import Findings, Notice, Outcome
from .output import is_stream, numbered_path
from .overwrite_guard import Places, check_folder

NOWHERE = Path(os.devnull)


class Request(NamedTuple):
    """What the user asks for."""

    inputs: list[str]
    output: str | None
    form: str
    options: Options
    writing: WriteOptions
    images: str | None = None
    report: str | None = None
    skip_existing: bool = False


class Task(NamedTuple):
    file: Input
    output: Path | None  # None for standard output
    stem: str  # the input's path from its folder, less its ending
    corrections: bytes | None = None  # the content of its own file, which travels with it
    corrections_path: Path | None = None
    warnings: tuple[str, ...] = ()


@dataclass
class Plan:
    request: Request
    is_batch: bool  # of a folder or several files, where one may fail and the rest go on
    tasks: list[Task] = field(default_factory=list)
    settled: list[Outcome] = field(default_factory=list)  # what is skipped or has failed before any work
    companions: list[Path] = field(default_factory=list)
    places: Places = field(default_factory=Places)
    warnings: list[str] = field(default_factory=list)  # about the whole run


def make_plan(request: Request) -> Plan:
    request = request._replace(inputs=[match for name in request.inputs for match in _expanded(name)])
    inputs, output = request.inputs, None if request.output == "-" else request.output
    if "" in (*inputs, output, request.images, request.report):
        raise UsageError("a file name is empty")
    if "-" in (request.images, request.report):
        raise UsageError("--report and --images take a path, not -")
    plan = Plan(request, is_batch=len(inputs) > 1 or _is_folder(inputs[0]))
    if output is None and plan.is_batch:
        raise UsageError("several files need an output folder: give -o FOLDER")
    if output is None and FORMATS[request.form].binary and sys.stdout and sys.stdout.isatty():
        raise UsageError(f"{request.form} is not text for a terminal: give -o FILE")
    target = None if output is None else Path(output)
    is_folder = output is not None and (plan.is_batch or output.endswith(("/", os.sep)) or _is_folder(output))
    folder = target if is_folder and target != NOWHERE else None
    files, ending = _files(plan, target or NOWHERE), FORMATS[request.form].endings[0]
    tasks = [Task(file, folder / (stem + ending) if folder else target, stem) for file, stem in files]
    _admit(_with_corrections(tasks, plan), plan)
    if plan.tasks and target and (folder or not is_stream(target)):
        check_folder(folder or (Path(os.path.realpath(target)) if os.path.islink(target) else target).parent)
    if plan.tasks and request.images:
        check_folder(Path(request.images))
    return plan


def _expanded(name: str) -> list[str]:
    """The shells of Windows leave * and ? to the program. No name there can hold them, whereas it can hold [."""
    if sys.platform != "win32" or not {"*", "?"} & set(name):
        return [name]
    return sorted(glob.glob(name.replace("[", "[[]"), recursive=True)) or [name]


def input_named(name: str) -> Input:
    if name != "-":
        return Input.of(name)
    if sys.stdin is None or sys.stdin.isatty():
        raise UsageError("- stands for standard input, but nothing is piped in")
    return Input("<stdin>", sys.stdin.buffer.read())


def _is_folder(name: str) -> bool:
    return name != "-" and os.path.isdir(name)


def _files(plan: Plan, output: Path) -> list[tuple[Input, str]]:
    """Each input with its stem. One that is named twice comes once."""
    files: dict[tuple[str, str], Input] = {}
    place_of = plan.places.place_of
    for name in dict.fromkeys(plan.request.inputs):
        if not _is_folder(name):
            files[place_of(Path(name)), "stdin" if name == "-" else Path(name).stem] = input_named(name)
            continue
        found, depth = find_in(Path(name), output), len(Path(name).parts)
        for path in found.files:
            files[place_of(path), os.path.join(*path.parts[depth:-1], path.stem)] = Input(str(path), path)
        for path in found.unreadable:
            plan.settled.append(Outcome(str(path), "failed", error=InputError(f"{path}: the folder cannot be read")))
        plan.companions += found.companions
    if not files and not plan.settled:
        advice = ": pictures must be named, as in FOLDER/*.png" if plan.request.options.ocr else ""
        folders = ", ".join(plan.request.inputs)
        raise InputError(f"{folders}: there is no PDF, PAGE, ALTO or hOCR file in the folder{advice}")
    return [(file, stem) for (_, stem), file in files.items()]


def _with_corrections(tasks: list[Task], plan: Plan) -> list[Task]:
    if plan.request.options.corrections is None:
        return tasks
    from ..read.corrections.shelf import Shelf

    shelf = Shelf(plan.request.options.corrections)
    for path in shelf.paths:
        plan.places.protect(path)
    matches = [shelf.match(task.file, alone=not plan.is_batch) for task in tasks]
    if not any(match.found or match.warnings for match in matches):
        inputs = "any of these files" if plan.is_batch else tasks[0].file.name
        plan.warnings.append(f"{shelf.name}: it holds no corrections for {inputs}")
    return [
        task._replace(
            corrections=match.content,
            corrections_path=match.found and Path(match.found.file.name),
            warnings=match.warnings,
        )
        for task, match in zip(tasks, matches, strict=True)
    ]


def _admit(tasks: list[Task], plan: Plan) -> None:
    """Add the tasks that are still to do, unless one would overwrite what it should not."""
    request, places = plan.request, plan.places
    for path in (*(task.file.content for task in tasks), *plan.companions):
        if isinstance(path, Path):
            places.protect(path)
    if isinstance(request.options.model, str):
        places.protect(Path(request.options.model))
    if request.report:
        places.claim(Path(request.report), "the report")
    for task in tasks:
        done = _existing(task.output, request) if request.skip_existing and task.output else None
        if task.output:
            places.claim(task.output, task.file.name, writes=not done)
        if done:
            plan.settled.append(Outcome(task.file.name, "skipped", findings=Findings(0, _staleness(task, done))))
        else:
            plan.tasks.append(task)


def _existing(output: Path, request: Request) -> Path | None:
    """The output of an earlier run. Of a file for each page or table, the first is written last."""
    names = [output]
    if unit := FORMATS[request.form].file_for_each:
        first_page = min(map(int, re.findall(r"[0-9]{1,9}", request.options.pages or "")), default=1)
        names.append(numbered_path(output, unit, first_page if unit == "page" else 1))
    return next(filter(os.path.isfile, names), None)


def _staleness(task: Task, output: Path) -> list[Notice]:
    for path, what in ((task.file.content, "it is"), (task.corrections_path, "its corrections are")):
        with suppress(OSError):
            if isinstance(path, Path) and path.stat().st_mtime > output.stat().st_mtime:
                message = f"{what} newer than {output}, which is kept: delete that to convert it again"
                return [Notice("file", message, [])]
    return []
