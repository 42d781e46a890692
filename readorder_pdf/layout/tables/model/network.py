"""A small graph network: each layer mixes a line's state with those of its four neighbours. It runs on numpy alone."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from typing import IO

import numpy as np

from . import features
from .graph import ABOVE, Floats, Indexes

WEIGHTS = "weights.npz"
WIDTH = 48
DOUBLINGS = (0, 0, 1, 2, 0)  # for each layer, how often its step up and down is doubled, to see far along a column


class Network:
    def __init__(self, weights: Mapping[str, Floats]) -> None:
        self._weights = weights

    def probabilities(self, inputs: Floats, neighbours: Indexes) -> Floats:
        """A row for each line, with a column for each question of a `Judgement`."""
        state = np.zeros((len(inputs) + 1, WIDTH), np.float32)  # the last row stands for a missing neighbour
        state[:-1] = self._dense("embed", np.maximum(self._dense("input", inputs), 0))
        for layer, sources in enumerate(layer_sources(neighbours)):
            mixed = self._dense(f"mix{layer}", state[sources].reshape(len(inputs), -1))
            state[:-1] += self._dense(f"update{layer}", np.maximum(mixed, 0))
        odds = self._dense("output", state[:-1])
        probabilities: Floats = (1 + np.tanh(odds / 2)) / 2
        return probabilities

    def _dense(self, name: str, inputs: Floats) -> Floats:
        outputs: Floats = inputs @ self._weights[f"{name}.weight"] + self._weights[f"{name}.bias"]
        return outputs


def layer_sources(neighbours: Indexes) -> Iterator[Indexes]:
    """For each layer, the five lines that each line looks at: itself, and one on each side."""
    count = neighbours.shape[1]
    steps = np.concatenate([neighbours, np.full((4, 1), count)], 1)
    upright, sources = steps[ABOVE:], []
    for _ in range(max(DOUBLINGS) + 1):
        sources.append(np.concatenate([np.arange(count + 1)[None], steps[:ABOVE], upright]).T[:-1])
        upright = np.array([step[step] for step in upright])
    return (sources[doublings] for doublings in DOUBLINGS)


def load_network(file: IO[bytes]) -> Network:
    with np.load(file, allow_pickle=False) as stored:
        if stored["version"] != features.VERSION:
            raise ValueError(f"the table model is for features of version {stored['version']}: train it again")
        return Network({name: stored[name].astype(np.float32) for name in stored})


def save_network(weights: Mapping[str, Floats], file: IO[bytes]) -> None:
    halved = {name: values.astype(np.float16) for name, values in weights.items()}
    np.savez(file, version=np.array(features.VERSION), **halved)  # type: ignore[arg-type]


@cache
def shipped_network() -> Network:
    with files(__package__).joinpath(WEIGHTS).open("rb") as file:
        return load_network(file)
