"""Says what differs in the music of two scores."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from kernmens.analysis.markings import Mark, Markings, moment_of, signs_at
from kernmens.analysis.note_pairs import Matcher, Pair
from kernmens.analysis.passages import Item, Passage, side_by_side
from kernmens.analysis.playing_order import first_divergence
from kernmens.diagnostics import plural
from kernmens.model.events import Note
from kernmens.model.internals import cell_of
from kernmens.model.measure import Measure
from kernmens.model.rhythm import describe
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of, reading_of
from kernmens.stored import stored


@stored
class DifferenceKind(StrEnum):
    PITCH = "pitch"
    DURATION = "duration"
    ONSET = "onset"
    ADDED = "added"
    REMOVED = "removed"
    PART = "part"
    TIE = "tie"
    SLUR = "slur"
    ARTICULATION = "articulation"
    ORNAMENT = "ornament"
    DYNAMIC = "dynamic"
    LYRIC = "lyric"
    CLEF = "clef"
    KEY = "key"
    METER = "meter"
    TEMPO = "tempo"
    MEASURE = "measure"
    REPEAT = "repeat"


Kind = DifferenceKind
_TIMING = (Kind.DURATION, Kind.ONSET, Kind.ADDED, Kind.REMOVED)


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Difference:
    """`old` and `new` are the notes where it shows, or measures where no note shows it."""

    kind: DifferenceKind
    old: Note | Measure | None
    new: Note | Measure | None
    description: str

    def __repr__(self) -> str:
        return f"<Difference {self.kind}: {self.description}>"


def diff(old: Score, new: Score) -> list[Difference]:
    """What differs in the music, in the order of the measures, whatever way it is typed."""
    reading_of(old), reading_of(new)
    pairs, staves = side_by_side(old, new)
    comparison = _Comparison(old, new, staves)
    found = [comparison.passages(ours, theirs) for ours, theirs in pairs]
    if all(difference.kind is not Kind.REPEAT for differences in found for difference in differences):
        shared = {index: (a.measures[0], b.measures[0]) for index, (a, b) in enumerate(pairs) if a and b}
        if shared and (divergence := first_divergence(old, new, list(shared.values()))):
            index = list(shared)[divergence[0]]
            found[index].append(Difference(Kind.REPEAT, *shared[index], divergence[1]))
    return [difference for differences in found for difference in differences]


class _Comparison:
    def __init__(self, old: Score, new: Score, staves: set[int]) -> None:
        """`staves` are the spines of the old score that the new one has too."""
        self._part_of = {staff: builder_of(old).part_map.part_of[staff] for staff in staves}
        self._matcher, self._markings = Matcher(), (Markings(old), Markings(new))
        self._names = [[(part.name or "").casefold() for part in score.parts] for score in (old, new)]
        self._said: set[tuple[object, ...]] = set()
        self._contexts: dict[int, tuple[object, ...]] = {}  # by staff, when its signs were last compared
        self._signs: dict[tuple[int, str], tuple[str, str]] = {}  # by staff and kind

    def passages(self, old: Passage | None, new: Passage | None) -> list[Difference]:
        pairs = self._matcher.match(old.items if old else [], new.items if new else [])
        pairs.sort(key=lambda pair: (own.place, own.note.part, own.pitch) if (own := pair.old or pair.new) else ())
        found = [difference for pair in pairs for difference in self._notes(pair)]
        if old and new:
            explained = any(difference.kind in _TIMING for difference in found)
            return [*_measures(old, new, explained), *found, *_grace_order(pairs), *self._fermatas(old, new)]
        if not (old.items if old else new and new.items):
            words = f"a measure of rest is {'removed' if old else 'added'}"
            return [Difference(Kind.MEASURE, old and old.measures[0], new and new.measures[0], words)]
        return found

    def _notes(self, pair: Pair) -> Iterator[Difference]:
        old, new, retied, moved = pair
        if old is None or new is None:
            for item in filter(None, (old, new)):
                words = f"{item.note.pitch}, {_length(item)}"
                yield Difference(
                    Kind.REMOVED if old else Kind.ADDED, old.note if old else None, new.note if new else None, words
                )
            return
        a, b, changes = old.note, new.note, []
        if old.pitch != new.pitch:
            changes.append((Kind.PITCH, f"{a.pitch} becomes {b.pitch}"))
        if old.length != new.length and not retied:
            changes.append((Kind.DURATION, f"{a.pitch}, {_length(old)}, becomes {_length(new)}"))
        if moved:
            way = "later" if new.place > old.place else "earlier"
            changes.append(
                (Kind.ONSET, f"{a.pitch} comes {describe(max(new.place - old.place, old.place - new.place))} {way}")
            )
        if old.staff != new.staff and (parts := self._other_parts(old, new)):
            changes.append((Kind.PART, f"{a.pitch} passes from {parts[0]} to {parts[1]}"))
        if (old.tied is None) != (new.tied is None) and not retied:
            changes.append((Kind.TIE, f"{a.pitch} {'loses its' if old.tied else 'gets a'} tie"))
        changes += self._marks(a, b)
        changes += self._changed_signs(old, new) if old.staff == new.staff else []
        yield from (Difference(kind, a, b, words) for kind, words in changes)

    def _other_parts(self, old: Item, new: Item) -> tuple[str, str] | None:
        """Name the parts of a note that has changed its staff, unless they are one. With no names, numbers tell."""
        names = self._names[0][old.note.part - 1], self._names[1][new.note.part - 1]
        if all(names):
            return names if names[0] != names[1] else None
        before, now = self._part_of.get(old.staff), self._part_of.get(new.staff)
        return (names[0] or f"part {before}", names[1] or f"part {now}") if before and now and before != now else None

    def _fermatas(self, old: Passage, new: Passage) -> Iterator[Difference]:
        """Yield those of rests and barlines, which no note carries."""
        ours, theirs = (Counter(staff for staff in side.pauses if staff in self._part_of) for side in (old, new))
        changes = [
            (f"a rest of part {self._part_of[staff]}", staff in ours - theirs)
            for staff in (ours - theirs) | (theirs - ours)
        ]
        before, now = (bool((bar := side.measures[-1].closing) and bar.fermata) for side in (old, new))
        for what, removed in changes + [("the closing barline", before)] * (before != now):
            words = f"on {what}, fermata is {'removed' if removed else 'added'}"
            yield Difference(Kind.ARTICULATION, old.measures[-1], new.measures[-1], words)

    def _is_new(self, *what: object) -> bool:
        count = len(self._said)
        self._said.add(what)
        return len(self._said) > count

    def _marks(self, old: Note, new: Note) -> Iterator[tuple[DifferenceKind, str]]:
        """A mark counts as kept if any note of that part and time has it."""
        ours, theirs = self._markings
        moments = moment_of(old), moment_of(new)
        lost = [own for own in ours.own(old) - theirs.around[moments[1]] if self._is_new(0, moments[0], own)]
        won = [own for own in theirs.own(new) - ours.around[moments[0]] if self._is_new(1, moments[1], own)]
        for kind in sorted({mark.kind for mark in (*lost, *won)}):
            gone, come = _named(lost, kind), _named(won, kind)
            words = f"{gone} becomes {come}" if gone and come else f"{gone} is removed" if gone else f"{come} is added"
            yield Kind(kind), f"at {old.pitch}, {words}"

    def _changed_signs(self, old: Item, new: Item) -> Iterator[tuple[DifferenceKind, str]]:
        """Where a difference begins, once for all staves but for clefs."""
        contexts = cell_of(old.note).subspine, cell_of(new.note).subspine, old.note.tempo, new.note.tempo
        if self._contexts.get(old.staff) != contexts:
            self._contexts[old.staff] = contexts
            for (kind, ours), theirs in zip(signs_at(old.note).items(), signs_at(new.note).values(), strict=True):
                others = (own for (_, other), own in self._signs.items() if other == kind)
                known = (
                    self._signs.get((old.staff, kind)) == (ours, theirs) if kind == "clef" else (ours, theirs) in others
                )
                self._signs[old.staff, kind] = ours, theirs
                if ours != theirs and not known:
                    yield Kind(kind), f"{ours} becomes {theirs}"


def _grace_order(pairs: list[Pair]) -> Iterator[Difference]:
    """Grace notes all have the time of their main note, so only their lines give their order."""
    groups: defaultdict[object, list[tuple[Note, Note]]] = defaultdict(list)
    for old, new, *_ in pairs:
        if old and new and old.note.grace and new.note.grace:
            groups[old.staff, old.place, old.note.voice, new.staff, new.place, new.note.voice].append(
                (old.note, new.note)
            )
    for group in groups.values():
        group.sort(key=lambda notes: [note.span.line for note in notes])
        for (a, b), (next_a, next_b) in pairwise(group):
            if next_b.span.line < b.span.line:
                yield Difference(
                    Kind.ONSET, a, b, f"the grace note {a.pitch} comes after {next_a.pitch}, not before it"
                )
                break


def _named(marks: list[Mark], kind: str) -> str:
    return " and ".join(
        sorted(f"`{own.name}`" if kind in ("lyric", "dynamic") else own.name for own in marks if own.kind == kind)
    )


def _length(item: Item) -> str:
    return "a grace note" if item.note.grace else describe(item.length)


def _measures(old: Passage, new: Passage, explained: bool) -> Iterator[Difference]:
    first, last = (old.measures[0], new.measures[0]), (old.measures[-1], new.measures[-1])
    if len(old.measures) != len(new.measures):
        yield Difference(
            Kind.MEASURE, *first, f"barred as {plural(len(new.measures), 'measure')}, not {len(old.measures)}"
        )
    elif old.length != new.length and not explained:
        yield Difference(Kind.MEASURE, *first, f"it lasts {describe(new.length)}, not {describe(old.length)}")
    elif old.length == new.length and [own.duration for own in old.measures] != [own.duration for own in new.measures]:
        yield Difference(Kind.MEASURE, *first, f"the barlines within {len(old.measures)} measures stand elsewhere")
    starts = [bool(own.opening and own.opening.starts_repeat and own.onset) for own in first]
    ends = [bool(own.closing and own.closing.ends_repeat) for own in last]
    for signs, measures, side in ((starts, first, "start"), (ends, last, "end")):
        if signs[0] != signs[1]:
            yield Difference(Kind.REPEAT, *measures, f"the {side} of a repeat is {'removed' if signs[0] else 'added'}")
