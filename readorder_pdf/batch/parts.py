"""One long PDF on several cores: each worker lays out a part of its pages, and one puts the parts together."""

import math
import pickle
from collections.abc import Iterator
from contextlib import closing
from typing import NamedTuple

from .. import pipeline
from ..core.layout import PageLayout
from ..core.options import Options, page_numbers
from ..read import open_pdf
from ..read.marks import DAMAGED, FAILED
from .job import Job, Result, convert_file, result_of

# Each part also reads the four pages on either side of it, and its layouts have to travel.
WORTH_SHARING = 48  # pages
WORTH_SHARING_WHEN_SLOW = 20  # with pdfminer.six or OCR, where only the pages on either side count
LONGEST_PART = 250  # pages: enough to make those costs small, and few enough for the cores to end together


class Long(NamedTuple):
    """In place of a result: the pages of a file that is better shared."""

    numbers: list[int]


class Part(NamedTuple):
    layouts: bytes  # pickled, so the parent passes them on without unpacking them
    warnings: list[str]
    has_damaged_page: bool


def worth_sharing(options: Options) -> int:
    return WORTH_SHARING_WHEN_SLOW if options.ocr or options.backend == "pdfminer" else WORTH_SHARING


def convert_unless_long(job: Job, long: int) -> Result | Long:
    """Convert a file, unless it is a PDF with at least `long` pages to do."""
    if not pipeline.is_pdf(job.file):
        return convert_file(job)
    with closing(open_pdf(job.file, job.options)) as source:
        numbers = page_numbers(job.options.pages, source.page_count, job.file.name)
        if len(numbers) >= long:
            return Long(numbers)
        layouts = pipeline.lay_out(source, numbers, job.options)
        conversion = pipeline.assemble(job.file, source, layouts, job.options)
    return result_of(conversion, job)


def divide(numbers: list[int], workers: int, options: Options) -> list[list[int]]:
    """Parts of equal length, and as many for each worker."""
    total = len(numbers)
    workers = max(1, min(workers, 2 * total // worth_sharing(options)))
    count = workers * math.ceil(total / (workers * LONGEST_PART))
    return [numbers[total * index // count : total * (index + 1) // count] for index in range(count)]


def lay_out_part(job: Job, numbers: list[int]) -> Part:
    with closing(open_pdf(job.file, job.options)) as source:
        layouts = list(pipeline.lay_out(source, numbers, job.options))
        damaged = any(mark.kind in (DAMAGED, FAILED) for layout in layouts for mark in layout.marks)
        return Part(pickle.dumps(layouts, pickle.HIGHEST_PROTOCOL), source.warnings(), damaged)


def join_parts(job: Job, parts: list[Part]) -> Result:
    with closing(open_pdf(job.file, job.options)) as source:
        if any(part.has_damaged_page or part.warnings != source.warnings() for part in parts):
            # What a library makes of damage depends on what it has read before, so read the pages in one go.
            return convert_file(job)
        conversion = pipeline.assemble(job.file, source, _layouts(parts), job.options)
    return result_of(conversion, job)


def _layouts(parts: list[Part]) -> Iterator[PageLayout]:
    for part in parts:
        yield from pickle.loads(part.layouts)
