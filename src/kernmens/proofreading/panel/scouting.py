"""What the scout, a small graph network, makes of each note and of the notes around it.

It knows the faults that go on, as where a part keeps losing an accidental or a passage is a step off.
"""

from collections.abc import Iterator

import numpy as np

from kernmens.proofreading.graph import network
from kernmens.proofreading.graph.links import REACH
from kernmens.proofreading.notes import Array
from kernmens.proofreading.panel.doubts import log_softmax, means_of_others
from kernmens.proofreading.scoring import MOVES, Weights
from kernmens.proofreading.texture import Texture

PREFIX = "scout."  # of its weights
_STEPS = np.append(MOVES[:, 1], 7)[1:]
# Which moves make each kind of fault: a flat or a sharp is lacking, it is a step or a third off either way, or more.
_KINDS = np.column_stack([*np.eye(len(_STEPS))[:2], *(own == _STEPS for own in (1, -1, 2, -2)), np.abs(_STEPS) > 2])
_SHIFTS = slice(2, 6)
_STRETCHES = (2, 6, 16)  # notes of its voice, on each side
_CLASHES = np.array([-7, 7, -5, 5, -6, 6])  # among the notes that sound with it, by fifths
_PASSAGE = 8  # measures


def scout(graph: network.Graph, weights: Weights) -> Array:
    own = {name.removeprefix(PREFIX): numbers for name, numbers in weights.items() if name.startswith(PREFIX)}
    found: Array = network.scores(own, graph, network.Arrays(), network.PLAINLY_RIGHT + network.DRILL_ODDS)[1]
    return found


def describe(texture: Texture, graph: network.Graph, scores: Array, rows: Array) -> Array:
    """One row of numbers for each of these, from the scout's scores."""
    chances = np.exp(log_softmax(scores))
    right, kinds = chances[:, :1] + 1e-7, chances[:, 1:] @ _KINDS.astype(np.float32)
    broad = np.column_stack([kinds[:, :2], kinds[:, 2:].sum(axis=1)])
    leanings = np.log((broad + 1e-7) / right).clip(-8, 8) / 8 + 1
    lines, links, wrong = texture.lines, graph.links, broad.sum(axis=1)
    near = np.column_stack([links.line, lines.at[-2], lines.at[2], links.kin])[rows]
    sounding = links.others[rows, : 2 * REACH + 1]
    doubted = wrong[sounding] * (sounding >= 0) * (np.arange(sounding.shape[1]) != REACH)
    columns = [
        *(np.log((kinds[rows] + 1e-7) / right[rows]).clip(-12, 9) / 6 + 0.5, kinds[rows], wrong[rows]),
        *(leanings[near] * (near >= 0)[:, :, None], doubted.max(axis=1), doubted[:, REACH + _CLASHES]),
        *_groups(texture, broad, rows),
        *_stretches(texture, np.sqrt(kinds[:, _SHIFTS]), rows),
    ]
    return np.concatenate([own.reshape(len(rows), -1) for own in columns], axis=1, dtype=np.float32)


def _groups(texture: Texture, chances: Array, rows: Array) -> Iterator[Array]:
    """The others of its pitch, and all others, from those that start with it to those of the whole score."""
    notes, spines = texture.notes, texture.notes.spine.max() + 1
    passage, whole = notes.measure // _PASSAGE, np.zeros_like(notes.spine)
    for time in (notes.measure, passage, whole):
        for key in (time, time * spines + notes.spine):
            yield from (means_of_others(own, chances, rows) for own in (key, key * 64 + notes.fifths + 16))
    yield from (means_of_others(own, chances, rows) for own in (texture.first, texture.first * 64 + notes.fifths + 16))


def _stretches(texture: Texture, shifts: Array, rows: Array) -> Iterator[Array]:
    """How the notes before it and after it in its voice seem shifted, and how much of that is its own way."""
    voice = texture.notes.voice
    order = np.argsort(voice, kind="stable")
    sums, place = np.cumsum(np.pad(shifts[order], ((1, 0), (0, 0))), axis=0, dtype=float), np.argsort(order)[rows]
    first, stop = np.searchsorted(voice[order], voice[rows]), np.searchsorted(voice[order], voice[rows], "right")
    for count in _STRETCHES:
        for start, end in ((np.maximum(first, place - count), place), (place + 1, np.minimum(stop, place + 1 + count))):
            means = (sums[end] - sums[start]) / count
            yield from (2 * means, 2 * np.sqrt((means * shifts[rows]).sum(axis=1)))
