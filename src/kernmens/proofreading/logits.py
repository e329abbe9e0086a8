"""The form of an opinion: for each note, a score for each of the moves, and a last one for any other pitch."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from kernmens.proofreading.notes import Array

Weights = Mapping[str, Any]

# From the written note to the right one, in fifths and in steps: none, an accidental, a step, a third or an octave.
MOVES = np.array([[0, -7, 7, 2, -5, -2, 5, 4, -3, -4, 3, 0, 0], [0, 0, 0, 1, 1, -1, -1, 2, 2, -2, -2, 7, -7]]).T


def log_odds(scores: Array) -> Array:
    """Of being wrong."""
    top = scores[:, 1:].max(axis=1)
    found: Array = top + np.log(np.exp(scores[:, 1:] - top[:, None]).sum(axis=1)) - scores[:, 0]
    return found
