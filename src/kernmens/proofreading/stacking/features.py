"""The features of the classifier: the masked-note predictions for a note and its neighbours, and how it is notated."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from kernmens.proofreading.logits import Weights
from kernmens.proofreading.notes import Array
from kernmens.proofreading.stacking import masked_models
from kernmens.proofreading.stacking.context import FRAME, Context
from kernmens.proofreading.stacking.masked_models import ALTERS, STEPS
from kernmens.proofreading.texture import Texture

_BATCH = 128  # rows at a time, so that they stay in the processor's cache
_NEVER = -16.0  # the logarithm of the least probability
_UNLIKELY = -6.0  # and of a usual one, for an alternative to a note that is plainly right


class MaskedPredictions(NamedTuple):
    """The alternatives of each row are a flatter note, a sharper one, and the best at each other height."""

    pitch: Array  # the log probability of the written note, and then of each alternative
    accidental: Array  # the same from the second network, for the first two


def predict_masked(texture: Texture, context: Context, weights: Weights, rows: Array) -> MaskedPredictions:
    """Run both masked-note models on these rows. The others are taken to be as written."""
    notes = texture.notes
    found = MaskedPredictions(*(np.full((len(notes), width), _UNLIKELY, np.float32) for width in (len(STEPS) + 2, 3)))
    found.pitch[:, 0] = found.accidental[:, 0] = 0
    for start in range(0, len(rows), _BATCH):
        batch = rows[start : start + _BATCH]
        part, height = Context(*(column[batch] for column in context)), notes.height[batch]
        written = (notes.fifths[batch, None] - masked_models.in_key(part, height[:, None])) // 7 + 1
        pitch = masked_models.pitch_logits(weights, *masked_models.pitch_inputs(part, height))
        pitch = _log_softmax(pitch.reshape(len(batch), -1)).reshape(pitch.shape)
        octaves = (_pick(pitch[:, side], written)[:, 0] for side in (-2, -1))  # there, the accidental stays
        found.pitch[batch] = np.column_stack([_pick(pitch[:, 0], written), pitch[:, 1:-2].max(axis=2), *octaves])
        accidental = masked_models.accidental_logits(weights, *masked_models.accidental_inputs(part, height))
        found.accidental[batch] = _pick(_log_softmax(accidental), written)
    return MaskedPredictions(*(np.maximum(_NEVER, logs) for logs in found))


def _log_softmax(logits: Array) -> Array:
    logits = logits - logits.max(axis=1, keepdims=True)
    found: Array = logits - np.log(np.exp(logits).sum(axis=1, keepdims=True))
    return found


def _pick(logits: Array, written: Array) -> Array:
    """Pick the values of the written alteration, the one below it and the one above."""
    padded = np.pad(logits, ((0, 0), (1, 1)), constant_values=_NEVER)
    return np.take_along_axis(padded, np.clip(written + np.array([1, 0, 2]), 0, len(ALTERS) + 1), axis=1)


def describe(texture: Texture, context: Context, predictions: MaskedPredictions, rows: Array) -> Array:
    """Return the features of these rows, which lie mostly between -1 and 1."""
    pitch, accidental = predictions.pitch, predictions.accidental
    # How much likelier a flat is, a sharp, each by both networks, and any other height.
    leads = [logits[:, 1:3] - logits[:, :1] for logits in (pitch, accidental)]
    log_ratios = np.clip(np.column_stack([*leads, pitch[:, 3:].max(axis=1) - pitch[:, 0]]), -8, 8) / 4
    alone = pitch / 8 + 1, accidental / 8 + 1, log_ratios, np.exp(pitch), context.rhythm, *_notation(texture, context)
    columns = [column[rows] for column in alone]
    columns += [*_neighbours(texture, log_ratios, rows), _surroundings(texture, context, rows)]
    return np.concatenate([column.reshape(len(rows), -1) for column in columns], axis=1, dtype=np.float32)


def _notation(texture: Texture, context: Context) -> Iterator[Array]:
    """A wrong note is mostly one that prints no accidental, where it should."""
    notes, alter, signed, middle = texture.notes, texture.alter, texture.signed, context.start + FRAME // 2
    yield from (notes.natural, notes.shown, notes.hidden, alter > 0, alter < 0, alter > signed, alter < signed)
    yield from ((notes.fifths - middle) / 7, np.clip(notes.signature.sum(axis=1) + 2 - middle, -4, 4) / 2)
    yield from (notes.fifths[:, None] == np.arange(-4, 9), (notes.height - 30) / 10)
    pitches, counts = np.unique(notes.spine * 64 + notes.fifths + 16, return_inverse=True, return_counts=True)[1:]
    letters = notes.spine * 7 + texture.letter
    yield from (notes.invisible, counts[pitches] / np.bincount(letters)[letters])
    yield np.bincount(notes.spine, 1 / counts[pitches])[notes.spine] ** -0.5  # drums and horns have few pitches
    yield texture.needs_sign


def _neighbours(texture: Texture, log_ratios: Array, rows: Array) -> Iterator[Array]:
    """An accidental is often lacking several times over, and a right note may clash with a wrong one."""
    notes, lines, marked = texture.notes, texture.lines, texture.printed
    for same_spine in (True, False):
        for side in (-1, 1):
            near = texture.same_letter[same_spine, side][rows]
            fifths, apart = notes.fifths[near] - notes.fifths[rows], np.abs(notes.onset[near] - notes.onset[rows])
            facts = (fifths > 0, fifths < 0, marked[near], np.log1p(apart) / 2)
            same = notes.height[near] == notes.height[rows], notes.measure[near] == notes.measure[rows]
            yield np.column_stack([*facts, *same, log_ratios[near]]) * (near >= 0)[:, None]
    for near in (neighbours[rows] for neighbours in (lines.at[-1], lines.at[1], *lines.turns)):
        steps, fifths = notes.height[near] - notes.height[rows], notes.fifths[near] - notes.fifths[rows]
        moves = [np.clip(steps, -3, 3)[:, None] == np.arange(-3, 4), np.abs(fifths) == 5, fifths > 5, fifths < -5]
        yield np.column_stack([*moves, log_ratios[near].max(axis=1), marked[near]]) * (near >= 0)[:, None]
    suspicions, alike = np.maximum(0, log_ratios) / 4, notes.fifths + 16
    groups = (texture.first, texture.first * 64 + alike, notes.measure * 64 + alike, notes.spine * 64 + alike)
    for key in (*groups, notes.measure // 2, notes.measure // 2 * 1024 + notes.spine, notes.spine, notes.spine * 0):
        yield means_of_others(key, suspicions, rows)


def means_of_others(key: Array, values: Array, rows: Array) -> Array:
    """Return for each of these rows the mean values of the other rows with its key, and how many those are."""
    _, group, counts = np.unique(key, return_inverse=True, return_counts=True)
    others = counts[group[rows]] - 1
    sums = np.column_stack([np.bincount(group, column) for column in values.T])[group[rows]] - values[rows]
    means = np.maximum(0, sums) / np.maximum(1, others)[:, None]
    return np.column_stack([2 * np.sqrt(means), np.minimum(4, np.log1p(others)) / 4])


def _surroundings(texture: Texture, context: Context, rows: Array) -> Array:
    """Return the channels at the written pitch, and a semitone to each side."""
    places = (texture.notes.fifths - context.start)[rows, None] + ALTERS
    inside = (places >= 0) & (places < FRAME)
    return masked_models.scaled(context.channels[rows[:, None], np.clip(places, 0, FRAME - 1)] * inside[:, :, None])
