"""Writes the clefs, keys, meters and transpositions of a staff."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from kernmens.model.degrees import moved_signature, signature_of
from kernmens.model.interpretations import Clef, ClefSign, Key, KeySignature, Mensuration, Meter, Mode
from kernmens.model.pitch import Interval
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import TIME_SYMBOLS
from kernmens.musicxml.writing.elements import Insert, Kind, optional
from kernmens.musicxml.writing.plan import Plan
from kernmens.reading.grid import TandemRecord

_CLEFS = {ClefSign.PERCUSSION: "percussion", ClefSign.NONE: "none"}
_FIELDS = {Clef: "clef", KeySignature: "signature", Key: "key", Meter: "meter", Mensuration: "mensuration"}
_STAFF_LINES = re.compile(r"\*stria([0-9]{1,2})")
_HIDDEN = ' print-object="no"'


class _InForce(NamedTuple):
    clef: Clef
    signature: KeySignature = KeySignature(())
    key: Key | None = None
    meter: Meter | None = None
    mensuration: Mensuration | None = None
    lines: int = 5


def attributes(plan: Plan, spine: int, number: str, transpositions: list[Interval | None]) -> Iterator[Insert]:
    """Yield each `key`, `time`, `clef` and `staff-details`. `number` names the staff, in a part of several."""
    changes: defaultdict[Ticks, dict[str, Any]] = defaultdict(dict, {0: {}})  # new values for fields of `_InForce`
    changes |= {plan.starts[i]: {} for i in range(1, len(plan.starts)) if transpositions[i] != transpositions[i - 1]}
    records: defaultdict[Ticks, dict[str, TandemRecord]] = defaultdict(dict)  # that state them
    for record in plan.tandems[spine]:
        if change := _change(record):
            field, value = change
            changes[record.onset][field], records[record.onset][field] = value, record
            plan.carry(record)
    state, written = _InForce(_usual_clef(plan, spine)), {Kind.STAFF_LINES: optional("staff-lines", "5")}
    mode: Mode | None = None
    for time in sorted(time for time in changes if time < plan.ends[-1] or not time):
        if "meter" in changes[time]:
            changes[time].setdefault("mensuration", None)
        state, earlier_mode = state._replace(**changes[time]), mode
        # MusicXML has no tonic but the one that the mode and the signature give.
        mode = state.key.mode if state.key and signature_of(state.key) == state.signature.fifths else None
        _report(plan, state, mode, records[time])
        hidden = {field for field, record in records[time].items() if record.tandem.text.endswith("y")}
        symbol = _symbol(state)
        time_field = "mensuration" if symbol else "meter"
        for kind, tag, field, attribute, text in (
            (Kind.KEY, "key", "signature", "", _key(state.signature, transpositions[plan.measure_at(time)])),
            (Kind.TIME, "time", time_field, f' symbol="{symbol}"' if symbol else "", _time(state.meter)),
            (Kind.CLEF, "clef", "clef", "", _clef(state.clef)),
            (Kind.STAFF_LINES, "staff-details", "lines", "", optional("staff-lines", str(state.lines))),
        ):
            is_same = written.get(kind) == attribute + text
            if not is_same or (kind is Kind.KEY and mode and mode != earlier_mode):
                written[kind] = attribute + text
                attribute += _HIDDEN if is_same or field in hidden else ""
                text += optional("mode", mode) if kind is Kind.KEY else ""
                yield Insert(time, kind, f"<{tag}{number}{attribute}>{text}</{tag}>")


def _change(record: TandemRecord) -> tuple[str, Any] | None:
    """Return the field of `_InForce` that an interpretation sets, and its value."""
    tandem = record.tandem
    if tandem.kind in ("NO_METER", "NO_KEY"):
        return "meter" if tandem.kind == "NO_METER" else "key", None
    if lines := _STAFF_LINES.fullmatch(tandem.text):
        return "lines", int(lines[1])
    return (
        (_FIELDS[type(tandem.meaning)], tandem.meaning) if tandem.in_force and type(tandem.meaning) in _FIELDS else None
    )


def _report(plan: Plan, state: _InForce, mode: Mode | None, records: dict[str, TandemRecord]) -> None:
    """Report those of the interpretations of one time that cannot be written as they are."""
    for field, is_lost, what in (
        ("key", state.key and not mode, "keys that their signatures do not give"),
        ("mensuration", state.mensuration and state.mensuration.sign and not _symbol(state), "mensuration signs"),
        (
            "meter",
            state.meter and state.meter.unit.denominator > 1,
            "the beat of meters such as `*M3/0`, but not their length",
        ),
    ):
        if is_lost and field in records:
            plan.leave_out(what, records[field].line, records[field].field)


def _symbol(state: _InForce) -> str | None:
    """Return the symbol that stands for the meter. Alla breve also serves for a measure of two semibreves."""
    sign, length = state.mensuration.sign if state.mensuration else "", state.meter.duration if state.meter else 0
    return TIME_SYMBOLS.get(sign) if length in (4, 8) else None


def _usual_clef(plan: Plan, spine: int) -> Clef:
    heights = [note.pitch.midi - 60 for cell in plan.cells[spine][:200] for note in cell.token.subtokens if note.pitch]
    return Clef(ClefSign.F, 4) if sum(heights) < 0 else Clef(ClefSign.G, 2)


def _clef(clef: Clef) -> str:
    line = f"<line>{clef.line}</line>" if clef.sign not in _CLEFS else ""
    return f"<sign>{_CLEFS.get(clef.sign, clef.sign)}</sign>{line}{optional('clef-octave-change', clef.octaves)}"


def _key(signature: KeySignature, to_written: Interval | None) -> str:
    signature = moved_signature(signature, to_written) if to_written else signature
    if signature.fifths is not None:
        return f"<fifths>{signature.fifths}</fifths>"
    return "".join(f"<key-step>{step}</key-step><key-alter>{n}</key-alter>" for step, n in signature.accidentals)


def _time(meter: Meter | None) -> str:
    """Return the content of a `time`. A unit that is no whole number gives way to one that is, for the same length."""
    if meter is None:
        return "<senza-misura/>"
    counts, unit = [count * meter.unit.denominator for count in meter.groups or [meter.count]], meter.unit.numerator
    if meter.unit.denominator > 1 and unit.bit_count() > 1:
        wholes = meter.duration / 4
        counts, unit = [wholes.numerator], wholes.denominator
    return f"<beats>{'+'.join(map(str, counts))}</beats><beat-type>{unit}</beat-type>"


def transpose(to_written: Interval | None) -> str:
    """Return a `transpose` element, which gives the interval from the written pitch to the sounding one."""
    steps, semitones = (-to_written.steps, -to_written.semitones) if to_written else (0, 0)
    octaves = int(steps / 7)
    interval = f"<diatonic>{steps - 7 * octaves}</diatonic><chromatic>{semitones - 12 * octaves}</chromatic>"
    return f"<transpose>{interval}{optional('octave-change', octaves)}</transpose>"
