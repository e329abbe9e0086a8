"""Reads what a search looks for, and finds it in the melodies of a score."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from kernmens.diagnostics import plural, quote
from kernmens.model.pitch import Interval, Pitch
from kernmens.model.rhythm import QUARTER, Ticks, exact, to_ticks
from kernmens.reading.building.melodies import MelodyNote
from kernmens.reading.structure.measures import meter_ticks
from kernmens.syntax.durations import RECIP, stated

Terms = str | Iterable[object] | None

_ANY = "?"
_NUMBER = re.compile(r"([+-]?)([1-9][0-9]?)")
_VALUE = re.compile(r"[0-9%]+\.*")
_LONGEST = 1000


class _Condition(NamedTuple):
    """A condition says what one note of a match must be. None allows anything."""

    steps: int | None = None  # from the note before
    semitones: int | None = None
    octaves: bool = True  # whether they count
    pitch: Pitch | None = None
    length: Ticks | None = None
    rest: Ticks | None = None  # before it


def _terms(given: Terms) -> list[object]:
    return list(given.replace(",", " ").split() if isinstance(given, str) else () if given is None else given)


def _by_intervals(given: Terms) -> list[_Condition]:
    conditions = [_Condition()]
    for term in map(str, _terms(given)):
        if number := _NUMBER.fullmatch(term):
            conditions.append(_Condition((int(number[2]) - 1) * (-1 if number[1] == "-" else 1)))
        elif term == _ANY:
            conditions.append(_Condition())
        else:
            interval = Interval.parse(term)
            conditions.append(_Condition(interval.steps, interval.semitones))
    return conditions


def _by_pitches(given: Terms, any_key: bool) -> list[_Condition]:
    names = list(map(str, _terms(given)))
    octaves = any(name[-1:].isdigit() for name in names)
    try:
        pitches = [Pitch.parse(name if octaves else name + "4") for name in names]
    except ValueError:
        message = f"{quote(' '.join(names))} are no pitches; write `G4 F#4 Bb4`, or all with no octave"
        raise ValueError(message) from None
    if not any_key:
        return [_Condition(octaves=octaves, pitch=pitch) for pitch in pitches]
    return [_Condition(), *(_Condition((b - a).steps, (b - a).semitones, octaves) for a, b in pairwise(pitches))]


def _by_rhythm(given: Terms) -> list[_Condition]:
    conditions: list[_Condition] = []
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
            conditions.append(_Condition(length=length, rest=rest))
            rest = 0
    if rest or (conditions and conditions[0].rest):
        raise ValueError("a rhythm starts and ends with a note")
    return conditions


class Pattern:
    def __init__(self, intervals: Terms, pitches: Terms, rhythm: Terms, any_key: bool) -> None:
        intervals, pitches, rhythm = map(_terms, (intervals, pitches, rhythm))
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
        both = [tone._replace(length=time.length, rest=time.rest) for tone, time in zip(melody, times, strict=False)]
        self._conditions, self._pitched = both or melody or times, bool(melody)

    def find(self, notes: list[MelodyNote]) -> Iterator[list[MelodyNote]]:
        """Yield the notes of each match. Matches may overlap."""
        conditions = self._conditions
        # For each note, the lengths of the partial matches that end on it, each with the note before it in that match.
        begun: dict[MelodyNote, dict[int, MelodyNote]] = {}
        for note in notes:
            if self._pitched and note.pitch is None:
                continue
            partial = begun[note] = {1: note} if _fits(note, conditions[0]) else {}
            for earlier in note.before:
                for count in begun.get(earlier, ()):
                    if count < len(conditions) and _follows(earlier, note, conditions[count]):
                        partial.setdefault(count + 1, earlier)
            if len(conditions) in partial:
                match = [note]
                for count in range(len(conditions), 1, -1):
                    match.append(begun[match[-1]][count])
                yield match[::-1]


def _fits(note: MelodyNote, condition: _Condition) -> bool:
    if condition.length is not None and note.end - note.cell.onset != condition.length:
        return False
    if (pitch := condition.pitch) is None or note.pitch is None:
        return True
    return note.pitch == pitch if condition.octaves else (note.pitch - pitch).simple == Interval(0, 0)


def _follows(earlier: MelodyNote, note: MelodyNote, condition: _Condition) -> bool:
    """Tell whether a note meets the condition, with its interval from the earlier note and the rest between them."""
    if not _fits(note, condition):
        return False
    if condition.steps is not None and earlier.pitch and note.pitch:
        steps = note.height - earlier.height - condition.steps
        if steps % 7 if not condition.octaves else steps:
            return False
        if condition.semitones not in (None, note.pitch.midi - earlier.pitch.midi - steps // 7 * 12):
            return False
    rest = max(0, note.cell.onset - earlier.end - note.skipped + earlier.skipped)
    if condition.rest is not None or not rest:
        return rest == (condition.rest or 0)
    return rest < (meter_ticks(note.cell.subspine.meter) or 8 * QUARTER)
