"""How likely each note is to be wrong, by the model that comes with the package."""

from collections.abc import Iterable
from functools import cache
from importlib import resources
from typing import NamedTuple

import numpy as np

from kernmens.proofreading.graph import network
from kernmens.proofreading.logits import MOVES, Weights, log_odds
from kernmens.proofreading.notes import HEIGHTS, Array
from kernmens.proofreading.stacking import classifier
from kernmens.proofreading.texture import Texture

KNOTS = np.array([-24, -10, -7, -5, -3.5, -2, -1, 0, 1, 2, 4, 10])  # the log odds at which the calibration is stated


class Verdicts(NamedTuple):
    confidence: Array  # that the note of each row is wrong
    fifths: Array  # of the likeliest other pitch
    height: Array


@cache
def shipped_weights() -> Weights:
    with (resources.files(__package__) / "model.npz").open("rb") as file, np.load(file, allow_pickle=False) as stored:
        return {name: stored[name].astype(np.float32) for name in stored if name != "credit"}


def opinions(texture: Texture, weights: Weights) -> Array:
    """Return the logits of the graph network and of the stacked classifier.

    For speed, the classifier takes over the graph network's logits wherever that has no doubt.
    """
    graph = network.scores(weights, network.graph_of(texture), network.Arrays())[1]
    stacked = graph.copy()
    if len(rows := np.flatnonzero(log_odds(graph) > network.PLAINLY_RIGHT)):
        stacked[rows] = classifier.classify(texture, weights, rows)
    return np.stack([graph, stacked])


def calibrated(weights: Weights, odds: Iterable[Array]) -> Array:
    """The log odds of each opinion count by a curve of their own, and they are added."""
    parts = [np.interp(own, KNOTS, curve) for own, curve in zip(odds, weights["calibration"], strict=True)]
    found: Array = 1 / (1 + np.exp(-np.sum(parts, axis=0)))
    return found


def verdicts(texture: Texture, weights: Weights) -> Verdicts:
    every, notes = opinions(texture, weights), texture.notes
    fifths, height = notes.fifths[:, None] + MOVES[1:, 0], notes.height[:, None] + MOVES[1:, 1]
    possible = (np.abs((fifths + 1) // 7) <= 2) & (height >= 0) & (height < HEIGHTS)
    best = texture.rows, np.where(possible, every.sum(axis=0)[:, 1:-1], -np.inf).argmax(axis=1)
    return Verdicts(calibrated(weights, map(log_odds, every)), fifths[best], height[best])
