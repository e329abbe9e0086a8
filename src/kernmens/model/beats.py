"""Where a time lies in its meter."""

from fractions import Fraction
from functools import lru_cache
from itertools import accumulate

from kernmens.model.interpretations import Meter

_LARGEST_FACTOR = 13  # a finer division is one level, whatever its factors


def beat_at(since_downbeat: Fraction, meter: Meter | None) -> Fraction:
    return 1 + since_downbeat / (meter.beat if meter else 1)


def _factors(number: int) -> list[int]:
    found = []
    for prime in range(2, _LARGEST_FACTOR + 1):
        while number % prime == 0:
            found.append(prime)
            number //= prime
    return found + [number] * (number > 1)


@lru_cache(maxsize=4096)
def strength_of(position: Fraction, meter: Meter) -> Fraction:
    """Weigh a position, in quarter notes from the downbeat. An overfull measure counts on as further ones."""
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
