"""Timed notes, in quarter notes from the start."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from typing import NamedTuple, Protocol

from kernmens.diagnostics import Span
from kernmens.model.interpretations import Meter
from kernmens.model.pitch import SEMITONES, Pitch, name_at
from kernmens.model.rhythm import NoteValue
from kernmens.writing.midi.messages import DEFAULT_VELOCITY
from kernmens.writing.midi.piece import Message

ZERO = Fraction(0)
COMMON_TIME = Meter(4, Fraction(4))


class Origin(Protocol):
    """The source that notes come from. It collects their faults, and makes the exception that refuses a piece."""

    def add(self, code: str, message: str, span: Span, help: str | None = None) -> None: ...
    def beyond_limit(self, message: str, span: Span) -> Exception: ...


@dataclass(slots=True)
class NoteEngraving:
    """The engraving of a note, if its source gives one. The texts are signifiers of **kern."""

    voice: int = 0  # the first voice that it may go into
    value: NoteValue | None = None
    rest: str = ""  # for a rest: `r`, with any place on the staff
    grace: int = 0  # its place among grace notes: from -1 back before a note, or from 1 on at the end of a measure
    opens: str = ""  # the slurs that start on it
    accidental: str = ""  # what follows the pitch
    marks: str = ""
    closes: str = ""  # the slurs that end on it
    beams: str = ""
    tied_from: str = ""
    tied_to: str = ""
    layout: str = ""  # a layout comment for its token


class TimedInterpretation(NamedTuple):
    """A tandem interpretation, or a comment that needs a place among them.

    Those of one time and `rank` share a line. A rank below 0 comes before a barline.
    """

    time: Fraction
    rank: int
    text: str


class AttachedSpine(NamedTuple):
    """A spine of lyrics or dynamics beside a staff, with its tokens by time and place among grace notes."""

    header: str
    tokens: dict[tuple[Fraction, int], str]
    staves: int = 1  # how many it applies to, from its staff down


class Tone(NamedTuple):
    onset: Fraction
    duration: Fraction
    pitch: Pitch
    span: Span
    velocity: int = DEFAULT_VELOCITY
    channel: int | None = None  # by default, that of its player
    engraving: NoteEngraving | None = None


class Tonality(NamedTuple):
    fifths: int = 0
    minor: bool = False


@dataclass(slots=True)
class Player:
    """One staff, and one MIDI track. `program` and `channel` are as in a track; program -1 names no instrument."""

    name: str
    source: Origin
    span: Span
    program: int = 0
    channel: int | None = None
    tones: list[Tone] = field(default_factory=list)
    breaks: set[Fraction] = field(default_factory=set)  # where one rest gives way to the next
    lyrics: dict[Fraction, str] = field(default_factory=dict)
    dynamics: dict[Fraction, str] = field(default_factory=dict)  # for **kern alone
    messages: list[Message] = field(default_factory=list)  # for MIDI alone
    # The rest is for a source that is engraved already.
    below: bool = False  # it is a further staff of the part before it
    abbreviation: str = ""
    signs: list[TimedInterpretation] = field(default_factory=list)
    remarks: list[tuple[Fraction, str]] = field(default_factory=list)  # local comments
    beside: list[AttachedSpine] = field(default_factory=list)
    measures: list[Span] = field(default_factory=list)

    def channels(self) -> set[int | None]:
        """Return the channels that its notes sound on."""
        return {self.channel if tone.channel is None else tone.channel for tone in self.tones}


@dataclass(slots=True)
class Music:
    """The players run from the top. Tempos, in quarter notes a minute, and meters start at time 0."""

    players: list[Player]
    end: Fraction
    tempos: dict[Fraction, Fraction]
    meters: dict[Fraction, Meter] = field(default_factory=lambda: {ZERO: COMMON_TIME})
    keys: dict[Fraction, Tonality] = field(default_factory=dict)
    pickup: Fraction = ZERO  # the length of a short first measure
    # For an engraved source: each barline at its time, from 0 to the end, and the lines around the music.
    barlines: list[tuple[Fraction, str]] = field(default_factory=list)
    head: list[str] = field(default_factory=list)
    tail: list[str] = field(default_factory=list)
    seed: int | None = None  # if anything was left to chance


@cache
def spelled(midi: int, key: Tonality) -> Pitch:
    """Spell a MIDI number in a key. In C major the black keys are C#, Eb, F#, G# and Bb; A minor has D# for Eb."""
    lowest = key.fifths - 3 + key.minor
    step, alter = name_at(lowest + (midi * 7 - lowest) % 12)
    return Pitch(step, alter, (midi - alter - SEMITONES[step]) // 12 - 1)
