"""Learns a model from pages whose boxes, and whose lines, stand in their true order."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...core.ordering import Problem
from .features import Floats, Indexes, Pairs
from .groups import Group, all_lines, in_pieces, lines_of, regions_of
from .network import Adam, Network
from .storage import Model, input_size

ROUNDS = 20  # each draws new pairs
MOST_PAIRS = 100_000  # in a round, so that the time does not grow with the collection
PAIRS_AN_ELEMENT = 30  # in a round
FEWEST_PAIRS = 20_000  # in a round, so that a few pages still give enough steps
BATCH = 256
HIDDEN = [64, 32]  # units; the paper's features keep the paper's one layer, twice as wide as the input
RATE = 0.003  # at the start; it falls to nothing along a cosine
DECAY = 0.3  # of the weights; strong, since corrections disagree with one another
BLUR = 1.0  # the most noise on a pair's geometry; without it, a few pages are learned by heart
MISTYPED = 0.3  # of the elements get another's type, since people disagree on what is a heading or a head
FEW_ELEMENTS = 1500  # with more to learn from, the decay and the noise are eased in proportion
SUCCESSORS = 0.4  # of the pairs follow one another directly, as a running head and its page number do
NEIGHBOURS = 20  # half of the other pairs are from this many nearest elements, where the order is hardest to tell
MOST_TYPES = 40
MOST_PAIRS_KEPT = 8_000_000  # a group's tables take about 60 bytes a pair, so a larger collection is sampled


class _Lesson(NamedTuple):
    pairs: Pairs
    places: Indexes  # each element's true place
    nearest: Indexes


def fit(pages: Sequence[Problem], features: str, flat: bool, seed: int, advance: Callable[[float], object]) -> Model:
    """`advance` is told each share of the work that is done."""
    counts = Counter(name for page in pages for name in page.types if name)
    types = sorted(name for name, _ in counts.most_common(MOST_TYPES))
    generator = np.random.default_rng(seed)
    networks: dict[str, Network] = {}
    levels = ("lines",) if flat else ("regions", "lines")
    for level in levels:
        if lessons := _lessons(pages, level, flat, features, types, generator):
            size = input_size(features, types, level == "lines")
            networks[level] = Network.random([size, *([2 * size] if features == "paper" else HIDDEN), 1], generator)
            for _ in _rounds(networks[level], lessons, features == "paper", generator):
                advance(1 / ROUNDS / len(levels))
        else:
            advance(1 / len(levels))
    return Model(features, flat, types, networks.get("regions"), networks.get("lines"))


def _groups(page: Problem, level: str, flat: bool) -> list[Group]:
    if level == "regions":
        return [regions_of(page)]
    return [all_lines(page)[0]] if flat else [lines_of(page, region) for region in range(len(page.lines))]


def _lessons(
    pages: Sequence[Problem], level: str, flat: bool, features: str, types: list[str], generator: np.random.Generator
) -> list[_Lesson]:
    lessons, kept = [], 0
    for index in generator.permutation(len(pages)):
        for group in _groups(pages[index], level, flat):
            for members, piece in in_pieces(group):
                if len(members) > 1:
                    pairs = Pairs(piece, features, types)
                    distances = pairs.distances()
                    np.fill_diagonal(distances, -1)
                    nearest = np.argsort(distances, axis=1, kind="stable")[:, 1 : NEIGHBOURS + 1].copy()
                    lessons.append(_Lesson(pairs, np.array(members), nearest))
                    kept += len(members) ** 2
        if kept > MOST_PAIRS_KEPT:
            break
    return lessons


def _rounds(network: Network, lessons: list[_Lesson], as_paper: bool, generator: np.random.Generator) -> Iterator[int]:
    """Train the network, and pause after each round. The paper has no decay or blur, and draws all its pairs evenly."""
    elements = sum(lesson.pairs.count for lesson in lessons)
    pairs_each = min(max(PAIRS_AN_ELEMENT, FEWEST_PAIRS / elements), MOST_PAIRS / elements)
    scarcity = 0.0 if as_paper else min(1, FEW_ELEMENTS / elements)
    optimiser = Adam(network, DECAY * scarcity)
    for number in range(ROUNDS):
        drawn = [_drawn(lesson, pairs_each, not as_paper, generator) for lesson in lessons]
        inputs, targets = (np.concatenate(parts) for parts in zip(*drawn, strict=True))
        if scarcity:
            _blur(inputs, lessons[0].pairs.type_columns(), BLUR * scarcity, generator)
            _mistype(inputs, lessons[0].pairs.type_columns(), MISTYPED * scarcity, generator)
        order = generator.permutation(len(targets))
        for start in range(0, len(order), BATCH):
            batch, done = order[start : start + BATCH], (number + start / len(order)) / ROUNDS
            optimiser.step(inputs[batch], targets[batch], RATE * (1 + math.cos(math.pi * done)) / 2)
        optimiser.drop_traces()
        yield number


def _blur(inputs: Floats, spared: list[int], most: float, generator: np.random.Generator) -> None:
    """Each pair gets noise of its own strength, so the network trusts types first and still learns the fine points."""
    noise = generator.standard_normal(inputs.shape, dtype=np.float32)
    noise *= most * generator.random((len(inputs), 1), dtype=np.float32)
    noise[:, spared] = 0
    inputs += noise


def _mistype(inputs: Floats, type_columns: list[int], share: float, generator: np.random.Generator) -> None:
    """Exchange the types of some elements, so that the network learns what their places say as well."""
    half = len(type_columns) // 2
    for columns in (type_columns[:half], type_columns[half:]) if half else ():
        rows = np.flatnonzero(generator.random(len(inputs)) < share)
        inputs[rows[:, None], columns] = inputs[generator.permutation(rows)[:, None], columns]


def _drawn(lesson: _Lesson, pairs_each: float, near: bool, generator: np.random.Generator) -> tuple[Floats, Floats]:
    """Random pairs, either way round, and whether the first of each comes first."""
    (pairs, places, nearest), draw = lesson, generator.integers
    size = math.ceil(pairs_each * pairs.count)
    first = draw(pairs.count, size=size)
    second = (first + draw(1, pairs.count, size=size)) % pairs.count
    if near:
        second[::2] = nearest[first[::2], draw(nearest.shape[1], size=len(first[::2]))]
        steps = draw(pairs.count - 1, size=size)
        in_turn = np.argsort(places)[[steps, steps + 1]]
        first, second = np.where(generator.random(size) < SUCCESSORS, in_turn, (first, second))
        first, second = np.where(draw(2, size=size), (first, second), (second, first))
    return pairs.features(first, second), (places[first] < places[second]).astype(np.float32)
