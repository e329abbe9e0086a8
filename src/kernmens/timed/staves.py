"""One player's notes as **kern tokens: chords, voices, rests, ties and beams. Time is in whole ticks here."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from kernmens.limits import MAX_CHORD_NOTES, MAX_VOICES
from kernmens.model.rhythm import NoteValue
from kernmens.timed.music import Player, Tone
from kernmens.transform.editing import tied_values

_PLAIN_TUPLETS = 15  # a length in a finer tuplet gets one odd number, and not a chain of ties


class Bar(NamedTuple):
    start: int
    stop: int
    beat: int  # what a beam spans
    downbeat: int  # before the start of a pickup


class _Chord(NamedTuple):
    start: int
    stop: int
    pitches: tuple[str, ...]  # none for a rest


class Staff:
    def __init__(self, player: Player, quarter: int, tick: Callable[[Fraction], int]) -> None:
        self._quarter = quarter
        self.voices: list[list[_Chord]] = [[]]
        self.breaks = sorted(map(tick, player.breaks))  # where the first voice must start a token
        for (start, stop), tones in _chords(player, tick):
            voice = next((voice for voice in self.voices if not voice or voice[-1].stop <= start), None)
            if voice is None:
                if len(self.voices) == MAX_VOICES:
                    message = f"more than {MAX_VOICES} notes of different times sound at once in one part"
                    raise player.source.beyond_limit(message, tones[0].span)
                self.voices.append(voice := [])
            voice.append(_Chord(start, stop, tuple(tone.pitch.kern for tone in tones)))

    def edges(self) -> set[int]:
        """The times at which a note starts or stops."""
        return {time for voice in self.voices for chord in voice for time in chord[:2]}

    def tokens(self, bar: Bar) -> list[dict[int, str]]:
        """For each voice that the measure needs, its tokens by time."""
        voices = [
            voice[bisect_right(voice, bar.start, key=_stop) : bisect_left(voice, bar.stop, key=_start)]
            for voice in self.voices
        ]
        while len(voices) > 1 and not voices[-1]:
            voices.pop()
        breaks = self.breaks[bisect_right(self.breaks, bar.start) : bisect_left(self.breaks, bar.stop)]
        return [
            self._voice(chords, bar, [] if index else breaks, "ryy" if index else "r")
            for index, chords in enumerate(voices)
        ]

    def _voice(self, chords: list[_Chord], bar: Bar, breaks: list[int], rest: str) -> dict[int, str]:
        tokens: dict[int, str] = {}
        beams: list[tuple[int, int | None]] = []  # for each token, the beat in which a beam could take it in
        for chord in _with_rests(chords, bar):
            first, last = max(chord.start, bar.start), min(chord.stop, bar.stop)
            inside = breaks[bisect_right(breaks, first) : bisect_left(breaks, last)]
            for time, stop in pairwise([first, *inside, last]):
                for value, length, flagged in _values(stop - time, (bar.downbeat - time) % bar.beat, self._quarter):
                    after, before = time > chord.start, time + length < chord.stop
                    opening, closing = "[" * (before and not after), ("_" if before else "]") * after
                    tokens[time] = " ".join(opening + value + p + closing for p in chord.pitches) or value + rest
                    beams.append((time, (time - bar.downbeat) // bar.beat if flagged and chord.pitches else None))
                    time += length
        for beat, group in groupby(beams, lambda entry: entry[1]):
            times = [time for time, _ in group]
            if beat is not None and len(times) > 1:
                tokens[times[0]] += "L"
                tokens[times[-1]] += "J"
        return tokens


def _start(chord: _Chord) -> int:
    return chord.start


def _stop(chord: _Chord) -> int:
    return chord.stop


def _chords(player: Player, tick: Callable[[Fraction], int]) -> list[tuple[tuple[int, int], list[Tone]]]:
    """Notes with one start and one end, from the lowest. Chords come in time order, and then from the highest."""
    together: defaultdict[tuple[int, int], list[Tone]] = defaultdict(list)
    for tone in player.tones:
        together[tick(tone.onset), tick(tone.onset + tone.duration)].append(tone)
    chords = []
    for times, tones in together.items():
        layers: defaultdict[int, list[Tone]] = defaultdict(list)  # a unison needs a second voice
        for _, unison in groupby(sorted(tones, key=_midi), _midi):
            for layer, tone in enumerate(unison):
                layers[layer].append(tone)
        for members in layers.values():
            chords += [(times, members[at : at + MAX_CHORD_NOTES]) for at in range(0, len(members), MAX_CHORD_NOTES)]
    return sorted(chords, key=lambda chord: (chord[0][0], -_midi(chord[1][-1])))


def _midi(tone: Tone) -> int:
    return tone.pitch.midi


def _with_rests(chords: list[_Chord], bar: Bar) -> Iterator[_Chord]:
    time = bar.start
    for chord in chords:
        if time < chord.start:
            yield _Chord(time, chord.start, ())
        yield chord
        time = chord.stop
    if time < bar.stop:
        yield _Chord(time, bar.stop, ())


@lru_cache(maxsize=4096)
def _values(length: int, to_beat: int, quarter: int) -> tuple[tuple[str, int, bool], ...]:
    """Each as its text, its ticks, and whether it has flags. If one value will not do, the first ends on a beat."""
    values = _drawn(Fraction(length, quarter))
    if len(values) > 1 and 0 < to_beat < length:
        values = _drawn(Fraction(to_beat, quarter)) + _drawn(Fraction(length - to_beat, quarter))
    return tuple((value.kern, int(value.quarters * quarter), value.base <= Fraction(1, 2)) for value in values)


def _drawn(quarters: Fraction) -> list[NoteValue]:
    tuplet = quarters.denominator // (quarters.denominator & -quarters.denominator)
    if tuplet <= _PLAIN_TUPLETS:
        return list(tied_values(quarters))
    return [*tied_values(quarters - quarters % 1), NoteValue(quarters % 1)]
