"""What a search looks for, and where the tones of a score have it."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from kernmens.analysis.melodies import Tone
from kernmens.diagnostics import plural, quote
from kernmens.model.pitch import Interval, Pitch
from kernmens.model.rhythm import QUARTER, Ticks, exact, to_ticks
from kernmens.reading.structure.measures import meter_ticks
from kernmens.syntax.durations import RECIP, stated

Terms = str | Iterable[object] | None

_ANY = "?"
_NUMBER = re.compile(r"([+-]?)([1-9][0-9]?)")
_VALUE = re.compile(r"[0-9%]+\.*")
_LONGEST = 1000


class _Wish(NamedTuple):
    """What one note must be. None is anything."""

    steps: int | None = None  # from the note before
    semitones: int | None = None
    octaves: bool = True  # whether they count
    pitch: Pitch | None = None
    length: Ticks | None = None
    rest: Ticks | None = None  # before it


def _terms(given: Terms) -> list[object]:
    return list(given.replace(",", " ").split() if isinstance(given, str) else () if given is None else given)


def _by_intervals(given: Terms) -> list[_Wish]:
    wishes = [_Wish()]
    for term in map(str, _terms(given)):
        if number := _NUMBER.fullmatch(term):
            wishes.append(_Wish((int(number[2]) - 1) * (-1 if number[1] == "-" else 1)))
        else:
            wishes.append(_Wish() if term == _ANY else _Wish((own := Interval.parse(term)).steps, own.semitones))
    return wishes


def _by_pitches(given: Terms, any_key: bool) -> list[_Wish]:
    names = list(map(str, _terms(given)))
    octaves = any(name[-1:].isdigit() for name in names)
    try:
        pitches = [Pitch.parse(name if octaves else name + "4") for name in names]
    except ValueError:
        raise ValueError(
            f"{quote(' '.join(names))} are no pitches; write `G4 F#4 Bb4`, or all with no octave"
        ) from None
    if not any_key:
        return [_Wish(octaves=octaves, pitch=pitch) for pitch in pitches]
    return [_Wish(), *(_Wish((b - a).steps, (b - a).semitones, octaves) for a, b in pairwise(pitches))]


def _by_rhythm(given: Terms) -> list[_Wish]:
    wishes: list[_Wish] = []
    rest: Ticks = 0
    for term in _terms(given):
        if not isinstance(term, str):
            length: Ticks | None = to_ticks(exact(term, "a duration", above_zero=True))
        elif term == _ANY:
            length = None
        else:
            values = term.removesuffix("r").split("+")
            parts = [stated(RECIP, value).ticks if _VALUE.fullmatch(value) else None for value in values]
            if not all(parts):
                raise ValueError(f"{quote(term)} is no duration; write those of **kern, like `4. 8 8r 2+8`")
            length = sum(filter(None, parts))
        if isinstance(term, str) and term.endswith("r"):
            rest += length or 0
        else:
            wishes.append(_Wish(length=length, rest=rest))
            rest = 0
    if rest or (wishes and wishes[0].rest):
        raise ValueError("a rhythm starts and ends with a note")
    return wishes


class Pattern:
    def __init__(self, intervals: Terms, pitches: Terms, rhythm: Terms, any_key: bool) -> None:
        intervals, pitches, rhythm = (_terms(own) for own in (intervals, pitches, rhythm))
        if intervals and pitches:
            raise ValueError("give the melody by its intervals or by its pitches, not both")
        if not (intervals or pitches or rhythm):
            raise ValueError("give the intervals, the pitches or the rhythm to look for")
        melody = _by_intervals(intervals) if intervals else _by_pitches(pitches, any_key) if pitches else []
        times = _by_rhythm(rhythm)
        if melody and times and len(melody) != len(times):
            raise ValueError(f"the melody has {plural(len(melody), 'note')}, but the rhythm has {len(times)}")
        if max(len(melody), len(times)) > _LONGEST:
            raise ValueError(f"a pattern has at most {_LONGEST:,} notes")
        both = [_Wish(*own[:4], *time[4:]) for own, time in zip(melody, times, strict=False)]
        self._wishes, self._pitched = both or melody or times, bool(melody)

    def find(self, tones: list[Tone]) -> Iterator[list[Tone]]:
        """Matches may overlap. Each tone keeps the beginnings of the pattern that it ends, each by the way to it."""
        wishes, begun = self._wishes, dict[Tone, dict[int, Tone]]()
        for tone in tones:
            if self._pitched and tone.pitch is None:
                continue
            own = begun[tone] = {1: tone} if _is(tone, wishes[0]) else {}
            for earlier in tone.before:
                for count in begun.get(earlier, ()):
                    if count < len(wishes) and _leads(earlier, tone, wishes[count]) and _is(tone, wishes[count]):
                        own.setdefault(count + 1, earlier)
            if len(wishes) in own:
                way = [tone]
                for count in range(len(wishes), 1, -1):
                    way.append(begun[way[-1]][count])
                yield way[::-1]


def _is(tone: Tone, wish: _Wish) -> bool:
    if wish.length is not None and tone.end - tone.cell.onset != wish.length:
        return False
    if wish.pitch is None or tone.pitch is None:
        return True
    return tone.pitch == wish.pitch if wish.octaves else (tone.pitch - wish.pitch).simple == Interval(0, 0)


def _leads(earlier: Tone, tone: Tone, wish: _Wish) -> bool:
    if wish.steps is not None and earlier.pitch and tone.pitch:
        steps = tone.height - earlier.height - wish.steps
        if steps % 7 if not wish.octaves else steps:
            return False
        if wish.semitones is not None and tone.pitch.midi - earlier.pitch.midi - wish.semitones != steps // 7 * 12:
            return False
    rest = max(0, tone.cell.onset - earlier.end - tone.skipped + earlier.skipped)
    if wish.rest is not None or not rest:
        return rest == (wish.rest or 0)
    return rest < (meter_ticks(tone.cell.subspine.meter) or 8 * QUARTER)
