"""Pairs the notes of two passages, in the way that needs the fewest changes."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from itertools import product
from typing import NamedTuple

from kernmens.analysis.passages import ComparedNote
from kernmens.model.alignment import align
from kernmens.model.internals import cell_of
from kernmens.model.rhythm import Ticks

Sides = list[list[ComparedNote]]  # the old notes, and the new

_MOST_RIVALS = 30  # more notes than that, alike in all else, are paired in order


class NotePair(NamedTuple):
    old: ComparedNote | None  # None if the note is added
    new: ComparedNote | None  # None if it is removed
    retied: bool = False  # they sound alike, and are divided into other tied notes
    moved: bool = False  # it has another time, and no change before it is the reason


class NoteMatcher:
    def __init__(self) -> None:
        self._settled: set[ComparedNote] = set()  # the later notes of ties that were paired as a whole

    def match(self, old: list[ComparedNote], new: list[ComparedNote]) -> list[NotePair]:
        sides = [[note for note in side if note not in self._settled] for side in (old, new)]
        exact = _take(sides, lambda note: (note.staff, note.offset, note.length, note.pitch))
        if not any(sides):
            return exact
        pairs = _take(sides, lambda note: (note.offset, note.length, note.pitch))
        for pair in _take(sides, lambda note: (note.offset, note.tied_length, note.pitch)):
            if pair.old not in self._settled:
                pairs.append(pair._replace(retied=True))
            for note in (pair.old, pair.new):
                while note and (note := note.tied_to) and note not in self._settled:
                    self._settled.add(note)
        unpaired: defaultdict[int, Sides] = defaultdict(lambda: [[], []])  # by staff
        for side, notes in enumerate(sides):
            for note in notes:
                if note not in self._settled:
                    unpaired[note.staff][side].append(note)
        for staff, (old, new) in unpaired.items():
            equal = [pair for pair in exact if pair.old and pair.old.staff == staff]
            best = equal + _by_offset([old, new])
            if _cost(best) > 1:
                whole_staff = [old + [p.old for p in equal if p.old], new + [p.new for p in equal if p.new]]
                best = min(best, _by_order(whole_staff), key=_cost)
            pairs += best
        return pairs + [pair for pair in exact if pair.old and pair.old.staff not in unpaired]


def _take(sides: Sides, key: Callable[[ComparedNote], Hashable]) -> list[NotePair]:
    """Pair the notes that have the same key, and take them out of `sides`."""
    groups: defaultdict[Hashable, Sides] = defaultdict(lambda: [[], []])
    for side, notes in enumerate(sides):
        for note in notes:
            groups[key(note)][side].append(note)
    pairs: list[NotePair] = []
    for old, new in groups.values():
        if len(old) == len(new) or max(len(old), len(new)) > _MOST_RIVALS:
            pairs += map(NotePair, sorted(old, key=_order), sorted(new, key=_order))
            continue
        for a, b in sorted(product(old, new), key=_distance):
            if a in old and b in new:
                pairs.append(NotePair(a, b))
                old.remove(a)
                new.remove(b)
    taken = {note for pair in pairs for note in (pair.old, pair.new)}
    sides[:] = [[note for note in side if note not in taken] for side in sides]
    return pairs


def _order(note: ComparedNote) -> tuple[object, ...]:
    return note.offset, bool(note.length), 0 if note.length else cell_of(note.note).line, note.pitch, note.tied_length


def _distance(pair: tuple[ComparedNote, ComparedNote]) -> tuple[object, ...]:
    old, new = pair
    return abs(old.offset - new.offset), abs(old.pitch.midi - new.pitch.midi), abs(old.tied_length - new.tied_length)


def _by_offset(sides: Sides) -> list[NotePair]:
    pairs = _take(sides, lambda note: (note.offset, note.pitch, not note.length))
    pairs += _take(sides, lambda note: (note.offset, note.length))
    pairs += _take(sides, lambda note: (note.offset + note.length, note.pitch, not note.length))
    pairs += [pair._replace(moved=True) for pair in _take(sides, lambda note: (note.pitch, note.length))]
    pairs += _take(sides, lambda note: (note.offset, not note.length))
    return pairs + _without_partners(*sides)


def _by_order(sides: Sides) -> list[NotePair]:
    """Pair notes whatever their offsets, since a lost note or a wrong duration moves all that follow it."""
    old, new = (sorted(side, key=_order) for side in sides)

    def gain(i: int, j: int) -> int:
        return 2 * (old[i].pitch == new[j].pitch) + (old[i].length == new[j].length) + 1

    old_keys, new_keys = ([(note.pitch, note.length) for note in side] for side in (old, new))
    pairs, next_i, next_j, explained = [], 0, 0, False
    shift: Ticks = 0
    for i, j in align(old_keys, new_keys, gain):
        pairs += _without_partners(old[next_i:i], new[next_j:j])
        explained = explained or (i, j) != (next_i, next_j)
        pairs.append(NotePair(old[i], new[j], moved=new[j].offset - old[i].offset not in (shift, 0) and not explained))
        shift, explained = new[j].offset - old[i].offset, old[i].length != new[j].length
        next_i, next_j = i + 1, j + 1
    return pairs + _without_partners(old[next_i:], new[next_j:])


def _without_partners(old: list[ComparedNote], new: list[ComparedNote]) -> list[NotePair]:
    return [NotePair(note, None) for note in old] + [NotePair(None, note) for note in new]


def _cost(pairs: list[NotePair]) -> int:
    return sum((a.pitch != b.pitch) + (a.length != b.length) + moved if a and b else 1 for a, b, _, moved in pairs)
