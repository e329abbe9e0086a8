"""Tempo, meter and key. A unit states them, and they hold for the whole piece."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import cycle, islice
from typing import Any

from kernmens.diagnostics import Span
from kernmens.notations.music import ZERO, Music, Tonality
from kernmens.notations.sequencer.forms import Play
from kernmens.notations.sequencer.properties import DEFAULTS
from kernmens.notations.source import Source

_KEYS = {"tempo": ("BPMs",), "meter": ("metro",), "key": ("alteraciones", "modo")}


def _statements(plays: list[Play]) -> Iterator[tuple[Fraction, str, Any, Play]]:
    """They keep to the beat: `desplazar` moves notes against them."""
    time = ZERO
    for play in plays:
        yield time, "meter", play["metro"], play
        yield time, "key", Tonality(play["alteraciones"], bool(play["modo"])), play
        for duration, tempo in islice(zip(cycle(play["duraciones"]), cycle(play["BPMs"])), play.steps):
            yield time, "tempo", tempo, play
            time += duration


def _changes(plays: list[Play]) -> Iterator[tuple[Fraction, str, Any, Span]]:
    """Until a track first states a matter, it leaves it to the others."""
    current: dict[str, Any] = {}
    for time, kind, value, play in _statements(plays):
        if value != current[kind] if kind in current else any(key in play.settings for key in _KEYS[kind]):
            current[kind] = value
            yield time, kind, value, play.place(*_KEYS[kind])


def conduct(tracks: list[tuple[Source, list[Play]]]) -> Music:
    """A piece with no players yet. Where tracks differ at one time, the first stands."""
    found: dict[str, dict[Fraction, tuple[Any, Source]]] = {kind: {} for kind in _KEYS}
    for source, plays in tracks:
        for time, kind, value, span in _changes(plays):
            standing, other = found[kind].setdefault(time, (value, source))
            if standing != value:
                message = f"{other.name} sets another {kind} at quarter note {time}, and that one stands"
                source.add("conflicting-tracks", message, span)
    tempos, meters, keys = ({time: value for time, (value, _) in found[kind].items()} for kind in _KEYS)
    tempos, meters = {ZERO: DEFAULTS["BPMs"][0]} | tempos, {ZERO: DEFAULTS["metro"]} | meters
    return Music([], ZERO, _distinct(tempos), _distinct(meters), _distinct(keys))


def _distinct(values: dict[Fraction, Any]) -> dict[Fraction, Any]:
    times = sorted(values)
    return {
        time: values[time] for index, time in enumerate(times) if not index or values[time] != values[times[index - 1]]
    }
