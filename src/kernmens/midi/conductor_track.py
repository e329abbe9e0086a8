"""The conductor track: tempo, meter and key."""

from bisect import bisect_left
from collections.abc import Iterator
from fractions import Fraction

from kernmens.diagnostics import quote
from kernmens.model.interpretations import Key, KeySignature, Meter, Mode, Tempo
from kernmens.model.rhythm import to_quarters
from kernmens.reading.grid import LINE, Grid, TandemRecord
from kernmens.reading.structure.expansion import Segment
from kernmens.reading.structure.measures import MeasureSpan
from kernmens.reading.structure.tempos import default_tempo, proportional_tempos
from kernmens.writing.midi.messages import MINORS, Beyond, key_message, meter_message, tempo_message
from kernmens.writing.midi.piece import Message

Segments = list[tuple[Segment, Fraction]]  # each with what is added to its written times


def as_played(signs: list[TandemRecord], segments: Segments) -> Iterator[tuple[Fraction, TandemRecord]]:
    """Signs of one kind at the times when they are met. Each jump restates the one in force there."""
    for segment, shift in segments:
        first, stop = (bisect_left(signs, point.line, key=LINE) for point in segment)
        for sign in signs[max(0, first - 1) : stop]:
            yield to_quarters(max(sign.onset, segment.start.time)) + shift, sign


def conduct(grid: Grid, segments: Segments, tempo: float | None, beyond: Beyond) -> list[Message]:
    transposed = {sign.spine for sign in grid.tandems if sign.tandem.kind == "TRANSPOSITION"}
    signs = [sign for sign in grid.tandems if sign.tandem.in_force and grid.track(sign.spine).notation]
    signs = [sign for sign in signs if not grid.is_alternative(sign.line, sign.field)]
    signs.sort(key=lambda sign: (sign.line, sign.spine not in transposed, -sign.field))  # on a line, the last one wins
    by_kind = {
        kind: [s for s in signs if isinstance(s.tandem.meaning, kind)] for kind in (Tempo, Meter, KeySignature, Key)
    }
    proportions = [_as_tempo(sign, speed) for sign, speed in proportional_tempos(grid, tempo)]
    by_kind[Tempo] = proportions if tempo else sorted([*by_kind[Tempo], *proportions], key=LINE)
    state: dict[Fraction, dict[type, TandemRecord]] = {}
    for kind, found in by_kind.items():
        for time, sign in as_played(found, segments):
            state.setdefault(time, {})[kind] = sign
    messages: list[Message] = []
    if Tempo not in state.get(Fraction(0), {}):
        messages.append(tempo_message(Fraction(0), tempo or default_tempo(grid), None, beyond))
    current: dict[type, TandemRecord] = {}
    last: dict[str, object] = {}
    for time in sorted(state):
        current |= state[time]
        for message in _messages(grid, time, current, beyond):
            if message and last.get(message.type) != message.attributes:
                last[message.type] = message.attributes
                messages.append(message)
    return messages


def bar_pickup(messages: list[Message], first: MeasureSpan) -> None:
    """Give a pickup a meter of its own, so that the bars of the file are those of the score."""
    meters = [message for message in messages if message.type == "time_signature"]
    length = to_quarters(first.length)
    if not first.offset or not meters or meters[0].time or length.denominator.bit_count() > 1:
        return
    full = meters[0].attributes
    unit = max(full["denominator"], (length / 4).denominator)
    if (count := int(length / 4 * unit)) <= 255:
        messages[messages.index(meters[0])] = meters[0]._replace(
            attributes=full | {"numerator": count, "denominator": unit}
        )
        if all(message.time > length for message in meters[1:]):
            messages.append(meters[0]._replace(time=length))


def _as_tempo(sign: TandemRecord, speed: float) -> TandemRecord:
    return sign._replace(tandem=sign.tandem._replace(meaning=Tempo(speed)))


def _messages(grid: Grid, time: Fraction, signs: dict[type, TandemRecord], beyond: Beyond) -> list[Message | None]:
    messages: list[Message | None] = []
    key = signs[Key].tandem.meaning if Key in signs else None
    for sign in signs.values():
        meaning, span = sign.tandem.meaning, grid.records.span(sign.line, sign.field)
        if isinstance(meaning, Tempo):
            messages.append(tempo_message(time, meaning.quarters_per_minute, span, beyond))
        elif isinstance(meaning, Meter):
            messages.append(meter_message(time, meaning, span, beyond))
        elif isinstance(meaning, KeySignature) and meaning.fifths is not None:
            tonic = str(key).split()[0] if isinstance(key, Key) and key.mode in (Mode.MINOR, Mode.AEOLIAN) else None
            messages.append(key_message(time, meaning.fifths, minor=tonic == MINORS[meaning.fifths + 7]))
        elif isinstance(meaning, KeySignature):
            beyond(f"MIDI has no key signature {quote(sign.tandem.text)}, so it is left out", span)
    return messages
