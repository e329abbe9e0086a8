"""Plays the pedal and fermatas."""

from bisect import bisect_left, bisect_right
from fractions import Fraction
from operator import itemgetter

from kernmens.midi.conductor_track import Segments, as_played
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.model.signifiers import Articulation
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.writing.midi.messages import SLOWEST
from kernmens.writing.midi.piece import Message

PEDAL_SIGNS = ("*ped", "*Xped")
_SUSTAIN = 64  # the controller


def pedal(signs: list[TandemRecord], segments: Segments, end: Fraction) -> list[Message]:
    """A pedal that is down already is lifted and pressed again."""
    presses: list[tuple[Fraction, bool]] = []
    for segment, shift in segments:
        met = list(as_played(signs, [(segment, shift)]))
        if not met or met[0][1].line >= segment.start.line:
            presses.append((to_quarters(segment.start.time) + shift, False))
        presses += [(time, sign.tandem.text.startswith("*ped")) for time, sign in met]
    messages, down = [], False
    for time, pressed in (*dict(presses).items(), (end, False)):
        values = [0] * down + [127] * pressed
        messages += [Message(time, "control_change", {"control": _SUSTAIN, "value": value}) for value in values]
        down = pressed
    return messages


def _fermatas(grid: Grid) -> list[tuple[int, Ticks, Ticks]]:
    """The line, start and end of each. Voices that end theirs together hold from where the last of them starts."""
    found: dict[Ticks, tuple[int, Ticks]] = {}
    for cell in grid.cells:
        held = ";" in cell.token.text and any(
            Articulation.FERMATA in s.marks.articulations for s in cell.token.subtokens
        )
        if held and cell.token.ticks and not cell.subspine.is_alternative:
            found[cell.onset + cell.token.ticks] = cell.line, cell.onset
    for bar in grid.bars:
        if bar.barline.fermata and bar.onset >= QUARTER:
            found.setdefault(bar.onset, (bar.line, bar.onset - QUARTER))
    return sorted((line, start, end) for end, (line, start) in found.items())


def hold_fermatas(messages: list[Message], grid: Grid, segments: Segments) -> list[Message]:
    """The conductor's messages, with the tempo halved under each fermata. No note moves."""
    fermatas, changes = _fermatas(grid), dict[Fraction, int]()  # by time: how many more are held from there
    for (start, stop), shift in segments:
        for _, first, last in fermatas[
            bisect_left(fermatas, start.line, key=itemgetter(0)) : bisect_left(fermatas, stop.line, key=itemgetter(0))
        ]:
            for time, change in ((max(first, start.time), 1), (min(last, stop.time), -1)):
                changes[to_quarters(time) + shift] = changes.get(to_quarters(time) + shift, 0) + change
    tempos = {message.time: message.attributes["tempo"] for message in messages if message.type == "set_tempo"}
    times, held = sorted(tempos), 0
    result = [message for message in messages if message.type != "set_tempo"]
    for time in sorted({*tempos, *changes}):
        held += changes.get(time, 0)
        tempo = tempos[times[bisect_right(times, time) - 1]]
        result.append(Message(time, "set_tempo", {"tempo": min(SLOWEST, tempo * 2) if held else tempo}))
    return result
