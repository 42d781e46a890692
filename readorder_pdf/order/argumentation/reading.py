"""The best extension of a page's arguments, and the chains that it makes."""

from collections.abc import Iterable, Mapping

import numpy as np
from lap import lapjv

from ...core.options import Semantics
from .arguments import CONVINCING, Next, attacks_among
from .framework import Framework


def best_extension(weights: Mapping[Next, float], semantics: Semantics) -> frozenset[Next]:
    """All attacks are mutual, so the preferred extensions are the stable ones, and are the maximal matchings."""
    if semantics in ("preferred", "stable"):
        return _heaviest_matching(weights)
    framework = Framework(weights, attacks_among(weights))
    if semantics == "grounded":
        return framework.completed()
    return framework.completed(argument for argument in _heaviest_matching(weights) if weights[argument] >= CONVINCING)


def _heaviest_matching(weights: Mapping[Next, float]) -> frozenset[Next]:
    size = 1 + max(map(max, weights), default=0)
    table = np.zeros((size, size))
    for argument, weight in weights.items():
        table[argument] = weight
    targets, _ = lapjv(-table, return_cost=False)
    return frozenset(pair for pair in enumerate(targets.tolist()) if pair in weights)


def chains_of(extension: Iterable[Next], weights: Mapping[Next, float], count: int) -> list[list[int]]:
    """Every block in one chain. A cycle is opened at its weakest argument."""
    following = dict(extension)
    targets = set(following.values())
    heads = [block for block in range(count) if block not in targets]
    weakest_first = sorted(following.items(), key=lambda argument: (weights[argument], argument[1]))
    chains, unread = [], set(range(count))
    for block in (*heads, *(target for _, target in weakest_first)):
        chain = []
        while block in unread:
            unread.remove(block)
            chain.append(block)
            block = following.get(block, block)
        if chain:
            chains.append(chain)
    return chains
