"""Weighs what speaks against a note, as learned from the notes that editors marked as wrong."""

from typing import Any

import numpy as np

from kernmens.proofreading.graph.network import Graph
from kernmens.proofreading.notes import Array
from kernmens.proofreading.panel import doubts, scouting
from kernmens.proofreading.panel.evidence import gather
from kernmens.proofreading.panel.guessing import layer
from kernmens.proofreading.scoring import Weights
from kernmens.proofreading.texture import Texture

JUDGES = 2


def opinions(texture: Texture, graph: Graph, scouted: Array, weights: Weights, rows: Array) -> list[Array]:
    """Each judge's, on these rows. The others are taken to be beyond doubt."""
    evidence = gather(texture)
    guessed = doubts.describe(texture, evidence, doubts.guess(texture, evidence, weights, rows), rows)
    heard = briefs(guessed, scouting.describe(texture, graph, scouted, rows))
    return [scores(weights, judge, own) for judge, own in enumerate(heard)]


def briefs(guessed: Array, scouted: Array) -> tuple[Array, Array]:
    """What each judge hears. The first is a check on the second, who trusts the scout too far."""
    return guessed, np.concatenate([guessed, scouted], axis=1)


def scores(weights: Weights, judge: int, brief: Any, kept: Any = 1) -> Any:
    """Training drops units by `kept`."""
    hidden = layer(weights, f"judge{judge}.in", brief).clip(min=0) * kept
    return layer(weights, f"judge{judge}.out", layer(weights, f"judge{judge}.middle", hidden).clip(min=0))
