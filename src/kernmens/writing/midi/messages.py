"""Puts tempos, meters, keys, dynamics and programs into MIDI's terms."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction

from kernmens.diagnostics import Span, quote
from kernmens.model.interpretations import Meter
from kernmens.model.part_names import parts_named
from kernmens.model.structure import Part
from kernmens.writing.midi.piece import Message

Warn = Callable[[str, Span | None], None]  # reports something that MIDI cannot hold

DEFAULT_VELOCITY = 76  # mezzo forte, and the velocity of a score with no dynamics
LEVELS = {
    "pppp": 16,
    "ppp": 24,
    "pp": 36,
    "p": 50,
    "mp": 63,
    "mf": DEFAULT_VELOCITY,
    "f": 90,
    "ff": 104,
    "fff": 116,
    "ffff": 126,
}
SLOWEST = 0xFFFFFF  # microseconds in a quarter note
_MAJORS = ("Cb", "Gb", "Db", "Ab", "Eb", "Bb", "F", "C", "G", "D", "A", "E", "B", "F#", "C#")
MINORS = ("Ab", "Eb", "Bb", "F", "C", "G", "D", "A", "E", "B", "F#", "C#", "G#", "D#", "A#")


def check_tempo(tempo: float | None) -> None:
    if tempo is not None and not 4 <= tempo <= 60_000:
        raise ValueError(f"the tempo must be from 4 to 60,000 quarter notes a minute, not {tempo}")


def tempo_message(time: Fraction, speed: float, span: Span | None, warn: Warn) -> Message:
    microseconds = round(60_000_000 / speed)
    if microseconds > SLOWEST:
        warn(f"MIDI has no tempo as slow as {speed:g}, so its slowest is used", span)
    return Message(time, "set_tempo", {"tempo": max(1, min(microseconds, SLOWEST))})


def meter_message(time: Fraction, meter: Meter, span: Span | None, warn: Warn) -> Message | None:
    count, unit = meter.count * Fraction(meter.unit).denominator, Fraction(meter.unit).numerator
    if count > 255 or unit.bit_count() != 1:
        warn(f"MIDI has no meter {quote(str(meter))}, so it is left out", span)
        return None
    clocks = max(1, min(255, round(24 * meter.beat)))
    return Message(time, "time_signature", {"numerator": count, "denominator": unit, "clocks_per_click": clocks})


def key_message(time: Fraction, fifths: int, minor: bool) -> Message:
    return Message(time, "key_signature", {"key": MINORS[fifths + 7] + "m" if minor else _MAJORS[fifths + 7]})


def programs_by_part(programs: Mapping[int | str, int], parts: Sequence[Part]) -> dict[int, int]:
    """Key the programs by part number. A number wins over an exact name, that over a code, and that over a match."""
    found: dict[int, int] = {}
    for name, program in programs.items():
        if not isinstance(program, int) or not 0 <= program <= 127:
            raise ValueError(f"a General MIDI program is a number from 0 to 127, not {program!r}")
        if not any(name in _exact_names(part) for part in parts):
            found |= {part.number: program for part in parts_named(parts, name)}
    return found | {
        part.number: programs[name] for part in parts for name in reversed(_exact_names(part)) if name in programs
    }


def _exact_names(part: Part) -> list[int | str]:
    code = part.instrument.code if part.instrument else None
    one_line = part.name and part.name.replace("\n", " ")
    return [name for name in (part.number, part.name, one_line, code) if name is not None]
