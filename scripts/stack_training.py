"""Fits the masked-note models and their classifier with PyTorch, on one thread, with one result for each seed."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import torch
from marked_scores import Example
from synthetic_faults import with_slips
from torch.nn.functional import cross_entropy

from kernmens.proofreading.logits import CORRECTIONS
from kernmens.proofreading.notes import Array
from kernmens.proofreading.stacking import classifier, masked_models
from kernmens.proofreading.stacking.context import Context, gather
from kernmens.proofreading.stacking.features import describe, predict_masked
from kernmens.proofreading.texture import Texture

FAULT_RATE, FAULTY_COPIES = 0.0075, 2
KEPT_PLAIN, KEPT_DOUBTFUL = 0.05, 0.3  # the shares of right notes that the classifier learns from
DOUBTFUL = -0.9  # a note is doubtful if a masked-note model gives it a lower log probability
DROPOUT = 0.45  # of the classifier's first layer, at each step

Weights = dict[str, Any]


class Schedule(NamedTuple):
    passes: int
    batch: int
    rate: float
    decay: float


class Cases(NamedTuple):
    """The notes that the classifier learns from."""

    features: Array
    answer: Array
    chance: Array  # that a right note like this is learned from


def fit(
    shapes: dict[str, tuple[int, int]], loss: Callable[[Weights, Array], Any], rows: Array, schedule: Schedule
) -> Weights:
    weights: Weights = {}
    for name, (inputs, outputs) in shapes.items():
        weights[name] = (torch.randn(inputs, outputs) / max(inputs, 50) ** 0.5).requires_grad_()
        weights[name + ".bias"] = torch.zeros(outputs, requires_grad=True)
    order = torch.cat([torch.randperm(len(rows)) for _ in range(schedule.passes)]).numpy()
    batches = np.array_split(rows[order], max(1, len(order) // schedule.batch))
    optimizer = torch.optim.AdamW(weights.values(), weight_decay=schedule.decay, fused=True)
    for step, batch in enumerate(batches, 1):
        done = step / (len(batches) + 1)
        optimizer.param_groups[0]["lr"] = schedule.rate * min(done / 0.05, (1 - done) / 0.95)
        optimizer.zero_grad()
        loss(weights, batch).backward()
        optimizer.step()
    return {name: array.detach().numpy().astype(np.float16).astype(np.float32) for name, array in weights.items()}


def train_masked_models(examples: list[Example], seed: int) -> Weights:
    """Train both models to predict each note that no editor has marked."""
    _seeded(seed, 2)
    columns = zip(*(gather(Texture(example.notes)) for example in examples), strict=True)
    context = Context(*map(np.concatenate, columns))
    fifths, height, wrong = (
        np.concatenate(column)
        for column in zip(*((e.notes.fifths, e.notes.height, e.answers > 0) for e in examples), strict=True)
    )
    answer = (fifths - masked_models.in_key(context, height[:, None])[:, 0]) // 7 + 1
    rows = np.flatnonzero(~wrong & (answer >= 0) & (answer < len(masked_models.ALTERS)))

    def inputs(make: Callable[..., tuple[Array, ...]], batch: Array) -> list[Any]:
        part = Context(*(column[batch] for column in context))
        return [torch.from_numpy(array) for array in make(part, height[batch])]

    def train(make: Callable[..., tuple[Array, ...]], network: Callable[..., Any], shapes: Weights) -> Weights:
        def loss(weights: Weights, batch: Array) -> Any:
            logits = network(weights, *inputs(make, batch)).flatten(1)
            return cross_entropy(logits, torch.from_numpy(answer[batch]))

        return fit(shapes, loss, rows, Schedule(passes=3, batch=512, rate=4e-3, decay=0.03))

    sizes = (array.shape[-1] for array in inputs(masked_models.pitch_inputs, rows[:1]))
    pitch = {f"pitch.{name}": (size, 80) for name, size in zip(("around", "steps", "rhythm"), sizes, strict=True)}
    pitch |= {"pitch.middle": (80, 40), "pitch.out": (40, 3)}
    size = inputs(masked_models.accidental_inputs, rows[:1])[0].shape[-1]
    accidental = {"accidental.in": (size, 128), "accidental.middle": (128, 48), "accidental.out": (48, 3)}
    weights = train(masked_models.pitch_inputs, masked_models.pitch_logits, pitch)
    return weights | train(masked_models.accidental_inputs, masked_models.accidental_logits, accidental)


def cases_of(example: Example, weights: Weights, random: np.random.Generator) -> Cases:
    """Return every wrong note and, for speed, only a sample of the right ones."""
    texture, answers = Texture(example.notes), example.answers
    context = gather(texture)
    predictions = predict_masked(texture, context, weights, texture.rows)
    doubtful = np.minimum(predictions.pitch[:, 0], predictions.accidental[:, 0]) < DOUBTFUL
    chance = np.where(doubtful, KEPT_DOUBTFUL, KEPT_PLAIN)
    rows = np.flatnonzero((answers > 0) | (random.random(len(answers)) < chance))
    return Cases(describe(texture, context, predictions, texture.rows)[rows], answers[rows], chance[rows])


def train_classifier(marked: list[Example], right: list[Example], masked: Weights, seed: int) -> Weights:
    """Train it on the editors' marks, and on synthetic faults in the right music."""
    random = _seeded(seed, 4)
    copies = (example for example in right for _ in range(FAULTY_COPIES))
    faulty = [example._replace(notes=with_slips(example.notes, FAULT_RATE, random)) for example in copies]
    columns = zip(*(cases_of(example, masked, random) for example in [*marked, *faulty]), strict=True)
    cases = Cases(*map(np.concatenate, columns))

    def loss(weights: Weights, batch: Array) -> Any:
        dropout_mask = (torch.rand(len(batch), 160) > DROPOUT) / (1 - DROPOUT)
        logits = classifier.logits(weights, torch.from_numpy(cases.features[batch]), dropout_mask)
        offsets = torch.zeros_like(logits)  # they make up for the right notes that are left out
        offsets[:, 0] = torch.from_numpy(np.log(cases.chance[batch]))
        return cross_entropy(logits + offsets, torch.from_numpy(cases.answer[batch]))

    layers = {"in": (cases.features.shape[1], 160), "middle": (160, 64), "out": (64, len(CORRECTIONS) + 1)}
    shapes = {f"classifier.{name}": shape for name, shape in layers.items()}
    return fit(shapes, loss, np.arange(len(cases.answer)), Schedule(passes=16, batch=384, rate=3e-3, decay=0.3))


def _seeded(seed: int, stage: int) -> np.random.Generator:
    random = np.random.default_rng([seed, stage])
    torch.set_num_threads(1)
    torch.manual_seed(int(random.integers(2**32)))
    return random
