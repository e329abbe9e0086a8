"""Lays two scores side by side: which measures belong together, and which staves."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from kernmens.model.alignment import MeasureContent, MeasureNote, Pairs, align_measures, in_common
from kernmens.model.events import Note, Rest
from kernmens.model.internals import cell_of, subtoken_of
from kernmens.model.measure import Measure
from kernmens.model.rhythm import Ticks, to_ticks
from kernmens.model.score import Score
from kernmens.model.tokens import FERMATA
from kernmens.reading.building.builder import builder_of

_NEAR = 40  # staves by which one may move with nothing but its order to tell it by


class SpelledPitch(NamedTuple):
    midi: int
    alter: int


@dataclass(slots=True, eq=False)
class ComparedNote:
    note: Note
    offset: Ticks  # from the start of its passage
    length: Ticks
    pitch: SpelledPitch
    staff: int  # the number of its spine in the old score; below 0 if that score has no such spine
    tied_length: Ticks  # to the end of its ties
    tied_to: "ComparedNote | None" = None


class Passage(NamedTuple):
    """A passage is one measure, or several where the other score lacks their barlines."""

    measures: list[Measure]
    notes: list[ComparedNote]
    fermata_rests: list[int]  # the staff of each rest that has a fermata

    @property
    def start(self) -> Ticks:
        return to_ticks(self.measures[0].onset)

    @property
    def length(self) -> Ticks:
        return to_ticks(self.measures[-1].onset + self.measures[-1].duration) - self.start


PassagePair = tuple[Passage | None, Passage | None]


def side_by_side(old: Score, new: Score) -> tuple[list[PassagePair], dict[int, int]]:
    """Return the passages in pairs, and for each staff of the new score the spine of its partner in the old."""
    sides = _measures(old), _measures(new)
    old_contents, new_contents = (list(map(_content, side)) for side in sides)
    pairs = list(_with_unpaired(sides, align_measures(old_contents, new_contents)))
    if all(sides) and old.duration and new.duration:
        pairs = _unless_rebarred(old, new, pairs)
    staves = _pair_staves(old, new, pairs)
    for _, passage in pairs:
        if passage:
            for note in passage.notes:
                note.staff = staves.get(note.staff, -note.staff)
            passage.fermata_rests[:] = [staves.get(spine, -spine) for spine in passage.fermata_rests]
    return pairs, staves


def _measures(score: Score) -> list[Passage]:
    """Make a passage of each measure. In a score with no durations, lines stand for time."""
    if not score.measures:
        return []
    passages = {measure.span.line: Passage([measure], [], []) for measure in score.measures}
    starts = {line: passage.start for line, passage in passages.items()}
    tied: dict[Note | None, ComparedNote] = {}
    for note in score.notes():
        line, length = note.measure.span.line, 0 if note.grace else subtoken_of(note).ticks
        offset = cell_of(note).onset - starts[line] if score.duration else cell_of(note).line - line
        pitch = SpelledPitch(note.pitch.midi, note.pitch.alter)
        passages[line].notes.append(compared := ComparedNote(note, offset, length, pitch, note.spine, length))
        if note.tie:
            tied[note] = compared
    builder = builder_of(score)
    rests = (event for event in map(builder.event, builder.grid.flagged(FERMATA)) if isinstance(event, Rest))
    for line, spine, _ in {(rest.measure.span.line, rest.spine, rest.onset) for rest in rests}:
        passages[line].fermata_rests.append(spine)
    for compared in reversed(tied.values()):
        if following := tied.get(compared.note.tied_to):
            compared.tied_to = following
            compared.tied_length = following.tied_length + to_ticks(following.note.onset - compared.note.onset)
    return list(passages.values())


def _content(passage: Passage) -> MeasureContent:
    return MeasureContent(MeasureNote(note.pitch.midi, note.offset, note.length) for note in passage.notes)


def _unless_rebarred(old: Score, new: Score, pairs: list[PassagePair]) -> list[PassagePair]:
    """Pair by time instead, where barlines stand elsewhere, as between a source and its transcription."""
    if [measure.onset for measure in old.measures] == [measure.onset for measure in new.measures]:
        return pairs
    notes = min(sum(len(passage.notes) for passage in side if passage) for side in zip(*pairs, strict=True))
    differing = notes - _agreeing(pairs)
    if not differing:
        return pairs
    by_time = _between_shared_barlines(_measures(old), _measures(new))  # afresh, since joining shifts the notes
    (few, many), (short, long) = sorted((len(old.measures), len(new.measures))), sorted((old.duration, new.duration))
    # A wrong duration puts all later notes at other times, but the number of measures may still give it away.
    unlike = 2 * differing > notes and many >= 2 * few and 10 * short > 9 * long
    return by_time if unlike or 2 * (notes - _agreeing(by_time)) < differing else pairs


def _agreeing(pairs: list[PassagePair]) -> int:
    """Count the pitches that start alike on both sides. Lengths do not count, since a barline may cut a note."""
    whole_pairs = ((old.notes, new.notes) for old, new in pairs if old and new)
    return sum(in_common(*(Counter((n.offset, n.pitch) for n in notes) for notes in pair)) for pair in whole_pairs)


def _between_shared_barlines(*sides: list[Passage]) -> list[PassagePair]:
    """Pair what lies between the times at which both sides start a measure."""
    old, new = ({passage.start for passage in side} for side in sides)
    starts = [min(old | new), *sorted(old & new - {min(old), min(new)})]
    groups: list[tuple[list[Passage], list[Passage]]] = [([], []) for _ in starts]
    for index, side in enumerate(sides):
        for passage in side:
            groups[bisect_right(starts, passage.start) - 1][index].append(passage)
    return [(_joined(old_group), _joined(new_group)) for old_group, new_group in groups]


def _with_unpaired(sides: tuple[list[Passage], list[Passage]], pairs: Pairs) -> Iterator[PassagePair]:
    """Yield all measures. One that has no partner joins its neighbour, if that makes both sides as long."""
    (old, new), done = sides, [0, 0]
    for pair, following in pairwise([*pairs, (len(old), len(new))]):
        spans = [range(index, index + 1) for index in pair]
        lengths = old[pair[0]].length, new[pair[1]].length
        short = int(lengths[1] < lengths[0])
        spans[short] = _widened(sides[short], range(done[short], following[short]), pair[short], max(lengths))
        old_span, new_span = spans
        yield from ((passage, None) for passage in old[done[0] : old_span.start])
        yield from ((None, passage) for passage in new[done[1] : new_span.start])
        yield _joined(old[old_span.start : old_span.stop]), _joined(new[new_span.start : new_span.stop])
        done = [old_span.stop, new_span.stop]
    yield from ((passage, None) for passage in old[done[0] :])
    yield from ((None, passage) for passage in new[done[1] :])


def _widened(side: list[Passage], free: range, index: int, length: Ticks) -> range:
    """Return the `free` measures around `index` that last `length` together, or else that measure alone."""
    if side[index].length != length:
        stops = {side[last].start + side[last].length: last + 1 for last in range(index, free.stop)}
        for first in range(index, free.start - 1, -1):
            if stop := stops.get(side[first].start + length):
                return range(first, stop)
    return range(index, index + 1)


def _joined(passages: list[Passage]) -> Passage:
    for passage in passages[1:]:
        shift = passage.start - passages[0].start
        for note in passage.notes:
            note.offset += shift
    notes = [note for passage in passages for note in passage.notes]
    fermata_rests = [staff for passage in passages for staff in passage.fermata_rests]
    return Passage([passage.measures[0] for passage in passages], notes, fermata_rests)


def _pair_staves(old: Score, new: Score, pairs: list[PassagePair]) -> dict[int, int]:
    """Map the new score's spines to the old one's: by a name that each has once, by shared notes, or by order."""
    votes: Counter[tuple[int, int]] = Counter()
    for old_passage, new_passage in pairs:
        staves = defaultdict(set)
        for note in old_passage.notes if old_passage else ():
            staves[note.offset, note.length, note.pitch].add(note.staff)
        for note in new_passage.notes if new_passage else ():
            votes.update((note.staff, staff) for staff in staves[note.offset, note.length, note.pitch])
    sizes = Counter(note.staff for _, passage in pairs if passage for note in passage.notes)
    old_names, new_names = ({s.number: p.name for p in x.parts for s in p.spines if s.notation} for x in (old, new))
    old_ranks, new_ranks = ({spine: rank for rank, spine in enumerate(names)} for names in (old_names, new_names))
    old_counts, new_counts = Counter(old_names.values()), Counter(new_names.values())
    by_name = {name: spine for spine, name in old_names.items() if old_counts[name] == new_counts[name] == 1}
    named = {(spine, by_name[name]) for spine, name in new_names.items() if name is not None and name in by_name}
    order = list(old_names)
    near = {(spine, other) for spine, rank in new_ranks.items() for other in order[max(0, rank - _NEAR) : rank + _NEAR]}

    def fit(pair: tuple[int, int]) -> tuple[object, ...]:
        spine, other = pair
        shared = votes[pair] if 4 * votes[pair] > sizes[spine] else 0
        return pair not in named, -shared, abs(new_ranks[spine] - old_ranks[other]), pair

    found, taken = dict[int, int](), set()
    for spine, other in sorted({*named, *votes, *near}, key=fit):
        if spine not in found and other not in taken:
            found[spine] = other
            taken.add(other)
    return found
