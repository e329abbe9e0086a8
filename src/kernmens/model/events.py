"""What happens in a voice: notes, rests, chords, and the spanners that join them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Protocol

from kernmens.diagnostics import Span
from kernmens.model.beats import beat_at, strength_of
from kernmens.model.cells import Address, Cell
from kernmens.model.degrees import Degree, degree_of
from kernmens.model.interpretations import Clef, ClefSign, Key, KeySignature, Mensuration, Meter, Tempo, Transposition
from kernmens.model.layout import LayoutComment
from kernmens.model.measure import Measure
from kernmens.model.measure_index import MeasureIndex
from kernmens.model.pitch import Interval, Pitch
from kernmens.model.rhythm import MensuralValue, NoteValue
from kernmens.model.signifiers import AccidentalMark, Articulation, Editorial, Grace, Ornament, SpannerKind, Stem, Tie
from kernmens.model.texts import Text
from kernmens.model.tokens import Subtoken
from kernmens.stored import stored

# A corpus has these objects by the million, and they are made afresh on each pass. So each holds only what is
# its own, and two that stand for the same note of the same score are equal without being identical.

_CURVES = (SpannerKind.SLUR, SpannerKind.PHRASE)


class _Spine(Protocol):
    @property
    def number(self) -> int: ...


class ScoreLookup(Protocol):
    """Answers what an event cannot know by itself. It works each kind of answer out when first asked."""

    @property
    def identity(self) -> object: ...
    @property
    def checksum(self) -> int: ...
    @property
    def measure_index(self) -> MeasureIndex: ...
    def span(self, cell: Cell, start: int, length: int) -> Span: ...
    def measure(self, cell: Cell) -> Measure: ...
    def tempo(self, cell: Cell) -> Tempo | None: ...
    def transposition(self, cell: Cell) -> Transposition | None: ...
    def label(self, cell: Cell, spine: str | int, later: Sequence[Cell]) -> Text | None: ...
    def figures(self, address: Address) -> list[Text]: ...
    def dynamic_level(self, cell: Cell) -> str | None: ...
    def layout(self, cell: Cell) -> tuple[LayoutComment, ...]: ...
    def part(self, cell: Cell) -> int: ...
    def lyrics(self, cell: Cell) -> tuple[str | None, ...]: ...
    def words(self, first: Cell, verse: int) -> Iterator[Any]: ...  # of `Word`
    def dynamic(self, cell: Cell) -> str | None: ...
    def accidental_marks(self, subtoken: Subtoken) -> frozenset[AccidentalMark]: ...
    def tied_to(self, address: Address) -> "Note | None": ...
    def tied_from(self, address: Address) -> "Note | None": ...
    def continues_tie(self, address: Address) -> bool: ...
    def later_notes(self, address: Address) -> list["Note"]: ...
    def neighbour(self, cell: Cell, *, later: bool) -> "Note | None": ...
    def phrase(self, cell: Cell) -> "Spanner | None": ...
    def since_downbeat(self, cell: Cell) -> Fraction: ...
    def spanners_at(self, cell: Cell) -> tuple["Spanner", ...]: ...
    def beam(self, cell: Cell) -> "Spanner | None": ...
    def ligature(self, cell: Cell) -> "Spanner | None": ...
    def between(self, start: Cell, end: Cell) -> tuple["Event", ...]: ...


@dataclass(frozen=True, slots=True, eq=False, repr=False, match_args=False)
class _Placed:
    onset: Fraction  # in quarter notes from the start of the score
    duration: Fraction  # in quarter notes
    _cell: Cell
    _offset: int  # characters into the field
    _lookup: ScoreLookup

    @property
    def text(self) -> str:
        """The token as it is written."""
        return str(self._cell.token.text)

    @property
    def span(self) -> Span:
        return self._lookup.span(self._cell, self._offset, len(self.text))

    @property
    def measure(self) -> Measure:
        return self._lookup.measure(self._cell)

    @property
    def beat(self) -> Fraction:
        """The beat on which it starts, from 1: in beats of the voice's meter, or in quarter notes where it has none."""
        return beat_at(self._lookup.since_downbeat(self._cell), self.meter)

    @property
    def beat_strength(self) -> Fraction | None:
        """The weight of its beat: 1 on the downbeat, halved at each lower level of the meter, None with no meter."""
        meter = self.meter or self.measure.meter
        return strength_of(self._lookup.since_downbeat(self._cell), meter) if meter else None

    @property
    def part(self) -> int:
        """The number of its part, from 1 at the top."""
        return self._lookup.part(self._cell)

    @property
    def spine(self) -> int:
        """The number of its spine, from 1 at the left."""
        return self._cell.subspine.spine

    @property
    def voice(self) -> int:
        """The number of its voice, from 1 at the left among the columns that its spine has on this line."""
        return self._cell.subspine.voice

    @property
    def strophe(self) -> str | None:
        """The label of the alternative that it belongs to, such as `ossia`. None where all readings agree."""
        return self._cell.subspine.strophe

    @property
    def clef(self) -> Clef | None:
        return self._cell.subspine.clef

    @property
    def key_signature(self) -> KeySignature | None:
        return self._cell.subspine.key_signature

    @property
    def key(self) -> Key | None:
        return self._cell.subspine.key

    @property
    def meter(self) -> Meter | None:
        return self._cell.subspine.meter

    @property
    def mensuration(self) -> Mensuration | None:
        return self._cell.subspine.mensuration

    @property
    def tempo(self) -> Tempo | None:
        return self._lookup.tempo(self._cell)

    @property
    def lyrics(self) -> tuple[str | None, ...]:
        """The syllable beside it in each verse, hyphens and all; None in a verse that has none here."""
        return self._lookup.lyrics(self._cell)

    @property
    def lyric(self) -> str | None:
        """The syllable beside it in the first verse."""
        return next(iter(self.lyrics), None)

    @property
    def dynamic(self) -> str | None:
        """The dynamic or hairpin sign written on its line for its part."""
        return self._lookup.dynamic(self._cell)

    @property
    def dynamic_level(self) -> str | None:
        """The level that is in force on its staff, such as `p`. Hairpins and accents do not change it."""
        return self._lookup.dynamic_level(self._cell)

    def label(self, spine_type: str | _Spine) -> Text | None:
        """Return the token that is in force for it in a `Spine`, or in a spine of a type such as `**harm`.

        A figure is in force while its bass note sounds, and a fingering only for its own note.
        """
        spine = "**" + spine_type.removeprefix("**") if isinstance(spine_type, str) else spine_type.number
        return self._lookup.label(self._cell, spine, [note._cell for note in self._merged_notes])

    @property
    def figures(self) -> tuple[Text, ...]:
        """The figures under it, if it is the bass note. A merged note has those of all its notes."""
        return tuple(text for note in (self, *self._merged_notes) for text in self._lookup.figures(note._address))

    @property
    def layout(self) -> tuple[LayoutComment, ...]:
        """The local layout comments that stand above its token."""
        return self._lookup.layout(self._cell)

    @property
    def _merged_notes(self) -> list["Note"]:
        return []

    @property
    def spanners(self) -> tuple["Spanner", ...]:
        """The ties, slurs, phrases, beams and ligatures that start or end here."""
        return self._lookup.spanners_at(self._cell)

    @property
    def beam(self) -> "Spanner | None":
        """The beamed group that it belongs to."""
        return self._lookup.beam(self._cell)

    @property
    def ligature(self) -> "Spanner | None":
        return self._lookup.ligature(self._cell)

    @property
    def phrase(self) -> "Spanner | None":
        """The innermost phrase, `{` to `}`, of its voice that holds it."""
        return self._lookup.phrase(self._cell)

    @property
    def _address(self) -> Address:
        return self._cell.line, self._cell.field, self._offset

    def _identity(self) -> tuple[object, ...]:
        return type(self), self._address, self.duration, self._lookup.identity

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Placed) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash((self._address, self._lookup.checksum))


