"""Plays `*ped` and `*Xped` on the sustain pedal."""

from fractions import Fraction

from kernmens.midi.conductor_track import PlayedSegment, as_played
from kernmens.model.rhythm import to_quarters
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.writing.midi.piece import Message

_SUSTAIN = 64  # the controller


def pedal_records(grid: Grid) -> list[TandemRecord]:
    records = (record for record in grid.tandems if record.tandem.text.rstrip("y") in ("*ped", "*Xped"))
    return [record for record in records if not grid.is_alternative(record.line, record.field)]


def pedal_messages(records: list[TandemRecord], segments: list[PlayedSegment], end: Fraction) -> list[Message]:
    """A pedal that is down already is lifted and pressed again."""
    presses: dict[Fraction, bool] = {}
    for segment in segments:
        if not segment.slice_of(records).start:  # no pedal is in force where it starts
            presses[to_quarters(segment.start.time) + segment.shift] = False
        presses |= {time: record.tandem.text.startswith("*ped") for time, record in as_played(records, [segment])}
    messages, down = [], False
    for time, pressed in (*presses.items(), (end, False)):
        if down:
            messages.append(Message(time, "control_change", {"control": _SUSTAIN, "value": 0}))
        if down := pressed:
            messages.append(Message(time, "control_change", {"control": _SUSTAIN, "value": 127}))
    return messages
