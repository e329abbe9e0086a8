"""A user's own rules: what a run knows of each, and how they are loaded from a file."""

import sys
import traceback
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple
from zlib import crc32

from kernmens.diagnostics import quote
from kernmens.diagnostics.catalogue.rule import Rule

ENTRY = "_kernmens_rule"  # the attribute under which `rules.rule` leaves a function's entry for the catalogue

Check = Callable[[Any], Iterable[Any] | None]  # takes a Score


class RulesError(ValueError):
    """A file of rules cannot be loaded."""


class HouseRule(NamedTuple):
    entry: Rule
    check: Check | None  # None for a rule of which a pickle keeps only the findings


@dataclass(frozen=True, slots=True)
class _CheckInFile:
    """A check by its file and its code, so that a worker process can load it too."""

    path: Path
    code: str

    def __call__(self, score: Any) -> Iterable[Any]:
        with redirect_stdout(sys.stderr):  # standard output may carry JSON, or the protocol of an editor
            yield from _checks_in(self.path)[self.code](score) or ()


def house_rules(given: Iterable[Check | HouseRule] | Check) -> tuple[HouseRule, ...]:
    """Return the rules that a caller has passed, each once."""
    found: dict[str, HouseRule] = {}
    for check in [given] if callable(given) or isinstance(given, str) else given:
        if not isinstance(check, HouseRule) and not hasattr(check, ENTRY):
            raise TypeError(f"{getattr(check, '__name__', check)!r} is no rule; put @rules.rule(code) above a function")
        rule = check if isinstance(check, HouseRule) else HouseRule(getattr(check, ENTRY), check)
        if found.setdefault(rule.entry.code, rule) != rule:
            raise ValueError(f"two rules have the code {quote(rule.entry.code)}")
    return tuple(found.values())


def rules_in(paths: Iterable[Path]) -> tuple[HouseRule, ...]:
    """Run these Python files, and return the rules that they define or import."""
    found = []
    for path in map(Path.resolve, paths):
        if not (checks := _checks_in(path)):
            raise RulesError(f"{path} has no function under @rules.rule")
        found += [HouseRule(getattr(check, ENTRY), _CheckInFile(path, code)) for code, check in checks.items()]
    try:
        return house_rules(found)
    except ValueError as error:
        raise RulesError(str(error)) from None


def _checks_in(path: Path) -> dict[str, Check]:
    try:
        return _run_file(path, path.read_bytes())
    except OSError as error:
        raise RulesError(f"cannot read {path}: {error.strerror}") from None


@lru_cache(maxsize=64)
def _run_file(path: Path, source: bytes) -> dict[str, Check]:
    """Run a file once for each of its versions. It may import the files beside it, but they hide no installed one."""
    module = ModuleType(f"kernmens_rules_{crc32(bytes(path)):08x}")
    module.__file__, sys.modules[module.__name__] = str(path), module
    if str(path.parent) not in sys.path:
        sys.path.append(str(path.parent))
    try:
        with redirect_stdout(sys.stderr):
            exec(compile(source, path, "exec"), vars(module))
    except (Exception, SystemExit) as error:
        raise RulesError(f"cannot load {path}: {describe_failure(error, str(path))}") from None
    checks = list(
        dict.fromkeys(value for value in vars(module).values() if isinstance(getattr(value, ENTRY, None), Rule))
    )
    try:
        return {rule.entry.code: check for rule, check in zip(house_rules(checks), checks, strict=True)}
    except ValueError as error:
        raise RulesError(f"{path}: {error}") from None


def file_of(check: Check) -> str:
    """Return the path of the file in which a check is written."""
    code = getattr(check, "__code__", None)
    return str(check.path) if isinstance(check, _CheckInFile) else code.co_filename if code else ""


def describe_failure(error: BaseException, file: str) -> str:
    """Say what was raised, and at which line of a user's file."""
    line = failing_line(error, file)
    return f"{type(error).__name__}: {error}" + (f" ({file}, line {line})" if line else "")


def failing_line(error: BaseException, file: str) -> int | None:
    """Return the last line of a user's file that an error passed through."""
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == file]
    return lines[-1] if lines else None
