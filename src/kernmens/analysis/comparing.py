"""Says what differs in the music of two scores."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from kernmens.analysis.differences import TIMING_KINDS, Difference, DifferenceKind, change
from kernmens.analysis.markings import Mark, Markings, moment_of, signs_at
from kernmens.analysis.note_pairs import NoteMatcher, NotePair
from kernmens.analysis.passages import ComparedNote, Passage, side_by_side
from kernmens.analysis.playing_order import first_divergence
from kernmens.analysis.printed_notes import printed_changes
from kernmens.analysis.surroundings import Surroundings
from kernmens.diagnostics import plural
from kernmens.model.events import Note
from kernmens.model.internals import cell_of, member_of
from kernmens.model.measure import Measure
from kernmens.model.rhythm import describe
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of, reading_of

Kind = DifferenceKind


class ComparedPassage(NamedTuple):
    """The measures that answer to each other, and what differs in them. Reference records lie in no measure."""

    old: list[Measure]
    new: list[Measure]
    differences: list[Difference]


def diff(old: Score, new: Score, *, everything: bool = False) -> list[Difference]:
    """Return what differs in the music, whatever way it is typed, in the order of the measures.

    `everything` adds how it is printed, and all that stands around the notes.
    """
    return [found for passage in compare(old, new, everything) for found in passage.differences]


def compare(old: Score, new: Score, everything: bool) -> list[ComparedPassage]:
    reading_of(old), reading_of(new)  # raises TypeError for what is no Score
    pairs, staves = side_by_side(old, new)
    comparison = _Comparison(old, new, set(staves.values()), everything)
    found = [comparison.passages(*pair) for pair in pairs]
    if all(difference.kind is not Kind.REPEAT for differences in found for difference in differences):
        shared = {index: (a.measures[0], b.measures[0]) for index, (a, b) in enumerate(pairs) if a and b}
        if shared and (divergence := first_divergence(old, new, list(shared.values()))):
            index = list(shared)[divergence.measure]
            found[index].append(Difference(Kind.REPEAT, *shared[index], divergence.description))
    passages = [
        ComparedPassage(before.measures if before else [], after.measures if after else [], differences)
        for (before, after), differences in zip(pairs, found, strict=True)
    ]
    if everything:
        surroundings = Surroundings(old, new, staves)
        for passage in passages:
            passage.differences.extend(surroundings.within(*passage))
        passages.insert(0, ComparedPassage([], [], list(surroundings.outside())))
    return [passage for passage in passages if passage.differences]


class _Comparison:
    def __init__(self, old: Score, new: Score, staves: set[int], everything: bool) -> None:
        """`staves` are the spines of the old score that the new one has too."""
        self._everything = everything
        self._part_of = {staff: builder_of(old).part_map.part_of[staff] for staff in staves}
        self._matcher, self._old_marks, self._new_marks = NoteMatcher(), Markings(old), Markings(new)
        self._old_names, self._new_names = ([(p.name or "").casefold() for p in score.parts] for score in (old, new))
        self._contexts: dict[int, tuple[object, ...]] = {}  # by staff, when its signs were last compared
        self._signs: defaultdict[str, dict[int, tuple[str, str]]] = defaultdict(dict)  # old and new, by kind and staff

    def passages(self, old: Passage | None, new: Passage | None) -> list[Difference]:
        pairs = self._matcher.match(old.notes if old else [], new.notes if new else [])
        pairs.sort(key=lambda pair: (n.offset, n.note.part, n.pitch) if (n := pair.old or pair.new) else ())
        found = [difference for pair in pairs for difference in self._notes(pair)]
        if old and new:
            explained = any(difference.kind in TIMING_KINDS for difference in found)
            return [*_measures(old, new, explained), *found, *_grace_order(pairs), *self._fermatas(old, new)]
        if not (old.notes if old else new and new.notes):
            words = f"a measure of rest is {'removed' if old else 'added'}"
            return [Difference(Kind.MEASURE, old and old.measures[0], new and new.measures[0], words)]
        return found

    def _notes(self, pair: NotePair) -> list[Difference]:
        old, new, retied, moved = pair
        if old is None or new is None:
            kind, notes = Kind.REMOVED if old else Kind.ADDED, (old.note if old else None, new.note if new else None)
            return [Difference(kind, *notes, f"{lone.note.pitch}, {_length(lone)}") for lone in (old, new) if lone]
        pitch, changes = old.note.pitch, []
        if old.pitch != new.pitch:
            changes.append((Kind.PITCH, f"{pitch} becomes {new.note.pitch}"))
        if old.length != new.length and not retied:
            changes.append((Kind.DURATION, f"{pitch}, {_length(old)}, becomes {_length(new)}"))
        if moved:
            way, shift = "later" if new.offset > old.offset else "earlier", new.offset - old.offset
            changes.append((Kind.ONSET, f"{pitch} comes {describe(max(shift, -shift))} {way}"))
        if old.staff != new.staff and (parts := self._change_of_part(old, new)):
            changes.append((Kind.PART, f"{pitch} passes {parts}"))
        if (old.tied_to is None) != (new.tied_to is None) and not retied:
            changes.append((Kind.TIE, f"{pitch} {'loses its' if old.tied_to else 'gets a'} tie"))
        changes += self._marks(old.note, new.note)
        if old.staff == new.staff:
            changes += self._changed_signs(old.note, new.note, old.staff)
        if self._everything:
            changes += printed_changes(old, new, retied, {kind for kind, _ in changes})
        return [Difference(kind, old.note, new.note, words) for kind, words in changes]

    def _change_of_part(self, old: ComparedNote, new: ComparedNote) -> str:
        """Name the parts of a note that has changed its staff, unless they are one. With no names, numbers tell."""
        old_name, new_name = self._old_names[old.note.part - 1], self._new_names[new.note.part - 1]
        before, now = self._part_of.get(old.staff), self._part_of.get(new.staff)
        changed = old_name != new_name if old_name and new_name else before and now and before != now
        return f"from {old_name or f'part {before}'} to {new_name or f'part {now}'}" if changed else ""

    def _fermatas(self, old: Passage, new: Passage) -> Iterator[Difference]:
        """Compare the fermatas of rests and barlines, which no note carries."""
        before, now = (Counter(filter(self._part_of.__contains__, side.fermata_rests)) for side in (old, new))
        lost, won = before - now, now - before
        changes = [(f"a rest of part {self._part_of[staff]}", staff in lost) for staff in lost | won]
        had, has = (bool((bar := side.measures[-1].closing) and bar.fermata) for side in (old, new))
        if had != has:
            changes.append(("the closing barline", had))
        for what, removed in changes:
            words = f"on {what}, fermata is {'removed' if removed else 'added'}"
            yield Difference(Kind.ARTICULATION, old.measures[-1], new.measures[-1], words)

    def _marks(self, old: Note, new: Note) -> Iterator[tuple[DifferenceKind, str]]:
        """Compare the marks of two notes. A mark counts as kept if any note of that part and time has it."""
        old_moment, new_moment = moment_of(old), moment_of(new)
        lost = self._old_marks.report_missing(old, old_moment, self._new_marks.at[new_moment])
        won = self._new_marks.report_missing(new, new_moment, self._old_marks.at[old_moment])
        if self._everything and not member_of(new) and cell_of(old).token.text != cell_of(new).token.text:
            had, has = self._old_marks.of_chord(old), self._new_marks.of_chord(new)
            lost |= (had - has) & self._new_marks.at[new_moment]  # another voice or staff has it still
            won |= (has - had) & self._old_marks.at[old_moment]
        for kind in sorted({mark.kind for mark in lost | won}):
            yield Kind(kind), f"at {old.pitch}, {change(_named(lost, kind), _named(won, kind))}"

    def _changed_signs(self, old: Note, new: Note, staff: int) -> Iterator[tuple[DifferenceKind, str]]:
        """Report a clef, key, meter or tempo where it begins to differ: a clef for each staff, the others once."""
        context = cell_of(old).subspine, cell_of(new).subspine, old.tempo, new.tempo
        if self._contexts.get(staff) != context:
            self._contexts[staff] = context
            for (kind, before), now in zip(signs_at(old).items(), signs_at(new).values(), strict=True):
                by_staff = self._signs[kind]
                reported = [by_staff.get(staff)] if kind == "clef" else by_staff.values()
                if before != now and (before, now) not in reported:
                    yield Kind(kind), f"{before} becomes {now}"
                by_staff[staff] = before, now


def _grace_order(pairs: list[NotePair]) -> Iterator[Difference]:
    """Compare the order of grace notes. They all have the time of their main note, so only their lines give it."""
    groups: defaultdict[object, list[tuple[Note, Note]]] = defaultdict(list)
    for old, new, *_ in pairs:
        if old and new and old.note.grace and new.note.grace:
            key = old.staff, old.offset, old.note.voice, new.staff, new.offset, new.note.voice
            groups[key].append((old.note, new.note))
    for group in groups.values():
        group.sort(key=lambda notes: [note.span.line for note in notes])
        for (a, b), (next_a, next_b) in pairwise(group):
            if next_b.span.line < b.span.line:
                words = f"the grace note {a.pitch} comes after {next_a.pitch}, not before it"
                yield Difference(Kind.ONSET, a, b, words)
                break


def _named(marks: set[Mark], kind: str) -> str:
    names = (mark.name for mark in marks if mark.kind == kind)
    return " and ".join(sorted(f"`{name}`" if kind in ("lyric", "dynamic") else name for name in names))


def _length(compared: ComparedNote) -> str:
    return "a grace note" if compared.note.grace else describe(compared.length)


def _measures(old: Passage, new: Passage, explained: bool) -> Iterator[Difference]:
    """Compare barlines and repeat signs. `explained` says that changed notes account for another length."""
    first, last = (old.measures[0], new.measures[0]), (old.measures[-1], new.measures[-1])
    count, new_count = len(old.measures), len(new.measures)
    if count != new_count:
        yield Difference(Kind.MEASURE, *first, f"barred as {plural(new_count, 'measure')}, not {count}")
    elif old.length != new.length and not explained:
        yield Difference(Kind.MEASURE, *first, f"it lasts {describe(new.length)}, not {describe(old.length)}")
    elif old.length == new.length and [m.duration for m in old.measures] != [m.duration for m in new.measures]:
        yield Difference(Kind.MEASURE, *first, f"the barlines within {count} measures stand elsewhere")
    starts = [bool(measure.opening and measure.opening.starts_repeat and measure.onset) for measure in first]
    ends = [bool(measure.closing and measure.closing.ends_repeat) for measure in last]
    for (had, has), measures, side in ((starts, first, "start"), (ends, last, "end")):
        if had != has:
            yield Difference(Kind.REPEAT, *measures, f"the {side} of a repeat is {'removed' if had else 'added'}")
