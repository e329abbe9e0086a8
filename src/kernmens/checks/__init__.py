"""Musical rules, in families. Each family's `check` takes a reading and adds to its report.

A module that is not listed here is part of a family, which its docstring names, or is shared by several.
"""

from kernmens.checks import (
    advice,
    beams,
    brackets,
    interpretations,
    lyrics,
    markings,
    measures,
    mensural,
    notes,
    slurs,
    spines,
    ties,
    timing_fixes,
)
from kernmens.reading.reading import Reading

# Notes come first: a mistyped duration is the cause of what the others would find around it.
_FAMILIES = (notes, measures, ties, slurs, beams, brackets, lyrics, markings, spines, interpretations, mensural, advice)


def check(reading: Reading) -> None:
    if reading.grid.tracks:
        for family in _FAMILIES:
            family.check(reading)
        timing_fixes.add_to_report(reading)
