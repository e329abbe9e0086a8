"""Builds the conductor track: tempo, meter and key, and the slower tempo under a fermata."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from kernmens.diagnostics import quote
from kernmens.model.interpretations import Key, KeySignature, Meter, Mode, Tempo
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.model.signifiers import Articulation
from kernmens.reading.grid import LINE, Grid, TandemRecord
from kernmens.reading.structure.expansion import Point
from kernmens.reading.structure.measures import MeasureSpan
from kernmens.reading.structure.tempos import default_tempo, proportional_tempos
from kernmens.writing.midi.messages import MINORS, SLOWEST, Warn, key_message, meter_message, tempo_message
from kernmens.writing.midi.piece import Message


class PlayedSegment(NamedTuple):
    """Places the lines from `start` up to `stop` in the time of a performance."""

    start: Point
    stop: Point
    shift: Fraction  # the quarter notes that are added to its written times

    def slice_of(self, items: list[Any], line_of: Callable[[Any], int] = LINE) -> slice:
        return slice(bisect_left(items, self.start.line, key=line_of), bisect_left(items, self.stop.line, key=line_of))


class _Fermata(NamedTuple):
    line: int
    start: Ticks
    end: Ticks


def as_played(records: list[TandemRecord], segments: list[PlayedSegment]) -> Iterator[tuple[Fraction, TandemRecord]]:
    """Yield interpretations of one kind with the times when they are met. Each jump restates the one in force there."""
    for segment in segments:
        inside = segment.slice_of(records)
        for record in records[max(0, inside.start - 1) : inside.stop]:
            yield to_quarters(max(record.onset, segment.start.time)) + segment.shift, record


def conductor_messages(grid: Grid, segments: list[PlayedSegment], tempo: float | None, warn: Warn) -> list[Message]:
    transposed = {record.spine for record in grid.tandems if record.tandem.kind == "TRANSPOSITION"}
    records = [record for record in grid.tandems if record.tandem.in_force and grid.track(record.spine).notation]
    records = [record for record in records if not grid.is_alternative(record.line, record.field)]
    records.sort(key=lambda r: (r.line, r.spine not in transposed, -r.field))  # on a line, the last one wins
    proportions = [
        record._replace(tandem=record.tandem._replace(meaning=Tempo(speed)))
        for record, speed in proportional_tempos(grid, tempo)
    ]
    changes: defaultdict[Fraction, dict[type, TandemRecord]] = defaultdict(dict)
    for kind in (Tempo, Meter, KeySignature, Key):
        of_kind = [record for record in records if isinstance(record.tandem.meaning, kind)]
        if kind is Tempo:
            of_kind = proportions if tempo else sorted(of_kind + proportions, key=LINE)
        for time, record in as_played(of_kind, segments):
            changes[time][kind] = record
    messages: list[Message] = []
    if Tempo not in changes[Fraction(0)]:
        messages.append(tempo_message(Fraction(0), tempo or default_tempo(grid), None, warn))
    in_force: dict[type, TandemRecord] = {}
    last_sent: dict[str, object] = {}
    for time in sorted(changes):
        in_force |= changes[time]
        for message in _messages(grid, time, in_force, warn):
            if message and last_sent.get(message.type) != message.attributes:
                last_sent[message.type] = message.attributes
                messages.append(message)
    return messages


def _messages(grid: Grid, time: Fraction, in_force: dict[type, TandemRecord], warn: Warn) -> Iterator[Message | None]:
    key = in_force[Key].tandem.meaning if Key in in_force else None
    for record in in_force.values():
        meaning, span = record.tandem.meaning, grid.records.span(record.line, record.field)
        if isinstance(meaning, Tempo):
            yield tempo_message(time, meaning.quarters_per_minute, span, warn)
        elif isinstance(meaning, Meter):
            yield meter_message(time, meaning, span, warn)
        elif isinstance(meaning, KeySignature) and meaning.fifths is not None:
            tonic = str(key).split()[0] if isinstance(key, Key) and key.mode in (Mode.MINOR, Mode.AEOLIAN) else None
            yield key_message(time, meaning.fifths, minor=tonic == MINORS[meaning.fifths + 7])
        elif isinstance(meaning, KeySignature):
            warn(f"MIDI has no key signature {quote(record.tandem.text)}, so it is left out", span)


def add_pickup_meter(messages: list[Message], first: MeasureSpan) -> None:
    """Give a pickup a separate meter, so that the bars of the file are those of the score."""
    meters = [message for message in messages if message.type == "time_signature"]
    length = to_quarters(first.length)
    if not first.offset or not meters or meters[0].time or length.denominator.bit_count() > 1:
        return
    full = meters[0].attributes
    unit = max(full["denominator"], (length / 4).denominator)
    if (count := int(length / 4 * unit)) <= 255:
        short = full | {"numerator": count, "denominator": unit}
        messages[messages.index(meters[0])] = meters[0]._replace(attributes=short)
        if all(message.time > length for message in meters[1:]):
            messages.append(meters[0]._replace(time=length))


def _fermatas(grid: Grid) -> list[_Fermata]:
    """Voices whose fermatas end together hold from where the last of them starts."""
    by_end: dict[Ticks, _Fermata] = {}
    for cell in grid.cells:
        token = cell.token
        held = ";" in token.text and any(Articulation.FERMATA in s.marks.articulations for s in token.subtokens)
        if held and token.ticks and not cell.subspine.is_alternative:
            by_end[cell.onset + token.ticks] = _Fermata(cell.line, cell.onset, cell.onset + token.ticks)
    for bar in grid.bars:
        if bar.barline.fermata and bar.onset >= QUARTER:
            by_end.setdefault(bar.onset, _Fermata(bar.line, bar.onset - QUARTER, bar.onset))
    return sorted(by_end.values())


def hold_fermatas(messages: list[Message], grid: Grid, segments: list[PlayedSegment]) -> list[Message]:
    """Return the conductor's messages with the tempo halved under each fermata. No note moves."""
    fermatas = _fermatas(grid)
    changes: Counter[Fraction] = Counter()  # by time: how many more fermatas are held from there on
    for segment in segments:
        for fermata in fermatas[segment.slice_of(fermatas)]:
            changes[to_quarters(max(fermata.start, segment.start.time)) + segment.shift] += 1
            changes[to_quarters(min(fermata.end, segment.stop.time)) + segment.shift] -= 1
    tempos = {message.time: message.attributes["tempo"] for message in messages if message.type == "set_tempo"}
    times, held = sorted(tempos), 0
    result = [message for message in messages if message.type != "set_tempo"]
    for time in sorted({*tempos, *changes}):
        held += changes[time]
        tempo = tempos[times[bisect_right(times, time) - 1]]
        result.append(Message(time, "set_tempo", {"tempo": min(SLOWEST, tempo * 2) if held else tempo}))
    return result
