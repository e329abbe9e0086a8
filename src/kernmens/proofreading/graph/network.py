"""A graph network that tells, for each note, whether it is right and else how it is to be mended.

Each note starts from its evidence. In each round it then hears from the notes that it is linked to, so that one of two
that clash can take the blame. After the first round, only the notes that are in any doubt go on.
"""

from collections.abc import Sequence
from itertools import accumulate, count, pairwise, takewhile
from typing import Any, NamedTuple

import numpy as np

from kernmens.proofreading.graph.features import gather
from kernmens.proofreading.graph.links import ScoreLookup, link, pools
from kernmens.proofreading.logits import Weights, log_odds
from kernmens.proofreading.notes import Array
from kernmens.proofreading.texture import Texture

MESSAGES = (24, 12, 4, 8)  # the width of what goes along each kind of link, and of what is pooled
PLAINLY_RIGHT = -7.5  # log odds
DRILL_ODDS = 2.0  # by how much those of a fault are higher in a drill
_SMALL_POOL = 4  # a pool counts for less unless it has many more rows


class Graph(NamedTuple):
    evidence: Array
    links: ScoreLookup
    pools: Array


class Arrays:
    """What the network does with arrays. Training does the same with PyTorch's."""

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
        """Each row is in several groups."""
        sums = [np.bincount(groups.ravel(), np.repeat(column, groups.shape[1])) for column in values.T]
        return np.stack(sums, axis=1, dtype=np.float32)


def graph_of(texture: Texture) -> Graph:
    return Graph(gather(texture), link(texture), pools(texture.notes.spine, texture.letter))


def scores(weights: Weights, graph: Graph, arrays: Arrays, least: float = PLAINLY_RIGHT) -> tuple[Any, Any]:
    """After the first round, and after the last."""

    def layer(name: str, inputs: Any) -> Any:
        return arrays.layer(inputs, weights[name], weights[name + ".bias"])

    def learned(turn: int, states: Any, said: Any, rows: Array) -> Any:
        inputs = arrays.joined([states, *_heard(graph, said, rows, arrays)], 1)
        return states + layer(f"{turn}.down", arrays.rectified(layer(f"{turn}.up", inputs)))

    states = arrays.layer(arrays.of(graph.evidence), weights["in"] / 255, weights["in.bias"])
    states = layer("state", arrays.rectified(states))
    states = learned(0, states, layer("0.message", states), np.arange(len(states)))
    early, said = layer("early", states), layer("1.message", states)
    rows = np.flatnonzero(log_odds(arrays.plain(early)) > least)
    states = arrays.taken(states, rows)
    for turn in takewhile(lambda turn: f"{turn}.up" in weights, count(1)):
        said = arrays.replaced(said, rows, layer(f"{turn}.message", states)) if turn > 1 else said
        states = learned(turn, states, said, rows)
    return early, arrays.replaced(early + 0, rows, layer("out", arrays.rectified(layer("last", states))))


def _heard(graph: Graph, said: Any, rows: Array, arrays: Arrays) -> list[Any]:
    *messages, pooled = (said[:, start:stop] for start, stop in pairwise(accumulate(MESSAGES, initial=0)))
    sizes = np.bincount(graph.pools.ravel()).astype(np.float32)[:, None] + _SMALL_POOL
    means = arrays.sums(pooled.clip(min=0), graph.pools) / arrays.of(sizes)
    tables = [arrays.joined([arrays.of(np.zeros((1, own.shape[1]), np.float32)), own], 0) for own in messages]
    sources = [own[rows] + 1 for own in graph.links]
    return [
        arrays.taken(table, own.ravel()).reshape(len(rows), own.shape[1] * table.shape[1])
        for table, own in zip([*tables, means], [*sources, graph.pools[rows]], strict=True)
    ]
