"""One player's notes as **kern tokens: chords, voices, rests, ties and beams. Time is in whole ticks here."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.limits import MAX_CHORD_NOTES, MAX_VOICES
from kernmens.model.rhythm import NoteValue
from kernmens.writing.note_values import tied_values
from kernmens.writing.timed.music import Look, Player, Tone

SLOTS = 1 << 21

_PLAIN = Look()
_Key = tuple[int, int, int, int]  # a start, a stop, a voice, and a place among grace notes
_PLAIN_TUPLETS = 15  # a length in a finer tuplet gets one odd number, and not a chain of ties


class Bar(NamedTuple):
    start: int
    stop: int
    beat: int  # what a beam spans
    downbeat: int  # before the start of a pickup


class _Chord(NamedTuple):
    start: int
    stop: int
    tones: tuple[Tone, ...]  # none for a gap


class Token(NamedTuple):
    text: str
    spans: tuple[Span, ...] = ()  # of each member, in its source


def slot(tick: int, grace: int = 0) -> int:
    """One number for each line that a time may have. Its grace notes come first."""
    return tick * SLOTS + grace - SLOTS * (grace > 0)


class Staff:
    def __init__(self, player: Player, quarter: int, tick: Callable[[Fraction], int], gap: str) -> None:
        """`gap` is the rest for a gap in the first voice."""
        self._quarter, self._gap = quarter, gap
        self.voices: list[list[_Chord]] = [[]]
        self.breaks = sorted(map(tick, player.breaks))  # where the first voice must start a token
        self._graces: list[tuple[int, int, Token]] = []  # each after its slot and its voice
        taken = set()
        for (start, stop, voice, grace), tones in _chords(player, tick):
            while (slot(start, grace), voice) in taken if grace else not self._is_free(voice, start):
                voice += 1
            if voice >= MAX_VOICES:
                message = f"more than {MAX_VOICES} notes of different times sound at once in one part"
                raise player.source.beyond_limit(message, tones[0].span)
            self.voices += [[] for _ in range(voice + 1 - len(self.voices))]
            if grace:
                taken.add((slot(start, grace), voice))
                value = (tones[0].look or _PLAIN).value
                self._graces.append((slot(start, grace), voice, _token(tones, value.kern if value else "", True, True)))
            else:
                self.voices[voice].append(_Chord(start, stop, tuple(tones)))
        self._graces.sort()

    def _is_free(self, voice: int, time: int) -> bool:
        return voice >= len(self.voices) or not self.voices[voice] or self.voices[voice][-1].stop <= time

    def edges(self) -> set[int]:
        """The times at which a note starts or stops."""
        return {time for voice in self.voices for chord in voice for time in chord[:2]}

    def tokens(self, bar: Bar) -> list[dict[int, Token]]:
        """For each voice that the measure needs, its tokens by slot."""
        voices = [
            voice[bisect_right(voice, bar.start, key=_stop) : bisect_left(voice, bar.stop, key=_start)]
            for voice in self.voices
        ]
        first, stop = (bisect_left(self._graces, (slot(time) - SLOTS // 2,)) for time in bar[:2])
        graces: list[dict[int, Token]] = [{} for _ in voices]
        for place, voice, token in self._graces[first:stop]:
            graces[voice][place] = token
        while len(voices) > 1 and not voices[-1] and not graces[len(voices) - 1]:
            voices.pop()
        breaks = self.breaks[bisect_right(self.breaks, bar.start) : bisect_left(self.breaks, bar.stop)]
        found = []
        for index, chords in enumerate(voices):
            own = sorted({*(() if index else breaks), *(-(-place // SLOTS) for place in graces[index])})
            found.append(self._voice(chords, bar, own, "ryy" if index else self._gap) | graces[index])
        return found

    def _voice(self, chords: list[_Chord], bar: Bar, breaks: list[int], rest: str) -> dict[int, Token]:
        tokens: dict[int, Token] = {}
        beams: list[tuple[int, int | None]] = []  # for each token, the beat in which a beam could take it in
        for start, end, tones in _with_rests(chords, bar):
            first, last = max(start, bar.start), min(end, bar.stop)
            inside = breaks[bisect_right(breaks, first) : bisect_left(breaks, last)]
            look = tones[0].look if tones else None
            if (
                look
                and look.value
                and not inside
                and look.value.quarters * self._quarter == last - first == end - start
            ):
                tokens[slot(first)] = _token(tones, look.value.kern, True, True)
                continue
            for time, stop in pairwise([first, *inside, last]):
                for value, length, flagged in _values(stop - time, (bar.downbeat - time) % bar.beat, self._quarter):
                    tokens[slot(time)] = (
                        _token(tones, value, time == start, time + length == end) if tones else Token(value + rest)
                    )
                    beams.append(
                        (slot(time), (time - bar.downbeat) // bar.beat if flagged and tones and not look else None)
                    )
                    time += length
        for beat, group in groupby(beams, lambda entry: entry[1]):
            places = [place for place, _ in group]
            if beat is not None and len(places) > 1:
                for place, sign in ((places[0], "L"), (places[-1], "J")):
                    tokens[place] = tokens[place]._replace(text=tokens[place].text + sign)
        return tokens


def _token(tones: Sequence[Tone], value: str, first: bool, last: bool) -> Token:
    """`first` and `last` tell where it stands among the tied notes into which its chord is divided."""
    members, beams = [], ""
    for tone in tones:
        look = tone.look or _PLAIN
        opening, closing = ("", "") if look.rest else (look.tied_to if last else "[", look.tied_from if first else "]")
        opening, closing = ("", "_") if (opening, closing) == ("[", "]") else (opening, closing)
        sound = look.rest or tone.pitch.kern + look.accidental
        members.append(f"{look.opens * first}{opening}{value}{sound}{look.marks * first}{closing}{look.closes * last}")
        beams += look.beams * first
    return Token(" ".join(members) + beams, tuple(tone.span for tone in tones))


def _start(chord: _Chord) -> int:
    return chord.start


def _stop(chord: _Chord) -> int:
    return chord.stop


def _chords(player: Player, tick: Callable[[Fraction], int]) -> list[tuple[_Key, list[Tone]]]:
    """Notes with one start, end and voice, from the lowest. Chords come in time order, and then from the highest."""
    together: defaultdict[_Key, list[Tone]] = defaultdict(list)
    for tone in player.tones:
        look = tone.look or _PLAIN
        together[tick(tone.onset), tick(tone.onset + tone.duration), look.voice, look.grace].append(tone)
    chords = []
    for key, tones in together.items():
        layers: defaultdict[int, list[Tone]] = defaultdict(list)  # a unison needs a second voice
        notes = [tone for tone in tones if not (tone.look and tone.look.rest)] or tones[:1]
        for _, unison in groupby(sorted(notes, key=_midi), _midi):
            for layer, tone in enumerate(unison):
                layers[layer].append(tone)
        for members in layers.values():
            chords += [(key, members[at : at + MAX_CHORD_NOTES]) for at in range(0, len(members), MAX_CHORD_NOTES)]
    return sorted(chords, key=lambda chord: (chord[0][0], chord[0][2], -_midi(chord[1][-1])))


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
