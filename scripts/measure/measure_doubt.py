"""How well the doubt score finds misplaced text: measure_doubt.py BENCH_FOLDER [--fit]."""

import argparse
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import accumulate
from math import prod, sqrt
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from bench_corpus import Bench, Sample

from readorder_pdf import Options
from readorder_pdf.core.layout import PageLayout, Sign
from readorder_pdf.pipeline import doubt, pages

READ = 0.2  # of all lines
WEIGHTS = (0.2, 0.4, 0.6, 0.8)
USUAL_WEIGHT = 0.6


class Checked(NamedTuple):
    lines: int
    misplaced: int
    doubt: float
    shares: dict[Sign, float]


def checked_pages(bench: Bench, sample: Sample) -> Iterator[Checked]:
    """A misplaced piece is in our text but out of order. Of several copies, the one nearest its due place counts."""
    shares = {}

    def noting(layout: PageLayout) -> tuple[float, list[str]]:
        shares[layout.number] = doubt.shares_of(layout)
        return doubt.doubt_of(layout)

    with patch.object(pages, "doubt_of", noting):
        document, in_order = bench.convert(sample, Options())
    lines = list(document.lines())
    texts = [bench.squeeze(line.text) for line in lines]
    text, ends, good = "".join(texts), list(accumulate(map(len, texts))), set(in_order)
    misplaced: Counter[int] = Counter()
    due = 0
    for index, piece in enumerate(sample.pieces):
        if places := [match.start() for match in re.finditer(re.escape(piece), text)]:
            place = min(places, key=lambda place: abs(place - due))
            if index in good:
                due = place + len(piece)
            else:
                misplaced[lines[bisect_right(ends, place)].page] += 1
    counts = Counter(line.page for line in lines)
    for page in document.pages:
        yield Checked(counts[page.number], misplaced[page.number], page.doubt, shares[page.number])


def found(checked: list[Checked], rank: Callable[[Checked], float], read: float = READ) -> float:
    """The percentage of misplaced pieces on the first pages by falling rank, until they hold `read` of the lines."""
    left, hits = read * sum(page.lines for page in checked), 0
    for page in sorted(checked, key=rank, reverse=True):
        if left <= 0:
            break
        left, hits = left - page.lines, hits + page.misplaced
    return 100 * hits / sum(page.misplaced for page in checked)


def fitted(checked: list[Checked]) -> dict[Sign, float]:
    """Coordinate ascent from equal weights. Three depths of reading are summed, since one alone is too jagged."""

    def worth(weights: dict[Sign, float]) -> float:
        def rank(page: Checked) -> float:
            return -prod(1 - weights[sign] * sqrt(share) for sign, share in page.shares.items())

        return sum(found(checked, rank, read) for read in (READ / 2, READ, 1.5 * READ))

    weights = dict.fromkeys(Sign, USUAL_WEIGHT)
    for sign in [*Sign] * 3:
        weights[sign] = max(WEIGHTS, key=lambda weight: (worth(weights | {sign: weight}), -abs(weight - USUAL_WEIGHT)))
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path)
    parser.add_argument("--fit", action="store_true", help="print the weights that suit the tuning documents")
    arguments = parser.parse_args()
    bench = Bench(arguments.bench)
    samples = sorted(bench.samples("shuffled"), key=lambda sample: sample.pdf.name)
    for name, half in (("tuning", samples[::2]), ("held-out", samples[1::2])):
        checked = [page for sample in half for page in checked_pages(bench, sample)]
        if arguments.fit:
            print({sign.name: weight for sign, weight in fitted(checked).items()})
            return
        by_doubt, by_lines = found(checked, lambda page: page.doubt), found(checked, lambda page: page.lines)
        total = sum(page.misplaced for page in checked)
        print(f"{name}: {len(half)} documents, {total} misplaced; by doubt {by_doubt:.0f}%, by lines {by_lines:.0f}%")


if __name__ == "__main__":
    main()
