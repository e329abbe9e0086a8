"""Cuts a score wherever a note starts or ends."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from kernmens.model.events import Note
from kernmens.model.groups import Slice
from kernmens.model.internals import cell_of, continues_tie, is_pitched, subtoken_of
from kernmens.model.rhythm import Ticks
from kernmens.reading.building.quarters import QUARTERS


class _Sounding(NamedTuple):
    """A note with what sorts it from the bottom up."""

    midi: int
    staff_order: int  # of notes that sound alike, the one with the sharp is written lower
    file_order: int
    end: Ticks
    note: Note


def slices(notes: Iterable[Note]) -> Iterator[Slice]:
    starts: defaultdict[Ticks, list[_Sounding]] = defaultdict(list)
    ends = set()
    for index, note in enumerate(notes):
        onset = cell_of(note).onset
        if (length := subtoken_of(note).ticks) and not note.grace and is_pitched(note):
            starts[onset].append(_Sounding(note.pitch.midi, -note.pitch.alter, index, onset + length, note))
            ends.add(onset + length)
    sounding: list[_Sounding] = []
    for time, stop in pairwise(sorted(ends.union(starts))):
        new = sorted(starts.get(time, ()))
        sounding = sorted([held for held in sounding if held.end > time] + new)
        if sounding:
            attacks = tuple([struck.note for struck in new if not continues_tie(struck.note)])
            yield Slice(QUARTERS[time], QUARTERS[stop - time], tuple([held.note for held in sounding]), attacks)


class SoundingNotes:
    """Finds the notes that sound during any stretch of time."""

    def __init__(self, slices: Iterable[Slice]) -> None:
        self._slices = list(slices)
        self._starts = [piece.onset for piece in self._slices]

    def between(self, start: Fraction, stop: Fraction) -> list[Note]:
        """Return each note once. If no time lies between the two, they are the notes that sound at `start`."""
        after = bisect_right(self._starts, start)
        pieces = self._slices[max(0, after - 1) : max(after, bisect_left(self._starts, stop))]
        return list({id(note): note for p in pieces if p.onset + p.duration > start for note in p.notes}.values())
