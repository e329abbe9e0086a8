"""Cuts a score wherever a note starts or ends."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from kernmens.model.events import Note
from kernmens.model.groups import Slice
from kernmens.model.internals import cell_of, continues_tie, is_pitched, subtoken_of
from kernmens.model.rhythm import Ticks
from kernmens.reading.building.event_maker import QUARTERS


def slices(notes: Iterable[Note]) -> Iterator[Slice]:
    starts: defaultdict[Ticks, list[tuple[int, int, int, Ticks, Note]]] = defaultdict(list)
    ends = set()
    for index, note in enumerate(notes):
        onset = cell_of(note).onset
        if (length := subtoken_of(note).ticks) and not note.grace and is_pitched(note):
            starts[onset].append((note.pitch.midi, -note.pitch.alter, index, onset + length, note))
            ends.add(onset + length)
    sounding: list[tuple[int, int, int, Ticks, Note]] = []
    for time, stop in pairwise(sorted(ends.union(starts))):
        new = sorted(starts.get(time, ()))
        sounding = sorted([own for own in sounding if own[3] > time] + new)
        if sounding:
            attacks = tuple([note for *_, note in new if not continues_tie(note)])
            yield Slice(QUARTERS[time], QUARTERS[stop - time], tuple([own[4] for own in sounding]), attacks)
