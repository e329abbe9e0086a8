"""Spelled pitches, and the intervals between them."""

import re
from dataclasses import dataclass, field
from enum import StrEnum
from functools import total_ordering
from typing import overload

from kernmens.diagnostics import quote
from kernmens.stored import stored


@stored
class Step(StrEnum):
    C = "C"
    D = "D"
    E = "E"
    F = "F"
    G = "G"
    A = "A"
    B = "B"


SEMITONES = dict(zip(Step, (0, 2, 4, 5, 7, 9, 11), strict=True))
FIFTHS = "FCGDAEB"  # the steps in the order of the sharps
STEPS = tuple(Step)
_INDICES = {step: index for index, step in enumerate(Step)}
_INTERVAL = re.compile(r"([+-]?)(P|M|m|A{1,9}|d{1,9})([1-9][0-9]?)")
_PITCH = re.compile(r"([A-Ga-g])([#♯]{1,9}|[b♭]{1,9}|[n♮]?)(-1|[0-9]{1,2})")


def accidental_text(alter: int) -> str:
    return "#" * alter + "-" * -alter


def spell(step: Step, alter: int) -> str:
    """Return a note name without its octave: `F#`, `Bb`."""
    return step + "#" * alter + "b" * -alter


def _is_perfect(steps: int) -> bool:
    return steps % 7 in (0, 3, 4)


def _in_major(steps: int) -> int:
    """Return the semitones of so many steps up from the tonic."""
    return 12 * (steps // 7) + SEMITONES[STEPS[steps % 7]]


@stored
@total_ordering
@dataclass(frozen=True, slots=True, repr=False)
class Interval:
    """Both numbers are negative for one that falls. A third up has 2 `steps`. Intervals are ordered by semitones."""

    steps: int
    semitones: int

    @staticmethod
    def parse(name: str) -> "Interval":
        """Read a name such as `M3`, `-P5`, `A4` or `m10`."""
        match = _INTERVAL.fullmatch(name) if isinstance(name, str) else None
        if match:
            quality, steps = match[2], int(match[3]) - 1
            if quality[0] in "Ad" or (quality == "P") == _is_perfect(steps):
                change = quality.count("A") - quality.count("d") - (not _is_perfect(steps) and quality[0] in "dm")
                rising = Interval(steps, _in_major(steps) + change)
                return -rising if match[1] == "-" else rising
        raise ValueError(f"{quote(str(name))} is no interval; write one like M2, -m3, P5, A4, d7 or -P8")

    @property
    def _falls(self) -> bool:
        return (self.steps, self.semitones) < (0, 0)

    @property
    def simple(self) -> "Interval":
        """The interval without whole octaves, in the same direction: `M17` is `M3`, `P8` is `P1`, and `d8` stays."""
        rising = abs(self)
        octaves = rising.steps // 7
        octaves -= rising.steps == 7 * octaves and rising.semitones < 12 * octaves
        reduced = Interval(rising.steps - 7 * octaves, rising.semitones - 12 * octaves)
        return -reduced if self._falls else reduced

    def __neg__(self) -> "Interval":
        return Interval(-self.steps, -self.semitones)

    def __abs__(self) -> "Interval":
        return -self if self._falls else self

    def __add__(self, other: "Interval") -> "Interval":
        if not isinstance(other, Interval):
            return NotImplemented
        return Interval(self.steps + other.steps, self.semitones + other.semitones)

    def __sub__(self, other: "Interval") -> "Interval":
        return self + -other if isinstance(other, Interval) else NotImplemented

    def __lt__(self, other: "Interval") -> bool:
        if not isinstance(other, Interval):
            return NotImplemented
        return (self.semitones, self.steps) < (other.semitones, other.steps)

    def __str__(self) -> str:
        rising = abs(self)
        change = rising.semitones - _in_major(rising.steps)
        if _is_perfect(rising.steps):
            quality = "A" * change + "d" * -change or "P"
        else:
            quality = "A" * change + "d" * (-change - 1) or ("m" if change else "M")
        return f"{'-' * self._falls}{quality}{rising.steps + 1}"

    def __repr__(self) -> str:
        return f"<Interval {self}>"


@stored
@total_ordering
@dataclass(frozen=True, slots=True, repr=False)
class Pitch:
    """A sounding pitch. `alter` counts semitones, and middle C is in octave 4, with MIDI number 60.

    Pitches are ordered by sound, and those that sound alike by their place on the staff.
    """

    step: Step
    alter: int
    octave: int
    midi: int = field(init=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "step", Step(self.step))
        object.__setattr__(self, "midi", 12 * (self.octave + 1) + SEMITONES[self.step] + self.alter)

    @staticmethod
    def parse(name: str) -> "Pitch":
        """Read scientific pitch notation: `F#4`, `Bb2`."""
        match = _PITCH.fullmatch(name) if isinstance(name, str) else None
        if match is None:
            raise ValueError(f"{quote(str(name))} is no pitch; write a letter, any `#` or `b`, and an octave: F#4, Bb2")
        alter = sum((sign in "#♯") - (sign in "b♭") for sign in match[2])
        return Pitch(Step(match[1].upper()), alter, int(match[3]))

    @property
    def name(self) -> str:
        """The name in scientific pitch notation: `F#4`, `Bb2`."""
        return f"{spell(self.step, self.alter)}{self.octave}"

    @property
    def kern(self) -> str:
        """The pitch as **kern writes it: `f#`, `BB-`."""
        letters = self.step.lower() * (self.octave - 3) + self.step * (4 - self.octave)
        return letters + accidental_text(self.alter)

    @property
    def pitch_class(self) -> int:
        """The pitch class, from 0 for C to 11 for B."""
        return self.midi % 12

    def __add__(self, interval: Interval) -> "Pitch":
        if not isinstance(interval, Interval):
            return NotImplemented
        height = height_of(self) + interval.steps
        return Pitch(STEPS[height % 7], self.midi + interval.semitones - 12 - _in_major(height), height // 7)

    @overload
    def __sub__(self, other: "Pitch") -> Interval: ...
    @overload
    def __sub__(self, other: Interval) -> "Pitch": ...
    def __sub__(self, other: "Pitch | Interval") -> "Pitch | Interval":
        if isinstance(other, Pitch):
            return Interval(height_of(self) - height_of(other), self.midi - other.midi)
        return self + -other if isinstance(other, Interval) else NotImplemented

    def __lt__(self, other: "Pitch") -> bool:
        if not isinstance(other, Pitch):
            return NotImplemented
        return self.midi < other.midi or (self.midi == other.midi and self.alter > other.alter)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"<Pitch {self.name}>"


def height_of(pitch: Pitch) -> int:
    """Return a pitch's place on the staff, in steps above C0."""
    return 7 * pitch.octave + _INDICES[pitch.step]


def fifths_of(step: Step, alter: int) -> int:
    """Return a note's place on the line of fifths, where C is 0."""
    return FIFTHS.index(step) - 1 + 7 * alter


def name_at(fifths: int) -> tuple[Step, int]:
    """Return the step and alteration so many fifths above C."""
    alter, index = divmod(fifths + 1, 7)
    return Step(FIFTHS[index]), alter


def scale_interval(number: int, alter: int = 0) -> Interval:
    """Return the interval from a tonic up to a degree of its major scale, raised by `alter` semitones."""
    return Interval(number - 1, _in_major(number - 1) + alter)


def alteration(signs: str) -> int:
    """Return the semitones of some sharps, or of flats written `-` or `b`."""
    return signs.count("#") - signs.count("-") - signs.count("b")