@dataclass(frozen=True, slots=True, eq=False, repr=False, match_args=False)
class _Written(_Placed):
    _subtoken: Subtoken

    @property
    def text(self) -> str:
        return self._subtoken.text

    @property
    def value(self) -> NoteValue | MensuralValue | None:
        """The duration as written, which a grace note has too. None where none is written or inherited."""
        return self._subtoken.value

    @property
    def articulations(self) -> frozenset[Articulation]:
        return self._subtoken.marks.articulations

    @property
    def ornaments(self) -> frozenset[Ornament]:
        return self._subtoken.marks.ornaments

    @property
    def editorial(self) -> frozenset[Editorial]:
        return self._subtoken.marks.editorial

    @property
    def grace(self) -> Grace | None:
        return self._subtoken.marks.grace

    @property
    def stem(self) -> Stem | None:
        return self._subtoken.marks.stem

    @property
    def signifiers(self) -> str:
        """The file's own signifiers on it. `Score.signifiers` says what they mean."""
        return self._subtoken.marks.custom


@stored
@dataclass(frozen=True, slots=True, eq=False, repr=False, match_args=False)
class Note(_Written):
    """One written note, alone or in a chord."""

    __match_args__ = ("pitch", "onset", "duration")

    pitch: Pitch

    @property
    def accidental(self) -> str:
        """The accidental as it is written: `#`, `--`, `n`, or empty."""
        return self._subtoken.accidental

    @property
    def accidental_marks(self) -> frozenset[AccidentalMark]:
        return self._lookup.accidental_marks(self._subtoken)

    @property
    def unpitched(self) -> bool:
        """Whether it is percussion, whose `pitch` is only a place on a treble staff."""
        return self._subtoken.marks.unpitched

    @property
    def _pitched(self) -> bool:
        clef = self.clef
        return not self.unpitched and (clef is None or clef.sign is not ClefSign.PERCUSSION)

    @property
    def degree(self) -> Degree | None:
        """Its degree in the stated key, on the natural scale in minor. It is None with no key, and for percussion."""
        return degree_of(self.pitch, key) if (key := self.key) and self._pitched else None

    @property
    def written_pitch(self) -> Pitch:
        """The pitch as the player of a transposing instrument reads it."""
        by = self._lookup.transposition(self._cell)
        return self.pitch + Interval(by.steps, by.semitones) if by and self._pitched else self.pitch

    @property
    def tie(self) -> Tie | None:
        return self._subtoken.marks.tie

    @property
    def _continues_tie(self) -> bool:
        return self.tie is not None and self._lookup.continues_tie(self._address)

    @property
    def _merged_notes(self) -> list["Note"]:
        """The later notes that it stands for, if its ties were merged."""
        return self._lookup.later_notes(self._address) if self.tie and self.duration != self._subtoken.duration else []

    @property
    def articulations(self) -> frozenset[Articulation]:
        """Its articulations. A merged note also has the fermata of its later notes."""
        written = self._subtoken.marks.articulations
        return written.union(*(note.articulations & {Articulation.FERMATA} for note in self._merged_notes))

    @property
    def spanners(self) -> tuple["Spanner", ...]:
        """The spanners that start or end here. A merged note also has the slurs and phrases of its later notes."""
        later = (spanner for note in self._merged_notes for spanner in note.spanners if spanner.kind in _CURVES)
        return tuple(dict.fromkeys([*self._lookup.spanners_at(self._cell), *later]))

    @property
    def tied_to(self) -> "Note | None":
        """The note that its tie leads to; of several endings of a repeat, the first."""
        return self._lookup.tied_to(self._address)

    @property
    def tied_from(self) -> "Note | None":
        return self._lookup.tied_from(self._address)

    @property
    def next(self) -> "Note | None":
        """The next note of its melody, with its ties merged. Rests and grace notes are passed over."""
        return self._lookup.neighbour(self._cell, later=True)

    @property
    def previous(self) -> "Note | None":
        """The note before it in its melody, with its ties merged. In a second ending, the one before the first."""
        return self._lookup.neighbour(self._cell, later=False)

    def __repr__(self) -> str:
        return f"<Note {self.pitch} at {self.onset} for {self.duration}>"


