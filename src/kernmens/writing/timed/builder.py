"""From timed notes to the text of a valid **kern score: measures, spines, and the signs between the notes."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, pairwise
from math import gcd, lcm
from typing import NamedTuple, TypeVar

from kernmens.limits import MAX_DIGITS, MAX_MEASURES, MAX_WRITTEN
from kernmens.model.instruments import CODES
from kernmens.model.pitch import accidental_text, name_at
from kernmens.syntax.words import as_data, one_line
from kernmens.writing.midi.piece import PERCUSSION
from kernmens.writing.timed.music import ZERO, Beside, Music, Player, Tonality
from kernmens.writing.timed.rows import Places, Rows
from kernmens.writing.timed.staves import SLOTS, Bar, Staff, Token, slot

T = TypeVar("T")

# Ticks in a quarter note, where exact times would need durations of too many digits. It holds hundredths,
# 256th notes, and tuplets of 3, 5, 7 and 9.
_ROUNDED = 64 * 9 * 25 * 7
_FINEST = 10**15  # for an engraved source, whose tuplets seldom meet in one duration
_LONGEST_TEXT = 200
_MIDDLE_C = 60
_MOST_NULL_LINES = 16  # that may divide a note, to give their times to the signs under it


class Built(NamedTuple):
    text: str
    places: Places


def build(music: Music, origin: str | None) -> str:
    return _Builder(music, _quarter(music, 10**MAX_DIGITS // 4)).run(origin).text


def build_engraved(music: Music, *, rounded: bool) -> Built:
    return _Builder(music, _ROUNDED if rounded else _quarter(music, _FINEST)).run(None)


def _quarter(music: Music, most: int) -> int:
    times = {meter.duration / meter.count for meter in music.meters.values()}
    times.update([music.end, music.pickup], music.tempos, music.meters, music.keys, dict(music.barlines))
    denominators = {time.denominator for time in times}
    for player in music.players:
        denominators.update(time.denominator for tone in player.tones for time in tone[:2])
        denominators.update(time.denominator for time in (*player.breaks, *player.lyrics, *player.dynamics))
    quarter = 48 if music.barlines else 1  # signs may stand between the notes
    for denominator in denominators:
        if (quarter := lcm(quarter, denominator)) >= most:
            return _ROUNDED
    return quarter


def _clef(player: Player) -> str:
    if player.channels() == {PERCUSSION}:
        return "*clefX"
    return "*clefF4" if sum(tone.pitch.midi - _MIDDLE_C for tone in player.tones) < 0 else "*clefG2"


def key_signs(key: Tonality) -> list[str]:
    places = range(6, 6 + key.fifths) if key.fifths > 0 else range(-2, key.fifths - 2, -1)
    signature = "".join(step.lower() + accidental_text(alter) for step, alter in map(name_at, places))
    step, alter = name_at(key.fifths + 3 * key.minor)
    return [f"*k[{signature}]", f"*{step.lower() if key.minor else step}{accidental_text(alter)}:"]


def tempo_sign(quarters_per_minute: Fraction) -> str:
    return f"*MM{float(quarters_per_minute):.4f}".rstrip("0").rstrip(".")


def _beside(player: Player) -> list[Beside]:
    plain = (("**dynam", player.dynamics), ("**text", player.lyrics))
    return [
        Beside(header, {(time, 0): texts[time] for time in texts}) for header, texts in plain if texts
    ] + player.beside


class _Builder:
    def __init__(self, music: Music, quarter: int) -> None:
        self._music, self._quarter = music, quarter
        self._meters = self._by_tick(music.meters)
        self._players = music.players[::-1]  # a file starts with the lowest staff
        self._staves = [Staff(own, quarter, self._tick, "ryy" if music.barlines else "r") for own in self._players]
        self._beside = [_beside(player) for player in self._players]
        self._texts = [[self._tokens(spine) for spine in own] for own in self._beside]  # by staff, spine and slot
        self._remarks: defaultdict[int, list[tuple[int, str]]] = defaultdict(list)  # by tick; each after its staff
        for staff, player in enumerate(self._players):
            for time, text in player.remarks:
                self._remarks[self._tick(time)].append((staff, text))
        self._signs = self._sign_rows()
        # A sign or a text has the time of its line, so there must be a line at its time.
        texts = (-(-place // SLOTS) for own in self._texts for tokens in own for place in tokens)
        self._wanted = sorted({*texts, *self._remarks, *(time for time, *_ in self._signs)})
        self._rows = Rows(music.head, list(map(len, self._beside)))

    def _tick(self, time: Fraction) -> int:
        ticks, rest = divmod(time.numerator * self._quarter, time.denominator)
        return ticks + (2 * rest >= time.denominator)

    def _tokens(self, spine: Beside) -> dict[int, Token]:
        texts = (
            (slot(self._tick(time), grace), as_data(text[:_LONGEST_TEXT]))
            for (time, grace), text in spine.tokens.items()
        )
        return {place: Token(text) for place, text in texts if text}

    def run(self, origin: str | None) -> Built:
        music, rows, bars = self._music, self._rows, list(self._bars())
        if not music.barlines:
            edges = set().union(*(staff.edges() for staff in self._staves))
            self._staves[0].breaks = sorted({*self._wanted} - edges | {*self._staves[0].breaks})
        rows.lines += [f"!!!ONB: {origin}"] if origin else []
        self._head()
        for index, (bar, barline) in enumerate(bars):
            voices = [staff.tokens(bar) for staff in self._staves]
            rows.join(list(map(len, voices)))
            self._put_signs(bar.start, all_ranks=not index)
            if barline:
                rows.across(barline)
            self._note_measure(index)
            self._put_signs(bar.start)
            rows.split(list(map(len, voices)))
            self._measure(bar, voices)
        rows.join([1] * len(self._staves))
        self._put_signs(self._tick(music.end), all_ranks=False)
        rows.across(music.barlines[-1][1] if music.barlines else "==")
        rows.across("*-")
        return Built("\n".join([*rows.lines, *music.tail, ""]), rows.places)

    def _by_tick(self, changes: dict[Fraction, T]) -> dict[int, T]:
        """In order. Of two that are rounded to one tick, the later stands."""
        return {self._tick(time): changes[time] for time in sorted(changes)}

    def _bars(self) -> Iterator[tuple[Bar, str]]:
        """Each with the barline before it. A change of meter starts a measure, and the last ends with the music."""
        for (time, barline), (end, _) in pairwise(self._music.barlines):
            yield Bar(self._tick(time), self._tick(end), self._quarter, self._tick(time)), barline
        meters, end_tick, number = self._meters, self._tick(self._music.end), int(not self._music.pickup)
        for start, stop in pairwise([*(tick for tick in meters if tick < end_tick), end_tick]):
            meter = meters[start]
            length = self._tick(meter.duration)
            if number - 1 - (start - stop) // length > MAX_MEASURES:
                raise self._refuse(f"the piece has more than {MAX_MEASURES:,} measures", end_tick)
            beat = self._tick(meter.beat if meter.beat >= 1 or meter.count > 3 else meter.duration)
            beat *= 2 if beat < self._quarter else 1
            for tick in range(start or -(-self._tick(self._music.pickup) % length), stop, length):
                style = "" if tick != start else "||" if tick else "-"
                yield Bar(max(0, tick), min(tick + length, stop), beat, tick), f"={number}{style}" if number else ""
                number += 1

    def _refuse(self, message: str, time: int) -> Exception:
        """At the note that ends nearest to a time."""
        ends = [(abs(self._tick(t.onset + t.duration) - time), p, t.span) for p in self._players for t in p.tones]
        _, player, span = min(ends, key=lambda end: end[0], default=(0, self._players[0], self._players[0].span))
        return player.source.beyond_limit(message, span)

    def _sign_rows(self) -> list[tuple[int, int, int, list[str]]]:
        """The last first: each with its tick, its rank, its turn within that, and the sign of each staff."""
        music = self._music
        shared: list[tuple[int, int, str]] = [] if ZERO in music.keys or music.barlines else [(0, 0, "*k[]")]
        shared += [(tick, 0, text) for tick, key in self._by_tick(music.keys).items() for text in key_signs(key)]
        shared += [(tick, 1, f"*M{meter}") for tick, meter in self._meters.items()]
        shared += [(tick, 2, tempo_sign(tempo)) for tick, tempo in self._by_tick(music.tempos).items()]
        rows: defaultdict[tuple[int, int, int], list[str]] = defaultdict(lambda: ["*"] * len(self._players))
        for staff, player in enumerate(self._players):
            turns: Counter[tuple[int, int]] = Counter()
            for tick, rank, text in (*shared, *((self._tick(time), rank, text) for time, rank, text in player.signs)):
                rows[tick, rank, turns[tick, rank]][staff] = text
                turns[tick, rank] += 1
        return sorted(((*key, signs) for key, signs in rows.items()), reverse=True)

    def _put_signs(self, tick: int, *, all_ranks: bool = True) -> None:
        while self._signs and (self._signs[-1][:2] < (tick, 0) or (all_ranks and self._signs[-1][0] == tick)):
            self._rows.by_staff(self._signs.pop()[3])

    def _head(self) -> None:
        rows, players = self._rows, self._players
        rows.put(field for own in self._beside for field in ("**kern", *(spine.header for spine in own)))
        parts = list(accumulate(int(not player.below) for player in self._music.players))[::-1]
        rows.by_staff([f"*part{number}" for number in parts])
        rows.put(
            "*" if count == 1 and index else "*staff" + "/".join(str(len(players) - staff + n) for n in range(count))
            for staff, own in enumerate(self._beside)
            for index, count in enumerate([1, *(spine.staves for spine in own)])
        )
        clefs = ["*" if self._music.barlines else _clef(player) for player in players]
        codes = [clef != "*clefX" and CODES.get(player.program) for player, clef in zip(players, clefs, strict=True)]
        rows.by_staff([f"*I{code}" if code else "*" for code in codes])
        for prefix, names in (('*I"', [own.name for own in players]), ("*I'", [own.abbreviation for own in players])):
            rows.by_staff([prefix + line if (line := one_line(name[:_LONGEST_TEXT])) else "*" for name in names])
        rows.by_staff(clefs)

    def _note_measure(self, index: int) -> None:
        """Where the measure of each staff stands in the source, under the number of its spine, below 0."""
        spines = accumulate((1 + len(own) for own in self._beside), initial=1)
        places = [
            (-spine, own.measures[index]) for spine, own in zip(spines, self._players, strict=False) if own.measures
        ]
        self._rows.places[len(self._rows.lines)] = places

    def _measure(self, bar: Bar, voices: list[list[dict[int, Token]]]) -> None:
        slots = {place for own in voices for voice in own for place in voice}
        slots |= self._null_lines(sorted({-(-place // SLOTS) for place in slots} | {bar.stop}))
        columns = [column for own, texts in zip(voices, self._texts, strict=True) for column in (*own, *texts)]
        for place in sorted(slots):
            tick = -(-place // SLOTS)
            if tick < bar.stop:
                self._put_signs(tick)
                for staff, text in self._remarks.pop(tick, ()) if place == slot(tick) else ():
                    fields = [["!"] * len(own) for own in voices]
                    fields[staff][next((i for i, own in enumerate(voices[staff]) if place in own), 0)] = text
                    self._rows.by_voice(fields, "!")
            self._rows.data([column.get(place) for column in columns])
            if self._rows.written > MAX_WRITTEN:
                raise self._refuse(f"the score would have more than {MAX_WRITTEN:,} fields and chord notes", tick)

    def _null_lines(self, edges: list[int]) -> set[int]:
        """They share a gap evenly. What would need too many of them moves to the nearest quarter of its gap."""
        found: set[int] = set()
        for start, stop in pairwise(edges) if self._music.barlines else ():
            inside = self._wanted[bisect_right(self._wanted, start) : bisect_left(self._wanted, stop)]
            step = gcd(stop - start, *(tick - start for tick in inside))
            if (stop - start) // step > _MOST_NULL_LINES:
                step = (stop - start) // gcd(4, stop - start)
                for tick in inside:
                    self._move(tick, tick - (tick - start) % step)
            found.update(map(slot, range(start + step, stop, step)))
        return found

    def _move(self, old: int, new: int) -> None:
        if old != new:
            self._remarks[new] += self._remarks.pop(old, [])
            for tokens in (tokens for own in self._texts for tokens in own if slot(old) in tokens):
                texts = (own.text for own in (tokens.get(slot(new)), tokens.pop(slot(old))) if own)
                tokens[slot(new)] = Token(" ".join(texts))
