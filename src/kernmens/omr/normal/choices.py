"""What the labels keep."""

from typing import NamedTuple


class Kept(NamedTuple):
    stems: bool = False
    beams: bool = True
    slurs: bool = True
    dynamics: bool = True  # with the pedal
    lyrics: bool = True
    rare_signs: bool = True  # those that the Sheet Music Transformer has no token for


SMT = Kept(dynamics=False, lyrics=False, rare_signs=False)
