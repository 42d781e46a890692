"""Training examples: each page as it is, and in a few random variants."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from readorder_pdf.layout.tables.drawn import drawn_on
from readorder_pdf.layout.tables.model.features import features_of
from readorder_pdf.layout.tables.model.graph import Floats, Indexes

from .labels import labels_of
from .pages import TaggedPage
from .variants import varied

REAL_VARIANTS, GENERATED_VARIANTS = 15, 4  # real pages are few
REAL_WEIGHT = 3


class Example(NamedTuple):
    features: NDArray[np.float16]
    neighbours: Indexes
    labels: Floats


def examples_of(pages: Sequence[TaggedPage], seed: int) -> list[tuple[TaggedPage, list[Example]]]:
    """Each page with its variants, of which an epoch takes one. A real page is listed several times."""
    random, examples = Random(seed), []
    origins: dict[str | None, list[TaggedPage]] = {}
    for page in pages:
        origins.setdefault(None if page.generated else page.source, []).append(page)
    for page in pages:
        akin = origins[None if page.generated else page.source]
        count = GENERATED_VARIANTS if page.generated else REAL_VARIANTS
        own = [_example(each) for each in (page, *(varied(page, random.choice(akin), random) for _ in range(count)))]
        examples += [(page, own)] * (1 if page.generated else REAL_WEIGHT)
    return examples


def _example(page: TaggedPage) -> Example:
    features, neighbours = features_of(page.sheet, drawn_on(page.sheet.layout).lattices)
    return Example(features.astype(np.float16), neighbours, labels_of(page, neighbours))
