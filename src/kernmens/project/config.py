"""kernmens.toml, or [tool.kernmens] in pyproject.toml."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from kernmens.api.options import Choices, Options

VERSION = 1
_KINDS: dict[str, tuple[type, str]] = {
    "version": (int, "a whole number"),
    "select": (list, "a list of codes and families"),
    "ignore": (list, "a list of codes and families"),
    "severities": (dict, "a table of codes and families"),
    "exclude": (list, "a list of patterns"),
    "strict": (bool, "true or false"),
    "baseline": (str, "a path"),
    "encoding": (str, "the name of an encoding"),
    "dialect": (str, '"skm"'),
    "infer-rhythm": (bool, "true or false"),
    "proportions": (bool, "true or false"),
    "minor-color": (bool, "true or false"),
    "proofread": (bool, "true or false"),
    "max-size": (int, "a number of bytes"),
}


class ConfigError(ValueError):
    pass


@dataclass(frozen=True, slots=True)
class Config:
    """Paths in it count from `root`, the folder of its file."""

    root: Path = Path()
    choices: Choices = field(default_factory=lambda: Choices())
    exclude: tuple[str, ...] = ()
    strict: bool = False
    baseline: Path | None = None


def discover(start: Path) -> Config:
    """The configuration nearest above a path."""
    for folder in (start, *start.parents):
        for name in ("kernmens.toml", "pyproject.toml"):
            try:
                present = (folder / name).is_file()
            except OSError:
                present = False
            if present and (table := _table(folder / name)) is not None:
                return _config(folder / name, table)
    return Config()


def read(path: Path) -> Config:
    table = _table(path)
    if table is None:
        raise ConfigError(f"{path} has no [tool.kernmens] table")
    return _config(path, table)


def _table(path: Path) -> Any:
    import tomllib

    shared = path.name == "pyproject.toml"
    try:
        data = path.read_bytes()
        if shared and b"kernmens" not in data:  # not ours to judge
            return None
        document = tomllib.loads(data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
    except OSError as error:
        raise ConfigError(f"cannot read {path}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise ConfigError(f"{path} is not valid TOML: {error}") from None
    tool = document.get("tool")
    table = tool.get("kernmens") if isinstance(tool, dict) else None
    return table if shared or table is not None else document


def _config(path: Path, table: Any) -> Config:
    if not isinstance(table, dict):
        raise ConfigError(f"{path}: `tool.kernmens` must be a table")
    if table.get("version", VERSION) != VERSION:
        raise ConfigError(f"{path} has format version {table['version']!r}, and this kernmens reads version {VERSION}")
    for key, value in table.items():
        if key not in _KINDS:
            raise ConfigError(f"{path}: there is no setting `{key}`; the settings are {', '.join(_KINDS)}")
        kind, expected = _KINDS[key]
        if type(value) is not kind or (isinstance(value, list) and not all(isinstance(item, str) for item in value)):
            raise ConfigError(f"{path}: `{key}` must be {expected}")
    choices: Any = {name: table[key] for key in table if (name := key.replace("-", "_")) in Choices.__annotations__}
    try:
        Options(**choices | {"proofread": False})  # a missing extra is no fault of the file, and a flag may turn it off
    except ValueError as error:
        raise ConfigError(f"{path}: {error}") from None
    baseline = path.parent / table["baseline"] if "baseline" in table else None
    return Config(path.parent, choices, tuple(table.get("exclude", ())), table.get("strict", False), baseline)
