"""Every diagnostic code, once, with its explanation. A family is a module here."""

from kernmens.diagnostics.catalogue import (
    advice,
    beams,
    file,
    interpretations,
    measures,
    mensural,
    notes,
    slurs,
    spines,
    structure,
    ties,
    timing,
)
from kernmens.diagnostics.catalogue.rule import Rule

FAMILIES: dict[str, tuple[Rule, ...]] = {
    module.__name__.rpartition(".")[2]: module.RULES
    for module in (
        file,
        structure,
        timing,
        notes,
        interpretations,
        measures,
        ties,
        slurs,
        beams,
        spines,
        mensural,
        advice,
    )
}
CATALOGUE = {rule.code: rule for rules in FAMILIES.values() for rule in rules}
