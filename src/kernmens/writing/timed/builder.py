"""From timed notes to the text of a valid **kern score: measures, spines, and the signs between the notes."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, pairwise
from math import gcd, lcm
from typing import NamedTuple, TypeVar

from kernmens.diagnostics import Span
from kernmens.limits import MAX_DIGITS, MAX_MEASURES, MAX_SIZE, MAX_WRITTEN
from kernmens.model.instruments import CODES
from kernmens.model.pitch import accidental_text, name_at
from kernmens.syntax.words import as_data, one_line
from kernmens.writing.midi.piece import PERCUSSION
from kernmens.writing.rows import ColumnKey, RowWriter, padded
from kernmens.writing.timed.music import ZERO, AttachedSpine, Music, Player, Tonality
from kernmens.writing.timed.staves import Field, Measure, Staff, between, slot_at, tick_of

T = TypeVar("T")
Places = dict[int, list[tuple[int, Span]]]  # by the number of a line: columns on it, each with a place in the source

# Ticks in a quarter note, where exact times would need durations of too many digits. It holds hundredths,
# 256th notes, and tuplets of 3, 5, 7 and 9.
_ROUNDED = 64 * 9 * 25 * 7
_FINEST = 10**15  # for an engraved source, whose tuplets seldom meet in one duration
_MIDDLE_C = 60
_NULL = Field(".")
_MOST_NULL_LINES = 16  # that may divide a note, to give their times to the signs under it


class Built(NamedTuple):
    text: str
    places: Places


class _SignRow(NamedTuple):
    tick: int
    rank: int
    turn: int  # among the rows of that tick and rank
    signs: dict[int, str]  # by spine


def build(music: Music, origin: str | None) -> str:
    return _Builder(music, _quarter(music, 10**MAX_DIGITS // 4), origin).run().text


def build_engraved(music: Music, *, rounded: bool) -> Built:
    return _Builder(music, _ROUNDED if rounded else _quarter(music, _FINEST), None).run()


def _quarter(music: Music, most: int) -> int:
    """Choose the ticks in a quarter note that make every time whole, unless that takes `most` or more."""
    times = {meter.duration / meter.count for meter in music.meters.values()}
    times.update([music.end, music.pickup], music.tempos, music.meters, music.keys, dict(music.barlines))
    denominators = {time.denominator for time in times}
    for player in music.players:
        denominators.update(time.denominator for tone in player.tones for time in (tone.onset, tone.duration))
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


def _key_signs(key: Tonality) -> list[str]:
    places = range(6, 6 + key.fifths) if key.fifths > 0 else range(-2, key.fifths - 2, -1)
    signature = "".join(step.lower() + accidental_text(alter) for step, alter in map(name_at, places))
    step, alter = name_at(key.fifths + 3 * key.minor)
    return [f"*k[{signature}]", f"*{step.lower() if key.minor else step}{accidental_text(alter)}:"]


def tempo_sign(quarters_per_minute: Fraction) -> str:
    return f"*MM{float(quarters_per_minute):.4f}".rstrip("0").rstrip(".")


def _text_spines(player: Player) -> list[AttachedSpine]:
    plain = (("**dynam", player.dynamics), ("**text", player.lyrics))
    spines = [AttachedSpine(header, {(time, 0): texts[time] for time in texts}) for header, texts in plain if texts]
    return spines + player.beside


class _Builder:
    def __init__(self, music: Music, quarter: int, origin: str | None) -> None:
        self._music, self._quarter = music, quarter
        self._meters = self._by_tick(music.meters)
        types: dict[int, str] = {}
        # These are by the number of a spine. A file starts with the lowest staff, and its texts follow on its right.
        self._players: dict[int, Player] = {}
        self._text_spines: dict[int, AttachedSpine] = {}
        for player in reversed(music.players):
            self._players[len(types) + 1] = player
            types[len(types) + 1] = "**kern"
            for spine, text_spine in enumerate(_text_spines(player), len(types) + 1):
                self._text_spines[spine], types[spine] = text_spine, text_spine.header
        gap = "ryy" if music.barlines else "r"
        self._staves = {spine: Staff(player, quarter, self._tick, gap) for spine, player in self._players.items()}
        if sum(len(text) for spine in self._text_spines.values() for text in spine.tokens.values()) > MAX_SIZE:
            raise self._refusal(f"the words of the score would have more than {MAX_SIZE:,} characters", 0)
        self._texts = {spine: self._text_fields(text_spine) for spine, text_spine in self._text_spines.items()}
        self._comments: defaultdict[int, list[tuple[int, str]]] = defaultdict(list)  # by tick; each after its spine
        for spine, player in self._players.items():
            for time, text in player.remarks:
                self._comments[self._tick(time)].append((spine, text))
        self._signs = self._sign_rows()
        # A sign or a text has the time of its line, so there must be a line at its time.
        text_ticks = (tick_of(slot) for fields in self._texts.values() for slot in fields)
        self._wanted = sorted({*text_ticks, *self._comments, *(row.tick for row in self._signs)})
        self._writer = RowWriter([*music.head, f"!!!ONB: {origin}"] if origin else music.head, types)
        self._writer.move_to([ColumnKey(spine, 0) for spine in types])
        self._places: Places = {}
        self._written = 0  # fields and chord notes

    def _tick(self, time: Fraction) -> int:
        ticks, rest = divmod(time.numerator * self._quarter, time.denominator)
        return ticks + (2 * rest >= time.denominator)

    def _by_tick(self, changes: dict[Fraction, T]) -> dict[int, T]:
        """Sort changes by their ticks. Of two that are rounded to one tick, the later stands."""
        return {self._tick(time): changes[time] for time in sorted(changes)}

    def _text_fields(self, spine: AttachedSpine) -> dict[int, Field]:
        texts = ((place, as_data(text)) for place, text in spine.tokens.items())
        return {slot_at(self._tick(time), grace): Field(text) for (time, grace), text in texts if text}

    def run(self) -> Built:
        music, writer, measures = self._music, self._writer, list(self._measures())
        if not music.barlines:
            edges = set().union(*(staff.edges() for staff in self._staves.values()))
            self._staves[1].breaks = sorted({*self._wanted} - edges | {*self._staves[1].breaks})
        self._put_staff_signs()
        for index, measure in enumerate(measures):
            voices = {spine: staff.fields(measure) for spine, staff in self._staves.items()}
            widths = {spine: len(fields) for spine, fields in voices.items()}
            writer.join_to(widths)
            self._put_signs(measure.start, all_ranks=not index)
            if measure.barline:
                writer.put_across(measure.barline)
            # The place of a whole measure is kept under the negated number of its spine.
            self._locate([(-n, player.measures[index]) for n, player in self._players.items() if player.measures])
            self._put_signs(measure.start)
            writer.split_to(widths)
            self._put_measure(measure, voices)
        writer.join_to(dict.fromkeys(self._staves, 1))
        self._put_signs(self._tick(music.end), all_ranks=False)
        writer.put_across(music.barlines[-1][1] if music.barlines else "==")
        return Built(writer.text(music.tail), self._places)

    def _measures(self) -> Iterator[Measure]:
        """Divide the music. A change of meter starts a measure, and the last ends with the music."""
        for (time, barline), (end, _) in pairwise(self._music.barlines):
            yield Measure(self._tick(time), self._tick(end), self._quarter, self._tick(time), barline)
        meters, end_tick, number = self._meters, self._tick(self._music.end), 0 if self._music.pickup else 1
        for start, stop in pairwise([*(tick for tick in meters if tick < end_tick), end_tick]):
            meter = meters[start]
            length = self._tick(meter.duration)
            if number - 1 - (start - stop) // length > MAX_MEASURES:
                raise self._refusal(f"the piece has more than {MAX_MEASURES:,} measures", end_tick)
            beat = self._tick(meter.beat if meter.beat >= 1 or meter.count > 3 else meter.duration)
            beat *= 2 if beat < self._quarter else 1
            for tick in range(start or -(-self._tick(self._music.pickup) % length), stop, length):
                style = "" if tick != start else "||" if tick else "-"
                yield Measure(max(0, tick), min(tick + length, stop), beat, tick, f"={number}{style}" if number else "")
                number += 1

    def _refusal(self, message: str, time: int) -> Exception:
        """Return an exception that points to the note which ends nearest to a time."""
        players = list(self._players.values())
        ends = [(abs(self._tick(t.onset + t.duration) - time), p, t.span) for p in players for t in p.tones]
        _, player, span = min(ends, key=lambda end: end[0], default=(0, players[0], players[0].span))
        return player.source.beyond_limit(message, span)

    def _sign_rows(self) -> list[_SignRow]:
        """Return the rows of keys, meters, tempos and the players' signs, the last first."""
        music = self._music
        shared: list[tuple[int, int, str]] = [] if ZERO in music.keys or music.barlines else [(0, 0, "*k[]")]
        shared += [(tick, 0, text) for tick, key in self._by_tick(music.keys).items() for text in _key_signs(key)]
        shared += [(tick, 1, f"*M{meter}") for tick, meter in self._meters.items()]
        shared += [(tick, 2, tempo_sign(tempo)) for tick, tempo in self._by_tick(music.tempos).items()]
        rows: defaultdict[tuple[int, int, int], dict[int, str]] = defaultdict(dict)
        for spine, player in self._players.items():
            turns: Counter[tuple[int, int]] = Counter()
            for tick, rank, text in (*shared, *((self._tick(time), rank, text) for time, rank, text in player.signs)):
                rows[tick, rank, turns[tick, rank]][spine] = text
                turns[tick, rank] += 1
        return sorted((_SignRow(*key, signs) for key, signs in rows.items()), reverse=True)

    def _put_signs(self, tick: int, *, all_ranks: bool = True) -> None:
        """Write the signs that are due. Without `all_ranks`, those that follow a barline at this tick wait."""
        while self._signs and (self._signs[-1].tick, -1 if all_ranks else self._signs[-1].rank) < (tick, 0):
            signs = self._signs.pop().signs
            first = next(iter(signs.values()))
            if first.startswith("*>"):
                self._writer.put_across(first)
            elif first.startswith("!!"):
                self._writer.add([first])
            elif first.startswith("!"):
                widths = self._writer.widths()
                self._writer.add_by_spine({n: padded({0: text}, widths[n], "!") for n, text in signs.items()}, "!")
            else:
                self._writer.put_by_spine(signs)

    def _put_staff_signs(self) -> None:
        """Write the part, staff, instrument, names and clef of each staff."""
        put, players = self._writer.put_by_spine, self._players
        staves = {spine: number for number, spine in enumerate(reversed(players), 1)}
        parts = accumulate(int(not player.below) for player in self._music.players)
        put({spine: f"*part{number}" for spine, number in zip(staves, parts, strict=True)})
        numbers = {spine: [number] for spine, number in staves.items()}
        for spine, text_spine in self._text_spines.items():
            if text_spine.staves != 1:
                top = next(number for left, number in staves.items() if left < spine)
                numbers[spine] = list(range(top, top + text_spine.staves))
        put({spine: "*staff" + "/".join(map(str, found)) for spine, found in numbers.items()})
        clefs = {} if self._music.barlines else {spine: _clef(player) for spine, player in players.items()}
        put({n: f"*I{code}" for n, p in players.items() if clefs.get(n) != "*clefX" and (code := CODES.get(p.program))})
        put({n: f'*I"{name}' for n, p in players.items() if (name := one_line(p.name))})
        put({n: f"*I'{name}" for n, p in players.items() if (name := one_line(p.abbreviation))})
        put(clefs)

    def _locate(self, places: list[tuple[int, Span]]) -> None:
        """Keep the places in the source of what stands on the last line."""
        self._places[len(self._writer.head) + len(self._writer.rows)] = places

    def _put_measure(self, measure: Measure, voices: dict[int, list[dict[int, Field]]]) -> None:
        slots = {slot for staff in voices.values() for voice in staff for slot in voice}
        if self._music.barlines:
            slots |= self._null_lines(sorted({*map(tick_of, slots), measure.stop}))
        columns = [voices[n][voice] if n in voices else self._texts[n] for n, voice in self._writer.columns]
        for slot in sorted(slots):
            if (tick := tick_of(slot)) < measure.stop:
                self._put_signs(tick)
                for spine, text in self._comments.pop(tick, ()) if slot == slot_at(tick) else ():
                    at = next((index for index, voice in enumerate(voices[spine]) if slot in voice), 0)
                    self._writer.add_by_spine({spine: padded({at: text}, len(voices[spine]), "!")}, "!")
            self._put_data([column.get(slot, _NULL) for column in columns])
            if self._written > MAX_WRITTEN:
                raise self._refusal(f"the score would have more than {MAX_WRITTEN:,} fields and chord notes", tick)

    def _put_data(self, fields: list[Field]) -> None:
        self._writer.put([field.layout or "!" for field in fields])
        self._writer.add([field.text for field in fields])
        column, places = 1, []
        for text, spans, _ in fields:
            self._written += 1 + text.count(" ")
            for note, span in zip(text.split(" "), spans, strict=True) if spans else ():
                places.append((column, span))
                column += len(note) + 1
            column += 0 if spans else len(text) + 1
        self._locate(places)

    def _null_lines(self, edges: list[int]) -> set[int]:
        """Return the slots of null lines for the texts and signs between these ticks.

        Null lines share a gap evenly. What would need too many of them moves to the nearest quarter of its gap.
        """
        found: set[int] = set()
        for start, stop in pairwise(edges):
            inside = between(self._wanted, start, stop)
            step = gcd(stop - start, *(tick - start for tick in inside))
            if (stop - start) // step > _MOST_NULL_LINES:
                step = (stop - start) // gcd(4, stop - start)
                for tick in inside:
                    self._move_texts(tick, tick - (tick - start) % step)
            found.update(map(slot_at, range(start + step, stop, step)))
        return found

    def _move_texts(self, old: int, new: int) -> None:
        if old != new:
            self._comments[new] += self._comments.pop(old, [])
            for fields in self._texts.values():
                if moved := fields.pop(slot_at(old), None):
                    there = fields.get(slot_at(new))
                    fields[slot_at(new)] = Field(f"{there.text} {moved.text}") if there else moved
