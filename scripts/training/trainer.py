"""Fits the network's weights with PyTorch."""

from collections.abc import Sequence
from random import Random

import numpy as np
import torch
from torch import Tensor, nn

from readorder_pdf.layout.tables.judgement import QUESTIONS
from readorder_pdf.layout.tables.model.graph import Floats
from readorder_pdf.layout.tables.model.network import DOUBLINGS, WIDTH, layer_sources

from .examples import Example

PAGES_A_STEP = 12
LEARNING_RATE = 4e-3
WEIGHT_DECAY = 0.05
DROPOUT = 0.08  # of the features
USUAL_LINES = 80  # a longer page counts for little more than one of this length
QUESTION_WEIGHTS = (2.0, 0.7, 0.7, 1.0, 0.5)
WRONG_TAGS = 0.01  # the share of labels taken to be wrong, which bounds what any one can cost


class Trainable(nn.ModuleDict):
    """The twin of `Network`, with the same names for its weights."""

    def __init__(self, features: int) -> None:
        sizes = {"input": (features, 2 * WIDTH), "embed": (2 * WIDTH, WIDTH), "output": (WIDTH, len(QUESTIONS))}
        for layer in range(len(DOUBLINGS)):
            sizes |= {f"mix{layer}": (5 * WIDTH, WIDTH), f"update{layer}": (WIDTH, WIDTH)}
        super().__init__({name: nn.Linear(*size) for name, size in sizes.items()})

    def forward(self, inputs: Tensor, sources: Tensor) -> Tensor:
        state = self["embed"](self["input"](inputs).relu())
        for layer, own in enumerate(sources):
            seen = nn.functional.pad(state, (0, 0, 0, 1)).index_select(0, own.flatten()).view(len(state), -1)
            state = state + self[f"update{layer}"](self[f"mix{layer}"](seen).relu())
        return self["output"](state)


def fit(pages: Sequence[Sequence[Example]], epochs: int, seed: int) -> dict[str, Floats]:
    """Each page is given as its variants."""
    torch.manual_seed(seed)
    torch.set_num_threads(1)  # the same sums in the same order, on any number of cores
    torch.set_flush_denormal(True)
    random, model = Random(seed), Trainable(pages[0][0].features.shape[1])
    starts = range(0, len(pages), PAGES_A_STEP)
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=WEIGHT_DECAY)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, LEARNING_RATE, epochs * len(starts), pct_start=0.1)
    for _ in range(epochs):
        chosen = [random.choice(variants) for variants in random.sample(pages, len(pages))]
        for start in starts:
            optimiser.zero_grad()
            _loss(model, chosen[start : start + PAGES_A_STEP]).backward()
            nn.utils.clip_grad_norm_(model.parameters(), 1.0)
            optimiser.step()
            schedule.step()
    return {name: np.ascontiguousarray(values.numpy().T) for name, values in model.state_dict().items()}


def _loss(model: Trainable, batch: Sequence[Example]) -> Tensor:
    """The pages of a batch are one graph."""
    sizes = np.array([len(example.labels) for example in batch])
    neighbours = [
        np.where(example.neighbours < size, example.neighbours + end - size, sizes.sum())
        for example, size, end in zip(batch, sizes, sizes.cumsum(), strict=True)
    ]
    sources = torch.from_numpy(np.stack([*layer_sources(np.concatenate(neighbours, 1))]))
    features = torch.from_numpy(np.concatenate([example.features for example in batch])).float()
    labels = torch.from_numpy(np.concatenate([example.labels for example in batch]))
    # A feature is dropped for a whole page, or a line's neighbours would stand in for it.
    kept = (torch.rand(len(batch), features.shape[1]) > DROPOUT).repeat_interleave(torch.from_numpy(sizes), 0)
    odds = model(features * kept, sources)
    right = torch.sigmoid(torch.where(labels == 1, odds, -odds))
    costs = -torch.log(WRONG_TAGS + (1 - WRONG_TAGS) * right) * ~labels.isnan()
    weights = torch.from_numpy(np.repeat(np.minimum(1, (USUAL_LINES / sizes) ** 0.75), sizes)).float()
    return (costs @ torch.tensor(QUESTION_WEIGHTS) * weights).sum() / (len(batch) * USUAL_LINES)
