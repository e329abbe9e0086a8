"""Fits the proofreader's guessers and judges with PyTorch, on one thread, with the same result for the same seed."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import torch
from marked_scores import Example
from torch.nn.functional import cross_entropy
from wrong_notes import with_slips

from kernmens.proofreading.graph.network import graph_of
from kernmens.proofreading.notes import Array
from kernmens.proofreading.panel import guessing, judges, scouting
from kernmens.proofreading.panel.doubts import describe, guess
from kernmens.proofreading.panel.evidence import Evidence, gather
from kernmens.proofreading.scoring import MOVES, log_odds
from kernmens.proofreading.texture import Texture

FAULT_RATE, FAULTY_COPIES = 0.0075, 2
FEWEST_KEPT = 0.03  # the share of plainly right notes that the judges learn from
DROPPED = 0.45  # of a judge's first layer, at each step

Weights = dict[str, Any]


class Plan(NamedTuple):
    passes: int
    batch: int
    rate: float
    decay: float


class Cases(NamedTuple):
    """Notes, as the judges see them."""

    guessed: Array
    scouted: Array
    answer: Array
    chance: Array  # that a right note like this is learned from


def fit(shapes: dict[str, tuple[int, int]], loss: Callable[[Weights, Array], Any], rows: Array, plan: Plan) -> Weights:
    weights: Weights = {}
    for name, (inputs, outputs) in shapes.items():
        weights[name] = (torch.randn(inputs, outputs) / max(inputs, 50) ** 0.5).requires_grad_()
        weights[name + ".bias"] = torch.zeros(outputs, requires_grad=True)
    order = torch.cat([torch.randperm(len(rows)) for _ in range(plan.passes)]).numpy()
    batches = np.array_split(rows[order], max(1, len(order) // plan.batch))
    optimizer = torch.optim.AdamW(weights.values(), weight_decay=plan.decay, fused=True)
    for step, batch in enumerate(batches, 1):
        done = step / (len(batches) + 1)
        optimizer.param_groups[0]["lr"] = plan.rate * min(done / 0.05, (1 - done) / 0.95)
        optimizer.zero_grad()
        loss(weights, batch).backward()
        optimizer.step()
    return {name: own.detach().numpy().astype(np.float16).astype(np.float32) for name, own in weights.items()}


def train_guessers(examples: list[Example], seed: int) -> Weights:
    """They learn to guess each note that no editor has marked."""
    _seeded(seed, 2)
    columns = zip(*(gather(Texture(example.notes)) for example in examples), strict=True)
    evidence = Evidence(*map(np.concatenate, columns))
    fifths, height, wrong = (
        np.concatenate(column)
        for column in zip(*((e.notes.fifths, e.notes.height, e.answers > 0) for e in examples), strict=True)
    )
    answer = (fifths - guessing.in_key(evidence, height[:, None])[:, 0]) // 7 + 1
    rows = np.flatnonzero(~wrong & (answer >= 0) & (answer < len(guessing.ALTERS)))

    def inputs(make: Callable[..., tuple[Array, ...]], batch: Array) -> list[Any]:
        return [torch.from_numpy(own) for own in make(Evidence(*(column[batch] for column in evidence)), height[batch])]

    def train(make: Callable[..., tuple[Array, ...]], network: Callable[..., Any], shapes: Weights) -> Weights:
        def loss(weights: Weights, batch: Array) -> Any:
            scores = network(weights, *inputs(make, batch)).flatten(1)
            return cross_entropy(scores, torch.from_numpy(answer[batch]))

        return fit(shapes, loss, rows, Plan(passes=3, batch=512, rate=4e-3, decay=0.03))

    sizes = (own.shape[-1] for own in inputs(guessing.pitch_inputs, rows[:1]))
    pitch = {f"pitch.{name}": (size, 80) for name, size in zip(("around", "steps", "rhythm"), sizes, strict=True)}
    pitch |= {"pitch.middle": (80, 40), "pitch.out": (40, 3)}
    size = inputs(guessing.accidental_inputs, rows[:1])[0].shape[-1]
    accidental = {"accidental.in": (size, 128), "accidental.middle": (128, 48), "accidental.out": (48, 3)}
    return train(guessing.pitch_inputs, guessing.guess_pitch, pitch) | train(
        guessing.accidental_inputs, guessing.guess_accidental, accidental
    )


def cases_of(example: Example, weights: Weights, random: np.random.Generator) -> Cases:
    """Most right notes are left out for speed, the more the less the scout doubts them."""
    texture, answers = Texture(example.notes), example.answers
    evidence, graph = gather(texture), graph_of(texture)
    scores = scouting.scout(graph, weights)
    chance = np.exp(0.6 * log_odds(scores) + 0.5).clip(FEWEST_KEPT, 1)
    drawn = (answers > 0) | (random.random(len(answers)) < chance)
    guessed = describe(texture, evidence, guess(texture, evidence, weights, texture.rows), texture.rows)
    scouted = scouting.describe(texture, graph, scores, texture.rows)
    return Cases(*(own[drawn] for own in (guessed, scouted, answers, chance)))


def train_judge(judge: int, briefs: Array, cases: Cases) -> Weights:
    """The score for being right is offset, to make up for the right notes that are left out."""

    def loss(weights: Weights, batch: Array) -> Any:
        kept = (torch.rand(len(batch), 160) > DROPPED) / (1 - DROPPED)
        scores = judges.scores(weights, judge, torch.from_numpy(briefs[batch]), kept)
        offsets = torch.zeros_like(scores)
        offsets[:, 0] = torch.from_numpy(np.log(cases.chance[batch]))
        return cross_entropy(scores + offsets, torch.from_numpy(cases.answer[batch]))

    layers = {"in": (briefs.shape[1], 160), "middle": (160, 64), "out": (64, len(MOVES) + 1)}
    shapes = {f"judge{judge}.{name}": shape for name, shape in layers.items()}
    return fit(shapes, loss, np.arange(len(briefs)), Plan(passes=16, batch=384, rate=3e-3, decay=0.3))


def train_judges(marked: list[Example], right: list[Example], weights: Weights, seed: int) -> Weights:
    """`weights` are those of the guessers and the scout."""
    random = _seeded(seed, 4)
    copies = (example for example in right for _ in range(FAULTY_COPIES))
    faulty = [example._replace(notes=with_slips(example.notes, FAULT_RATE, random)) for example in copies]
    columns = zip(*(cases_of(example, weights, random) for example in [*marked, *faulty]), strict=True)
    cases = Cases(*map(np.concatenate, columns))
    found: Weights = {}
    for judge, briefs in enumerate(judges.briefs(cases.guessed, cases.scouted)):
        found |= train_judge(judge, briefs, cases)
    return found


def _seeded(seed: int, stage: int) -> np.random.Generator:
    random = np.random.default_rng([seed, stage])
    torch.set_num_threads(1)
    torch.manual_seed(int(random.integers(2**32)))
    return random
