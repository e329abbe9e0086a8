"""The output of each member: for a note, a logit for each correction, and a last one for any other pitch."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from kernmens.proofreading.notes import Array

Weights = Mapping[str, Any]

# From the written note to the right one, in fifths and in steps: none, an accidental, a step, a third or an octave.
CORRECTIONS = np.array([[0, -7, 7, 2, -5, -2, 5, 4, -3, -4, 3, 0, 0], [0, 0, 0, 1, 1, -1, -1, 2, 2, -2, -2, 7, -7]]).T


def log_odds(logits: Array) -> Array:
    """Return the log odds that each note is wrong."""
    top = logits[:, 1:].max(axis=1)
    found: Array = top + np.log(np.exp(logits[:, 1:] - top[:, None]).sum(axis=1)) - logits[:, 0]
    return found
