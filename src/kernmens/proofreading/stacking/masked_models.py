"""Two small networks that predict a masked note from its context. They have learned from right music alone.

The first chooses among the nearby letters and octaves and their accidentals. The second is told the letter, but not how
it is altered nearby, so it is not misled where an accidental is lacking several times over.

They work on NumPy's arrays, and in training on PyTorch's.
"""

from typing import Any

import numpy as np

from kernmens.proofreading.logits import Weights
from kernmens.proofreading.notes import Array
from kernmens.proofreading.stacking.context import FRAME, LETTER_FREE, WIDE, Context

STEPS = np.array([0, -1, 1, -2, 2, -7, 7])  # from the written note to each candidate
ALTERS = np.array([-7, 0, 7])  # in fifths, from the letter as the key of the passage has it
_WINDOW = 21  # places on the line of fifths around a letter
_LETTERS = [0, 1, 2, 3, 4, 0, 0]  # an octave away, the letter is the same
_WIDEST = 9  # steps; wider intervals are alike


def in_key(context: Context, heights: Array) -> Array:
    """Return the fifths of the letters at these heights, as near as can be to the middle of each frame."""
    middle = context.start[:, None] + FRAME // 2
    found: Array = middle + (2 * heights - middle + 3) % 7 - 3
    return found


def windows(context: Context, heights: Array) -> Array:
    """Return, by row and height, the channels around its letter."""
    offsets = in_key(context, heights) - _WINDOW // 2 - context.start[:, None]
    views = np.lib.stride_tricks.sliding_window_view(context.channels, _WINDOW, axis=1).swapaxes(2, 3)
    found: Array = views[np.arange(len(heights))[:, None], offsets]
    return found


def intervals(references: Array, heights: Array) -> Array:
    """Encode, by row and height, the interval from each of the reference heights as a one-hot vector."""
    steps = np.clip(heights[:, :, None] - references[:, None, :], -_WIDEST, _WIDEST) + _WIDEST
    width = 2 * _WIDEST + 1
    found = np.zeros((heights.size, references.shape[1] * width), dtype=np.float32)
    columns = (steps + width * np.arange(references.shape[1])).reshape(heights.size, -1)
    found[np.arange(heights.size)[:, None], columns] = np.repeat(references >= 0, heights.shape[1], axis=0)
    return found.reshape(*heights.shape, -1)


def scaled(channels: Array) -> Array:
    found = channels.astype(np.float32)
    found *= 1 / 255
    return found.reshape(*channels.shape[:-2], -1)


def pitch_inputs(context: Context, height: Array) -> tuple[Array, ...]:
    heights = height[:, None] + STEPS
    around = windows(context, heights[:, :5])[..., :LETTER_FREE]
    return scaled(around), intervals(context.references, heights), context.rhythm[:, None]


def accidental_inputs(context: Context, height: Array) -> tuple[Array, ...]:
    around = windows(context, height[:, None])[:, 0]
    masked = _WINDOW // 2 + ALTERS
    wide = around[:, masked[:, None], WIDE]
    around[:, masked] = 0
    around[:, masked[:, None], WIDE] = wide
    references = np.column_stack([context.turns, context.references[:, 4:]])
    return (np.column_stack([scaled(around), intervals(references, height[:, None])[:, 0], context.rhythm]),)


def layer(weights: Weights, name: str, inputs: Any) -> Any:
    found = inputs.reshape(-1, inputs.shape[-1]) @ weights[name]
    found += weights[name + ".bias"]
    return found.reshape(*inputs.shape[:-1], -1)


def pitch_logits(weights: Weights, around: Any, steps: Any, rhythm: Any) -> Any:
    """Return a logit for each row, candidate and alteration."""
    hidden = layer(weights, "pitch.around", around)[:, _LETTERS] + layer(weights, "pitch.steps", steps)
    hidden = (hidden + layer(weights, "pitch.rhythm", rhythm)).clip(min=0)
    return layer(weights, "pitch.out", layer(weights, "pitch.middle", hidden).clip(min=0))


def accidental_logits(weights: Weights, inputs: Any) -> Any:
    """Return a logit for each row and alteration."""
    hidden = layer(weights, "accidental.in", inputs).clip(min=0)
    return layer(weights, "accidental.out", layer(weights, "accidental.middle", hidden).clip(min=0))
