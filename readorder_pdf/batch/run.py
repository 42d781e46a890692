"""Carries out a plan. Workers convert, and only this process writes, so a worker can die at any moment."""

import os
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path

from ..core.errors import ReadOrderError, UsageError
from ..core.files.input import Input
from ..core.options import Options
from .executors.interface import Executor, Reply
from .executors.pool import Pool, core_count
from .find import is_named_pdf
from .job import Job, Result
from .outcome import Outcome
from .output import is_stream, page_path, write_to_standard_output, write_whole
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
    images = Path(request.images, task.stem) if request.images else None
    return Job(task.file, request.form, options, request.writing, output, streamed, images)


def _executor(plan: Plan, workers: Workers, say: Callable[[str], None]) -> Executor:
    any_pdf = any(is_named_pdf(Path(task.file.name)) for task in plan.tasks)
    modules = [_FRONT_ENDS[plan.request.options.backend]] if any_pdf else []
    if workers.scheduler:
        from .executors.cluster import Cluster

        return Cluster(workers.scheduler, workers.jobs, modules, workers.verbose, say)
    return Pool(workers.jobs or core_count(), modules, workers.verbose)


def _outcome(job: Job, reply: Reply, places: Places) -> Outcome:
    error = reply.error
    if not error:
        try:
            written = _write(job, reply.value, places)
            return Outcome(
                job.file.name, "converted", written, reply.value.findings, reply.seconds, None, reply.library_logs
            )
        except ReadOrderError as refusal:
            error = refusal
    return Outcome(job.file.name, "failed", seconds=reply.seconds, error=error, library_logs=reply.library_logs)


def _write(job: Job, result: Result, places: Places) -> list[Path]:
    files = list(result.pictures)
    if job.output and job.output != NOWHERE:
        names = [page_path(job.output, page) for page in result.pages] if len(result.contents) > 1 else [job.output]
        files[:0] = zip(names, result.contents, strict=True)
    for path, _ in files:
        if path != job.output:  # the plan could not know the names of pages and pictures
            places.claim(path, job.file.name)
    write_whole(files)
    if job.output is None:
        write_to_standard_output(result.contents[0])
    return [path for path, _ in files]
