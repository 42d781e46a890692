"""Scores ordering methods on pages whose order is known."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from .. import pipeline
from ..core.files.input import Input
from ..core.options import Options
from ..core.segmentation import Zone, ZoneLine
from ..diff.compare import compare_document
from ..diff.measures import Scores, mean_of, scores_of
from ..diff.reference import read_reference
from ..diff.word_order import page_scores
from ..pipeline.zones.arrange import arrange_zones
from ..pipeline.zones.view import view_of
from .pages import KnownPage, known_pages

LEVELS = ("regions", "lines", "pdf-lines")


class PageScore(NamedTuple):
    file: str
    page: int
    scores: Scores


class Result(NamedTuple):
    method: str
    level: str
    pages: list[PageScore]

    @property
    def mean(self) -> Scores:
        return mean_of([page.scores for page in self.pages])

    def worst(self, count: int) -> list[PageScore]:
        faulty = [page for page in self.pages if page.scores.swaps]
        return sorted(faulty, key=lambda page: -page.scores.footrule)[:count]


@dataclass
class Evaluation:
    methods: Sequence[Options]  # they differ only in their method
    unstated: list[str] = field(default_factory=list)
    _pages: dict[tuple[str, str], list[PageScore]] = field(default_factory=dict)

    def add_layout_file(self, path: Path) -> list[str]:
        """Returns the warnings."""
        pages, warnings = known_pages(path, self.methods[0])
        for known in pages:
            self.add_page(known)
        return warnings

    def add_page(self, known: KnownPage) -> None:
        self.unstated += [known.file] * known.unstated
        for options in self.methods:
            for level, scores in _scored(known, options):
                self._add(options, level, PageScore(known.file, known.page.number, scores))

    def add_pdf(self, pdf: Path, word: Path) -> list[str]:
        """Returns the warnings."""
        documents = [pipeline.run(Input.of(pdf), options).document for options in self.methods]
        first, expected = self.methods[0], "\n".join(block.text for block in documents[0].blocks())
        reference = read_reference(Input.of(word), encoding=first.encoding, limits=first.limits, expected=expected)
        warnings = [f"{pdf}: {warning}" for warning in documents[0].warnings]
        warnings += [f"{word}: {reference.warning}"] if reference.warning else []
        comparisons = [compare_document(document, reference) for document in documents]
        if comparisons[0].count("missing") > comparisons[0].in_order + comparisons[0].count("moved"):
            return [*warnings, f"{pdf}: left out, since most of the text of {word.name} is not in it"]
        for options, document, comparison in zip(self.methods, documents, comparisons, strict=True):
            for number, scores in page_scores(document, comparison):
                self._add(options, "pdf-lines", PageScore(str(pdf), number, scores))
        return warnings

    def _add(self, options: Options, level: str, score: PageScore) -> None:
        self._pages.setdefault((options.method, level), []).append(score)

    def results(self) -> list[Result]:
        keys = [(options.method, level) for level in LEVELS for options in self.methods]
        return [Result(*key, self._pages[key]) for key in keys if key in self._pages]


def _scored(known: KnownPage, options: Options) -> Iterator[tuple[str, Scores]]:
    """The method gets a shuffled copy, so that a tie cannot fall the right way by the order of the file."""
    shuffler, originals = random.Random(0), {}

    def shuffled(zones: list[Zone]) -> list[Zone]:
        copies = []
        for zone in shuffler.sample(zones, len(zones)):
            copies.append(replace(zone, lines=shuffler.sample(zone.lines, len(zone.lines)), parts=shuffled(zone.parts)))
            originals[copies[-1]] = zone
        return copies

    page = replace(known.page, zones=shuffled(known.page.zones))
    arrange_zones(page, view_of(page, options.direction), options)
    if len(known.zones) > 1:
        yield "regions", scores_of(known.zones, [originals[zone] for zone in page.zones])
    lines: list[ZoneLine] = [line for zone in known.zones for part in zone.with_parts() for line in part.lines]
    if len(lines) > 1:
        yield "lines", scores_of(lines, list(page.lines()))
