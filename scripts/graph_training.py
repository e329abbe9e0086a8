"""Fits the proofreader's graph network with PyTorch, on two threads, with the same result for the same seed."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from typing import Any, NamedTuple

import numpy as np
import torch
from marked_scores import Chunk, Example, augmented, batched, chunks, miscopied
from torch.nn.functional import cross_entropy

from kernmens.proofreading.graph import network
from kernmens.proofreading.graph.links import CHUNK
from kernmens.proofreading.logits import CORRECTIONS
from kernmens.proofreading.notes import Array

Weights = dict[str, Any]
Random = np.random.Generator

HEADS = ("early", "out")
_INPUT_WIDTH, _STATE_WIDTH, _HIDDEN_WIDTH, _ROUNDS = 224, 128, 192, 5
_SHUFFLED = 900  # chunks
_EARLY_SHARE = 0.3  # of the loss
# A processor with instructions for bfloat16 multiplies them four times as fast, and any other far more slowly.
_NUMBERS = torch.bfloat16 if torch.cpu._is_avx512_bf16_supported() else torch.float32


class Source(NamedTuple):
    examples: list[Example]
    augment: Callable[[Example, Random], Example]  # it is made anew each time that an example comes up
    chunks: int  # in each step


class Half(NamedTuple):
    """What one thread works on in each step. Synthetic faults have separate heads, since they are not an editor's."""

    sources: list[Source]
    synthetic: bool


class Schedule(NamedTuple):
    steps: int
    rate: float
    decay: float
    dropout: float  # the share of the hidden units
    level: float  # the share of the steps before the rate starts to fall
    last: float = 0  # the share of the rate that is left at the end


PRETRAINING = Schedule(steps=14_000, rate=3e-3, decay=0.1, dropout=0.05, level=0.3, last=0.2)
FINE_TUNING = Schedule(steps=3_500, rate=1e-3, decay=0.1, dropout=0.1, level=0.1)
PRETRAINING_FAULTS, USUAL_FAULTS = 0.04, 0.006  # shares of the notes
PRETRAINING_ODDS = 2.0  # by how much the log odds of a fault are higher in pretraining


class TorchBackend(network.NumpyBackend):
    def __init__(self, dropout: float, random: Random) -> None:
        self._dropout, self._random = dropout, random

    def of(self, array: Array) -> Any:
        return torch.from_numpy(array).to(_NUMBERS)

    def plain(self, array: Any) -> Array:
        return np.asarray(array.detach().float())

    def layer(self, inputs: Any, weights: Any, bias: Any) -> Any:
        return torch.addmm(bias, inputs, weights)

    def rectified(self, array: Any) -> Any:
        """Rows share a few masks, which is faster than drawing one for each."""
        if not self._dropout:
            return array.relu_()
        masks = (self._random.random((64, array.shape[1])) >= self._dropout) / np.float32(1 - self._dropout)
        return array.relu_() * self.taken(self.of(masks), self._random.integers(64, size=len(array)))

    def joined(self, arrays: Sequence[Any], axis: int) -> Any:
        return torch.cat(list(arrays), axis)

    def taken(self, table: Any, rows: Array) -> Any:
        return table.index_select(0, torch.from_numpy(rows))

    def replaced(self, table: Any, rows: Array, values: Any) -> Any:
        return table.index_copy(0, torch.from_numpy(rows), values)

    def sums(self, values: Any, groups: Array) -> Any:
        found = torch.zeros(groups.max() + 1, values.shape[1])
        repeated = values.float().repeat(groups.shape[1], 1)
        return found.index_add(0, torch.from_numpy(groups.T.ravel()), repeated).to(_NUMBERS)


def untrained(example: Example, random: Random) -> Weights:
    first, state, hidden = _INPUT_WIDTH, _STATE_WIDTH, _HIDDEN_WIDTH
    graph = next(chunks(example, random)).graph
    sources = zip([*graph.links, graph.pools], network.MESSAGES, strict=True)
    incoming = sum(senders.shape[1] * width for senders, width in sources)
    layers = {"in": (graph.features.shape[1], first, 2.0), "state": (first, state, 1), "last": (state, state, 1)}
    for turn in range(_ROUNDS):
        layers[f"{turn}.message"] = state, sum(network.MESSAGES), 1
        layers[f"{turn}.up"], layers[f"{turn}.down"] = (state + incoming, hidden, 1), (hidden, state, 0.2)
    layers |= {f"synthetic.{head}": (state, len(CORRECTIONS) + 1, 0.2) for head in HEADS}
    weights: Weights = {}
    for name, (inputs, outputs, scale) in layers.items():
        weights[name] = random.normal(0, scale / inputs**0.5, (inputs, outputs)).astype(np.float32)
        weights[name + ".bias"] = np.zeros(outputs, dtype=np.float32)
    for head in HEADS:
        weights[f"synthetic.{head}.bias"][0] = 5.5
    return weights


def _stream(source: Source, threads: Executor, random: Random) -> Iterator[Chunk]:
    """Yield chunks without end, and well mixed."""

    def cut(example: Example, random: Random) -> list[Chunk]:
        return list(chunks(source.augment(example, random), random))

    waiting: list[Chunk] = []
    coming: deque[Future[list[Chunk]]] = deque()
    size = min(_SHUFFLED, sum(len(example.notes) for example in source.examples) // CHUNK)
    while True:
        for index in random.permutation(len(source.examples)):
            coming.append(threads.submit(cut, source.examples[index], random.spawn(1)[0]))
            waiting += coming.popleft().result() if len(coming) > 8 else []
            while len(waiting) > size:
                yield waiting.pop(random.integers(len(waiting)))


def _orthogonal(matrix: Any) -> Any:
    """Bring the singular values of a matrix near 1, by the Newton-Schulz steps of the Muon optimizer.

    PyTorch's own Muon computes in bfloat16 on any processor.
    """
    if matrix.shape[0] > matrix.shape[1]:
        return _orthogonal(matrix.T).T
    matrix = (matrix / (matrix.norm() + 1e-12)).to(_NUMBERS)
    for _ in range(5):
        square = matrix @ matrix.T
        matrix = matrix.addmm(square.addmm(square, square, beta=-4.775, alpha=2.0315), matrix, beta=3.4445)
    return matrix


def _prepare_thread() -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)


