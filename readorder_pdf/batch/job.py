"""The work on one file, from its input to the bytes of its outputs. It runs in a worker, and writes nothing."""

from pathlib import Path
from typing import NamedTuple

from .. import pipeline
from ..core.conversion import Conversion
from ..core.errors import UsageError
from ..core.files.input import Input
from ..core.options import Options
from ..write import FORMATS, WriteOptions, render
from .outcome import Findings, Notice, findings_of


class Job(NamedTuple):
    file: Input
    form: str
    options: Options
    writing: WriteOptions
    output: Path | None  # None for standard output
    streamed: bool = False  # the output is a pipe or the like, which has no folder and takes only one file
    images: Path | None = None  # the folder and stem of the figures' pictures


class Result(NamedTuple):
    contents: list[bytes]  # one, or one for each page
    pages: list[int]
    pictures: list[tuple[Path, bytes]]
    findings: Findings


def convert_file(job: Job) -> Result:
    return result_of(pipeline.run(job.file, job.options), job)


def result_of(conversion: Conversion, job: Job) -> Result:
    pages = [page.number for page in conversion.document.pages]
    if job.streamed and FORMATS[job.form].page_a_file and len(pages) > 1:
        raise UsageError(f"{job.file.name}: {job.form} is one file a page: give -o FOLDER, or one page with --pages")
    pictures: list[tuple[Path, bytes]] = []
    if job.images:
        from ..write.images import figure_images

        base = job.output.parent if job.output and not job.streamed else Path()
        pictures += figure_images(conversion, job.images.parent, job.images.name, base)
    contents = list(render(conversion, job.form, job.writing))
    findings = findings_of(conversion.document)
    if not findings.warnings and all(content.isspace() or not content for content in contents):
        findings = findings._replace(warnings=[Notice("file", "the output is empty, since the body has no text", [])])
    return Result(contents, pages, pictures, findings)
