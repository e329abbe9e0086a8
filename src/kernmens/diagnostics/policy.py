"""Which codes are reported, and at which severity."""

from collections.abc import Iterable, Mapping

from kernmens.diagnostics.catalogue import CATALOGUE, FAMILIES
from kernmens.diagnostics.diagnostic import Severity, quote
from kernmens.migrations.codes import RENAMED

ALL = "all"
DEFAULT_SEVERITIES = {code: rule.severity for code, rule in CATALOGUE.items()}


def codes_of(name: str) -> list[str]:
    """Return the codes that a code, a family or `all` stands for."""
    if (code := RENAMED.get(name, name)) in CATALOGUE:
        return [code]
    if name in FAMILIES:
        return [rule.code for rule in FAMILIES[name]]
    if name == ALL:
        return list(CATALOGUE)
    import difflib

    near = difflib.get_close_matches(str(name), [*CATALOGUE, *FAMILIES], 1)
    hint = f"did you mean `{near[0]}`?" if near else "`kernmens explain` lists them"
    raise ValueError(f"{quote(str(name))} is no code or family; {hint}")


def _breadth(name: str) -> int:
    if name in CATALOGUE or name in RENAMED:
        return 0
    return 1 if name in FAMILIES else 2


def resolve(select: Iterable[str] | None, ignore: Iterable[str], severities: Mapping[str, str]) -> dict[str, Severity]:
    """Return the severity of each code to report. A code outweighs a family, and on a tie `ignore` wins."""
    choices = [*((name, True) for name in ((ALL,) if select is None else select)), *((name, False) for name in ignore)]
    wanted: dict[str, bool] = {}
    for name, selected in sorted(choices, key=lambda choice: -_breadth(choice[0])):
        wanted |= dict.fromkeys(codes_of(name), selected)
    found = dict(DEFAULT_SEVERITIES)
    for name in sorted(severities, key=_breadth, reverse=True):
        if severities[name] not in tuple(Severity):
            raise ValueError(f"the severity of `{name}` must be error, warning or info, not {severities[name]!r}")
        found |= dict.fromkeys(codes_of(name), Severity(severities[name]))
    return {code: severity for code, severity in found.items() if wanted.get(code)}
