"""Combines the graph network and the stacked classifier into the calibrated probability that a note is wrong."""

from collections.abc import Iterable
from functools import cache
from importlib import resources
from typing import NamedTuple

import numpy as np

from kernmens.proofreading.graph import network
from kernmens.proofreading.logits import CORRECTIONS, Weights, log_odds
from kernmens.proofreading.notes import HEIGHTS, Array
from kernmens.proofreading.stacking import classifier
from kernmens.proofreading.texture import Texture

KNOTS = np.array([-24, -10, -7, -5, -3.5, -2, -1, 0, 1, 2, 4, 10])  # the log odds at which the calibration is stated


class Predictions(NamedTuple):
    confidence: Array  # that the note of each row is wrong
    fifths: Array  # of the likeliest other pitch
    height: Array


@cache
def shipped_weights() -> Weights:
    with (resources.files(__package__) / "model.npz").open("rb") as file, np.load(file, allow_pickle=False) as stored:
        return {name: stored[name].astype(np.float32) for name in stored if name != "credit"}


def member_logits(texture: Texture, weights: Weights) -> Array:
    """Return the logits of the graph network and of the stacked classifier.

    For speed, the classifier takes over the graph network's logits wherever that has no doubt.
    """
    graph = network.logits(weights, network.graph_of(texture), network.NumpyBackend()).final
    stacked = graph.copy()
    if len(rows := np.flatnonzero(log_odds(graph) > network.PLAINLY_RIGHT)):
        stacked[rows] = classifier.classify(texture, weights, rows)
    return np.stack([graph, stacked])


def calibrated(weights: Weights, odds: Iterable[Array]) -> Array:
    """Pass the log odds of each member through its curve, add them, and return the probabilities."""
    parts = [np.interp(member, KNOTS, curve) for member, curve in zip(odds, weights["calibration"], strict=True)]
    found: Array = 1 / (1 + np.exp(-np.sum(parts, axis=0)))
    return found


def predict(texture: Texture, weights: Weights) -> Predictions:
    logits, notes = member_logits(texture, weights), texture.notes
    fifths, height = notes.fifths[:, None] + CORRECTIONS[1:, 0], notes.height[:, None] + CORRECTIONS[1:, 1]
    possible = (np.abs((fifths + 1) // 7) <= 2) & (height >= 0) & (height < HEIGHTS)
    best = texture.rows, np.where(possible, logits.sum(axis=0)[:, 1:-1], -np.inf).argmax(axis=1)
    return Predictions(calibrated(weights, map(log_odds, logits)), fifths[best], height[best])
