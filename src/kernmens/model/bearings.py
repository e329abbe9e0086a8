"""Where a note lies in its key and in its meter."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate

from kernmens.model.interpretations import Key, Meter, Mode
from kernmens.model.pitch import STEPS, Pitch, fifths_of

# By mode, how many fifths its tonic lies above that of the major scale with the same notes.
TONICS = {
    Mode.LYDIAN: -1,
    Mode.MAJOR: 0,
    Mode.IONIAN: 0,
    Mode.MIXOLYDIAN: 1,
    Mode.DORIAN: 2,
    Mode.MINOR: 3,
    Mode.AEOLIAN: 3,
    Mode.PHRYGIAN: 4,
    Mode.LOCRIAN: 5,
}
_LARGEST_FACTOR = 13  # a finer division is one level, whatever its factors


@dataclass(frozen=True, slots=True, order=True, repr=False)
class Degree:
    """`number` counts from 1 for the tonic. `alter` is the semitones from that note of the key's own scale."""

    number: int
    alter: int = 0

    def __str__(self) -> str:
        return f"{'#' * self.alter}{'b' * -self.alter}{self.number}"

    def __repr__(self) -> str:
        return f"<Degree {self}>"


def signature_of(key: Key) -> int:
    """The sharps of its scale, or minus the flats."""
    return fifths_of(key.step, key.alter) - TONICS[key.mode]


def degree_of(pitch: Pitch, key: Key) -> Degree:
    number = (STEPS.index(pitch.step) - STEPS.index(key.step)) % 7 + 1
    return Degree(number, (fifths_of(pitch.step, pitch.alter) - signature_of(key) + 1) // 7)


def _factors(number: int) -> list[int]:
    found = []
    for prime in range(2, _LARGEST_FACTOR + 1):
        while number % prime == 0:
            found.append(prime)
            number //= prime
    return found + [number] * (number > 1)


@lru_cache(maxsize=4096)
def strength_of(position: Fraction, meter: Meter) -> Fraction:
    """`position` is in quarter notes from the downbeat. An overfull measure counts on as further ones."""
    units = position % meter.duration * meter.unit / 4
    if not units:
        return Fraction(1)
    if len(set(meter.groups)) > 1:
        level = 1 if units in set(accumulate(meter.groups)) else 2 + len(_factors(units.denominator))
        return Fraction(1, 2**level)
    group = meter.groups[0] if meter.groups else int(meter.beat * meter.unit / 4)
    size, level = meter.count, 0
    for level, factor in enumerate([*_factors(meter.count // group), *_factors(group)], 1):
        size //= factor
        if units % size == 0:
            return Fraction(1, 2**level)
    return Fraction(1, 2 ** (level + len(_factors(units.denominator))))
