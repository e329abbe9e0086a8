"""What tandem interpretations and barlines mean."""

import re
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction

from kernmens.model.pitch import FIFTHS, Step, accidental_text, spell
from kernmens.model.rhythm import Levels, NoteValue
from kernmens.stored import stored


@stored
class ClefSign(StrEnum):
    G = "G"
    F = "F"
    C = "C"
    PERCUSSION = "X"
    TABLATURE = "TAB"
    NONE = "-"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Clef:
    """`line` counts from the bottom. `octaves` is -1 for the G clef of tenors."""

    sign: ClefSign
    line: int
    octaves: int = 0

    def __repr__(self) -> str:
        return f"<Clef {self.sign}{'^' * self.octaves}{'v' * -self.octaves}{self.line}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class KeySignature:
    """The steps and their alterations, in printed order. A natural is an alteration of 0."""

    accidentals: tuple[tuple[Step, int], ...]

    @property
    def fifths(self) -> int | None:
        """The number of sharps, or minus that of flats. None for a signature off the circle of fifths."""
        altered = {(step.value, alter) for step, alter in self.accidentals if alter}
        for alter, order in ((1, FIFTHS), (-1, FIFTHS[::-1])):
            if altered == {(step, alter) for step in order[: len(altered)]}:
                return alter * len(altered)
        return None

    def __repr__(self) -> str:
        return f"<KeySignature [{''.join(s.lower() + (accidental_text(a) or 'n') for s, a in self.accidentals)}]>"


@stored
class Mode(StrEnum):
    MAJOR = "major"
    MINOR = "minor"
    IONIAN = "ionian"
    DORIAN = "dorian"
    PHRYGIAN = "phrygian"
    LYDIAN = "lydian"
    MIXOLYDIAN = "mixolydian"
    AEOLIAN = "aeolian"
    LOCRIAN = "locrian"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Key:
    step: Step
    alter: int
    mode: Mode

    def __str__(self) -> str:
        return f"{spell(self.step, self.alter)} {self.mode}"

    def __repr__(self) -> str:
        return f"<Key {self}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Meter:
    """`count` notes of which `unit` fill a whole note. `groups` holds the 3 and the 2 of 3+2/8."""

    count: int
    unit: Fraction
    groups: tuple[int, ...] = ()

    @property
    def duration(self) -> Fraction:
        """The quarter notes in a full measure."""
        return self.count * 4 / Fraction(self.unit)

    @property
    def beat(self) -> Fraction:
        """The quarter notes in a beat. 6/8, 9/8, 12/8, 6/4 and the like beat in dotted notes."""
        compound = self.count > 3 and self.count % 3 == 0 and set(self.groups) <= {3}
        return (12 if compound else 4) / Fraction(self.unit)

    def __str__(self) -> str:
        return f"{'+'.join(map(str, self.groups)) or self.count}/{NoteValue(4 / Fraction(self.unit)).kern}"

    def __repr__(self) -> str:
        return f"<Meter {self}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Mensuration:
    """The `sign` of a `*met(…)`. Its `levels` set the durations of **mens, and change nothing in **kern."""

    sign: str
    levels: Levels

    def __repr__(self) -> str:
        return f"<Mensuration {self.sign} {''.join(map(str, self.levels))}>"


def numbers_of(sign: str) -> tuple[int, int | None] | None:
    """Return the upper number of a mensuration sign such as `C3/2`, and the lower one if it has two."""
    match = re.search(r"([1-9][0-9]*)(?:/([1-9][0-9]*))?", sign)
    return (int(match[1]), int(match[2]) if match[2] else None) if match else None


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Tempo:
    quarters_per_minute: float

    def __repr__(self) -> str:
        return f"<Tempo {self.quarters_per_minute:g}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Instrument:
    """What `*Ivioln`, `*I"Violin`, `*I'Vl.`, `*ICstr` and `*IGsolo` say, in that order."""

    code: str | None = None
    name: str | None = None
    abbreviation: str | None = None
    family: str | None = None
    group: str | None = None

    def __repr__(self) -> str:
        return f"<Instrument {self.name or self.code or self.abbreviation or self.family or self.group}>"


@stored
@dataclass(frozen=True, slots=True)
class Transposition:
    """From the sounding pitch, which notes hold, to the pitch in the player's part."""

    steps: int
    semitones: int


@stored
@dataclass(frozen=True, slots=True)
class StaffNumbers:
    numbers: tuple[int, ...]


@stored
@dataclass(frozen=True, slots=True)
class PartNumbers:
    numbers: tuple[int, ...]


@stored
@dataclass(frozen=True, slots=True)
class SectionLabel:
    name: str


@stored
@dataclass(frozen=True, slots=True)
class ExpansionList:
    """The order in which sections are played. The default list has the name ""."""

    name: str
    sections: tuple[str, ...]


Meaning = (
    Clef
    | KeySignature
    | Key
    | Meter
    | Mensuration
    | Tempo
    | Instrument
    | Transposition
    | StaffNumbers
    | PartNumbers
    | SectionLabel
    | ExpansionList
)


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Barline:
    """`style` holds the strokes as written, such as `:|!`. `final` is a barline written `==`."""

    number: int | None = None
    variant: str = ""
    style: str = ""
    final: bool = False
    fermata: bool = False

    @property
    def ends_repeat(self) -> bool:
        return self.style.startswith(":")

    @property
    def starts_repeat(self) -> bool:
        return len(self.style) > 1 and self.style.endswith(":")

    @property
    def invisible(self) -> bool:
        return "-" in self.style

    def __repr__(self) -> str:
        number = "" if self.number is None else self.number
        return f"<Barline {'==' if self.final else '='}{number}{self.variant}{self.style}{';' * self.fermata}>"
