"""Musical rules, one family a module. Each takes a reading and adds to its report."""

from kernmens.checks import mensural, notes
from kernmens.reading.contents import Reading

_FAMILIES = (notes, mensural)


def check(reading: Reading) -> None:
    for family in _FAMILIES:
        family.check(reading)