@stored
@dataclass(frozen=True, slots=True, eq=False, repr=False, match_args=False)
class Rest(_Written):
    __match_args__ = ("onset", "duration")

    @property
    def position(self) -> Pitch | None:
        """Its place on the staff, where the file gives one."""
        return self._subtoken.pitch

    def __repr__(self) -> str:
        return f"<Rest at {self.onset} for {self.duration}>"


@stored
@dataclass(frozen=True, slots=True, eq=False, repr=False, match_args=False)
class Chord(_Placed):
    """Notes of one voice that start together. Its `duration` is that of the first member."""

    __match_args__ = ("notes", "onset", "duration")

    members: tuple[Note | Rest, ...]

    @property
    def notes(self) -> tuple[Note, ...]:
        return tuple(member for member in self.members if isinstance(member, Note))

    @property
    def figures(self) -> tuple[Text, ...]:
        """The figures under its lowest note."""
        return tuple(text for member in self.members for text in member.figures)

    def __repr__(self) -> str:
        return f"<Chord {' '.join(note.pitch.name for note in self.notes)} at {self.onset} for {self.duration}>"


Event = Note | Rest | Chord


def notes_in(events: Iterable[Event]) -> Iterator[Note]:
    """Yield the notes among these events, and those of their chords."""
    members = (member for event in events for member in (event.members if isinstance(event, Chord) else (event,)))
    return (member for member in members if isinstance(member, Note))


def merged(notes: Iterator[Note]) -> Iterator[Note]:
    """Yield each chain of tied notes as its first note, lasting to the end of the last."""
    for note in notes:
        if note.tie is None:
            yield note
        elif not note._continues_tie:
            yield with_ties(note)


def with_ties(note: Note) -> Note:
    """Return a note that lasts to the end of the last one that it is tied to."""
    *_, last = note, *note._lookup.later_notes(note._address)
    return note if last is note else replace(note, duration=last.onset + last.duration - note.onset)


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Spanner:
    """A tie, slur, phrase, beam or ligature, from the note or rest that opens it to the one that closes it."""

    kind: SpannerKind
    start: Note | Rest
    end: Note | Rest
    above: bool = False  # as the skm dialect marks it

    @property
    def events(self) -> tuple[Event, ...]:
        """The events that it covers: those of its voice, through a split or a join, up to and with its end."""
        if self.kind is SpannerKind.TIE:
            return self.start, self.end
        return self.start._lookup.between(self.start._cell, self.end._cell)

    def notes(self, *, merge_ties: bool = False) -> Iterator[Note]:
        """Yield the notes of its events. With `merge_ties`, tied notes come as one."""
        return merged(notes_in(self.events)) if merge_ties else notes_in(self.events)

    def __repr__(self) -> str:
        return f"<Spanner {self.kind} from {self.start.onset} to {self.end.onset}>"
