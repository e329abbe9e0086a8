"""Which codes are reported, and at which severity."""

from collections.abc import Iterable, Mapping, Sequence

from kernmens.diagnostics.catalogue import CATALOGUE, FAMILIES
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.diagnostics.diagnostic import Severity, quote
from kernmens.migrations.codes import RENAMED

ALL = "all"
HOUSE = "house"  # the family of a user's own rules
DEFAULT_SEVERITIES = {code: rule.severity for code, rule in CATALOGUE.items()}


def is_known(name: str) -> bool:
    """Tell whether a name means something with no rule of a user's loaded."""
    return name in CATALOGUE or name in RENAMED or name in FAMILIES or name == ALL


def codes_of(name: str, house: Sequence[Rule] = ()) -> list[str]:
    """Return the codes that a code, a family or `all` stands for. `house` holds a user's own rules."""
    house_codes = [rule.code for rule in house]
    if (code := RENAMED.get(name, name)) in CATALOGUE or code in house_codes:
        return [code]
    if name in FAMILIES:
        return [rule.code for rule in FAMILIES[name]] + (house_codes if name == HOUSE else [])
    if name == ALL:
        return [*CATALOGUE, *house_codes]
    import difflib

    near = difflib.get_close_matches(str(name), [*CATALOGUE, *FAMILIES, *house_codes], 1)
    hint = f"did you mean `{near[0]}`?" if near else "`kernmens explain` lists them"
    raise ValueError(f"{quote(str(name))} is no code or family; {hint}")


def _breadth(name: str) -> int:
    return 2 if name == ALL else int(name in FAMILIES)


def resolve(
    select: Iterable[str] | None, ignore: Iterable[str], severities: Mapping[str, str], house: Sequence[Rule] = ()
) -> dict[str, Severity]:
    """Return the severity of each code to report. A code outweighs a family, and on a tie `ignore` wins."""
    choices = [*((name, True) for name in ((ALL,) if select is None else select)), *((name, False) for name in ignore)]
    wanted = {"rule-failed": True}  # a rule that is selected alone must not fail in silence
    for name, selected in sorted(choices, key=lambda choice: -_breadth(choice[0])):
        wanted |= dict.fromkeys(codes_of(name, house), selected)
    found = DEFAULT_SEVERITIES | {rule.code: rule.severity for rule in house}
    for name in sorted(severities, key=_breadth, reverse=True):
        if severities[name] not in tuple(Severity):
            raise ValueError(f"the severity of `{name}` must be error, warning or info, not {severities[name]!r}")
        found |= dict.fromkeys(codes_of(name, house), Severity(severities[name]))
    return {code: severity for code, severity in found.items() if wanted.get(code)}
