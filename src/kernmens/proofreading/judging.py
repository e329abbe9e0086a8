"""Weighs what speaks against each note, as learned from the notes that editors marked as wrong."""

from functools import cache
from importlib import resources
from typing import Any, NamedTuple

import numpy as np

from kernmens.proofreading.notes import HEIGHTS, Array
from kernmens.proofreading.panel.doubts import describe, guess
from kernmens.proofreading.panel.evidence import gather
from kernmens.proofreading.panel.guessing import Weights, layer
from kernmens.proofreading.texture import Texture

JUDGES = 4  # each has learned without one share of the composers
KNOTS = np.array([-24, -10, -7, -5, -3.5, -2, -1, 0, 1, 2, 4, 10])  # the log odds at which the calibration is stated
_PLAINLY_RIGHT = -8  # log odds below which one judge is enough


class Verdicts(NamedTuple):
    confidence: Array  # that the note of each row is wrong
    fifths: Array  # of the likeliest other pitch
    height: Array


@cache
def shipped_weights() -> Weights:
    with (resources.files(__package__) / "model.npz").open("rb") as file, np.load(file, allow_pickle=False) as stored:
        return {name: stored[name].astype(np.float32) for name in stored if name != "credit"}


def opinion(weights: Weights, judge: int, doubts: Any, kept: Any = 1) -> Any:
    """Scores for the note being right, each alternative, and any other pitch. Training drops units by `kept`."""
    hidden = layer(weights, f"judge{judge}.in", doubts).clip(min=0) * kept
    return layer(weights, f"judge{judge}.out", layer(weights, f"judge{judge}.middle", hidden).clip(min=0))


def log_odds(scores: Array) -> Array:
    """Of being wrong."""
    top = scores[:, 1:].max(axis=1)
    found: Array = top + np.log(np.exp(scores[:, 1:] - top[:, None]).sum(axis=1)) - scores[:, 0]
    return found


def calibrated(weights: Weights, odds: Array) -> Array:
    found: Array = 1 / (1 + np.exp(-np.interp(odds, KNOTS, weights["calibration"])))
    return found


def verdicts(texture: Texture, weights: Weights) -> Verdicts:
    evidence = gather(texture)
    guesses = guess(texture, evidence, weights)
    doubts = describe(texture, evidence, guesses)
    scores = opinion(weights, 0, doubts)
    if len(rows := np.flatnonzero(log_odds(scores) > _PLAINLY_RIGHT)):
        scores[rows] = sum((opinion(weights, judge, doubts[rows]) for judge in range(1, JUDGES)), scores[rows]) / JUDGES
    possible = (np.abs((guesses.fifths + 1) // 7) <= 2) & (guesses.heights >= 0) & (guesses.heights < HEIGHTS)
    best = texture.lines.at[0], np.where(possible, scores[:, 1:-1], -np.inf).argmax(axis=1)
    return Verdicts(calibrated(weights, log_odds(scores)), guesses.fifths[best], guesses.heights[best])
