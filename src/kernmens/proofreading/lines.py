"""Each note's neighbours in its voice, and the notes elsewhere that have the same neighbours."""

from collections.abc import Iterator

import numpy as np

from kernmens.proofreading.notes import Array, Notes

REACH = 4  # neighbours on each side
_MIX = np.uint64(0x9E3779B97F4A7C15)


class Lines:
    """`at[-1]` holds the row of the note before each, `at[2]` that of the second after it, and -1 where there is none.

    From chord to chord, the top note leads to the top note and the bottom one to the bottom one.
    """

    def __init__(self, notes: Notes) -> None:
        self._notes = notes
        order = np.lexsort((notes.height, notes.event, notes.voice))
        opens = np.diff(notes.event[order], prepend=-1) != 0
        first, event = np.flatnonzero(opens), np.cumsum(opens) - 1
        size, voice = np.diff(first, append=len(order)), notes.voice[order][first]
        rank = np.where(size[event] > 1, (np.arange(len(order)) - first[event]) / np.maximum(1, size[event] - 1), 1)
        self.at = {0: np.arange(len(order))}
        for side in (-1, 1):
            other = np.clip(event + side, 0, len(first) - 1)
            found = order[first[other] + np.round(rank * (size[other] - 1)).astype(np.int64)]
            step = np.empty_like(order)
            step[order] = np.where((other != event) & (voice[other] == voice[event]), found, -1)
            for distance in range(1, REACH + 1):
                nearer = self.at[side * (distance - 1)]
                self.at[side * distance] = np.where(nearer < 0, -1, step[nearer])
        self.chord = np.empty_like(order)  # the number of notes in its chord
        self.chord[order] = size[event]
        self.turns = self._turn(-1), self._turn(1)  # the nearest neighbours that are at another height
        self.melodic_figures = list(self._melodic_figures())

    def _turn(self, side: int) -> Array:
        found, height = self.at[side], self._notes.height
        for _ in range(5):  # each round doubles the repeated notes that are passed over
            found = np.where((found >= 0) & (height[found] == height), found[found], found)
        return found

    def _melodic_figures(self) -> Iterator[tuple[Array, Array]]:
        """Yield the ways for notes to lie in the same melodic figure, whatever their pitch, the most exact first.

        Each gives a number that such notes share, and the fifths by which the figure of each is transposed.
        """
        notes, unshifted = self._notes, np.zeros(len(self._notes), dtype=np.int64)
        length = np.minimum(1e6, (notes.end - notes.onset) * 96).astype(np.int64)
        before = self.at[-1]
        for reach, transposed in ((4, False), (3, True), (2, False)):
            shift = notes.fifths[before] if transposed else unshifted
            key = mix(length, np.where((before < 0) | (self.at[1] < 0), self.at[0], -1))
            for distance in (*range(-reach, 0), *range(1, reach + 1)):
                rows = self.at[distance]
                octaves = notes.height[rows] - notes.height[before]
                key = mix(key, np.where(rows < 0, 999, 64 * octaves + notes.fifths[rows] - shift))
                key = mix(key, length[rows]) if abs(distance) == 1 else key
            yield key, shift


def mix(key: Array, values: Array) -> Array:
    """Hash each key together with a value."""
    mixed: Array = (key.astype(np.uint64) + np.uint64(1)) * _MIX
    found: Array = (mixed ^ (mixed >> np.uint64(29))) + values.astype(np.uint64)
    return found
