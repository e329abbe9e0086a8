"""Pairs the items of two sequences in order. `diff` and `omr.compare` both pair measures through `align_measures`."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from kernmens.model.rhythm import Ticks

Pairs = list[tuple[int, int]]  # of an index in the old sequence and one in the new
Gain = Callable[[int, int], int]  # says what it is worth to pair the items at two indices

_BAND = 24  # items by which one sequence may run ahead or behind, beyond the difference in length
_MOST_CELLS = 400_000  # past that, the band follows the diagonal, so that the time stays linear


class MeasureNote(NamedTuple):
    midi: int
    offset: Ticks  # from the start of its measure
    length: Ticks


class MeasureContent:
    """Counts the notes of one measure, and also their pitches and their rhythms alone."""

    def __init__(self, notes: Iterable[MeasureNote]) -> None:
        self.notes = Counter(notes)
        self.pitches = Counter(note.midi for note in self.notes.elements())
        self.rhythms = Counter((note.offset, note.length) for note in self.notes.elements())


def align_measures(old: Sequence[MeasureContent], new: Sequence[MeasureContent]) -> Pairs:
    """Pair equal measures first, and those between them by the notes, pitches and rhythms that they share."""

    def gain(i: int, j: int) -> int:
        a, b = old[i], new[j]
        shared = 2 * in_common(a.notes, b.notes) + 2 * in_common(a.pitches, b.pitches) + in_common(a.rhythms, b.rhythms)
        return shared + (a.notes == b.notes)

    old_keys, new_keys = ([frozenset(measure.notes.items()) for measure in side] for side in (old, new))
    return align(old_keys, new_keys, gain)


def in_common(one: Counter[Any], other: Counter[Any]) -> int:
    """Count the items that both have. `&` goes through its left side, and a score with no barlines is one measure."""
    return (one & other if len(one) < len(other) else other & one).total()


def align(old: Sequence[Hashable], new: Sequence[Hashable], gain: Gain) -> Pairs:
    """Pair the anchors, however far apart they lie, then the equal items next to them, and the rest by their gain."""
    pairs: Pairs = []
    i = j = 0
    for stop_i, stop_j in (*_anchors(old, new), (len(old), len(new))):
        while i < stop_i and j < stop_j and old[i] == new[j]:
            pairs.append((i, j))
            i, j = i + 1, j + 1
        tail = 0
        while i < stop_i - tail and j < stop_j - tail and old[stop_i - tail - 1] == new[stop_j - tail - 1]:
            tail += 1
        pairs += _align_by_gain(range(i, stop_i - tail), range(j, stop_j - tail), gain)
        pairs += [(stop_i - back, stop_j - back) for back in range(tail, -1, -1)]
        i, j = stop_i + 1, stop_j + 1
    return pairs[:-1]


def _anchors(old: Sequence[Hashable], new: Sequence[Hashable]) -> Pairs:
    """Pair the items that each sequence has just once, and return the longest run of such pairs that is in order."""
    old_counts, new_counts = Counter(old), Counter(new)
    old_index, new_index = ({key: index for index, key in enumerate(side)} for side in (old, new))
    ends: list[int] = []  # for each length of a run, the least index in `new` at which one ends
    previous: dict[int, int] = {}
    for i, key in enumerate(old):
        if old_counts[key] == new_counts[key] == 1:
            j = new_index[key]
            # A pair that has no equal pair beside it may be chance.
            if (i and j and old[i - 1] == new[j - 1]) or old[i + 1 : i + 2] == new[j + 1 : j + 2]:
                length = bisect_left(ends, j)
                previous[j] = ends[length - 1] if length else -1
                ends[length : length + 1] = [j]
    anchors, j = Pairs(), ends[-1] if ends else -1
    while j >= 0:
        anchors.append((old_index[new[j]], j))
        j = previous[j]
    return anchors[::-1]


def _align_by_gain(old: range, new: range, gain: Gain) -> Pairs:
    """Return the pairs that gain the most, by dynamic programming within a band around the diagonal."""
    surplus = len(new) - len(old)
    wide = len(old) * min(len(new), abs(surplus) + 2 * _BAND) <= _MOST_CELLS
    totals: dict[tuple[int, int], int] = {}
    previous: dict[tuple[int, int], tuple[int, int]] = {}
    for i, item in enumerate(old):
        low = i + min(0, surplus) if wide else i * len(new) // len(old)
        high = i + max(0, surplus) if wide else (i + 1) * len(new) // len(old)
        for j in range(max(0, low - _BAND), min(len(new), high + _BAND + 1)):
            origins = (i - 1, j - 1), (i - 1, j), (i, j - 1)
            reached = [totals.get(origin, 0 if min(origin) < 0 else -1) for origin in origins]
            reached[0] += gain(item, new[j])
            totals[i, j] = max(reached)
            previous[i, j] = origins[reached.index(totals[i, j])]
    pairs, i, j = [], len(old) - 1, len(new) - 1
    while (i, j) in previous:
        if previous[i, j] == (i - 1, j - 1):
            pairs.append((old[i], new[j]))
        i, j = previous[i, j]
    return pairs[::-1]
