"""The weights under which the judged pages are likeliest, and how well they rank pages."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from readorder_pdf.pipeline.doubt import doubt_of, exposure
from readorder_pdf.pipeline.doubt.reasons import REASONS

from .judging import JudgedPage

WRONG = 2  # faults, from which a page is wrong; one alone is often the tags' own, and such a page is left out
GENERATED_SHARE = 0.3  # of all the weight; their tags are exact, but they are less varied than real pages
# Each sign is taken to have been seen so many times more, at this weight. It keeps a rare sign from an extreme.
PRIOR_EXPOSURE, PRIOR_WEIGHT = 30.0, 0.1
ROUNDS = 2000


def is_clear(page: JudgedPage) -> bool:
    return not 0 < page.faults < WRONG


def fitted(pages: Sequence[JudgedPage]) -> dict[str, float]:
    """A noisy-OR, by expectation maximisation. A constant for each kind of page takes up the faults of its tags."""
    pages = list(filter(is_clear, pages))
    signs = np.array(
        [
            [*(exposure(page.signs.get(name, 0.0)) for name in REASONS), page.generated, not page.generated]
            for page in pages
        ]
    )
    counted, wrong = _importance(pages), np.array([page.faults >= WRONG for page in pages])
    weights = np.full(signs.shape[1], PRIOR_WEIGHT)
    for _ in range(ROUNDS):
        caused = weights * ((counted * wrong / -np.expm1(-signs @ weights)) @ signs)
        weights = (caused + PRIOR_EXPOSURE * PRIOR_WEIGHT) / (counted @ signs + PRIOR_EXPOSURE)
    return {name: round(float(weight), 3) for name, weight in zip(REASONS, weights, strict=False)}


def _importance(pages: Sequence[JudgedPage]) -> np.ndarray:
    """Pages of one source are alike, so a source counts by the square root of its size."""
    sizes = Counter((page.generated, page.source) for page in pages)
    counted = np.array([sizes[page.generated, page.source] ** -0.5 for page in pages])
    generated = np.array([page.generated for page in pages])
    for members, share in ((generated, GENERATED_SHARE), (~generated, 1 - GENERATED_SHARE)):
        counted[members] *= share * len(pages) / (counted[members].sum() or 1)
    return counted


def held_out_doubts(pages: Sequence[JudgedPage]) -> list[tuple[JudgedPage, float]]:
    """Each real page's doubt, under weights that were fitted without its source."""
    doubts = []
    for source in sorted({page.source for page in pages if not page.generated}):
        weights = fitted([page for page in pages if page.generated or page.source != source])
        doubts += scored([page for page in pages if not page.generated and page.source == source], weights)
    return doubts


def scored(pages: Sequence[JudgedPage], weights: Mapping[str, float]) -> list[tuple[JudgedPage, float]]:
    return [(page, doubt_of(page.signs, [], weights)[0]) for page in pages if is_clear(page)]


def ranked_right(doubts: Sequence[tuple[JudgedPage, float]]) -> float:
    """The percentage of pairs in which a wrong page is doubted more than a right one. A tie counts half."""
    wrong, right = (np.array([doubt for page, doubt in doubts if bool(page.faults) == bad]) for bad in (True, False))
    return float(50 + 50 * np.sign(wrong[:, None] - right).mean())
