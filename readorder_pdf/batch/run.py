"""Carries out a plan. Workers convert, and only this process writes, so a worker can die at any moment."""

import os
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path, PurePath

from ..core.errors import ReadOrderError, UsageError
from ..core.files.input import Input
from ..core.options import Options
from ..write import FORMATS
from .executors.interface import Executor, Reply
from .executors.pool import Pool, core_count
from .find import is_named_pdf
from .job import Images, Job, Result
from .outcome import Outcome
from .output import is_stream, numbered_path, write_to_standard_output, write_whole
from .overwrite_guard import Places
from .plan import NOWHERE, Plan, Task
from .schedule import Schedule

# Seconds for a file. An hour is enough for 100,000 pages, but OCR takes seconds for each.
TIME_LIMIT = 3600
TIME_LIMIT_WITH_OCR = 24 * 3600
_FRONT_ENDS = {"pymupdf": "readorder_pdf.read.pdf.mupdf.source", "pdfminer": "readorder_pdf.read.pdf.pdfminer.source"}


@dataclass(frozen=True)
class Workers:
    """Where and how the work is done. None takes the default."""

    jobs: int | None = None
    timeout: float | None = None  # 0 for no limit
    scheduler: str | None = None
    verbose: bool = False

    def __post_init__(self) -> None:
        if self.jobs is not None and self.jobs < 1:
            raise UsageError(f"--jobs must be 1 or more, not {self.jobs}")
        if self.timeout is not None and not self.timeout >= 0:
            raise UsageError(f"--timeout must be 0 or more seconds, not {self.timeout:g}")


def run(plan: Plan, workers: Workers, say: Callable[[str], None]) -> Generator[Outcome, None, None]:
    """Each file's outcome as it ends. Closing the generator stops the workers."""
    request = plan.request
    options = _with_model(request.options, travels=bool(workers.scheduler))
    jobs = [_job(task, plan, options) for task in plan.tasks]
    default_timeout = TIME_LIMIT_WITH_OCR if options.ocr else TIME_LIMIT
    timeout = default_timeout if workers.timeout is None else workers.timeout or None
    with closing(_executor(plan, workers, say)) as executor:
        converted = (_outcome(job, reply, plan.places) for job, reply in Schedule(jobs, executor, timeout))
        outcomes = chain(plan.settled, converted)
        if request.report:
            from .report import reported

            yield from reported(outcomes, Path(request.report), resume=request.skip_existing)
        else:
            yield from outcomes


def _with_model(options: Options, travels: bool) -> Options:
    """A missing or bad model is refused once, and not for each file."""
    if options.method != "learned":
        return options
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or numpy takes every core in every worker
    from ..order.learned import check

    check(options)
    return replace(options, model=Input.of(options.model).read()) if travels and options.model else options


def _job(task: Task, plan: Plan, options: Options) -> Job:
    request, output = plan.request, task.output
    streamed = output is None or (output != NOWHERE and is_stream(output))
    images = None
    if request.images:
        from ..write.images import stem_uri

        stem = Path(request.images, task.stem)
        images = Images(str(stem), stem_uri(stem, output.parent if output and not streamed else Path()))
    source, target = PurePath(task.file.name).name, str(output) if output else None
    options = replace(options, corrections=task.corrections)
    return Job(task.file, source, request.form, options, request.writing, target, streamed, images, task.warnings)


def _executor(plan: Plan, workers: Workers, say: Callable[[str], None]) -> Executor:
    any_pdf = any(is_named_pdf(Path(task.file.name)) for task in plan.tasks)
    modules = [_FRONT_ENDS[plan.request.options.backend]] if any_pdf else []
    if workers.scheduler:
        from .executors.cluster import Cluster

        return Cluster(workers.scheduler, workers.jobs, modules, workers.verbose, say)
    return Pool(workers.jobs or core_count(), modules, workers.verbose)


def _outcome(job: Job, reply: Reply, places: Places) -> Outcome:
    outcome = Outcome(
        job.file.name, "failed", seconds=reply.seconds, error=reply.error, library_logs=reply.library_logs
    )
    if reply.error:
        return outcome
    names = _names(job, reply.value)
    try:
        written = _write(job, reply.value, names, places)
    except ReadOrderError as refusal:
        return outcome._replace(error=refusal)
    numbered = names if len(names) > 1 else []
    return outcome._replace(status="converted", outputs=written, findings=reply.value.findings, numbered=numbered)


def _names(job: Job, result: Result) -> list[Path]:
    """The file for each of the contents, or none where they are not kept."""
    if job.output is None or (output := Path(job.output)) == NOWHERE:
        return []
    unit, count = FORMATS[job.form].file_for_each, len(result.contents)
    if unit is None or count < 2:
        return [output] * count
    return [numbered_path(output, unit, number) for number in (result.pages if unit == "page" else range(1, count + 1))]


def _write(job: Job, result: Result, names: list[Path], places: Places) -> list[Path]:
    files = [*zip(names, result.contents, strict=False), *((Path(path), picture) for path, picture in result.pictures)]
    for path, _ in files:
        if str(path) != job.output:  # the plan could not know the names of pages, tables and pictures
            places.claim(path, job.file.name)
    write_whole(files)
    if job.output is None:
        write_to_standard_output(b"".join(result.contents))
    return [path for path, _ in files]
