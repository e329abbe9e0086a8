"""Spelled pitches."""

from dataclasses import dataclass, field
from enum import StrEnum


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


def accidental_text(alter: int) -> str:
    return "#" * alter + "-" * -alter


def spell(step: Step, alter: int) -> str:
    """A note name without its octave: `F#`, `Bb`."""
    return step + "#" * alter + "b" * -alter


@dataclass(frozen=True, slots=True, repr=False)
class Pitch:
    """A sounding pitch. `alter` counts semitones, and middle C is in octave 4, with MIDI number 60."""

    step: Step
    alter: int
    octave: int
    midi: int = field(init=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "step", Step(self.step))
        object.__setattr__(self, "midi", 12 * (self.octave + 1) + SEMITONES[self.step] + self.alter)

    @property
    def name(self) -> str:
        """In scientific pitch notation: `F#4`, `Bb2`."""
        return f"{spell(self.step, self.alter)}{self.octave}"

    @property
    def kern(self) -> str:
        """As **kern writes it: `f#`, `BB-`."""
        letters = self.step.lower() * (self.octave - 3) + self.step * (4 - self.octave)
        return letters + accidental_text(self.alter)

    @property
    def pitch_class(self) -> int:
        """From 0 for C to 11 for B."""
        return self.midi % 12

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"<Pitch {self.name}>"
