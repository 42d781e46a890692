import random
from functools import reduce
from itertools import pairwise, product

import pytest

from readorder_pdf.core.geometry import free_intervals
from readorder_pdf.order.xycut.strips import Sizes, Strip, best_runs, continued, gutters, reward, valleys_of

SIZES = Sizes(em=10, narrowest_column=60, narrowest_gutter=3)


def random_strips(rng):
    strips, y = [], 0
    for _ in range(rng.randint(1, 8)):
        edges = sorted(rng.sample(range(0, 401, 40), 2 * rng.randint(1, 3)))
        rule = valleys_of(free_intervals([sorted(rng.sample(range(400), 2))]), False) if rng.random() < 0.2 else None
        top = y + rng.uniform(0, 20)
        y = top + rng.uniform(5, 60)
        strips.append(Strip(top, y, valleys_of(free_intervals(zip(edges[::2], edges[1::2], strict=True))), rule))
    return strips


def score(strips, runs):
    total = 0
    for run in runs:
        if gutters(reduce(continued, strips[run.start + 1 : run.stop], strips[run.start].valleys), SIZES):
            total += sum(reward(strips, index, index > run.start, SIZES.em) for index in run)
    return total


def every_cutting(count):
    for cuts in product((False, True), repeat=count - 1):
        edges = [0, *(place for place, cut in enumerate(cuts, 1) if cut), count]
        yield [range(start, stop) for start, stop in pairwise(edges)]


def test_the_programme_equals_exhaustive_enumeration():
    rng, merged = random.Random(1), 0
    for _ in range(400):
        strips = random_strips(rng)
        best, runs = best_runs(strips, SIZES)
        assert [index for run in runs for index in run] == list(range(len(strips)))
        assert best == pytest.approx(score(strips, runs))
        assert best == pytest.approx(max(score(strips, cutting) for cutting in every_cutting(len(strips))))
        merged += any(len(run) > 2 for run in runs)
    assert merged > 50
