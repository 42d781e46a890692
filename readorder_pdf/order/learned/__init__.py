"""The learned pairwise order of Quirós and Vidal (2022): a network says which of two boxes comes first."""

from collections.abc import Sequence
from statistics import median

import numpy as np

from ...core.options import Options
from ...core.ordering import Ordering, Problem
from .decoders import Matrix, decode
from .features import Pairs
from .groups import Group, all_lines, in_pieces, lines_of, regions_of
from .network import Network
from .storage import Model, model_from

PAIRS_AT_ONCE = 20_000  # their features fit in the processor's cache
CLOSE_CALL = 0.7  # a box that follows its predecessor with less probability could as well stand elsewhere


def check(options: Options) -> None:
    """Raise now what every page would raise: that there is no model, or a bad one."""
    model_from(options.model)


def solve(problem: Problem, options: Options) -> Ordering:
    return order_with(model_from(options.model), problem, options.decoder)


def order_with(model: Model, problem: Problem, decoder: str) -> Ordering:
    ordering = Ordering([])
    if model.flat and any(problem.lines):
        _flat(ordering, model, problem, decoder)
        return ordering
    # Boxes with no lines are all that a flat model is given here, so it takes them for lines.
    network = model.lines if model.flat else model.regions
    group = regions_of(problem)._replace(of_lines=model.flat)
    ordering.order = _ordered(group, network, model, decoder, ordering.close_calls)
    for index in range(len(problem.lines)):
        ordering.line_orders.append(_ordered(lines_of(problem, index), model.lines, model, decoder, []))
    return ordering


def _flat(ordering: Ordering, model: Model, problem: Problem, decoder: str) -> None:
    """Order all the page's lines as one. A region stays whole, and stands where its middle line does."""
    group, owners = all_lines(problem)
    places: list[list[int]] = [[] for _ in problem.boxes]
    ordering.line_orders = [[] for _ in problem.boxes]
    for place, element in enumerate(_ordered(group, model.lines, model, decoder, [])):
        region, line = owners[element]
        places[region].append(place)
        if problem.lines[region]:
            ordering.line_orders[region].append(line)
    ordering.order = sorted(range(len(places)), key=lambda region: (median(places[region]), places[region]))


def _ordered(group: Group, network: Network | None, model: Model, decoder: str, close_calls: list[int]) -> list[int]:
    """Where the training pages had nothing to learn from, the default order stands."""
    if network is None or len(group.boxes) < 2:
        return group.default
    order = []
    for members, piece in in_pieces(group):
        before = probabilities(Pairs(piece, model.features, model.types), network)
        found = decode(before, decoder)
        order += [members[index] for index in found]
        close_calls += [members[index] for index in _doubtful(found, before[found[:-1], found[1:]].tolist())]
    return order


def _doubtful(order: list[int], steps: Sequence[float]) -> list[int]:
    return [index for index, probability in zip(order[1:], steps, strict=True) if probability < CLOSE_CALL]


def probabilities(pairs: Pairs, network: Network) -> Matrix:
    """P(row before column), made symmetric by the paper's equation 6."""
    count = pairs.count
    raw = np.empty(count * count)
    for start in range(0, count * count, PAIRS_AT_ONCE):
        first, second = np.divmod(np.arange(start, min(start + PAIRS_AT_ONCE, count * count)), count)
        raw[start : start + PAIRS_AT_ONCE] = network.predict(pairs.features(first, second))
    square = raw.reshape(count, count)
    before = (square + 1 - square.T) / 2
    np.fill_diagonal(before, 0)
    return before
