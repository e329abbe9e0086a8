"""The classifier on top of the masked-note models. It has learned from the notes that editors marked as wrong."""

from typing import Any

from kernmens.proofreading.logits import Weights
from kernmens.proofreading.notes import Array
from kernmens.proofreading.stacking import features
from kernmens.proofreading.stacking.context import gather
from kernmens.proofreading.stacking.masked_models import layer
from kernmens.proofreading.texture import Texture


def classify(texture: Texture, weights: Weights, rows: Array) -> Array:
    """Return the logits of these rows. The other rows are taken to be right."""
    context = gather(texture)
    predictions = features.predict_masked(texture, context, weights, rows)
    found: Array = logits(weights, features.describe(texture, context, predictions, rows))
    return found


def logits(weights: Weights, inputs: Any, dropout_mask: Any = 1) -> Any:
    hidden = layer(weights, "classifier.in", inputs).clip(min=0) * dropout_mask
    return layer(weights, "classifier.out", layer(weights, "classifier.middle", hidden).clip(min=0))
