"""What surrounds each note, with the note itself left out.

Most of it is a set of channels. A channel gives a weight to each place on the line of fifths, within a frame that is
centred on the key of the passage. So a piece and its transposition look alike.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from kernmens.proofreading.lines import Lines, mix
from kernmens.proofreading.notes import HEIGHTS, Array, Notes, letter_of

FRAME = 27
CHANNELS = 26
LETTER_FREE = 24  # so many channels tell nothing of the note's own letter
WIDE = (10, 15)  # the channels of the whole passage and of the key signature
MARKS = 7  # heights that a candidate is measured from
_PLACES, _ZERO = 64, 30  # the line of fifths, with room for any frame
_SPANS = (1, 4)  # in units of time
_PASSAGE = 16


class Evidence(NamedTuple):
    channels: Array  # bytes, by row, place in the frame and channel
    start: Array  # the fifths of the first place in the frame
    marks: (
        Array  # by row: the heights of four neighbours, of the lowest and highest other note, and of its voice; or -1
    )
    turns: Array  # the heights of the nearest neighbours that differ from it
    rhythm: Array  # numbers that hold no pitch


class Texture:
    """The score as slices of time in which no note starts or ends."""

    def __init__(self, notes: Notes) -> None:
        self.notes, self.lines = notes, Lines(notes)
        self.times = np.unique(np.concatenate([notes.onset, notes.end]))
        self.first, self.stop = np.searchsorted(self.times, notes.onset), np.searchsorted(self.times, notes.end)
        self.timed = self.stop > self.first
        self.place = notes.fifths + _ZERO
        # For each row and letter, the nearest note of that letter that starts earlier, or later; or -1. First in any
        # spine, and then in its own.
        self.same_letter = {(own, side): self._nearest(side, own) for own in (False, True) for side in (-1, 1)}

    def sounding(self, columns: Array, width: int, weights: Array | None = None) -> Array:
        """By slice and column, the sum of the weights of the notes that sound."""
        size = len(self.times) * width
        starts, stops = (np.bincount(slices * width + columns, weights, size) for slices in (self.first, self.stop))
        return np.cumsum((starts - stops).reshape(-1, width), axis=0, dtype=np.float32)

    def _nearest(self, side: int, own_spine: bool) -> Array:
        notes = self.notes
        group = notes.spine if own_spine else np.zeros_like(notes.spine)
        moment = side * -(group * len(self.times) + self.first)
        order = np.argsort(moment, kind="stable")
        latest = np.full((len(notes) + 1, 7), -1)
        latest[np.arange(len(notes)) + 1, letter_of(notes.fifths[order])] = np.arange(len(notes))
        found = np.maximum.accumulate(latest, axis=0)[np.searchsorted(moment[order], moment)]
        rows = order[found]
        return np.where((found >= 0) & (group[rows] == group[:, None]), rows, -1)


def gather(texture: Texture) -> Evidence:
    notes, lines = texture.notes, texture.lines
    sounding = texture.sounding(texture.place, _PLACES)
    total = np.zeros(sounding.shape)  # how long each place has sounded before each slice
    np.cumsum(sounding[:-1] * np.diff(texture.times)[:, None], axis=0, out=total[1:])
    early, late = _around(texture, _PASSAGE)
    weighed, weight = total @ np.arange(_PLACES), total.sum(axis=1)
    sums = [own[texture.first] - own[early] + own[late] - own[texture.stop] for own in (weighed, weight)]
    centre = (sums[0] + 1e-3 * (notes.signature.sum(axis=1) + 2 + _ZERO)) / (sums[1] + 1e-3)
    frame = _Frame(np.clip(np.round(centre).astype(np.int64) - FRAME // 2, 0, _PLACES - FRAME))
    extremes, bass = _extremes(texture)
    channels = np.empty((CHANNELS, len(notes), FRAME), dtype=np.uint8)
    for index, channel in enumerate(_channels(texture, frame, sounding, total, bass)):
        np.multiply(np.minimum(channel, 1), 255, out=channels[index], casting="unsafe")
    neighbours = np.stack([lines.at[distance] for distance in (-1, 1, -2, 2, -3, 3, -4, 4)], axis=1)
    heights = np.where(neighbours < 0, -1, notes.height[neighbours])
    known = (heights >= 0).sum(axis=1)
    usual = np.where(known, np.maximum(0, heights).sum(axis=1) // np.maximum(1, known), -1)
    turns = np.stack(lines.turns, axis=1)
    return Evidence(
        np.ascontiguousarray(channels.transpose(1, 2, 0)),
        frame.start - _ZERO,
        np.column_stack([heights[:, :4], *extremes, usual]),
        np.where(turns < 0, -1, notes.height[turns]),
        _rhythm(texture, sounding),
    )


class _Frame:
    def __init__(self, start: Array) -> None:
        self.start = start
        self._rows = np.arange(len(start))

    def of(self, table: Array, rows: Array, shift: Array | None = None) -> Array:
        """For each note, its frame within a row of the table."""
        start = self.start if shift is None else np.minimum(np.maximum(self.start + shift, 0), _PLACES - FRAME)
        shape, strides = (len(table), _PLACES - FRAME + 1, FRAME), (*table.strides, table.itemsize)
        found: Array = np.ndarray(shape, table.dtype, table, strides=strides)[rows, start]
        return found

    def points(self, places: Array, weights: Array | float) -> Array:
        """With these weights at one place for each row, or at several."""
        found = np.zeros((len(self.start), FRAME + 2), dtype=np.float32)
        rows, start = (self._rows, self.start) if places.ndim == 1 else (self._rows[:, None], self.start[:, None])
        found[rows, np.minimum(np.maximum(places - start + 1, 0), FRAME + 1)] = weights
        return found[:, 1:-1]


def _around(texture: Texture, span: float) -> tuple[Array, Array]:
    """The slices at least so long before each note and after it."""
    times, notes = texture.times, texture.notes
    early = np.maximum(0, np.searchsorted(times, notes.onset - span, side="right") - 1)
    return early, np.minimum(len(times) - 1, np.searchsorted(times, notes.end + span))


def _share(weights: Array) -> Array:
    weights = weights.astype(np.float32)
    found: Array = np.sqrt(np.maximum(0, weights) / (weights.max(axis=1, keepdims=True) + 1e-6))
    return found


def _channels(texture: Texture, frame: _Frame, sounding: Array, total: Array, bass: Array) -> Iterator[Array]:
    notes, lines, first, stop, place = texture.notes, texture.lines, texture.first, texture.stop, texture.place
    own, length = frame.points(place, texture.timed), (notes.end - notes.onset)[:, None]
    attacks = np.bincount(first * _PLACES + place, texture.timed, sounding.size).astype(np.float32)
    attacks = attacks.reshape(sounding.shape)
    at_onset, at_end = frame.of(total, first), frame.of(total, stop)
    yield np.sqrt((frame.of(sounding, first) - own) / 3)
    yield np.sqrt((frame.of(attacks, first) - own) / 3)
    yield np.sqrt(np.maximum(0, np.round((at_end - at_onset) / np.maximum(1e-6, length) - own, 4)) / 3)
    yield frame.points(bass + _ZERO, 1)
    yield np.sqrt(frame.of(sounding, first - 1) / 3)  # the last slice is silent, and stands for one before the first
    yield np.sqrt(frame.of(sounding, stop) / 3)
    for early, late in (_around(texture, span) for span in _SPANS):
        yield _share(at_onset - frame.of(total, early))
        yield _share(frame.of(total, late) - at_end)
    early, late = _around(texture, _PASSAGE)
    yield _share(at_onset - frame.of(total, early) + frame.of(total, late) - at_end)
    for rows in texture.same_letter.values():
        nearness = 1 / np.sqrt(1 + np.abs(notes.onset[rows] - notes.onset[:, None]))
        yield frame.points(np.where(rows < 0, -1, place[rows]), nearness)
    yield frame.points(np.arange(-1, 6) + 7 * notes.signature + _ZERO, 1)
    for rows in (lines.at[-1], lines.at[1], lines.at[-2], lines.at[2]):
        yield frame.points(place[rows], rows >= 0)
    for key, shift in lines.figures:
        together = _votes(texture, frame, mix(key, first), shift)
        yield np.log1p(_votes(texture, frame, key, shift) - together) / 2
    yield np.log1p(together - frame.points(place, 1)) / 2  # the parts that double it
    for rows in lines.turns:
        yield frame.points(place[rows], rows >= 0)


def _votes(texture: Texture, frame: _Frame, key: Array, shift: Array) -> Array:
    """The pitches of all the notes that share a key with each, its own among them."""
    keys, group = np.unique(key, return_inverse=True)
    places = np.clip(texture.place - shift, 0, _PLACES - 1)
    table = np.bincount(group * _PLACES + places, minlength=len(keys) * _PLACES).astype(np.float32)
    return frame.of(table.reshape(-1, _PLACES), group, -shift)


def _extremes(texture: Texture) -> tuple[list[Array], Array]:
    """The heights of the lowest and the highest other note at each onset, and the fifths of the lowest."""
    notes, rows = texture.notes, np.arange(len(texture.notes))
    counts = texture.sounding(notes.height, HEIGHTS)[texture.first]
    counts[rows, notes.height] -= texture.timed
    present = counts > 0
    lowest, highest = present.argmax(axis=1), HEIGHTS - 1 - present[:, ::-1].argmax(axis=1)
    alone = ~present[rows, lowest]
    sums = texture.sounding(notes.height, HEIGHTS, notes.fifths)[texture.first, lowest]
    sums -= notes.fifths * (texture.timed & (lowest == notes.height))
    bass = np.round(sums / np.maximum(1, counts[rows, lowest])).astype(np.int64)
    return [np.where(alone, -1, lowest), np.where(alone, -1, highest)], np.where(alone, -_PLACES, bass)


def _rhythm(texture: Texture, sounding: Array) -> Array:
    notes, lines = texture.notes, texture.lines
    before, after = lines.at[-1], lines.at[1]
    lengths = np.log2(np.clip(notes.end - notes.onset, 1 / 32, 32)) / 3
    columns = [
        *(notes.strength == level for level in range(5)),
        *(lengths, lengths[before], lengths[after], ~texture.timed),
        *((before < 0) | (notes.end[before] < notes.onset), (after < 0) | (notes.onset[after] > notes.end)),
        *(notes.strength[after] / 4, lines.chord > 1, np.log1p(sounding.sum(axis=1)[texture.first]) / 2),
    ]
    return np.stack(columns, axis=1, dtype=np.float32)
