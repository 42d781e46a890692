"""Training examples: each page as it is, and again without its rules or as a scan gives it."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from random import Random
from typing import NamedTuple

from readorder_pdf.core.geometry import is_horizontal
from readorder_pdf.core.layout import TextLine
from readorder_pdf.core.source import Style
from readorder_pdf.layout.tables.model.features import features_of
from readorder_pdf.layout.tables.model.graph import Floats, Indexes

from .labels import labels_of
from .pages import TaggedPage

JITTER = 0.06  # ems by which OCR misplaces the edge of a line


class Example(NamedTuple):
    features: Floats
    neighbours: Indexes
    labels: Floats


def examples_of(page: TaggedPage, random: Random) -> list[Example]:
    """The first is the page as it is. An epoch takes one of them."""
    return [
        Example(features, neighbours, labels_of(variant, neighbours))
        for variant in _variants(page, random)
        for features, neighbours in [features_of(variant.sheet)]
    ]


def _variants(page: TaggedPage, random: Random) -> Iterator[TaggedPage]:
    yield page
    yield _as_scanned(page, random)
    if not page.generated:  # nearly all real tagged tables are fully ruled
        yield _with_less_drawing(page, random)


def _with_less_drawing(page: TaggedPage, random: Random) -> TaggedPage:
    layout = page.sheet.layout
    rules = [rule for rule in layout.rules if is_horizontal(rule)] if random.random() < 0.5 else []
    layout = replace(layout, rules=rules, panels=layout.panels if random.random() < 0.3 else [])
    return page._replace(sheet=replace(page.sheet, layout=layout))


def _as_scanned(page: TaggedPage, random: Random) -> TaggedPage:
    keeps_bold = random.random() < 0.5

    def noisy(line: TextLine) -> TextLine:
        line = copy(line)
        left, right, down = (random.gauss(0, JITTER * line.size) for _ in range(3))
        line.x0, line.x1 = line.x0 + left, max(line.x0 + left + 1, line.x1 + right)
        line.y0, line.y1, line.baseline = line.y0 + down, line.y1 + down, line.baseline + down
        line.runs = [replace(run, style=Style(bold=keeps_bold and run.style.bold)) for run in line.runs]
        return line

    tags = {noisy(line): tag for line, tag in page.tags.items()}
    return page._replace(sheet=replace(page.sheet, lines=sorted(tags, key=lambda line: line.baseline)), tags=tags)
