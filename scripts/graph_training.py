"""Fits the proofreader's graph networks with PyTorch, on two threads, with the same result for the same seed."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from typing import Any, NamedTuple

import numpy as np
import torch
from marked_scores import Example, Page, bound, miscopied, pages, varied
from torch.nn.functional import cross_entropy

from kernmens.proofreading.graph import network
from kernmens.proofreading.graph.links import PAGE
from kernmens.proofreading.logits import MOVES
from kernmens.proofreading.notes import Array

Weights = dict[str, Any]
Random = np.random.Generator

HEADS = ("early", "out")
_INPUT_WIDTH, _STATE_WIDTH, _HIDDEN_WIDTH, _ROUNDS = 224, 128, 192, 5
_SHUFFLED = 900  # pages
_EARLY_SHARE = 0.3  # of the loss
# A processor with instructions for bfloat16 multiplies them four times as fast, and any other far more slowly.
_NUMBERS = torch.bfloat16 if torch.cpu._is_avx512_bf16_supported() else torch.float32


class Source(NamedTuple):
    examples: list[Example]
    change: Callable[[Example, Random], Example]  # it is made anew each time that an example comes up
    pages: int  # in each step


class Half(NamedTuple):
    """What one thread works on in each step. A drill has heads of its own, since its faults are not an editor's."""

    sources: list[Source]
    drill: bool


class Plan(NamedTuple):
    steps: int
    rate: float
    decay: float
    dropped: float  # the share of the hidden units
    level: float  # the share of the steps before the rate starts to fall
    last: float = 0  # the share of the rate that is left at the end


DRILL = Plan(steps=14_000, rate=3e-3, decay=0.1, dropped=0.05, level=0.3, last=0.2)
SCHOOL = Plan(steps=3_500, rate=1e-3, decay=0.1, dropped=0.1, level=0.1)
DRILL_FAULTS, USUAL_FAULTS = 0.04, 0.006  # shares of the notes


class Tensors(network.Arrays):
    def __init__(self, dropped: float, random: Random) -> None:
        self._dropped, self._random = dropped, random

    def of(self, array: Array) -> Any:
        return torch.from_numpy(array).to(_NUMBERS)

    def plain(self, array: Any) -> Array:
        return np.asarray(array.detach().float())

    def layer(self, inputs: Any, weights: Any, bias: Any) -> Any:
        return torch.addmm(bias, inputs, weights)

    def rectified(self, array: Any) -> Any:
        """Rows share a few masks, which is faster than drawing one for each."""
        if not self._dropped:
            return array.relu_()
        masks = (self._random.random((64, array.shape[1])) >= self._dropped) / np.float32(1 - self._dropped)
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
    graph = next(pages(example, random)).graph
    heard = sum(own.shape[1] * width for own, width in zip([*graph.links, graph.pools], network.MESSAGES, strict=True))
    layers = {"in": (graph.evidence.shape[1], first, 2.0), "state": (first, state, 1), "last": (state, state, 1)}
    for turn in range(_ROUNDS):
        layers[f"{turn}.message"] = state, sum(network.MESSAGES), 1
        layers[f"{turn}.up"], layers[f"{turn}.down"] = (state + heard, hidden, 1), (hidden, state, 0.2)
    layers |= {f"drill.{head}": (state, len(MOVES) + 1, 0.2) for head in HEADS}
    weights: Weights = {}
    for name, (inputs, outputs, scale) in layers.items():
        weights[name] = random.normal(0, scale / inputs**0.5, (inputs, outputs)).astype(np.float32)
        weights[name + ".bias"] = np.zeros(outputs, dtype=np.float32)
    for head in HEADS:
        weights[f"drill.{head}.bias"][0] = 5.5
    return weights


