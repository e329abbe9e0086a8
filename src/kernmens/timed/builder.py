"""From timed notes to the text of a valid **kern score: measures, spines, and the signs between the notes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import pairwise
from math import lcm
from typing import TypeVar

from kernmens.limits import MAX_DIGITS, MAX_MEASURES, MAX_WRITTEN
from kernmens.midi.instruments import CODES
from kernmens.midi.piece import PERCUSSION
from kernmens.model.pitch import accidental_text, name_at
from kernmens.syntax.words import as_data, one_line
from kernmens.timed.music import ZERO, Music, Player, Tonality
from kernmens.timed.staves import Bar, Staff

T = TypeVar("T")

# Ticks in a quarter note, where exact times would need durations of too many digits. It holds hundredths,
# 256th notes, and tuplets of 3, 5, 7 and 9.
_ROUNDED = 64 * 9 * 25 * 7
_LONGEST_TEXT = 200
_MIDDLE_C = 60


def build(music: Music, origin: str | None) -> str:
    return _Builder(music).text(origin)


def _quarter(music: Music) -> int:
    times = {meter.duration / meter.count for meter in music.meters.values()}
    times.update([music.end, music.pickup], music.tempos, music.meters, music.keys)
    denominators = {time.denominator for time in times}
    for player in music.players:
        denominators.update(time.denominator for tone in player.tones for time in tone[:2])
        denominators.update(time.denominator for time in (*player.breaks, *player.lyrics, *player.dynamics))
    quarter = 1
    for denominator in denominators:
        if 4 * (quarter := lcm(quarter, denominator)) >= 10**MAX_DIGITS:
            return _ROUNDED
    return quarter


def _clef(player: Player) -> str:
    if player.channels() == {PERCUSSION}:
        return "*clefX"
    return "*clefF4" if sum(tone.pitch.midi - _MIDDLE_C for tone in player.tones) < 0 else "*clefG2"


def _key_signs(key: Tonality) -> list[str]:
    places = range(6, 6 + key.fifths) if key.fifths > 0 else range(-2, key.fifths - 2, -1)
    signature = "".join(step.lower() + accidental_text(alter) for step, alter in map(name_at, places))
    step, alter = name_at(key.fifths + 3 * key.minor)
    return [f"*k[{signature}]", f"*{step.lower() if key.minor else step}{accidental_text(alter)}:"]


class _Builder:
    def __init__(self, music: Music) -> None:
        self._music = music
        self._quarter = _quarter(music)
        self._meters = self._by_tick(music.meters)
        self._players = music.players[::-1]  # a file starts with the lowest staff
        self._staves = [Staff(player, self._quarter, self._tick) for player in self._players]
        # For each staff, the spines on its right, with their tokens by time.
        self._texts = [
            {
                header: {self._tick(time): as_data(text[:_LONGEST_TEXT]) or "." for time, text in texts.items()}
                for header, texts in (("**dynam", player.dynamics), ("**text", player.lyrics))
                if texts
            }
            for player in self._players
        ]
        self._widths = [1] * len(self._staves)  # the voices of each staff at present
        self._rows: list[str] = []
        self._written = 0

    def _tick(self, time: Fraction) -> int:
        ticks, rest = divmod(time.numerator * self._quarter, time.denominator)
        return ticks + (2 * rest >= time.denominator)

    def text(self, origin: str | None) -> str:
        bars, signs = list(self._bars()), self._signs()
        # A sign or a lyric has the time of its line, so some token must start there.
        wanted = set(signs).union(*(tokens for texts in self._texts for tokens in texts.values()))
        self._staves[0].breaks = sorted(
            wanted.difference(*(s.edges() for s in self._staves)) | {*self._staves[0].breaks}
        )
        self._head(origin)
        for number, bar in enumerate(bars, not self._music.pickup):
            voices = [staff.tokens(bar) for staff in self._staves]
            self._join(voices)
            if bar.start:
                self._across(f"={number:d}{'||' * (bar.start in self._meters)}")
            self._put_signs(signs.pop(bar.start, []))
            if number and not bar.start:
                self._across("=1-")
            self._split(voices)
            self._measure(voices, signs)
        self._join([[{}] for _ in self._staves])
        self._across("==")
        self._across("*-")
        return "\n".join([*self._rows, ""])

    def _by_tick(self, changes: dict[Fraction, T]) -> dict[int, T]:
        """In order. Of two that are rounded to one tick, the later stands."""
        return {self._tick(time): changes[time] for time in sorted(changes)}

    def _bars(self) -> Iterator[Bar]:
        """A change of meter starts a measure, and the last one ends with the music."""
        meters, end, count = self._meters, self._tick(self._music.end), 0
        for start, stop in pairwise([*(time for time in meters if time < end), end]):
            meter = meters[start]
            length = self._tick(meter.duration)
            count += -((start - stop) // length)
            if count > MAX_MEASURES:
                raise self._refuse(f"the piece has more than {MAX_MEASURES:,} measures", end)
            beat = self._tick(meter.beat if meter.beat >= 1 or meter.count > 3 else meter.duration)
            beat *= 2 if beat < self._quarter else 1
            first = start or -(-self._tick(self._music.pickup) % length)
            yield from (Bar(max(0, time), min(time + length, stop), beat, time) for time in range(first, stop, length))

    def _refuse(self, message: str, time: int) -> Exception:
        """At the note that ends nearest to a time."""
        ends = [(abs(self._tick(t.onset + t.duration) - time), p, t.span) for p in self._players for t in p.tones]
        _, player, span = min(ends, key=lambda end: end[0], default=(0, self._players[0], self._players[0].span))
        return player.source.beyond_limit(message, span)

    def _signs(self) -> dict[int, list[str]]:
        music = self._music
        signs: defaultdict[int, list[str]] = defaultdict(list)
        for time, key in self._by_tick(music.keys).items():
            signs[time] += _key_signs(key)
        if ZERO not in music.keys:
            signs[0].append("*k[]")
        for time, meter in self._meters.items():
            signs[time].append(f"*M{meter}")
        for time, tempo in self._by_tick(music.tempos).items():
            signs[time].append(f"*MM{float(tempo):.4f}".rstrip("0").rstrip("."))
        return signs

    def _head(self, origin: str | None) -> None:
        self._rows += [f"!!!ONB: {origin}"] if origin else []
        self._put(field for texts in self._texts for field in ("**kern", *texts))
        numbers = range(len(self._players), 0, -1)
        clefs = [_clef(player) for player in self._players]
        codes = [clef != "*clefX" and CODES.get(p.program) for p, clef in zip(self._players, clefs, strict=True)]
        for row in (
            [f"*part{number}" for number in numbers],
            [f"*staff{number}" for number in numbers],
            [f"*I{code}" if code else "*" for code in codes],
            [f'*I"{one_line(player.name[:_LONGEST_TEXT])}' if player.name else "*" for player in self._players],
            clefs,
        ):
            if set(row) != {"*"}:
                self._by_staff([[sign] for sign in row])

    def _put(self, fields: Iterable[str]) -> None:
        self._rows.append("\t".join(fields))

    def _by_staff(self, signs: list[list[str]]) -> None:
        self._put(field for own, texts in zip(signs, self._texts, strict=True) for field in own + ["*"] * len(texts))

    def _across(self, field: str) -> None:
        self._put([field] * (sum(self._widths) + sum(map(len, self._texts))))

    def _put_signs(self, signs: list[str]) -> None:
        for sign in signs:
            self._by_staff([[sign] * width for width in self._widths])

    def _split(self, voices: list[list[dict[int, str]]]) -> None:
        while any(more := [len(own) > width for own, width in zip(voices, self._widths, strict=True)]):
            self._by_staff([["*"] * (w - 1) + ["*^" if m else "*"] for w, m in zip(self._widths, more, strict=True)])
            self._widths = [width + split for width, split in zip(self._widths, more, strict=True)]

    def _join(self, voices: list[list[dict[int, str]]]) -> None:
        """Each staff on a line of its own, since two joins side by side would be one."""
        for index, own in enumerate(voices):
            if len(own) < self._widths[index]:
                signs = [["*"] * width for width in self._widths]
                signs[index][len(own) - 1 :] = ["*v"] * (self._widths[index] - len(own) + 1)
                self._by_staff(signs)
                self._widths[index] = len(own)

    def _measure(self, voices: list[list[dict[int, str]]], signs: dict[int, list[str]]) -> None:
        columns = [column for own, texts in zip(voices, self._texts, strict=True) for column in (*own, *texts.values())]
        for time in sorted({time for own in voices for voice in own for time in voice}):
            self._put_signs(signs.get(time, []))
            self._put([column.get(time, ".") for column in columns])
            self._written += len(columns) + self._rows[-1].count(" ")
            if self._written > MAX_WRITTEN:
                raise self._refuse(f"the score would have more than {MAX_WRITTEN:,} fields and chord notes", time)
