"""What `kernmens check` reports of a file, by its nearest configuration and the flags."""

from dataclasses import dataclass
from pathlib import Path

from kernmens.cli.errors import Failure, usage_errors
from kernmens.cli.settings import Settings
from kernmens.diagnostics import Diagnostic, Severity, policy
from kernmens.loading import silencing
from kernmens.loading.options import Choices, Options
from kernmens.project.baseline import Baseline
from kernmens.project.config import Config
from kernmens.project.plugins import Plugins


@dataclass(frozen=True, slots=True)
class PolicyFlags:
    info: bool
    select: tuple[str, ...]
    ignore: tuple[str, ...]
    severity: tuple[str, ...]
    strict: bool | None
    proofread: bool | None
    baseline: Path | None
    update_baseline: bool
    prune_baseline: bool
    no_baseline: bool
    follow_links: bool
    rules: tuple[Path, ...]
    allow_plugins: bool


@dataclass(frozen=True, slots=True)
class Policy:
    options: Options
    shown: set[str]  # the codes that are not hidden
    strict: bool
    baseline: Baseline | None

    def fails(self, diagnostic: Diagnostic) -> bool:
        return diagnostic.severity is Severity.ERROR or (self.strict and diagnostic.severity is Severity.WARNING)


class Policies:
    """Makes one policy for all files that are configured alike, and opens each baseline once."""

    def __init__(self, settings: Settings, flags: PolicyFlags) -> None:
        self._settings, self._flags = settings, flags
        self._by_config: dict[tuple[Config, tuple[str, ...]], Policy] = {}
        self.plugins = Plugins(flags.rules, allowed=flags.allow_plugins)
        self.baselines: dict[Path, Baseline] = {}

    def of(self, path: str) -> Policy:
        config = self._settings.configs.of(path)
        key = config, config.ignored_in(path)
        if key not in self._by_config:
            self._by_config[key] = self._policy(*key)
        return self._by_config[key]

    def _policy(self, config: Config, ignored_here: tuple[str, ...]) -> Policy:
        configured, ignored = self.plugins.choices(config, ignored_here)
        flags, choices = self._flags, self._with_flags(configured)
        choices["ignore"] = [*choices["ignore"], *ignored]
        with usage_errors():
            options = Options(**choices)
        # An info that is selected by name is shown.
        selected = (name for name in choices.get("select") or () if name != policy.ALL)
        named = {code for name in selected for code in policy.codes_of(name, options.house)}
        named.add(silencing.UNUSED)  # a reminder, which must not fail a run
        shown = {code for code, level in options.severities.items() if flags.info or level != "info" or code in named}
        strict = config.strict if flags.strict is None else flags.strict
        baseline = None if flags.no_baseline else flags.baseline or config.baseline
        if baseline and not (flags.baseline or flags.follow_links) and _leads_out(baseline, config.root):
            raise Failure(f"the baseline {baseline} is a link that leads out of its project; see --follow-links")
        return Policy(options, shown, strict, self._baseline(baseline) if baseline else None)

    def _with_flags(self, configured: Choices) -> Choices:
        """Merge the flags into a configuration. `--select` replaces its selection, and the other flags add to it."""
        flags, choices = self._flags, configured | self._settings.flags
        if flags.select:
            choices["select"], choices["ignore"] = _split(flags.select), []
        choices["ignore"] = [*choices.get("ignore", ()), *_split(flags.ignore)]
        levels = {name: level for name, _, level in (pair.partition("=") for pair in _split(flags.severity))}
        choices["severities"] = {**choices.get("severities", {}), **levels}
        if flags.proofread is not None:
            choices["proofread"] = flags.proofread
        return choices

    def _baseline(self, path: Path) -> Baseline:
        if (real := path.resolve()) not in self.baselines:
            self.baselines[real] = Baseline(path, must_exist=not self._flags.update_baseline)
        return self.baselines[real]


def _leads_out(path: Path, root: Path) -> bool:
    return path.is_symlink() and not path.resolve().is_relative_to(root.resolve())


def _split(values: tuple[str, ...]) -> list[str]:
    return [name.strip() for value in values for name in value.split(",") if name.strip()]
