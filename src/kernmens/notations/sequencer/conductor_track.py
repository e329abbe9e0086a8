"""Settles tempo, meter and key. A unit states them, and they hold for the whole piece."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import cycle, islice
from typing import Any, NamedTuple

from kernmens.notations.sequencer.forms import Play
from kernmens.notations.sequencer.properties import DEFAULTS, Setting
from kernmens.notations.source import Source
from kernmens.writing.timed.music import ZERO, Music, Tonality


class _Aspect(NamedTuple):
    noun: str
    keys: tuple[str, ...]
    values: Callable[[Play], list[Any]]  # for the steps of a unit to cycle through
    default: Any


_TEMPO = _Aspect("tempo", ("BPMs",), lambda play: play["BPMs"], DEFAULTS["BPMs"][0])
_METER = _Aspect("meter", ("metro",), lambda play: [play["metro"]], DEFAULTS["metro"])
_KEY = _Aspect("key", ("alteraciones", "modo"), lambda p: [Tonality(p["alteraciones"], bool(p["modo"]))], Tonality())


def settle_conductor_track(tracks: dict[Source, list[Play]]) -> Music:
    """Return a piece that has its tempos, meters and keys, but no players yet."""
    tempos, meters, keys = (_settle(aspect, tracks) for aspect in (_TEMPO, _METER, _KEY))
    has_key = any(_states(_KEY, play) for plays in tracks.values() for play in plays)
    return Music([], ZERO, tempos, meters, keys if has_key else {})


def _states(aspect: _Aspect, play: Play) -> bool:
    return any(key in play.settings for key in aspect.keys)


def _statements(aspect: _Aspect, plays: list[Play]) -> Iterator[tuple[Fraction, Setting | None]]:
    """Yield each change in what a track states. A value of None withdraws the last, and no setting ends the track.

    The changes keep to the beat: `desplazar` moves notes against them.
    """
    time, said = ZERO, None
    for play in plays if any(_states(aspect, play) for play in plays) else ():
        values = aspect.values(play) if _states(aspect, play) else [None]
        for duration, value in islice(zip(cycle(play["duraciones"]), cycle(values)), play.steps):
            if value != said:
                yield time, Setting(said := value, play.span_of(*aspect.keys))
            time += duration
    yield time, None


def _settle(aspect: _Aspect, tracks: dict[Source, list[Play]]) -> dict[Fraction, Any]:
    """At each time, the first track that states a value sets it."""
    changes: defaultdict[Fraction, dict[Source, Setting | None]] = defaultdict(dict)
    for source, plays in tracks.items():
        for time, setting in _statements(aspect, plays):
            changes[time][source] = setting
    found, standing = {ZERO: aspect.default}, aspect.default
    current: dict[Source, Setting | None] = dict.fromkeys(tracks)
    for time in sorted(changes):
        current |= changes[time]
        stated = [(source, setting) for source, setting in current.items() if setting and setting.value is not None]
        value = aspect.default if any(current.values()) else standing
        if stated:
            (leader, (value, _)), *others = stated
            for source, setting in others:
                if setting.value != value:
                    message = f"{leader.name} sets another {aspect.noun} at quarter note {time}, and that one stands"
                    source.add("conflicting-tracks", message, setting.span)
        if value != standing:
            found[time] = standing = value
    return found
