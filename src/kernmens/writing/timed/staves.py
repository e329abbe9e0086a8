"""One player's notes as **kern tokens: chords, voices, rests, ties and beams. Time is in whole ticks here.

A tick may need several lines, since grace notes take no time. So tokens are kept by slot: one number for each line.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.limits import MAX_CHORD_NOTES, MAX_VOICES
from kernmens.model.length_spelling import tied_values
from kernmens.model.rhythm import NoteValue
from kernmens.writing.timed.music import NoteEngraving, Player, Tone

_SLOTS = 1 << 21  # in a tick
_NO_ENGRAVING = NoteEngraving()
_PLAIN_TUPLETS = 15  # a length in a finer tuplet gets one odd number, and not a chain of ties
_START, _STOP, _MIDI = attrgetter("start"), attrgetter("stop"), attrgetter("pitch.midi")


class Measure(NamedTuple):
    start: int
    stop: int
    beat: int  # what a beam spans
    downbeat: int  # before the start of a pickup
    barline: str  # the one before it, if any


class _Chord(NamedTuple):
    start: int
    stop: int
    tones: Sequence[Tone] = ()  # none for a gap
    voice: int = 0  # the first voice that it may go into
    grace: int = 0


class Field(NamedTuple):
    text: str
    spans: tuple[Span, ...] = ()  # of each note, in its source
    layout: str = ""  # the comment above it


def slot_at(tick: int, grace: int = 0) -> int:
    """Return the slot of a tick, or of one of the grace notes that come before it."""
    return (tick - 1 if grace > 0 else tick) * _SLOTS + grace


def tick_of(slot: int) -> int:
    return -(-slot // _SLOTS)


class Staff:
    def __init__(self, player: Player, quarter: int, tick: Callable[[Fraction], int], gap: str) -> None:
        """`quarter` is the ticks in a quarter note, and `gap` the rest for a gap in the first voice."""
        self._quarter, self._gap = quarter, gap
        self.voices: list[list[_Chord]] = [[]]
        self.breaks = sorted(map(tick, player.breaks))  # where the first voice must start a token
        graces: dict[tuple[int, int], Field] = {}  # by slot and voice
        for chord in _chords(player, tick):
            start, _, tones, voice, grace = chord
            while (slot_at(start, grace), voice) in graces if grace else not self._is_free(voice, start):
                voice += 1
            if voice >= MAX_VOICES:
                message = f"more than {MAX_VOICES} notes of different times sound at once in one part"
                raise player.source.beyond_limit(message, tones[0].span)
            self.voices += [[] for _ in range(voice + 1 - len(self.voices))]
            if grace:
                value = (tones[0].engraving or _NO_ENGRAVING).value
                graces[slot_at(start, grace), voice] = _field(tones, value.kern if value else "")
            else:
                self.voices[voice].append(chord)
        self._graces = sorted((slot, voice, field) for (slot, voice), field in graces.items())

    def _is_free(self, voice: int, time: int) -> bool:
        return voice >= len(self.voices) or not self.voices[voice] or self.voices[voice][-1].stop <= time

    def edges(self) -> set[int]:
        """Return the times at which a note starts or stops."""
        return {time for voice in self.voices for chord in voice for time in (chord.start, chord.stop)}

    def fields(self, measure: Measure) -> list[dict[int, Field]]:
        """Return, for each voice that the measure needs, its fields by slot."""
        start, stop = measure.start, measure.stop
        voices = [v[bisect_right(v, start, key=_STOP) : bisect_left(v, stop, key=_START)] for v in self.voices]
        first, last = (bisect_left(self._graces, (slot_at(time) - _SLOTS // 2,)) for time in (start, stop))
        graces: list[dict[int, Field]] = [{} for _ in voices]
        for slot, voice, field in self._graces[first:last]:
            graces[voice][slot] = field
        while len(voices) > 1 and not voices[-1] and not graces[len(voices) - 1]:
            voices.pop()
        found = []
        for index, chords in enumerate(voices):
            breaks = sorted({*(() if index else between(self.breaks, start, stop)), *map(tick_of, graces[index])})
            found.append(self._voice(chords, measure, breaks, "ryy" if index else self._gap) | graces[index])
        return found

    def _voice(self, chords: list[_Chord], measure: Measure, breaks: list[int], rest: str) -> dict[int, Field]:
        fields: dict[int, Field] = {}
        beats: dict[int, int | None] = {}  # by slot, the beat in which a beam could take the note in
        for start, end, tones, _, _ in _with_gaps(chords, measure):
            first, last = max(start, measure.start), min(end, measure.stop)
            inside, engraving = between(breaks, first, last), tones[0].engraving if tones else None
            engraved = engraving.value if engraving and not inside else None
            if engraved and engraved.quarters * self._quarter == last - first == end - start:
                fields[slot_at(first)] = _field(tones, engraved.kern)
                continue
            for time, stop in pairwise([first, *inside, last]):
                to_beat = (measure.downbeat - time) % measure.beat
                for value, length, flagged in _values(stop - time, to_beat, self._quarter):
                    slot, is_last = slot_at(time), time + length == end
                    fields[slot] = _field(tones, value, time == start, is_last) if tones else Field(value + rest)
                    beats[slot] = (
                        (time - measure.downbeat) // measure.beat if flagged and tones and not engraving else None
                    )
                    time += length
        for beat, group in groupby(beats, beats.get):
            if beat is not None and len(slots := list(group)) > 1:
                for slot, sign in ((slots[0], "L"), (slots[-1], "J")):
                    fields[slot] = fields[slot]._replace(text=fields[slot].text + sign)
        return fields


def between(ticks: list[int], start: int, stop: int) -> list[int]:
    """Return those of some sorted ticks that lie strictly between two others."""
    return ticks[bisect_right(ticks, start) : bisect_left(ticks, stop)]


def _field(tones: Sequence[Tone], value: str, first: bool = True, last: bool = True) -> Field:
    """Write a chord. `first` and `last` tell where it stands among the tied chords into which it is divided."""
    members, beams, layout = [], "", ""
    for tone in tones:
        engraving = tone.engraving or _NO_ENGRAVING
        opening, closing = (
            ("", "") if engraving.rest else (engraving.tied_to if last else "[", engraving.tied_from if first else "]")
        )
        opening, closing = ("", "_") if (opening, closing) == ("[", "]") else (opening, closing)
        text = opening + value + (engraving.rest or tone.pitch.kern + engraving.accidental)
        if first:
            text, beams = engraving.opens + text + engraving.marks, beams + engraving.beams
        members.append(text + closing + (engraving.closes if last else ""))
        layout = layout or (engraving.layout if last else "")
    return Field(" ".join(members) + beams, tuple(tone.span for tone in tones), layout)


def _chords(player: Player, tick: Callable[[Fraction], int]) -> list[_Chord]:
    """Group the notes with one start, end and voice, from the lowest. Chords come in time order, the highest first."""
    together = defaultdict(list)
    for tone in player.tones:
        engraving = tone.engraving or _NO_ENGRAVING
        together[tick(tone.onset), tick(tone.onset + tone.duration), engraving.voice, engraving.grace].append(tone)
    chords = []
    for (start, stop, voice, grace), tones in together.items():
        layers: defaultdict[int, list[Tone]] = defaultdict(list)  # a unison needs a second voice
        notes = [tone for tone in tones if not (tone.engraving and tone.engraving.rest)] or tones[:1]
        for _, unison in groupby(sorted(notes, key=_MIDI), _MIDI):
            for layer, tone in enumerate(unison):
                layers[layer].append(tone)
        for members in layers.values():
            for at in range(0, len(members), MAX_CHORD_NOTES):
                chords.append(_Chord(start, stop, members[at : at + MAX_CHORD_NOTES], voice, grace))
    return sorted(chords, key=lambda chord: (chord.start, chord.voice, -chord.tones[-1].pitch.midi))


def _with_gaps(chords: list[_Chord], measure: Measure) -> Iterator[_Chord]:
    time = measure.start
    for chord in chords:
        if time < chord.start:
            yield _Chord(time, chord.start)
        yield chord
        time = chord.stop
    if time < measure.stop:
        yield _Chord(time, measure.stop)


@lru_cache(maxsize=4096)
def _values(length: int, to_beat: int, quarter: int) -> tuple[tuple[str, int, bool], ...]:
    """Divide a length into (text, ticks, has flags) values. If one will not do, the first ends on a beat."""
    values = _engravable(Fraction(length, quarter))
    if len(values) > 1 and 0 < to_beat < length:
        values = _engravable(Fraction(to_beat, quarter)) + _engravable(Fraction(length - to_beat, quarter))
    return tuple((value.kern, int(value.quarters * quarter), value.base <= Fraction(1, 2)) for value in values)


def _engravable(quarters: Fraction) -> list[NoteValue]:
    tuplet = quarters.denominator // (quarters.denominator & -quarters.denominator)  # without its factors of 2
    if tuplet <= _PLAIN_TUPLETS:
        return list(tied_values(quarters))
    return [*tied_values(quarters - quarters % 1), NoteValue(quarters % 1)]
