"""Musical rules, one family a module. Each takes a reading and adds to its report."""

from kernmens.checks import (
    advice,
    beams,
    brackets,
    interpretations,
    lyrics,
    measures,
    mensural,
    notes,
    slurs,
    spines,
    ties,
)
from kernmens.reading.reading import Reading

# Notes come first: a mistyped duration is the cause of what the others would find around it.
_FAMILIES = (notes, measures, ties, slurs, beams, brackets, lyrics, spines, interpretations, mensural, advice)


def check(reading: Reading) -> None:
    if reading.grid.tracks:
        for family in _FAMILIES:
            family.check(reading)
