"""What the labels keep."""

from typing import NamedTuple


class Kept(NamedTuple):
    stems: bool = False
    beams: bool = True
    slurs: bool = True
    dynamics: bool = True  # with the pedal
    lyrics: bool = True
    rare_signs: bool = True  # those that the Sheet Music Transformer has no token for
    lifted_meters: bool = True  # `*MX` in a measure that is too long, which the strict guide needs


SMT = Kept(dynamics=False, lyrics=False, rare_signs=False, lifted_meters=False)
SCORED = Kept(lifted_meters=False)  # or one wrong duration would cost two lines more
