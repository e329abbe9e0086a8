"""Pairs the notes of two passages, by the account that needs the fewest changes."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from typing import NamedTuple

from kernmens.analysis.passages import Item
from kernmens.model.alignment import align
from kernmens.model.internals import cell_of
from kernmens.model.rhythm import Ticks

_MOST_RIVALS = 30  # more notes than that, alike in all else, are paired in order


class Pair(NamedTuple):
    """One is None for a note that has no partner."""

    old: Item | None
    new: Item | None
    retied: bool = False  # they sound alike, and are divided into other tied notes
    moved: bool = False  # it has another time, and no change before it is the reason


class Matcher:
    def __init__(self) -> None:
        self._settled: set[Item] = set()  # the later notes of ties that were paired as a whole

    def match(self, old: list[Item], new: list[Item]) -> list[Pair]:
        sides = [[item for item in side if item not in self._settled] for side in (old, new)]
        exact = _take(sides, lambda item: (item.staff, item.place, item.length, item.pitch))
        if not any(sides):
            return exact
        pairs = _take(sides, lambda item: (item.place, item.length, item.pitch))
        for pair in _take(sides, lambda item: (item.place, item.sounds, item.pitch)):
            if pair.old not in self._settled:
                pairs.append(pair._replace(retied=True))
            for item in pair[:2]:
                while item and (item := item.tied) and item not in self._settled:
                    self._settled.add(item)
        staves: defaultdict[int, list[list[Item]]] = defaultdict(lambda: [[], []])
        for side, items in enumerate(sides):
            for item in items:
                if item not in self._settled:
                    staves[item.staff][side].append(item)
        for staff, left in staves.items():
            own = [pair for pair in exact if pair.old and pair.old.staff == staff]
            every = [[*left[0], *(p.old for p in own if p.old)], [*left[1], *(p.new for p in own if p.new)]]
            by_place = _by_place(left)
            pairs += min([*own, *by_place], _by_order(every), key=_cost) if _cost(by_place) > 1 else [*own, *by_place]
        return pairs + [pair for pair in exact if pair.old and pair.old.staff not in staves]


def _take(sides: list[list[Item]], key: Callable[[Item], Hashable]) -> list[Pair]:
    """Pair the notes that agree in this, and take them out of the lists."""
    groups: defaultdict[Hashable, tuple[list[Item], list[Item]]] = defaultdict(lambda: ([], []))
    for side, items in enumerate(sides):
        for item in items:
            groups[key(item)][side].append(item)
    pairs: list[Pair] = []
    for old, new in groups.values():
        if len(old) == len(new) or max(len(old), len(new)) > _MOST_RIVALS:
            pairs += map(Pair, sorted(old, key=_order), sorted(new, key=_order))
            continue
        for a, b in sorted(((a, b) for a in old for b in new), key=_distance):
            if a in old and b in new:
                pairs.append(Pair(a, b))
                old.remove(a)
                new.remove(b)
    taken = {item for pair in pairs for item in pair[:2]}
    sides[:] = [[item for item in side if item not in taken] for side in sides]
    return pairs


def _order(item: Item) -> tuple[object, ...]:
    return item.place, bool(item.length), 0 if item.length else cell_of(item.note).line, item.pitch, item.sounds


def _distance(pair: tuple[Item, Item]) -> tuple[object, ...]:
    old, new = pair
    return abs(old.place - new.place), abs(old.pitch[0] - new.pitch[0]), abs(old.sounds - new.sounds)


def _by_place(left: list[list[Item]]) -> list[Pair]:
    sides = left.copy()
    pairs = _take(sides, lambda item: (item.place, item.pitch, not item.length))
    pairs += _take(sides, lambda item: (item.place, item.length))
    pairs += _take(sides, lambda item: (item.place + item.length, item.pitch, not item.length))
    pairs += [pair._replace(moved=True) for pair in _take(sides, lambda item: (item.pitch, item.length))]
    pairs += _take(sides, lambda item: (item.place, not item.length))
    return [*pairs, *(Pair(item, None) for item in sides[0]), *(Pair(None, item) for item in sides[1])]


def _by_order(sides: list[list[Item]]) -> list[Pair]:
    """A lost note, or a wrong duration, moves all that follow it."""
    old, new = (sorted(side, key=_order) for side in sides)

    def gain(i: int, j: int) -> int:
        return 2 * (old[i].pitch == new[j].pitch) + (old[i].length == new[j].length) + 1

    keys = ([(item.pitch, item.length) for item in side] for side in (old, new))
    pairs, next_i, next_j, explained = [], 0, 0, False
    shift: Ticks = 0
    for i, j in (*align(next(keys), next(keys), gain), (len(old), len(new))):
        pairs += [*(Pair(item, None) for item in old[next_i:i]), *(Pair(None, item) for item in new[next_j:j])]
        explained = explained or (i, j) != (next_i, next_j)
        next_i, next_j = i + 1, j + 1
        if i < len(old):
            moved = new[j].place - old[i].place not in (shift, 0) and not explained
            pairs.append(Pair(old[i], new[j], moved=moved))
            shift, explained = new[j].place - old[i].place, old[i].length != new[j].length
    return pairs


def _cost(pairs: list[Pair]) -> int:
    return sum(
        (old.pitch != new.pitch) + (old.length != new.length) + moved if old and new else 1
        for old, new, _, moved in pairs
    )
