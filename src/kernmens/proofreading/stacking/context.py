"""The input of the masked-note models: what surrounds each note, with the note itself left out.

Most of it is a set of channels. A channel gives a weight to each place on the line of fifths, within a frame that is
centred on the key of the passage. So a piece and its transposition look alike.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from kernmens.proofreading.lines import mix
from kernmens.proofreading.notes import HEIGHTS, Array
from kernmens.proofreading.texture import PASSAGE, PLACES, SPANS, ZERO, Texture, window

FRAME = 27
CHANNELS = 26
LETTER_FREE = 24  # so many channels tell nothing of the note's own letter
WIDE = (10, 15)  # the channels of the whole passage and of the key signature


class Context(NamedTuple):
    channels: Array  # bytes, by row, place in the frame and channel
    start: Array  # the fifths of the first place in the frame
    references: Array  # the heights of four neighbours, of the lowest and highest other note, and of its voice; or -1
    turns: Array  # the heights of the nearest neighbours that differ from it
    rhythm: Array  # numbers that hold no pitch


def gather(texture: Texture) -> Context:
    notes, lines, total = texture.notes, texture.lines, texture.total
    early, late = texture.around(PASSAGE)
    weighed, weight = total @ np.arange(PLACES), total.sum(axis=1)
    sums = [run[texture.first] - run[early] + run[late] - run[texture.stop] for run in (weighed, weight)]
    centre = (sums[0] + 1e-3 * (notes.signature.sum(axis=1) + 2 + ZERO)) / (sums[1] + 1e-3)
    frame = _Frame(np.clip(np.round(centre).astype(np.int64) - FRAME // 2, 0, PLACES - FRAME))
    extremes, bass = _extremes(texture)
    channels = np.empty((CHANNELS, len(notes), FRAME), dtype=np.uint8)
    for index, channel in enumerate(_channels(texture, frame, bass)):
        np.multiply(np.minimum(channel, 1), 255, out=channels[index], casting="unsafe")
    neighbours = np.stack([lines.at[distance] for distance in (-1, 1, -2, 2, -3, 3, -4, 4)], axis=1)
    heights = np.where(neighbours < 0, -1, notes.height[neighbours])
    known = (heights >= 0).sum(axis=1)
    usual = np.where(known, np.maximum(0, heights).sum(axis=1) // np.maximum(1, known), -1)
    turns = np.stack(lines.turns, axis=1)
    return Context(
        np.ascontiguousarray(channels.transpose(1, 2, 0)),
        frame.start - ZERO,
        np.column_stack([heights[:, :4], *extremes, usual]),
        np.where(turns < 0, -1, notes.height[turns]),
        _rhythm(texture),
    )


class _Frame:
    def __init__(self, start: Array) -> None:
        self.start = start
        self._rows = np.arange(len(start))

    def of(self, table: Array, rows: Array, shift: Array | int = 0) -> Array:
        """Cut each note's frame from a row of the table."""
        return window(table, rows, self.start + shift + FRAME // 2, FRAME // 2)

    def points(self, places: Array, weights: Array | float) -> Array:
        """Return a frame for each row, with these weights at one place or at several."""
        found = np.zeros((len(self.start), FRAME + 2), dtype=np.float32)
        rows, start = (self._rows, self.start) if places.ndim == 1 else (self._rows[:, None], self.start[:, None])
        found[rows, np.minimum(np.maximum(places - start + 1, 0), FRAME + 1)] = weights
        return found[:, 1:-1]


def _share(weights: Array) -> Array:
    weights = weights.astype(np.float32)
    found: Array = np.sqrt(np.maximum(0, weights) / (weights.max(axis=1, keepdims=True) + 1e-6))
    return found


def _channels(texture: Texture, frame: _Frame, bass: Array) -> Iterator[Array]:
    notes, lines, first, stop, place = texture.notes, texture.lines, texture.first, texture.stop, texture.place
    itself, length = frame.points(place, texture.timed), (notes.end - notes.onset)[:, None]
    sounding, total = texture.held, texture.total
    at_onset, at_end = frame.of(total, first), frame.of(total, stop)
    yield np.sqrt((frame.of(sounding, first) - itself) / 3)
    yield np.sqrt((frame.of(texture.struck, first) - itself) / 3)
    yield np.sqrt(np.maximum(0, np.round((at_end - at_onset) / np.maximum(1e-6, length) - itself, 4)) / 3)
    yield frame.points(bass + ZERO, 1)
    yield np.sqrt(frame.of(sounding, first - 1) / 3)  # the last slice is silent, and stands for one before the first
    yield np.sqrt(frame.of(sounding, stop) / 3)
    for early, late in (texture.around(span) for span in SPANS):
        yield _share(at_onset - frame.of(total, early))
        yield _share(frame.of(total, late) - at_end)
    early, late = texture.around(PASSAGE)
    yield _share(at_onset - frame.of(total, early) + frame.of(total, late) - at_end)
    for rows in texture.nearest_by_letter.values():
        nearness = 1 / np.sqrt(1 + np.abs(notes.onset[rows] - notes.onset[:, None]))
        yield frame.points(np.where(rows < 0, -1, place[rows]), nearness)
    yield frame.points(np.arange(-1, 6) + 7 * notes.signature + ZERO, 1)
    for rows in (lines.at[-1], lines.at[1], lines.at[-2], lines.at[2]):
        yield frame.points(place[rows], rows >= 0)
    for key, shift in lines.melodic_figures:
        together = _votes(texture, frame, mix(key, first), shift)
        yield np.log1p(_votes(texture, frame, key, shift) - together) / 2
    yield np.log1p(together - frame.points(place, 1)) / 2  # the parts that double it
    for rows in lines.turns:
        yield frame.points(place[rows], rows >= 0)


def _votes(texture: Texture, frame: _Frame, key: Array, shift: Array) -> Array:
    """Count for each note the pitches of all that share its key, the note itself among them."""
    keys, group = np.unique(key, return_inverse=True)
    places = np.clip(texture.place - shift, 0, PLACES - 1)
    table = np.bincount(group * PLACES + places, minlength=len(keys) * PLACES).astype(np.float32)
    return frame.of(table.reshape(-1, PLACES), group, -shift)


def _extremes(texture: Texture) -> tuple[list[Array], Array]:
    """Return the heights of the lowest and the highest other note at each onset, and the fifths of the lowest."""
    notes, rows = texture.notes, texture.rows
    counts = texture.sounding(rows, notes.height, HEIGHTS)[texture.first]
    counts[rows, notes.height] -= texture.timed
    present = counts > 0
    lowest, highest = present.argmax(axis=1), HEIGHTS - 1 - present[:, ::-1].argmax(axis=1)
    alone = ~present[rows, lowest]
    sums = texture.sounding(rows, notes.height, HEIGHTS, notes.fifths)[texture.first, lowest]
    sums -= notes.fifths * (texture.timed & (lowest == notes.height))
    bass = np.round(sums / np.maximum(1, counts[rows, lowest])).astype(np.int64)
    return [np.where(alone, -1, lowest), np.where(alone, -1, highest)], np.where(alone, -PLACES, bass)


def _rhythm(texture: Texture) -> Array:
    notes, lines = texture.notes, texture.lines
    before, after = lines.at[-1], lines.at[1]
    lengths = np.log2(np.clip(notes.end - notes.onset, 1 / 32, 32)) / 3
    columns = [
        *(notes.strength == level for level in range(5)),
        *(lengths, lengths[before], lengths[after], ~texture.timed),
        *((before < 0) | (notes.end[before] < notes.onset), (after < 0) | (notes.onset[after] > notes.end)),
        *(notes.strength[after] / 4, lines.chord > 1, np.log1p(texture.held.sum(axis=1)[texture.first]) / 2),
    ]
    return np.stack(columns, axis=1, dtype=np.float32)
