"""Writes the clefs, keys, meters and transpositions of a staff."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from kernmens.model.degrees import moved_signature, signature_of
from kernmens.model.interpretations import Clef, ClefSign, Key, KeySignature, Mensuration, Meter
from kernmens.model.pitch import Interval
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import TIME_SYMBOLS
from kernmens.musicxml.writing.elements import Insert, Kind, optional
from kernmens.musicxml.writing.plan import Plan

_CLEFS = {ClefSign.PERCUSSION: "percussion", ClefSign.NONE: "none"}
_FIELDS = {Clef: "clef", KeySignature: "signature", Key: "key", Meter: "meter", Mensuration: "mensuration"}


class _InForce(NamedTuple):
    clef: Clef
    signature: KeySignature = KeySignature(())
    key: Key | None = None
    meter: Meter | None = None
    mensuration: Mensuration | None = None


def attributes(plan: Plan, spine: int, number: str, transpositions: list[Interval | None]) -> Iterator[Insert]:
    """Yield each `key`, `time` and `clef`. `number` is the attribute that names the staff, in a part of several."""
    changes: defaultdict[Ticks, dict[str, Any]] = defaultdict(dict, {0: {}})  # new values for fields of `_InForce`
    changes |= {plan.starts[i]: {} for i in range(1, len(plan.starts)) if transpositions[i] != transpositions[i - 1]}
    keys = {}
    for record in plan.tandems[spine]:
        meaning = record.tandem.meaning
        if record.tandem.kind == "NO_METER":
            changes[record.onset]["meter"] = None
        elif record.tandem.in_force and type(meaning) in _FIELDS:
            changes[record.onset][_FIELDS[type(meaning)]] = meaning
            if isinstance(meaning, Key):
                keys[record.onset] = record
            elif isinstance(meaning, Mensuration) and meaning.sign not in (*TIME_SYMBOLS, ""):
                plan.leave_out("mensuration signs", record.line, record.field)
    state, written = _InForce(_usual_clef(plan, spine)), dict[Kind, str]()
    for time in sorted(time for time in changes if time < plan.ends[-1] or not time):
        if "meter" in changes[time]:
            changes[time].setdefault("mensuration", None)
        state = state._replace(**changes[time])
        # MusicXML has no tonic but the one that the mode and the signature give.
        mode = state.key.mode if state.key and signature_of(state.key) == state.signature.fifths else None
        if time in keys and not mode:
            plan.leave_out("keys that their signatures do not give", keys[time].line, keys[time].field)
        key, meter = _key(state.signature, transpositions[plan.measure_at(time)]), _time(state.meter, state.mensuration)
        for kind, text in ((Kind.KEY, key), (Kind.TIME, meter), (Kind.CLEF, _clef(state.clef, number))):
            if written.get(kind) != text:
                written[kind] = text
                element = f"<key{number}>{text}{optional('mode', mode)}</key>" if kind is Kind.KEY else text
                yield Insert(time, kind, element)


def _usual_clef(plan: Plan, spine: int) -> Clef:
    heights = [note.pitch.midi - 60 for cell in plan.cells[spine][:200] for note in cell.token.subtokens if note.pitch]
    return Clef(ClefSign.F, 4) if sum(heights) < 0 else Clef(ClefSign.G, 2)


def _clef(clef: Clef, number: str) -> str:
    line = f"<line>{clef.line}</line>" if clef.sign not in _CLEFS else ""
    octaves = optional("clef-octave-change", clef.octaves)
    return f"<clef{number}><sign>{_CLEFS.get(clef.sign, clef.sign)}</sign>{line}{octaves}</clef>"


def _key(signature: KeySignature, to_written: Interval | None) -> str:
    signature = moved_signature(signature, to_written) if to_written else signature
    if signature.fifths is not None:
        return f"<fifths>{signature.fifths}</fifths>"
    return "".join(f"<key-step>{step}</key-step><key-alter>{n}</key-alter>" for step, n in signature.accidentals)


def _time(meter: Meter | None, mensuration: Mensuration | None) -> str:
    if meter is None:
        return "<time><senza-misura/></time>"
    symbol = TIME_SYMBOLS.get(mensuration.sign) if mensuration and meter.duration == 4 else None
    beats = "+".join(str(count * meter.unit.denominator) for count in meter.groups or [meter.count])
    start = f'<time symbol="{symbol}">' if symbol else "<time>"
    return f"{start}<beats>{beats}</beats><beat-type>{meter.unit.numerator}</beat-type></time>"


def transpose(to_written: Interval | None) -> str:
    """Return a `transpose` element, which gives the interval from the written pitch to the sounding one."""
    steps, semitones = (-to_written.steps, -to_written.semitones) if to_written else (0, 0)
    octaves = int(steps / 7)
    interval = f"<diatonic>{steps - 7 * octaves}</diatonic><chromatic>{semitones - 12 * octaves}</chromatic>"
    return f"<transpose>{interval}{optional('octave-change', octaves)}</transpose>"
