"""kernmens.toml, or [tool.kernmens] in pyproject.toml."""

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from kernmens.diagnostics.report import Report
from kernmens.loading.files import Excluder, excluder
from kernmens.loading.options import Choices, Options
from kernmens.project.style import Style
from kernmens.syntax.decoding import decode

VERSION = 1
_Settings = dict[str, tuple[type, str]]  # by name, the type of each and the words for it
_SETTINGS: _Settings = {
    "version": (int, "a whole number"),
    "select": (list, "a list of codes and families"),
    "ignore": (list, "a list of codes and families"),
    "per-file-ignores": (dict, "a table of patterns, each with a list of codes and families"),
    "severities": (dict, "a table of codes and families"),
    "exclude": (list, "a list of patterns"),
    "strict": (bool, "true or false"),
    "baseline": (str, "a path"),
    "encoding": (str, "the name of an encoding"),
    "dialect": (str, '"skm"'),
    "infer-rhythm": (bool, "true or false"),
    "proportions": (bool, "true or false"),
    "minor-color": (bool, "true or false"),
    "respell": (bool, "true or false"),
    "proofread": (bool, "true or false"),
    "max-size": (int, "a number of bytes"),
    "rules": (list, "a list of paths"),
    "format": (dict, "a table of settings"),
}
_FORMAT_SETTINGS: _Settings = {
    "renumber": (bool, "true or false"),
    "sort-signifiers": (bool, "true or false"),
    "strip": (list, "a list of kinds"),
}


class ConfigError(ValueError):
    """A configuration cannot be read, or has a wrong setting."""


@dataclass(frozen=True, slots=True, eq=False)
class Config:
    """A configuration. Its codes are checked by `plugins.py`, since some may be those of a user's own rules."""

    path: Path = Path("kernmens.toml")
    choices: Choices = field(default_factory=lambda: Choices())
    is_excluded: Excluder = lambda path: False
    strict: bool = False
    baseline: Path | None = None
    style: Style = field(default_factory=Style)
    per_file_ignores: tuple[tuple[Excluder, list[str]], ...] = ()  # a test of paths, and the names to ignore there
    rules: tuple[Path, ...] = ()

    @property
    def root(self) -> Path:
        """The folder from which its paths count."""
        return self.path.parent

    def ignored_in(self, path: str) -> tuple[str, ...]:
        return tuple(code for matches, codes in self.per_file_ignores if matches(path) for code in codes)


NONE = Config()  # serves a file with no configuration above it


class Configs:
    """Finds the configuration of each file: the nearest one above it, unless a `fixed` one is to serve for all."""

    def __init__(self, fixed: Config | None = None) -> None:
        self._fixed = fixed
        self._by_folder: dict[Path, Config] = {}

    def of(self, path: str | Path) -> Config:
        """Return the configuration of a file. That of a folder is the one above it, not one inside it."""
        return self._fixed or self._in(Path(os.path.normpath(Path(path).absolute())).parent)

    def _in(self, folder: Path) -> Config:
        if folder not in self._by_folder:
            found = _config_in(folder)
            self._by_folder[folder] = found or (NONE if folder == folder.parent else self._in(folder.parent))
        return self._by_folder[folder]

    def excludes(self, path: str | Path) -> bool:
        """Whether a path is excluded by its configuration, or the folder of that by a configuration further up.

        So a file that is named gets the same answer as when its folder is searched. Only a user who works inside an
        excluded folder with a configuration of its own is taken to mean its files.
        """
        if Path.cwd().is_relative_to(os.path.normpath(Path(path).absolute())):
            return False
        config = self.of(path)
        may_have_parent = not self._fixed and config is not NONE
        return config.is_excluded(os.fspath(path)) or (may_have_parent and self.excludes(config.root))


def _config_in(folder: Path) -> Config | None:
    for path in (folder / "kernmens.toml", folder / "pyproject.toml"):
        if os.path.isfile(path) and (table := _table(path)) is not None:  # noqa: PTH113 (Path.is_file can raise)
            return _config(path, table)
    return None


def read(path: Path) -> Config:
    table = _table(path)
    if table is None:
        raise ConfigError(f"{path} has no [tool.kernmens] table")
    return _config(path, table)


def _table(path: Path) -> Any:
    """Return the settings in a file, or None for a pyproject.toml that has none."""
    import tomllib

    is_pyproject = path.name == "pyproject.toml"
    try:
        data = path.read_bytes()
        if is_pyproject and b"kernmens" not in data:  # not ours to judge
            return None
        document = tomllib.loads(decode(data, None, Report()).text)
    except OSError as error:
        raise ConfigError(f"cannot read {path}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise ConfigError(f"{path} is not valid TOML: {error}") from None
    tool = document.get("tool")
    table = tool.get("kernmens") if isinstance(tool, dict) else None
    return table if is_pyproject or table is not None else document


def _config(path: Path, table: Any) -> Config:
    if not isinstance(table, dict):
        raise ConfigError(f"{path}: `tool.kernmens` must be a table")
    if table.get("version", VERSION) != VERSION:
        raise ConfigError(f"{path} has format version {table['version']!r}, and this kernmens reads version {VERSION}")
    _check_settings(path, table, _SETTINGS)
    _check_settings(path, styles := table.get("format", {}), _FORMAT_SETTINGS, "format.")
    per_file = table.get("per-file-ignores", {})
    _check_settings(path, per_file, dict.fromkeys(per_file, _SETTINGS["ignore"]), "per-file-ignores.")
    choices: Any = {name: table[key] for key in table if (name := key.replace("-", "_")) in Choices.__annotations__}
    try:
        Options(encoding=table.get("encoding"), dialect=table.get("dialect"))
        style = Style(styles.get("renumber", False), styles.get("sort-signifiers", False), (*styles.get("strip", ()),))
    except ValueError as error:
        raise ConfigError(f"{path}: {error}") from None
    baseline = path.parent / table["baseline"] if "baseline" in table else None
    is_excluded = excluder(table.get("exclude", ()), path.parent)
    ignores = tuple((excluder([pattern], path.parent), names) for pattern, names in per_file.items())
    rules = tuple(path.parent / name for name in choices.pop("rules", ()))
    return Config(path, choices, is_excluded, table.get("strict", False), baseline, style, ignores, rules)


def _check_settings(path: Path, table: dict[str, Any], settings: _Settings, prefix: str = "") -> None:
    for key, value in table.items():
        if key not in settings:
            raise ConfigError(f"{path}: there is no setting `{prefix}{key}`; the settings are {', '.join(settings)}")
        kind, expected = settings[key]
        if type(value) is not kind or (isinstance(value, list) and not all(isinstance(item, str) for item in value)):
            raise ConfigError(f"{path}: `{prefix}{key}` must be {expected}")
