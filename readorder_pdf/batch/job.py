"""The work on one file, from its input to the bytes of its outputs. It runs in a worker, and writes nothing.

A cluster's worker may have another working folder and another system. So all that depends on ours is settled in the
job, and a job and its result hold no `Path` but that of a local input: one system cannot unpickle another's.
"""

from pathlib import PurePath
from typing import NamedTuple

from .. import pipeline
from ..core.conversion import Conversion
from ..core.errors import UsageError
from ..core.files.input import Input
from ..core.options import Options
from ..write import FORMATS, WriteOptions, render
from .outcome import Findings, Notice, findings_of


class Images(NamedTuple):
    """The folder and the stem of the figures' pictures."""

    path: str
    uri: str  # as the output points to it


class Job(NamedTuple):
    file: Input
    source: str  # the input's name without its folder
    form: str
    options: Options
    writing: WriteOptions
    output: str | None  # None for standard output
    streamed: bool = False  # the output is a pipe or the like, which has no folder and takes only one file
    images: Images | None = None
    warnings: tuple[str, ...] = ()  # about the choice of its corrections


class Result(NamedTuple):
    contents: list[bytes]  # one, or one for each page or table
    pages: list[int]
    pictures: list[tuple[str, bytes]]  # by their paths
    findings: Findings


def convert_file(job: Job) -> Result:
    return result_of(pipeline.run(job.file, job.options), job)


def result_of(conversion: Conversion, job: Job) -> Result:
    document, unit = conversion.document, FORMATS[job.form].file_for_each
    if document.source == PurePath(job.file.name).name:  # a stored result keeps the name of its PDF
        document.source = job.source
    document.warnings += job.warnings
    pages = [page.number for page in document.pages]
    if job.streamed and unit and len(pages if unit == "page" else list(document.tables())) > 1:
        advice = "or one page with --pages" if unit == "page" else "or -o NAME.csv"
        raise UsageError(f"{job.file.name}: {job.form} is one file a {unit}: give -o FOLDER, {advice}")
    pictures: list[tuple[str, bytes]] = []
    if job.images:
        from ..write.images import figure_images

        pictures += [(job.images.path + tail, picture) for tail, picture in figure_images(conversion, job.images.uri)]
    contents = list(render(conversion, job.form, job.writing))
    findings = findings_of(document)
    notices = [Notice("file", message, []) for message in _shortfalls(conversion, job, contents, findings)]
    return Result(contents, pages, pictures, findings._replace(warnings=[*findings.warnings, *notices]))


def _shortfalls(conversion: Conversion, job: Job, contents: list[bytes], findings: Findings) -> list[str]:
    """What the user asked for and does not get."""
    messages = []
    if FORMATS[job.form].only_tables:
        if not any(conversion.document.tables()):
            messages.append("the document has no table" + ("" if contents else ", so nothing is written"))
    elif not findings.warnings and all(content.isspace() or not content for content in contents):
        messages.append("the output is empty, since the body has no text")
    if job.images and conversion.paint is None:
        messages.append("no picture is saved, since the input holds none of its pages")
    return messages
