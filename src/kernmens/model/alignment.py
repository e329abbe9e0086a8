"""Pairs the items of two sequences in order, such as the measures of two scores."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import Any

Pairs = list[tuple[int, int]]
Gain = Callable[[int, int], int]

_BAND = 24  # items by which one may run ahead or behind, beyond the difference in length
_MOST_CELLS = 400_000  # past that, the band follows the diagonal, so that the time stays linear


def in_common(one: Counter[Any], other: Counter[Any]) -> int:
    """How many items both have. `&` goes through its left side, and a score with no barlines is one long measure."""
    return (one & other if len(one) < len(other) else other & one).total()


def align(old: range, new: range, gain: Gain) -> Pairs:
    """The pairs that gain the most, in order."""
    surplus = len(new) - len(old)
    wide = len(old) * min(len(new), abs(surplus) + 2 * _BAND) <= _MOST_CELLS
    best: dict[tuple[int, int], tuple[int, tuple[int, int]]] = {}  # the gain so far, and where it came from

    def so_far(place: tuple[int, int]) -> int:
        return best[place][0] if place in best else 0 if min(place) < 0 else -1

    for i, item in enumerate(old):
        low = i + min(0, surplus) if wide else i * len(new) // len(old)
        high = i + max(0, surplus) if wide else (i + 1) * len(new) // len(old)
        for j in range(max(0, low - _BAND), min(len(new), high + _BAND + 1)):
            steps = [
                (so_far((i - 1, j - 1)) + gain(item, new[j]), (i - 1, j - 1)),
                (so_far((i - 1, j)), (i - 1, j)),
                (so_far((i, j - 1)), (i, j - 1)),
            ]
            best[i, j] = max(steps, key=lambda step: step[0])
    pairs, place = [], (len(old) - 1, len(new) - 1)
    while place in best:
        if best[place][1] == (place[0] - 1, place[1] - 1):
            pairs.append((old[place[0]], new[place[1]]))
        place = best[place][1]
    return pairs[::-1]


def align_by_keys(old: Sequence[Hashable], new: Sequence[Hashable], gain: Gain) -> Pairs:
    """The same, but items whose key each side has once are paired first, however far apart they lie."""
    pairs: Pairs = []
    i = j = 0
    for stop_i, stop_j in (*_anchors(old, new), (len(old), len(new))):
        while i < stop_i and j < stop_j and old[i] == new[j]:
            pairs.append((i, j))
            i, j = i + 1, j + 1
        tail = 0
        while i < stop_i - tail and j < stop_j - tail and old[stop_i - tail - 1] == new[stop_j - tail - 1]:
            tail += 1
        pairs += align(range(i, stop_i - tail), range(j, stop_j - tail), gain)
        pairs += [(stop_i - back, stop_j - back) for back in range(tail, -1, -1)]
        i, j = stop_i + 1, stop_j + 1
    return pairs[:-1]


def _anchors(old: Sequence[Hashable], new: Sequence[Hashable]) -> Pairs:
    """The longest run of such pairs that keeps its order. One that has no equal pair beside it may be chance."""
    counts, places = (Counter(old), Counter(new)), {key: j for j, key in enumerate(new)}
    ends: list[int] = []
    chains: list[tuple[int, int, int]] = []  # a pair, and the index of the one before it
    tips: list[int] = []
    for i, key in enumerate(old):
        if counts[0][key] == counts[1][key] == 1:
            j = places[key]
            if (i and j and old[i - 1] == new[j - 1]) or old[i + 1 : i + 2] == new[j + 1 : j + 2]:
                length = bisect_left(ends, j)
                chains.append((i, j, tips[length - 1] if length else -1))
                ends[length : length + 1], tips[length : length + 1] = [j], [len(chains) - 1]
    found, index = Pairs(), tips[-1] if tips else -1
    while index >= 0:
        found.append(chains[index][:2])
        index = chains[index][2]
    return found[::-1]
