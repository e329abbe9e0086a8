"""Lays two scores side by side: which measures belong together, and which staves."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from kernmens.model.alignment import MeasureContent, MeasureNote, align_measures, in_common
from kernmens.model.events import Note, Rest
from kernmens.model.internals import cell_of, subtoken_of
from kernmens.model.measure import Measure
from kernmens.model.rhythm import Ticks, to_ticks
from kernmens.model.score import Score
from kernmens.model.tokens import FERMATA
from kernmens.reading.building.builder import builder_of

_NEAR = 40  # staves by which one may move with nothing but its order to tell it by


@dataclass(slots=True, eq=False)
class Item:
    """A note, as it is compared."""

    note: Note
    place: Ticks  # from the start of its passage
    length: Ticks
    pitch: tuple[int, int]  # its MIDI number and alteration
    staff: int  # by the number of its spine in the old score; below 0 if that has none
    tied: "Item | None" = None
    sounds: Ticks = 0  # to the end of its ties


class Passage(NamedTuple):
    """A measure, or several where the other score lacks their barlines."""

    measures: list[Measure]
    items: list[Item]
    pauses: list[int]  # the staff of each rest that has a fermata

    @property
    def length(self) -> Ticks:
        return to_ticks(self.measures[-1].onset + self.measures[-1].duration - self.measures[0].onset)


Beside = tuple[Passage | None, Passage | None]


def _measures(score: Score) -> list[Passage]:
    found = {measure.span.line: Passage([measure], [], []) for measure in score.measures}
    starts = {line: to_ticks(own.measures[0].onset) for line, own in found.items()}
    tied: dict[Note, Item] = {}
    for note in score.notes() if found else ():
        line, length = note.measure.span.line, 0 if note.grace else subtoken_of(note).ticks
        place = cell_of(note).onset - starts[line] if score.duration else cell_of(note).line - line
        item = Item(note, place, length, (note.pitch.midi, note.pitch.alter), note.spine, sounds=length)
        found[line].items.append(item)
        if note.tie:
            tied[note] = item
    contents = builder_of(score)
    held = (contents.event(cell) for cell in contents.grid.flagged(FERMATA) if found)
    for line, spine, _ in {(rest.measure.span.line, rest.spine, rest.onset) for rest in held if isinstance(rest, Rest)}:
        found[line].pauses.append(spine)
    for note, item in reversed(tied.items()):
        if (following := note.tied_to) in tied and following is not None:
            item.tied = tied[following]
            item.sounds = item.tied.sounds + to_ticks(following.onset - note.onset)
    return list(found.values())


def _content(passage: Passage) -> MeasureContent:
    return MeasureContent(MeasureNote(item.pitch[0], item.place, item.length) for item in passage.items)


def side_by_side(old: Score, new: Score) -> tuple[list[Beside], set[int]]:
    """Return the passages in pairs, and the spines of the old score that have a partner in the new."""
    sides = _measures(old), _measures(new)
    old_contents, new_contents = (list(map(_content, side)) for side in sides)
    found = list(_with_the_others(sides, align_measures(old_contents, new_contents)))
    if all(sides) and old.duration and new.duration:
        found = _unless_rebarred(old, new, found)
    staves = _staves(old, new, found)
    for _, passage in found:
        for item in passage.items if passage else ():
            item.staff = staves.get(item.staff, -item.staff)
        if passage:
            passage.pauses[:] = [staves.get(spine, -spine) for spine in passage.pauses]
    return found, set(staves.values())


def _unless_rebarred(old: Score, new: Score, found: list[Beside]) -> list[Beside]:
    """Where barlines stand elsewhere, as between a source and its transcription, measures are paired by their times."""
    if [own.onset for own in old.measures] == [own.onset for own in new.measures]:
        return found
    notes = min(sum(len(passage.items) for passage in side if passage) for side in zip(*found, strict=True))
    left = notes - _agreeing(found)
    if not left:
        return found
    by_time = _between_shared_barlines(_measures(old), _measures(new))  # afresh, since joining shifts the items
    (few, many), (short, long) = sorted((len(old.measures), len(new.measures))), sorted((old.duration, new.duration))
    # A wrong duration puts all later notes at other times, but the number of measures may still give it away.
    unlike = 2 * left > notes and many >= 2 * few and 10 * short > 9 * long
    return by_time if unlike or 2 * (notes - _agreeing(by_time)) < left else found


def _agreeing(pairs: list[Beside]) -> int:
    """How many pitches start in the same place on both sides. Lengths do not count, since a barline may cut a note."""
    counts = ([Counter((item.place, item.pitch) for item in own.items) for own in pair if own] for pair in pairs)
    return sum(in_common(*sides) for sides in counts if len(sides) == 2)


def _between_shared_barlines(*sides: list[Passage]) -> list[Beside]:
    """The stretches between the times at which both start a measure."""
    old, new = ({own.measures[0].onset for own in side} for side in sides)
    starts = [min(old | new), *sorted(old & new - {min(old), min(new)})]
    stretches: list[tuple[list[Passage], list[Passage]]] = [([], []) for _ in starts]
    for index, side in enumerate(sides):
        for passage in side:
            stretches[bisect_right(starts, passage.measures[0].onset) - 1][index].append(passage)
    return [(_joined(ours), _joined(theirs)) for ours, theirs in stretches]


def _with_the_others(sides: tuple[list[Passage], list[Passage]], pairs: list[tuple[int, int]]) -> Iterator[Beside]:
    """A measure that has no partner goes with its neighbour, if that makes both sides as long."""
    done = [0, 0]
    ends = (len(sides[0]), len(sides[1]))
    for pair, following in zip([*pairs, ends], [*pairs[1:], ends, ends], strict=False):
        spans = [range(index, index + 1) for index in pair]
        if pair != ends:
            lengths = [sides[side][pair[side]].length for side in (0, 1)]
            short = int(lengths[1] < lengths[0])
            spans[short] = _filling(sides[short], range(done[short], following[short]), pair[short], max(lengths))
        yield from ((passage, None) for passage in sides[0][done[0] : spans[0].start])
        yield from ((None, passage) for passage in sides[1][done[1] : spans[1].start])
        if pair != ends:
            yield _joined(sides[0][spans[0].start : spans[0].stop]), _joined(sides[1][spans[1].start : spans[1].stop])
        done = [span.stop for span in spans]


def _filling(side: list[Passage], free: range, index: int, length: Ticks) -> range:
    """Measures around this one that last so long, or else this one alone."""
    if side[index].length != length:
        ends = {
            own.measures[0].onset + own.measures[0].duration: index + n
            for n, own in enumerate(side[index : free.stop], 1)
        }
        by_tick = {to_ticks(time): stop for time, stop in ends.items()}
        for first in range(index, free.start - 1, -1):
            if stop := by_tick.get(to_ticks(side[first].measures[0].onset) + length):
                return range(first, stop)
    return range(index, index + 1)


def _joined(passages: list[Passage]) -> Passage:
    for passage in passages[1:]:
        shift = to_ticks(passage.measures[0].onset - passages[0].measures[0].onset)
        for item in passage.items:
            item.place += shift
    items, pauses = [item for each in passages for item in each.items], [n for each in passages for n in each.pauses]
    return Passage([passage.measures[0] for passage in passages], items, pauses)


def _staves(old: Score, new: Score, passages: list[Beside]) -> dict[int, int]:
    """For each spine of the new score, that of the old: by a name that each has once, by shared notes, or by order."""
    votes: Counter[tuple[int, int]] = Counter()
    for ours, theirs in passages:
        owners = defaultdict(set)
        for item in ours.items if ours else ():
            owners[item.place, item.length, item.pitch].add(item.staff)
        for item in theirs.items if theirs else ():
            votes.update((item.staff, staff) for staff in owners[item.place, item.length, item.pitch])
    names = [{s.number: part.name for part in own.parts for s in part.spines if s.notation} for own in (new, old)]
    counts = [Counter(side.values()) for side in names]
    sizes = Counter(item.staff for _, theirs in passages if theirs for item in theirs.items)

    ranks = [{spine: rank for rank, spine in enumerate(side)} for side in names]
    by_name, others = {name: spine for spine, name in names[1].items()}, list(names[1])
    named = {
        (spine, by_name[name])
        for spine, name in names[0].items()
        if name is not None and counts[0][name] == counts[1][name] == 1
    }
    near = {(spine, other) for spine, rank in ranks[0].items() for other in others[max(0, rank - _NEAR) : rank + _NEAR]}

    def fit(pair: tuple[int, int]) -> tuple[object, ...]:
        (spine, other), shared = pair, votes[pair]
        return pair not in named, -shared * (4 * shared > sizes[spine]), abs(ranks[0][spine] - ranks[1][other]), pair

    found: dict[int, int] = {}
    taken = set()
    for spine, other in sorted({*named, *votes, *near}, key=fit):
        if spine not in found and other not in taken:
            found[spine] = other
            taken.add(other)
    return found
