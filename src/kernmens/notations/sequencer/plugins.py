"""Runs the user's Python file that `complementos` names, whose functions change the properties of units."""

import os
import random
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, redirect_stdout, suppress
from dataclasses import replace
from fractions import Fraction
from types import ModuleType
from typing import Any

from kernmens.diagnostics import Span, listing, quote
from kernmens.limits import MAX_NESTING
from kernmens.loading.house_rules import failing_line
from kernmens.model.interpretations import Meter
from kernmens.notations.sequencer import values
from kernmens.notations.sequencer.documents import Entry, Value
from kernmens.notations.sequencer.forms import Play
from kernmens.notations.sequencer.properties import PROPERTIES, Setting, read_property
from kernmens.notations.sequencer.tracks import Track
from kernmens.notations.source import Source, nearest


def with_plugin(track: Track, plays: list[Play]) -> Iterator[Play]:
    if track.plugin is None:
        return iter(plays)
    plugin = _Plugin(track.source, track.plugin)
    for unit in track.units.values():
        plugin.check(unit.calls)
    return _unknown_if_called(plays) if track.source.failed else map(plugin.apply, plays)


def without_plugin(track: Track, plays: list[Play], allowed: bool | None) -> Iterator[Play]:
    if track.plugin and track.plugin.value is not None:
        name, span = quote(track.plugin.value), track.plugin.span
        if allowed is None:
            calls = dict.fromkeys(quote(call) for unit in track.units.values() for call in unit.calls)
            unchecked = f"the use of {listing(calls)}" if calls else "it"
            track.source.add("plugin-not-run", f"{name} is not run, so {unchecked} is not checked", span)
        elif not allowed:
            track.source.add("plugin-refused", f"this track would run the Python file {name}", span)
    return _unknown_if_called(plays)


def _unknown_if_called(plays: list[Play]) -> Iterator[Play]:
    return (replace(play, known=False) if play.calls else play for play in plays)


class _Plugin:
    """Making a plugin runs its Python file."""

    def __init__(self, source: Source, stated: Setting) -> None:
        self._source = source
        self._path = os.fspath(source.folder / stated.value)
        self._module = ModuleType(f"kernmens_plugin_{id(self)}")
        self._module.__file__ = self._path
        with self._guard(f"cannot run {quote(stated.value)}", stated.span):
            code = compile((source.folder / stated.value).read_bytes(), self._path, "exec", dont_inherit=True)
            sys.modules[self._module.__name__] = self._module  # dataclasses look for it there
            try:
                exec(code, vars(self._module))
            finally:
                del sys.modules[self._module.__name__]

    @contextmanager
    def _guard(self, what: str, span: Span) -> Iterator[None]:
        """What a plugin prints must not mix with a score on standard output."""
        try:
            with redirect_stdout(sys.stderr):
                yield
        except (Exception, SystemExit) as error:
            line = failing_line(error, self._path)
            reason = f"{type(error).__name__}{f' on its line {line}' if line else ''}: {str(error)[:200]}"
            raise self._source.refuse("plugin-failed", f"{what}: {reason}", span) from None

    def check(self, calls: Mapping[str, Setting]) -> None:
        functions = [name for name, value in vars(self._module).items() if callable(value)]
        for name, call in calls.items():
            if name not in functions:
                message = f"{quote(name)} is no key, and no function of the plugin"
                self._source.add("unknown-property", message, call.span, nearest(name, [*functions, *PROPERTIES]))

    def apply(self, play: Play) -> Play:
        """Each function takes the value of a property and its argument, and gives the new value."""
        changed = Play(play.span, dict(play.settings), {}, play.known)
        for name, (arguments, span) in play.calls.items():
            for key, argument in arguments.items():
                with self._guard(f"{quote(name)} failed", span):
                    result = _value(getattr(self._module, name)(_plain(changed[key]), _argument(argument)), span)
                try:
                    changed.settings[key] = Setting(read_property(key, result), span)
                except values.BadValueError as error:
                    message = f"in what {quote(name)} gave for {quote(key)}, {error}"
                    raise self._source.refuse("plugin-failed", message, span) from None
        return changed


@contextmanager
def seeded(seed: str) -> Iterator[None]:
    """Seed `random` for a while, so that a plugin which uses it can be repeated."""
    state = random.getstate()
    random.seed(seed)
    try:
        yield
    finally:
        random.setstate(state)


def _plain(value: Any) -> Any:
    """Return a copy that holds only the types that YAML gives."""
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    if isinstance(value, Fraction):
        return int(value) if value.denominator == 1 else float(value)
    return str(value) if isinstance(value, Meter) else value


def _argument(value: Value) -> Any:
    content = value.content
    if isinstance(content, dict):
        return {_argument(Value(entry.key, key)): _argument(entry.value) for key, entry in content.items()}
    if isinstance(content, list):
        return [_argument(item) for item in content]
    for kind in (int, float) if content and any(map(str.isdigit, content)) else ():
        with suppress(ValueError):
            return kind(content or "")
    return {"true": True, "false": False}.get((content or "").lower(), content)


def _value(result: Any, span: Span, depth: int = 0) -> Value:
    if depth > MAX_NESTING:
        raise ValueError("its result contains itself")
    if isinstance(result, Mapping):
        return Value(span, {str(key): Entry(span, _value(item, span, depth + 1)) for key, item in result.items()})
    if isinstance(result, Iterable) and not isinstance(result, str):
        return Value(span, [_value(item, span, depth + 1) for item in result])
    return Value(span, None if result is None else str(result))
