"""The second level of the stack: a classifier that has learned from the notes that editors marked as wrong."""

from typing import Any

from kernmens.proofreading.notes import Array
from kernmens.proofreading.panel import doubts
from kernmens.proofreading.panel.evidence import gather
from kernmens.proofreading.panel.guessing import layer
from kernmens.proofreading.scoring import Weights
from kernmens.proofreading.texture import Texture


def classify(texture: Texture, weights: Weights, rows: Array) -> Array:
    """Return the logits of these rows. The other rows are taken to be right."""
    evidence = gather(texture)
    predictions = doubts.guess(texture, evidence, weights, rows)
    found: Array = logits(weights, doubts.describe(texture, evidence, predictions, rows))
    return found


def logits(weights: Weights, features: Any, dropout_mask: Any = 1) -> Any:
    hidden = layer(weights, "classifier.in", features).clip(min=0) * dropout_mask
    return layer(weights, "classifier.out", layer(weights, "classifier.middle", hidden).clip(min=0))
