"""Weighs what speaks against a note, as learned from the notes that editors marked as wrong."""

from typing import Any

import numpy as np

from kernmens.proofreading.notes import Array
from kernmens.proofreading.panel.doubts import describe, guess
from kernmens.proofreading.panel.evidence import gather
from kernmens.proofreading.panel.guessing import layer
from kernmens.proofreading.scoring import Weights
from kernmens.proofreading.texture import Texture

JUDGES = 4


def opinion(texture: Texture, weights: Weights, rows: Array) -> Array:
    """On these rows. The others are taken to be beyond doubt."""
    evidence = gather(texture)
    doubts = describe(texture, evidence, guess(texture, evidence, weights, rows))[rows]
    found: Array = np.mean([scores(weights, judge, doubts) for judge in range(JUDGES)], axis=0)
    return found


def scores(weights: Weights, judge: int, doubts: Any, kept: Any = 1) -> Any:
    """Training drops units by `kept`."""
    hidden = layer(weights, f"judge{judge}.in", doubts).clip(min=0) * kept
    return layer(weights, f"judge{judge}.out", layer(weights, f"judge{judge}.middle", hidden).clip(min=0))
