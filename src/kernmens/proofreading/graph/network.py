"""A graph network that tells, for each note, whether it is right and else how it is to be mended.

Each note starts from its features. In each round it gets messages from the notes that it is linked to, so that one of
two that clash can take the blame. After the first round, only the notes that are in any doubt go on.
"""

from collections.abc import Sequence
from itertools import accumulate, count, pairwise, takewhile
from typing import Any, NamedTuple

import numpy as np

from kernmens.proofreading.graph.features import gather
from kernmens.proofreading.graph.links import Links, link, pools
from kernmens.proofreading.logits import Weights, log_odds
from kernmens.proofreading.notes import Array
from kernmens.proofreading.texture import Texture

MESSAGES = (24, 12, 4, 8)  # the width of what goes along each kind of link, and of what is pooled
PLAINLY_RIGHT = -7.5  # log odds
_SMALL_POOL = 4  # a pool counts for less unless it has many more rows


class Graph(NamedTuple):
    features: Array
    links: Links
    pools: Array


class Logits(NamedTuple):
    early: Any  # after the first round
    final: Any


class NumpyBackend:
    """The operations that the network needs. Training has the same ones for PyTorch."""

    def of(self, array: Array) -> Any:
        return array.astype(np.float32, copy=False)

    def plain(self, array: Any) -> Array:
        return np.asarray(array)

    def layer(self, inputs: Any, weights: Any, bias: Any) -> Any:
        found = inputs @ weights
        found += bias
        return found

    def rectified(self, array: Any) -> Any:
        return np.maximum(array, 0, out=array)

    def joined(self, arrays: Sequence[Any], axis: int) -> Any:
        return np.concatenate(arrays, axis)

    def taken(self, table: Any, rows: Array) -> Any:
        return table.take(rows, axis=0)

    def replaced(self, table: Any, rows: Array, values: Any) -> Any:
        table[rows] = values
        return table

    def sums(self, values: Any, groups: Array) -> Any:
        """Sum the values by group. Each row is in several groups."""
        sums = [np.bincount(groups.ravel(), np.repeat(column, groups.shape[1])) for column in values.T]
        return np.stack(sums, axis=1, dtype=np.float32)


def graph_of(texture: Texture) -> Graph:
    return Graph(gather(texture), link(texture), pools(texture.notes.spine, texture.letter))


def logits(weights: Weights, graph: Graph, backend: NumpyBackend, least: float = PLAINLY_RIGHT) -> Logits:
    """Only the notes whose log odds of being wrong exceed `least` go on after the first round."""

    def layer(name: str, inputs: Any) -> Any:
        return backend.layer(inputs, weights[name], weights[name + ".bias"])

    def updated(step: int, states: Any, outgoing: Any, rows: Array) -> Any:
        inputs = backend.joined([states, *_incoming(graph, outgoing, rows, backend)], 1)
        return states + layer(f"{step}.down", backend.rectified(layer(f"{step}.up", inputs)))

    states = backend.layer(backend.of(graph.features), weights["in"] / 255, weights["in.bias"])
    states = layer("state", backend.rectified(states))
    states = updated(0, states, layer("0.message", states), np.arange(len(states)))
    early, outgoing = layer("early", states), layer("1.message", states)
    rows = np.flatnonzero(log_odds(backend.plain(early)) > least)
    states = backend.taken(states, rows)
    for step in takewhile(lambda step: f"{step}.up" in weights, count(1)):
        outgoing = backend.replaced(outgoing, rows, layer(f"{step}.message", states)) if step > 1 else outgoing
        states = updated(step, states, outgoing, rows)
    return Logits(early, backend.replaced(early + 0, rows, layer("out", backend.rectified(layer("last", states)))))


def _incoming(graph: Graph, outgoing: Any, rows: Array, backend: NumpyBackend) -> list[Any]:
    *messages, pooled = (outgoing[:, start:stop] for start, stop in pairwise(accumulate(MESSAGES, initial=0)))
    sizes = np.bincount(graph.pools.ravel()).astype(np.float32)[:, None] + _SMALL_POOL
    means = backend.sums(pooled.clip(min=0), graph.pools) / backend.of(sizes)
    tables = [backend.joined([backend.of(np.zeros((1, sent.shape[1]), np.float32)), sent], 0) for sent in messages]
    sources = [senders[rows] + 1 for senders in graph.links]
    return [
        backend.taken(table, senders.ravel()).reshape(len(rows), senders.shape[1] * table.shape[1])
        for table, senders in zip([*tables, means], [*sources, graph.pools[rows]], strict=True)
    ]
