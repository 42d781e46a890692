"""The three cases are those of Quirós and Vidal's appendix."""

import math

import numpy as np
import pytest

from readorder_pdf.order.learned import probabilities
from readorder_pdf.order.learned.decoders import branch_and_bound, brute_force, decode, fdtd, fdtd_indexes, greedy

NAMES = "ACEBD"


def log_probability(before, order):
    """The paper's equation 10."""
    return np.log(np.maximum(before[np.ix_(order, order)][np.triu_indices(len(order), 1)], 1e-12)).sum()


def matrix(upper):
    count = round((1 + math.sqrt(1 + 8 * len(upper))) / 2)
    before = np.zeros((count, count))
    before[np.triu_indices(count, 1)] = upper
    return before + np.tril(1 - before.T, -1)


CASE_1 = matrix([0.6, 0.9, 0.8, 0.7, 0.8, 0.6, 0.9, 0.7, 0.9, 0.8])
CASE_2 = matrix([0.6, 0.8, 0.8, 0.7, 0.9, 0.9, 0.9, 0.7, 0.7, 0.9])
CASE_3 = matrix([0.6, 0.9, 0.8, 0.7, 0.8, 0.4, 0.9, 0.7, 0.9, 0.8])


def spelled(order):
    return "".join(NAMES[index] for index in order)


def probability(before, names):
    return math.exp(log_probability(before, [NAMES.index(name) for name in names]))


@pytest.mark.parametrize(
    ("before", "best", "by_greed", "indexes"),
    [
        (CASE_1, 0.0658, "ACEBD", [1, 2, 3, 4, 5]),
        (CASE_2, 0.0864, "CAEBD", [1, 2, 3, 4, 5]),
        (CASE_3, 0.04389, "ACEBD", [1, 3, 3, 3, 5]),
    ],
)
def test_the_papers_cases(before, best, by_greed, indexes):
    assert [spelled(decoder(before)) for decoder in (brute_force, branch_and_bound, fdtd)] == ["ACEBD"] * 3
    assert probability(before, "ACEBD") == pytest.approx(best, rel=1e-3)
    assert (spelled(greedy(before)), fdtd_indexes(before)) == (by_greed, indexes)


def test_the_papers_lesser_orders():
    assert probability(CASE_1, "ABCDE") == pytest.approx(0.00209, rel=1e-3)
    assert probability(CASE_2, "CAEBD") == pytest.approx(0.0576, rel=1e-3)


def test_branch_and_bound_finds_what_brute_force_does():
    generator, improved = np.random.default_rng(0), 0
    for count in [*range(2, 9)] * 12:
        before = matrix(generator.random(count * (count - 1) // 2))
        best = log_probability(before, brute_force(before))
        assert log_probability(before, branch_and_bound(before)) == pytest.approx(best)
        improved += best > max(log_probability(before, decoder(before)) for decoder in (greedy, fdtd)) + 1e-6
    assert improved > 5


def test_out_of_budget_it_is_no_worse_than_its_bounds():
    before = matrix(np.random.default_rng(1).random(60 * 59 // 2))
    order = branch_and_bound(before, budget=100)
    assert sorted(order) == list(range(60))
    assert log_probability(before, order) >= max(log_probability(before, start(before)) for start in (greedy, fdtd))


@pytest.mark.parametrize("decoder", ["fdtd", "greedy", "branch-and-bound", "brute-force"])
def test_a_long_page_does_not_underflow(decoder):
    assert decode(matrix([0.1] * (400 * 399 // 2)), decoder) == list(range(400))[::-1]


def test_the_two_answers_for_a_pair_are_averaged():
    class TwoElements:
        count = 2

        def features(self, first, second):
            return np.array([[0.5, 0.9], [0.3, 0.5]])[first, second]

        predict = staticmethod(lambda answers: answers)

    assert probabilities(TwoElements(), TwoElements()) == pytest.approx(np.array([[0, 0.8], [0.2, 0]]))
