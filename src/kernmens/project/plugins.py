"""Which rules of one's own run on a file. A configuration may come from a stranger, so its rules need a flag."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from kernmens.diagnostics import policy
from kernmens.loading.house_rules import HouseRule, rules_in
from kernmens.loading.options import Choices, Options
from kernmens.project.config import Config, ConfigError


class Plugins:
    def __init__(self, files: Sequence[Path] = (), *, allowed: bool = False) -> None:
        """`files` are named by the user, and always run. `allowed` lets those of a configuration run too."""
        self._files, self._allowed = files, allowed
        self.withheld: dict[Path, None] = {}  # the files of configurations that have not run

    def rules(self, config: Config) -> tuple[HouseRule, ...]:
        self.withheld |= dict.fromkeys(self._withheld_by(config))
        return rules_in([*self._files, *(config.rules if self._allowed else ())])

    def _withheld_by(self, config: Config) -> list[Path]:
        named = {path.resolve() for path in self._files}
        return [] if self._allowed else [path for path in config.rules if path.resolve() not in named]

    def choices(self, config: Config, ignored_here: Iterable[str]) -> tuple[Choices, list[str]]:
        """Return the choices of a configuration with its rules, and the codes that `ignored_here` stands for."""
        choices, rules = config.choices.copy(), self.rules(config)
        house, names = [rule.entry for rule in rules], list(ignored_here)
        withheld = self._withheld_by(config)

        def counts(name: str) -> bool:
            return not withheld or policy.is_known(name) or any(name == entry.code for entry in house)

        if withheld:  # any unknown name may be the code of a rule that has not run, in a silencing comment too
            names = [*filter(counts, names), "invalid-directive"]
            choices["ignore"] = list(filter(counts, choices.get("ignore", ())))
            choices["severities"] = {k: v for k, v in choices.get("severities", {}).items() if counts(k)}
            if (selected := choices.get("select")) is not None:
                choices["select"] = list(filter(counts, selected))
        choices["rules"] = rules
        try:
            # A missing extra is no fault of the file, and a wrong name is one even if no file matches its pattern.
            Options(**choices | {"proofread": False})
            policy.resolve((), filter(counts, (n for _, names in config.per_file_ignores for n in names)), {}, house)
            return choices, [code for name in names for code in policy.codes_of(name, house)]
        except ValueError as error:
            raise ConfigError(f"{config.path}: {error}") from None

    def remark(self) -> str | None:
        """Say which rules have not run, if any."""
        names = ", ".join(map(str, self.withheld))
        return f"the rules in {names} did not run; if you trust that code, give --allow-plugins" if names else None
