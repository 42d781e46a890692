"""The model file: JSON that holds only names and numbers. docs/train.md defines it."""

import json
import os
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import InputError, UsageError
from ...core.files.input import Input
from ...core.geometry import Box
from ...core.ordering import Problem
from .features import Floats, Pairs
from .groups import Group
from .network import Network

FORMAT, VERSION = "readorder-pdf-model", 1
FEATURES = ("context", "paper")
LARGEST_FILE = 5_000_000  # bytes; over ten times what training writes
WIDEST_LAYER = 1024  # units; with LARGEST_FILE it bounds the time and memory that a model can ask for
LARGEST_WEIGHT = 1e4


class Model(NamedTuple):
    features: str
    flat: bool
    types: list[str]  # the region types that it tells apart
    regions: Network | None
    lines: Network | None


def input_size(features: str, types: list[str], of_lines: bool) -> int:
    box, only = Box(0, 0, 1, 1), np.zeros(1, np.intp)
    group = Group(Problem([box], 1, 1, 1), [box], [""], [0], of_lines)
    return int(Pairs(group, features, types).features(only, only).shape[1])


def to_bytes(model: Model) -> bytes:
    def rounded(array: Floats) -> Any:
        return array.astype(np.float64).round(5).tolist()

    content: dict[str, Any] = {"format": FORMAT, "version": VERSION, **model._asdict()}
    for level, network in (("regions", model.regions), ("lines", model.lines)):
        if network:
            content[level] = [{"weights": rounded(w), "biases": rounded(b)} for w, b in zip(*network, strict=True)]
    return json.dumps(content, separators=(",", ":")).encode() + b"\n"


def model_from(source: str | os.PathLike[str] | bytes | None) -> Model:
    if source is None:
        raise UsageError(
            "the learned method needs a model: make one from corrected PAGE files with "
            "`readorder-pdf train FOLDER -o MODEL`, and give it with --model MODEL"
        )
    file = Input.of(source)
    return _parsed(file.read(LARGEST_FILE + 1), file.name)


@lru_cache(maxsize=4)
def _parsed(data: bytes, name: str) -> Model:
    try:
        content = json.loads(data) if len(data) <= LARGEST_FILE else None
    except (ValueError, RecursionError):
        content = None
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        cause = "the model is damaged" if FORMAT.encode() in data[:100] else "not a model"
        raise InputError(f"{name}: {cause}: `readorder-pdf train` writes one")
    if (version := content.get("version")) != VERSION:
        raise InputError(f"{name}: a model of version {version!r:.20}, and this release reads {VERSION}: upgrade it")
    try:
        return _checked(content)
    except (KeyError, TypeError, ValueError, OverflowError) as error:
        cause = f"it has no {error}" if isinstance(error, KeyError) else str(error)
        raise InputError(f"{name}: the model is damaged: {cause}") from error


def _checked(content: dict[str, Any]) -> Model:
    features, flat, types = content["features"], content["flat"], content["types"]
    if features not in FEATURES or not isinstance(flat, bool):
        raise ValueError("its settings are unknown")
    if not isinstance(types, list) or len(types) > WIDEST_LAYER or not all(isinstance(name, str) for name in types):
        raise ValueError("its types are not a list of names")
    regions, lines = (
        None if content[level] is None else _network(content[level], input_size(features, types, level == "lines"))
        for level in ("regions", "lines")
    )
    if not (lines or (regions and not flat)):
        raise ValueError("it holds no network")
    return Model(features, flat, types, regions, lines)


def _network(layers: Any, size: int) -> Network:
    network = Network([], [])
    for layer in layers:
        weights, biases = np.array(layer["weights"], dtype=np.float64), np.array(layer["biases"], dtype=np.float64)
        if biases.ndim != 1 or not 0 < len(biases) <= WIDEST_LAYER or weights.shape != (size, len(biases)):
            raise ValueError("its layers do not fit together")
        if not all((np.abs(values) < LARGEST_WEIGHT).all() for values in (weights, biases)):
            raise ValueError("a weight is out of range")
        network.weights.append(weights.astype(np.float32))
        network.biases.append(biases.astype(np.float32))
        size = len(biases)
    if size != 1:
        raise ValueError("its last layer must have one output")
    return network