def fit(start: Weights, halves: list[Half], schedule: Schedule, random: Random) -> Weights:
    """Muon moves the hidden layers, and Adam the heads and the biases."""
    weights = {name: torch.tensor(array, requires_grad=True) for name, array in start.items()}
    hidden = [name for name, array in start.items() if array.ndim == 2 and not name.endswith(HEADS)]
    momenta = {name: torch.zeros_like(weights[name]) for name in hidden}
    adam = torch.optim.Adam([array for name, array in weights.items() if name not in hidden], betas=(0.9, 0.98))
    synthetic_heads = {name.removeprefix("synthetic."): weights[name] for name in weights if "synthetic" in name}

    def gradients(batch: list[Chunk], synthetic: bool, random: Random) -> tuple[float, tuple[Any, ...]]:
        graph, answers = batched(batch)
        used = weights | synthetic_heads if synthetic else weights
        used = {name: array.to(_NUMBERS) for name, array in used.items()}
        least = network.PLAINLY_RIGHT + PRETRAINING_ODDS if synthetic else network.PLAINLY_RIGHT
        found = network.logits(used, graph, TorchBackend(schedule.dropout, random), least)
        early, last = (cross_entropy(logits.float(), torch.from_numpy(answers), reduction="sum") for logits in found)
        loss = (last + _EARLY_SHARE * early) / (len(halves) * len(batch) * CHUNK)
        return last.item() / len(answers), torch.autograd.grad(loss, list(weights.values()), materialize_grads=True)

    def move(name: str, rate: float) -> None:
        array = weights[name]
        direction = _orthogonal(array.grad.add(momenta[name].mul_(0.95).add_(array.grad), alpha=0.95))
        array.detach().mul_(1 - rate * schedule.decay).sub_(direction, alpha=rate * 0.2 * max(array.shape) ** 0.5)

    _prepare_thread()
    with ThreadPoolExecutor(2, initializer=_prepare_thread) as threads:
        streams = [[(_stream(s, threads, random.spawn(1)[0]), s.chunks) for s in half.sources] for half in halves]
        losses = []
        for step in range(1, schedule.steps + 1):
            batches = [[next(stream) for stream, count in half for _ in range(count)] for half in streams]
            results = threads.map(gradients, batches, [half.synthetic for half in halves], random.spawn(len(halves)))
            loss, grads = zip(*results, strict=True)
            for array, *parts in zip(weights.values(), *grads, strict=True):
                array.grad = sum(parts[1:], parts[0])
            torch.nn.utils.clip_grad_norm_(weights.values(), 0.5)
            done = step / (schedule.steps + 1)
            falling = schedule.last + (1 - schedule.last) * (1 - done) / (1 - schedule.level)
            rate = adam.param_groups[0]["lr"] = schedule.rate * min(done / 0.02, 1, falling)
            adam.step()
            list(threads.map(move, hidden, [rate] * len(hidden)))
            losses.append(loss)
            if step % 250 == 0:
                mean = np.mean(losses[-250:], axis=0).round(4)
                print(f"step {step} of {schedule.steps}: losses {mean}", file=sys.stderr)
    return {name: array.detach().numpy() for name, array in weights.items()}


def synthetic_half(marked: list[Example], right: list[Example], chunks: int) -> Half:
    def augment(example: Example, random: Random) -> Example:
        return miscopied(augmented(example, random), PRETRAINING_FAULTS, random)

    return Half([Source([*marked, *right, *right], augment, chunks)], synthetic=True)


def pretrain(marked: list[Example], right: list[Example], schedule: Schedule, random: Random) -> Weights:
    """Teach the network what right music is, by many synthetic faults that are new at each pass."""
    return fit(untrained(marked[0], random), [synthetic_half(marked, right, 9)] * 2, schedule, random)


def fine_tune(
    weights: Weights, marked: list[Example], right: list[Example], schedule: Schedule, random: Random
) -> Weights:
    """Teach it what editors mark. Without right music that has a few faults put in, it would know one repertoire."""
    heads = {head + part: weights[f"synthetic.{head}{part}"].copy() for head in HEADS for part in ("", ".bias")}
    for head in HEADS:
        heads[f"{head}.bias"][0] += PRETRAINING_ODDS
    sources = [Source(marked, augmented, 8)]
    sources += [Source(right, lambda example, random: miscopied(example, USUAL_FAULTS, random), 1)] if right else []
    found = fit(weights | heads, [Half(sources, synthetic=False), synthetic_half(marked, right, 8)], schedule, random)
    return {name: array for name, array in found.items() if "synthetic" not in name}


def train_network(marked: list[Example], right: list[Example], effort: float, seed: int) -> Weights:
    first, second = (schedule._replace(steps=round(schedule.steps * effort)) for schedule in (PRETRAINING, FINE_TUNING))
    weights = pretrain(marked, right, first, np.random.default_rng([seed, 0]))
    return fine_tune(weights, marked, right, second, np.random.default_rng([seed, 1]))
