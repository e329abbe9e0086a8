"""Unfolds the form of a track into the units that sound, each with all that it inherits."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.limits import MAX_EVENTS, MAX_NESTING, MAX_STEPS
from kernmens.notations.sequencer.properties import CYCLED, DEFAULTS, LAYERED, Setting
from kernmens.notations.sequencer.tracks import Reference, Track, Unit


@dataclass(slots=True)
class Play:
    """A unit sounds once in each play. A play is not `known` if it depends on a fault or an unrun plugin."""

    span: Span
    settings: dict[str, Setting]
    calls: dict[str, Setting]
    known: bool

    def __getitem__(self, key: str) -> Any:
        return self.settings[key].value if key in self.settings else DEFAULTS[key]

    def span_of(self, *keys: str) -> Span:
        """Return the span of the first of these keys that is stated, or else that of the unit."""
        return next((self.settings[key].span for key in keys if key in self.settings), self.span)

    @property
    def steps(self) -> int:
        return max(map(len, [*(self[key] for key in CYCLED), *(layer for key in LAYERED for layer in self[key])]))


class _Size(NamedTuple):
    plays: int  # of units that sound
    depth: int


class Unfolder:
    def __init__(self, track: Track) -> None:
        self._track, self._source = track, track.source
        self._sizes: dict[str, _Size] = {}  # of the units that have been measured
        self._open: list[str] = []
        self._steps = 0

    def unfold(self) -> list[Play]:
        for name, unit in self._track.units.items():
            self._measure(Reference(name, unit.span))
        top = self._track.top
        if self._measure_form(top).plays > MAX_EVENTS:
            message = f"with its repeats, this form plays more than {MAX_EVENTS:,} units"
            raise self._source.beyond_limit(message, top.span)
        return list(self._plays(top, Play(top.span, {}, {}, True)))

    def _measure(self, reference: Reference) -> _Size | None:
        """Return None for a reference that cannot be followed."""
        name, span = reference
        if name not in self._track.units:
            help = self._source.hint(name, self._track.units) or "define it under `unidades`"
            self._source.add("undefined-name", f"there is no unit {quote(name)}", span, help)
            return None
        if name in self._open:
            circle = " → ".join([*self._open[self._open.index(name) :], name])
            self._source.add("circular-form", f"the form of {quote(name)} contains itself: {quote(circle, 100)}", span)
            return None
        if len(self._open) + self._sizes.get(name, _Size(0, 1)).depth > MAX_NESTING:
            raise self._source.beyond_limit(f"forms nest more than {MAX_NESTING} deep", span)
        if name not in self._sizes:
            self._open.append(name)
            self._sizes[name] = self._measure_form(self._track.units[name])
            self._open.pop()
        return self._sizes[name]

    def _measure_form(self, unit: Unit) -> _Size:
        """Measure a unit, and drop from its form the references that cannot be followed or play nothing."""
        if unit.form is None:
            return _Size(unit.times, 1)
        sizes = [self._measure(reference) for reference in unit.form]
        unit.faulty = unit.faulty or None in sizes
        unit.form = [reference for reference, size in zip(unit.form, sizes, strict=True) if size and size.plays]
        plays = unit.times * sum(size.plays for size in sizes if size)
        return _Size(min(plays, MAX_EVENTS + 1), 1 + max((size.depth for size in sizes if size), default=0))

    def _plays(self, unit: Unit, above: Play) -> Iterator[Play]:
        """What the units above state overrides what this one does."""
        self._steps += 1
        if self._steps > MAX_STEPS:
            raise self._source.beyond_limit(f"the form takes more than {MAX_STEPS:,} steps", self._track.top.span)
        known = above.known and not unit.faulty
        play = Play(unit.span, unit.settings | above.settings, unit.calls | above.calls, known)
        if unit.form is None:
            yield from [_reversed(play)] * unit.times
        elif unit.form:
            form = unit.form[::-1] if "forma" in play["revertir"] else unit.form
            yield from [each for name, _ in form for each in self._plays(self._track.units[name], play)] * unit.times


def _reversed(play: Play) -> Play:
    for key in play.settings.keys() & play["revertir"]:
        value = [layer[::-1] for layer in play[key]] if key in LAYERED else play[key][::-1]
        play.settings[key] = Setting(value, play.span_of(key))
    return play
