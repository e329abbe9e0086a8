"""Written note values, modern and mensural, and the ticks in which time is kept inside."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from math import prod
from numbers import Real
from typing import NamedTuple

from kernmens.stored import stored

# Ticks to a quarter note. Nearly every real duration is a whole number of them, which keeps the
# reader in integer arithmetic. A duration that is not (a 17-tuplet) stays exact as a Fraction.
QUARTER = 2**12 * 3**3 * 5**2 * 7 * 11 * 13
Ticks = int | Fraction


def to_ticks(quarters: Fraction) -> Ticks:
    ticks, left = divmod(quarters.numerator * QUARTER, quarters.denominator)
    return quarters * QUARTER if left else ticks


def to_quarters(ticks: Ticks) -> Fraction:
    return Fraction(ticks, QUARTER)


def exact(quarters: object, what: str, *, above_zero: bool = False) -> Fraction:
    """Check a time that a user gave. A float such as 1/3 is taken for the plain fraction that it stands for."""
    if isinstance(quarters, bool) or not isinstance(quarters, Real):
        raise TypeError(f"{what} is a number of quarter notes, not {type(quarters).__name__}")
    if not 0 <= float(quarters) < 1e6:
        raise ValueError(f"{what} is from 0 to a million quarter notes, not {quarters}")
    found = quarters if isinstance(quarters, Fraction) else Fraction(float(quarters)).limit_denominator(1024)
    if above_zero and not found:
        raise ValueError(f"{what} is above 0, and {quarters} is too short")
    return found


def describe(ticks: Ticks) -> str:
    """Put a length in words: `3 quarter notes`, `1 1/2 quarter notes`, `1/2 of a quarter note`."""
    whole, part = divmod(to_quarters(ticks), 1)
    if part and not whole:
        return f"{part} of a quarter note"
    return f"{whole} {part} quarter notes" if part else f"{whole} quarter note{'' if whole == 1 else 's'}"


@stored
class Notation(StrEnum):
    KERN = "kern"
    MENS = "mens"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class NoteValue:
    """A **kern duration as written: `base` quarter notes, lengthened by `dots`."""

    base: Fraction
    dots: int = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "base", Fraction(self.base))

    @property
    def quarters(self) -> Fraction:
        return self.base * (2 - Fraction(1, 2**self.dots))

    @property
    def kern(self) -> str:
        """The value as **kern writes it: `4.`, `00`, `3%2`."""
        count = 4 / self.base
        if count.denominator == 1:
            number = str(count.numerator)
        elif count.numerator == 1 and count.denominator in (2, 4, 8, 16):
            number = "0" * (count.denominator.bit_length() - 1)
        else:
            number = f"{count.numerator}%{count.denominator}"
        return number + "." * self.dots

    def __repr__(self) -> str:
        return f"<NoteValue {self.kern}>"


@stored
class Figure(StrEnum):
    """The note shapes of mensural notation, from the longest."""

    MAXIMA = "maxima"
    LONGA = "longa"
    BREVIS = "brevis"
    SEMIBREVIS = "semibrevis"
    MINIMA = "minima"
    SEMIMINIMA = "semiminima"
    FUSA = "fusa"
    SEMIFUSA = "semifusa"


FIGURES = tuple(Figure)
FIGURE_LETTERS = "XLSsMmUu"


@stored
class Quality(StrEnum):
    PERFECT = "perfect"
    IMPERFECT = "imperfect"


@stored
class Levels(NamedTuple):
    """How many of the next smaller figure a maxima, a long, a breve and a semibreve hold: 2 or 3."""

    maximodus: int = 2
    modus: int = 2
    tempus: int = 2
    prolation: int = 2

    def division(self, figure: Figure) -> int:
        """Return how many of the next smaller figure this one holds."""
        rank = FIGURES.index(figure)
        return self[rank] if rank < len(self) else 2

    def length(self, figure: Figure) -> Fraction:
        """Return the quarter notes in a figure with no qualifier."""
        return Fraction(prod(map(self.division, FIGURES[FIGURES.index(figure) :])), 8)


@stored
@dataclass(frozen=True, slots=True, repr=False)
class MensuralValue:
    """A **mens duration as written. With no `quality`, the mensuration in force decides."""

    figure: Figure
    quality: Quality | None = None
    altered: bool = False
    dotted: bool = False
    colored: bool = False
    inferred: bool = False  # its quality, alteration or loss by colour was worked out, and is not written
    minims: Fraction | None = None  # its length, where that is stated as in `Lc=10`, or the fields above cannot say it

    def length(self, levels: Levels) -> Fraction:
        """Return the length in quarter notes, under these levels, and before any proportion."""
        if self.minims is not None:
            return self.minims * 2
        length = levels.length(self.figure)
        if self.inferred and self.colored and self.quality is None:
            return length if self.dotted else length * 2 / 3
        if self.quality is not None:
            length = length / levels.division(self.figure) * (3 if self.quality is Quality.PERFECT else 2)
        return length * 2 if self.altered else length

    def __str__(self) -> str:
        words = (self.quality, self.altered and "altered", self.dotted and "dotted", self.colored and "colored")
        length = "" if self.minims is None else f" of {self.minims} minim{'s' * (self.minims > 1)}"
        return " ".join([*(word for word in words if word), self.figure]) + length + " (inferred)" * self.inferred

    def __repr__(self) -> str:
        return f"<MensuralValue {self}>"


def states_length(value: MensuralValue) -> bool:
    """Tell whether a value has one length under given levels, whatever its neighbours."""
    return bool(value.quality or value.altered or value.minims)
