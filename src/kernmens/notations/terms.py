"""Several notations read note names and decimals alike."""

from fractions import Fraction

from kernmens.model.pitch import Step

SOLFEGE = dict(zip(("do", "re", "mi", "fa", "sol", "la", "si"), Step, strict=True))
_TUPLETS = (3, 6, 7, 9, 12, 24)


def read_decimal(decimal: str) -> Fraction:
    """Take a decimal as exact, unless it has three places or more and rounds a tuplet, as 0.333 and 1.1667 do."""
    value, places = Fraction(decimal), len(decimal.partition(".")[2].rstrip("0"))
    for parts in _TUPLETS if places >= 3 and value.denominator.bit_count() > 1 else ():
        near = Fraction(round(value * parts), parts)
        if near.denominator.bit_count() > 1 and abs(near - value) < Fraction(1, 10 ** min(places, 9)):
            return near
    return value