def _stream(source: Source, threads: Executor, random: Random) -> Iterator[Page]:
    """Without end, and well mixed."""

    def cut(example: Example, random: Random) -> list[Page]:
        return list(pages(source.change(example, random), random))

    waiting: list[Page] = []
    coming: deque[Future[list[Page]]] = deque()
    size = min(_SHUFFLED, sum(len(example.notes) for example in source.examples) // PAGE)
    while True:
        for index in random.permutation(len(source.examples)):
            coming.append(threads.submit(cut, source.examples[index], random.spawn(1)[0]))
            waiting += coming.popleft().result() if len(coming) > 8 else []
            while len(waiting) > size:
                yield waiting.pop(random.integers(len(waiting)))


def _orthogonal(matrix: Any) -> Any:
    """With its singular values brought near 1, by the Newton-Schulz steps of the Muon optimizer.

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


def fit(start: Weights, halves: list[Half], plan: Plan, random: Random) -> Weights:
    """Muon moves the hidden layers, and Adam the heads and the biases."""
    weights = {name: torch.tensor(own, requires_grad=True) for name, own in start.items()}
    hidden = [name for name, own in start.items() if own.ndim == 2 and not name.endswith(HEADS)]
    momenta = {name: torch.zeros_like(weights[name]) for name in hidden}
    adam = torch.optim.Adam([own for name, own in weights.items() if name not in hidden], betas=(0.9, 0.98))
    drill_heads = {name.removeprefix("drill."): own for name, own in weights.items() if name.startswith("drill.")}

    def gradients(batch: list[Page], drill: bool, random: Random) -> tuple[float, tuple[Any, ...]]:
        graph, answers = bound(batch)
        own, least = weights | drill_heads if drill else weights, network.PLAINLY_RIGHT + network.DRILL_ODDS * drill
        own = {name: numbers.to(_NUMBERS) for name, numbers in own.items()}
        found = network.scores(own, graph, Tensors(plan.dropped, random), least)
        early, last = (cross_entropy(scores.float(), torch.from_numpy(answers), reduction="sum") for scores in found)
        loss = (last + _EARLY_SHARE * early) / (len(halves) * len(batch) * PAGE)
        return last.item() / len(answers), torch.autograd.grad(loss, list(weights.values()), materialize_grads=True)

    def move(name: str, rate: float) -> None:
        own = weights[name]
        direction = _orthogonal(own.grad.add(momenta[name].mul_(0.95).add_(own.grad), alpha=0.95))
        own.detach().mul_(1 - rate * plan.decay).sub_(direction, alpha=rate * 0.2 * max(own.shape) ** 0.5)

    _prepare_thread()
    with ThreadPoolExecutor(2, initializer=_prepare_thread) as threads:
        streams = [[(_stream(own, threads, random.spawn(1)[0]), own.pages) for own in half.sources] for half in halves]
        losses = []
        for step in range(1, plan.steps + 1):
            batches = [[next(stream) for stream, count in own for _ in range(count)] for own in streams]
            results = threads.map(gradients, batches, [half.drill for half in halves], random.spawn(len(halves)))
            loss, slopes = zip(*results, strict=True)
            for own, *parts in zip(weights.values(), *slopes, strict=True):
                own.grad = sum(parts[1:], parts[0])
            torch.nn.utils.clip_grad_norm_(weights.values(), 0.5)
            done = step / (plan.steps + 1)
            falling = plan.last + (1 - plan.last) * (1 - done) / (1 - plan.level)
            rate = adam.param_groups[0]["lr"] = plan.rate * min(done / 0.02, 1, falling)
            adam.step()
            list(threads.map(move, hidden, [rate] * len(hidden)))
            losses.append(loss)
            if step % 250 == 0:
                print(f"step {step} of {plan.steps}: losses {np.mean(losses[-250:], axis=0).round(4)}", file=sys.stderr)
    return {name: own.detach().numpy() for name, own in weights.items()}


def drills(marked: list[Example], right: list[Example], pages: int) -> Half:
    def change(example: Example, random: Random) -> Example:
        return miscopied(varied(example, random), DRILL_FAULTS, random)

    return Half([Source([*marked, *right, *right], change, pages)], drill=True)


def drill(marked: list[Example], right: list[Example], plan: Plan, random: Random) -> Weights:
    """It learns what right music is, from many faults that are new at each pass."""
    return fit(untrained(marked[0], random), [drills(marked, right, 9)] * 2, plan, random)


def school(weights: Weights, marked: list[Example], right: list[Example], plan: Plan, random: Random) -> Weights:
    """It learns what editors mark. Without the right music, with a few faults put in, it would know one repertoire."""
    heads = {head + part: weights[f"drill.{head}{part}"].copy() for head in HEADS for part in ("", ".bias")}
    for head in HEADS:
        heads[f"{head}.bias"][0] += network.DRILL_ODDS
    sources = [Source(marked, varied, 8)]
    sources += [Source(right, lambda example, random: miscopied(example, USUAL_FAULTS, random), 1)] if right else []
    found = fit(weights | heads, [Half(sources, drill=False), drills(marked, right, 8)], plan, random)
    return {name: own for name, own in found.items() if "drill" not in name}


def train_network(marked: list[Example], right: list[Example], effort: float, seed: int) -> Weights:
    first, second = (plan._replace(steps=round(plan.steps * effort)) for plan in (DRILL, SCHOOL))
    weights = drill(marked, right, first, np.random.default_rng([seed, 0]))
    return school(weights, marked, right, second, np.random.default_rng([seed, 1]))
