"""The score as slices of time in which no note starts or ends, and the notes that lie near one another in it."""

import numpy as np

from kernmens.proofreading.lines import Lines
from kernmens.proofreading.notes import HEIGHTS, Array, Notes, letter_of

PLACES, ZERO = 60, 27  # the line of fifths, with room around any pitch, and the place of C
SPANS, PASSAGE = (1, 4), 16  # how far to look around a note, in units of time
FAR = 11  # places on each side, in a usual window


class Texture:
    """Where an array holds rows, -1 stands for none."""

    def __init__(self, notes: Notes) -> None:
        self.notes, self.lines, self.rows = notes, Lines(notes), np.arange(len(notes))
        self.times, slices = np.unique(np.concatenate([notes.onset, notes.end]), return_inverse=True)
        self.first, self.stop = slices.reshape(2, -1)
        self.timed = self.stop > self.first
        self.place, self.letter = notes.fifths + ZERO, letter_of(notes.fifths)
        # For each row and letter, the nearest note of that letter that starts earlier, or later. The keys say whether
        # it must be in the same spine, and on which side.
        self.nearest_by_letter = {(same, side): self._nearest(side, same) for same in (False, True) for side in (-1, 1)}
        self.same_letter = {key: found[self.rows, self.letter] for key, found in self.nearest_by_letter.items()}
        self.by_place, self.by_height = self._holders(self.place, PLACES), self._holders(notes.height, HEIGHTS)
        self.lowest = self.by_height[np.arange(len(self.times)), (self.by_height >= 0).argmax(axis=1)]  # by slice
        self.alter, self.signed = (notes.fifths + 1) // 7, notes.signature[self.rows, self.letter]
        earlier = last_in_measure(notes)
        self.needs_sign = self.alter != np.where(earlier < 0, self.signed, self.alter[earlier])
        self.printed = notes.natural | notes.shown | (self.alter != self.signed)  # with an accidental of its own
        self.held = self.sounding(self.rows, self.place)  # these three are by slice and place
        self.total = self.totals(self.held)
        struck = np.bincount(self.first * PLACES + self.place, self.timed, self.held.size)
        self.struck = struck.astype(np.float32).reshape(-1, PLACES)

    def sounding(self, rows: Array, columns: Array, width: int = PLACES, weights: Array | None = None) -> Array:
        """Sum the weights of these rows, each in its column, over the slices in which it sounds."""
        size = len(self.times) * width
        starts, stops = (np.bincount(edge[rows] * width + columns, weights, size) for edge in (self.first, self.stop))
        return np.cumsum((starts - stops).reshape(-1, width), axis=0, dtype=np.float32)

    def totals(self, sounding: Array) -> Array:
        """Return how long each column has sounded before each slice."""
        total = np.zeros(sounding.shape)
        np.cumsum(sounding[:-1] * np.diff(self.times)[:, None], axis=0, out=total[1:])
        return total

    def around(self, span: float) -> tuple[Array, Array]:
        """Return the slices at least so long before each note and after it."""
        early = np.maximum(0, np.searchsorted(self.times, self.times - span, side="right") - 1)
        late = np.minimum(len(self.times) - 1, np.searchsorted(self.times, self.times + span))
        return early[self.first], late[self.stop]

    def _holders(self, columns: Array, width: int) -> Array:
        """Return, by slice and column, the row that sounds there and started last."""
        order = np.argsort(self.first, kind="stable")
        order = order[self.timed[order]]
        latest = np.zeros((len(self.times), width), dtype=np.int32)
        ends = np.zeros_like(latest)
        cells = self.first[order] * width + columns[order]
        np.maximum.at(latest.ravel(), cells, np.arange(len(order), dtype=np.int32))
        np.maximum.at(ends.ravel(), cells, self.stop[order].astype(np.int32))
        held = np.maximum.accumulate(ends, axis=0) > np.arange(len(self.times))[:, None]
        return np.where(held, np.append(order, -1).astype(np.int32)[np.maximum.accumulate(latest, axis=0)], -1)

    def _nearest(self, side: int, same_spine: bool) -> Array:
        notes = self.notes
        group = notes.spine if same_spine else np.zeros_like(notes.spine)
        moment = side * -(group * len(self.times) + self.first)
        order = np.argsort(moment, kind="stable")
        latest = np.full((len(notes) + 1, 7), -1)
        latest[self.rows + 1, self.letter[order]] = self.rows
        found = np.maximum.accumulate(latest, axis=0)[np.searchsorted(moment[order], moment)]
        rows = order[found]
        return np.where((found >= 0) & (group[rows] == group[:, None]), rows, -1)


def window(table: Array, rows: Array, middles: Array, reach: int = FAR) -> Array:
    """Cut from each of these rows of the table the columns around its middle."""
    width = 2 * reach + 1
    shape, strides = (len(table), table.shape[1] - width + 1, width), (*table.strides, table.itemsize)
    starts = np.minimum(np.maximum(middles - reach, 0), shape[1] - 1)
    found: Array = np.ndarray(shape, table.dtype, table, strides=strides)[rows, starts]
    return found


def last_in_measure(notes: Notes) -> Array:
    """Return for each row the last at its height in its spine and measure, whose accidental would hold."""
    key = (notes.measure * (notes.spine.max() + 1) + notes.spine) * HEIGHTS + notes.height
    order = np.argsort(key, kind="stable")
    found = np.full(len(notes), -1)
    found[order[1:]] = np.where(np.diff(key[order]) == 0, order[:-1], -1)
    return found
