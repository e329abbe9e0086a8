"""Two small networks that guess a note from what surrounds it. They have learned from right music alone.

The first chooses among the nearby letters and octaves and their accidentals. The second is told the letter, but not how
it is altered nearby, so it is not misled where an accidental is lacking several times over.

They work on NumPy's arrays, and in training on PyTorch's.
"""

from typing import Any

import numpy as np

from kernmens.proofreading.logits import Weights
from kernmens.proofreading.notes import Array
from kernmens.proofreading.stacking.context import FRAME, LETTER_FREE, WIDE, Evidence

STEPS = np.array([0, -1, 1, -2, 2, -7, 7])  # from the written note to each candidate
ALTERS = np.array([-7, 0, 7])  # in fifths, from the letter as the key of the passage has it
_WINDOW = 21  # places on the line of fifths around a letter
_LETTERS = [0, 1, 2, 3, 4, 0, 0]  # an octave away, the letter is the same
_WIDEST = 9  # steps; wider intervals are alike


def in_key(evidence: Evidence, heights: Array) -> Array:
    """The fifths of the letters at these heights, as near as can be to the middle of each frame."""
    middle = evidence.start[:, None] + FRAME // 2
    found: Array = middle + (2 * heights - middle + 3) % 7 - 3
    return found


def windows(evidence: Evidence, heights: Array) -> Array:
    """By row and height, the channels around its letter."""
    offsets = in_key(evidence, heights) - _WINDOW // 2 - evidence.start[:, None]
    views = np.lib.stride_tricks.sliding_window_view(evidence.channels, _WINDOW, axis=1).swapaxes(2, 3)
    found: Array = views[np.arange(len(heights))[:, None], offsets]
    return found


def intervals(marks: Array, heights: Array) -> Array:
    """By row and height, a 1 for its interval from each mark."""
    steps = np.clip(heights[:, :, None] - marks[:, None, :], -_WIDEST, _WIDEST) + _WIDEST
    width = 2 * _WIDEST + 1
    found = np.zeros((heights.size, marks.shape[1] * width), dtype=np.float32)
    columns = (steps + width * np.arange(marks.shape[1])).reshape(heights.size, -1)
    found[np.arange(heights.size)[:, None], columns] = np.repeat(marks >= 0, heights.shape[1], axis=0)
    return found.reshape(*heights.shape, -1)


def scaled(channels: Array) -> Array:
    found = channels.astype(np.float32)
    found *= 1 / 255
    return found.reshape(*channels.shape[:-2], -1)


def pitch_inputs(evidence: Evidence, height: Array) -> tuple[Array, ...]:
    heights = height[:, None] + STEPS
    around = windows(evidence, heights[:, :5])[..., :LETTER_FREE]
    return scaled(around), intervals(evidence.marks, heights), evidence.rhythm[:, None]


def accidental_inputs(evidence: Evidence, height: Array) -> tuple[Array, ...]:
    around = windows(evidence, height[:, None])[:, 0]
    own = _WINDOW // 2 + ALTERS
    wide = around[:, own[:, None], WIDE]
    around[:, own] = 0
    around[:, own[:, None], WIDE] = wide
    marks = np.column_stack([evidence.turns, evidence.marks[:, 4:]])
    return (np.column_stack([scaled(around), intervals(marks, height[:, None])[:, 0], evidence.rhythm]),)


def layer(weights: Weights, name: str, inputs: Any) -> Any:
    found = inputs.reshape(-1, inputs.shape[-1]) @ weights[name]
    found += weights[name + ".bias"]
    return found.reshape(*inputs.shape[:-1], -1)


def guess_pitch(weights: Weights, around: Any, steps: Any, rhythm: Any) -> Any:
    """A score for each row, candidate and alteration."""
    hidden = layer(weights, "pitch.around", around)[:, _LETTERS] + layer(weights, "pitch.steps", steps)
    hidden = (hidden + layer(weights, "pitch.rhythm", rhythm)).clip(min=0)
    return layer(weights, "pitch.out", layer(weights, "pitch.middle", hidden).clip(min=0))


def guess_accidental(weights: Weights, inputs: Any) -> Any:
    """A score for each row and alteration."""
    hidden = layer(weights, "accidental.in", inputs).clip(min=0)
    return layer(weights, "accidental.out", layer(weights, "accidental.middle", hidden).clip(min=0))
