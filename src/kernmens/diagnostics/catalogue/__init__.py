"""Every diagnostic code, once, with its explanation. A family is a module here."""

from kernmens.diagnostics.catalogue import (
    advice,
    beams,
    brackets,
    conversion,
    file,
    house,
    interpretations,
    lyrics,
    markings,
    measures,
    mei,
    mensural,
    musicxml,
    notations,
    notes,
    proofreading,
    slurs,
    spines,
    structure,
    ties,
    timing,
)
from kernmens.diagnostics.catalogue.rule import Rule

_MODULES = (
    file,
    structure,
    timing,
    notes,
    interpretations,
    measures,
    ties,
    slurs,
    beams,
    brackets,
    lyrics,
    markings,
    spines,
    mensural,
    advice,
    proofreading,
    musicxml,
    mei,
    conversion,
    notations,
    house,
)
FAMILIES: dict[str, tuple[Rule, ...]] = {module.__name__.rpartition(".")[2]: module.RULES for module in _MODULES}
CATALOGUE = {rule.code: rule for rules in FAMILIES.values() for rule in rules}
