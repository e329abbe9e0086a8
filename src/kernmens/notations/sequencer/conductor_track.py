"""Tempo, meter and key. A unit states them, and they hold for the whole piece."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import cycle, islice
from typing import Any, NamedTuple

from kernmens.notations.sequencer.forms import Play
from kernmens.notations.sequencer.properties import DEFAULTS, Setting
from kernmens.notations.source import Source
from kernmens.writing.timed.music import ZERO, Music, Tonality


class _Matter(NamedTuple):
    noun: str
    keys: tuple[str, ...]
    values: Callable[[Play], list[Any]]  # for the steps of a unit to cycle through
    default: Any


_TEMPO = _Matter("tempo", ("BPMs",), lambda play: play["BPMs"], DEFAULTS["BPMs"][0])
_METER = _Matter("meter", ("metro",), lambda play: [play["metro"]], DEFAULTS["metro"])
_KEY = _Matter(
    "key", ("alteraciones", "modo"), lambda play: [Tonality(play["alteraciones"], bool(play["modo"]))], Tonality()
)


def conduct(tracks: list[tuple[Source, list[Play]]]) -> Music:
    """A piece with no players yet."""
    tempos, meters, keys = (_settle(matter, tracks) for matter in (_TEMPO, _METER, _KEY))
    return Music([], ZERO, tempos, meters, keys if any(_states(_KEY, p) for _, plays in tracks for p in plays) else {})


def _states(matter: _Matter, play: Play) -> bool:
    return any(key in play.settings for key in matter.keys)


def _statements(matter: _Matter, plays: list[Play]) -> Iterator[tuple[Fraction, Setting | None]]:
    """Each change in what a track says. A value of None gives up what it said before, and no setting is its end.

    They keep to the beat: `desplazar` moves notes against them.
    """
    time, said = ZERO, None
    for play in plays if any(_states(matter, play) for play in plays) else ():
        values = matter.values(play) if _states(matter, play) else [None]
        for duration, value in islice(zip(cycle(play["duraciones"]), cycle(values)), play.steps):
            if value != said:
                yield time, Setting(said := value, play.place(*matter.keys))
            time += duration
    yield time, None


def _settle(matter: _Matter, tracks: list[tuple[Source, list[Play]]]) -> dict[Fraction, Any]:
    """At each time, the first track that states a value sets it."""
    changes: defaultdict[Fraction, dict[int, Setting | None]] = defaultdict(dict)
    for number, (_, plays) in enumerate(tracks):
        for time, setting in _statements(matter, plays):
            changes[time][number] = setting
    found, standing = {ZERO: matter.default}, matter.default
    current: dict[int, Setting | None] = dict.fromkeys(range(len(tracks)))
    for time in sorted(changes):
        current |= changes[time]
        stated = [(tracks[number][0], own) for number, own in current.items() if own and own.value is not None]
        value = stated[0][1].value if stated else matter.default if any(current.values()) else standing
        if value != standing:
            found[time] = standing = value
        for source, own in stated[1:]:
            if own.value != value:
                message = f"{stated[0][0].name} sets another {matter.noun} at quarter note {time}, and that one stands"
                source.add("conflicting-tracks", message, own.span)
    return found
