"""What stands between the notes of a staff: clefs, keys, meters, tempos, ottavas, pedals and words."""

import re
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from kernmens.model.degrees import moved_signature, signature_of
from kernmens.model.interpretations import Clef, ClefSign, Key, KeySignature, Mensuration, Meter, Mode, Tempo
from kernmens.model.pitch import Interval
from kernmens.model.rhythm import Ticks
from kernmens.musicxml.terms import OTTAVAS, TIME_SYMBOLS
from kernmens.musicxml.writing.plan import Plan, escape
from kernmens.reading.grid import TandemRecord
from kernmens.reading.structure.references import references
from kernmens.syntax.words import decode, decode_name

_CLEFS = {ClefSign.PERCUSSION: "percussion", ClefSign.NONE: "none"}
_SILENT = (
    "*ped",
    "*Xped",
    "*tuplet",
    "*Xtuplet",
    "*S",
    "*strophe",
    "*Xstrophe",
    "*thru",
    "*tb",
    "*MX",
    "*?:",
    "*X:",
)  # carried otherwise


class Kind(IntEnum):
    """In the order in which they are written at one time. The first of them belongs to the measure that it ends."""

    STOP = 0
    KEY = 1
    TIME = 2
    CLEF = 3
    DIRECTION = 4
    HARMONY = 5
    FIGURES = 6


class Insert(NamedTuple):
    """`head` and `tail` lie before and after the place of an `offset` and a `staff`."""

    time: Ticks
    kind: Kind
    head: str
    tail: str = ""


def direction(time: Ticks, content: str, side: str, *, stops: bool = False, sound: str = "") -> Insert:
    head = f'<direction placement="{side}"><direction-type>{content}</direction-type>'
    return Insert(time, Kind.STOP if stops else Kind.DIRECTION, head, f"{sound}</direction>")


def words(text: str, style: str = "") -> str:
    return f"<words{style}>{escape(text)}</words>"


def attributes(plan: Plan, spine: int, number: str, shifts: list[Interval | None]) -> Iterator[Insert]:
    """`number` is the attribute that names the staff, in a part of several."""
    changes: dict[Ticks, dict[type, object]] = {0: {}}
    keys: dict[Ticks, TandemRecord] = {}
    changes |= {plan.starts[i]: {} for i in range(1, len(shifts)) if shifts[i] != shifts[i - 1]}
    for sign in plan.signs[spine]:
        meaning = sign.tandem.meaning
        if sign.tandem.kind == "NO_METER":
            changes.setdefault(sign.onset, {})[Meter] = None
        elif sign.tandem.in_force and isinstance(meaning, Clef | KeySignature | Key | Meter | Mensuration):
            changes.setdefault(sign.onset, {})[type(meaning)] = meaning
            keys |= {sign.onset: sign} if isinstance(meaning, Key) else {}
            if isinstance(meaning, Mensuration) and meaning.sign not in (*TIME_SYMBOLS, ""):
                plan.leave_out("mensuration signs", sign.line, sign.field)
    state: dict[type, object] = {}
    said: dict[Kind, str] = {}
    for time in sorted(time for time in changes if time < plan.ends[-1] or not time):
        state |= ({Mensuration: None} if Meter in changes[time] else {}) | changes[time]
        if time in keys and not _mode(state[Key], state.get(KeySignature)):
            plan.leave_out("keys that their signatures do not give", keys[time].line, keys[time].field)
        clef = state.get(Clef) or _usual_clef(plan, spine)
        key = _key(state.get(KeySignature), shifts[plan.measure_at(time)])
        own = {
            Kind.KEY: key,
            Kind.TIME: _time(state.get(Meter), state.get(Mensuration)),
            Kind.CLEF: _clef(clef, number),
        }
        for kind, text in own.items():
            if said.get(kind) != text:
                said[kind] = text
                mode = _mode(state.get(Key), state.get(KeySignature))
                ending = f"{f'<mode>{mode}</mode>' if mode else ''}</key>"
                yield Insert(time, kind, f"<key{number}>{text}{ending}" if kind is Kind.KEY else text)


def _mode(key: object, signature: object) -> Mode | None:
    """MusicXML has no tonic but the one that the mode and the signature give."""
    fifths = signature.fifths if isinstance(signature, KeySignature) else 0
    return key.mode if isinstance(key, Key) and signature_of(key) == fifths else None


def _usual_clef(plan: Plan, spine: int) -> Clef:
    heights = [own.pitch.midi - 60 for cell in plan.cells[spine][:200] for own in cell.token.subtokens if own.pitch]
    return Clef(ClefSign.F, 4) if sum(heights) < 0 else Clef(ClefSign.G, 2)


def _clef(clef: object, number: str) -> str:
    assert isinstance(clef, Clef)
    line = f"<line>{clef.line}</line>" if clef.sign not in _CLEFS else ""
    octaves = f"<clef-octave-change>{clef.octaves}</clef-octave-change>" if clef.octaves else ""
    return f"<clef{number}><sign>{_CLEFS.get(clef.sign, clef.sign)}</sign>{line}{octaves}</clef>"


def _key(stated: object, by: Interval | None) -> str:
    signature = stated if isinstance(stated, KeySignature) else KeySignature(())
    signature = moved_signature(signature, by) if by else signature
    if signature.fifths is not None:
        return f"<fifths>{signature.fifths}</fifths>"
    return "".join(
        f"<key-step>{step}</key-step><key-alter>{alter}</key-alter>" for step, alter in signature.accidentals
    )


def _time(meter: object, sign: object) -> str:
    if not isinstance(meter, Meter):
        return "<time><senza-misura/></time>"
    subtoken = TIME_SYMBOLS.get(sign.sign) if isinstance(sign, Mensuration) and meter.duration == 4 else None
    beats = "+".join(str(count * meter.unit.denominator) for count in meter.groups or [meter.count])
    start = f'<time symbol="{subtoken}">' if subtoken else "<time>"
    return f"{start}<beats>{beats}</beats><beat-type>{meter.unit.numerator}</beat-type></time>"


def transposition(by: Interval | None) -> str:
    """MusicXML gives the way from the written pitch to the sounding one."""
    steps, semitones = (-by.steps, -by.semitones) if by else (0, 0)
    octaves = int(steps / 7)
    change = f"<octave-change>{octaves}</octave-change>" if octaves else ""
    way = f"<diatonic>{steps - 7 * octaves}</diatonic><chromatic>{semitones - 12 * octaves}</chromatic>"
    return f"<transpose>{way}{change}</transpose>"


def pedals(plan: Plan, spines: list[int]) -> Iterator[Insert]:
    """For the lowest staff, whichever has the signs."""
    signs = {(own.line, own.tandem.text): own.onset for spine in spines for own in plan.signs[spine]}
    for (_, text), time in sorted(signs.items()):
        if text in ("*ped", "*Xped"):
            ends = text == "*Xped"
            yield direction(time, f'<pedal type="{"stop" if ends else "start"}" line="no"/>', "below", stops=ends)


def brackets(plan: Plan, spine: int, staff: int) -> Iterator[Insert]:
    """Ottavas, and the signs that are left out. An ottava that never ends runs to the end of the piece."""
    ottava: str | None = None
    for sign in {(sign.line, sign.tandem.text): sign for sign in plan.signs[spine]}.values():
        text, time = sign.tandem.text, sign.onset
        name, ends = text[1:].removeprefix("X"), text.startswith("*X")
        if name in OTTAVAS:
            if ottava:
                yield _ottava(time, ottava, staff, stops=True)
            if ottava := None if ends else name:
                yield _ottava(time, name, staff, stops=False)
        elif not sign.tandem.in_force:
            plan.leave_out("the signs of a source or of a modern editor, such as `*oclef`", sign.line, sign.field)
        elif sign.tandem.meaning is None and not text.startswith(_SILENT):
            plan.leave_out("other interpretations", sign.line, sign.field, "*" + re.split("[-:0-9]", name)[0][:12])
    if ottava:
        yield _ottava(plan.ends[-1], ottava, staff, stops=True)


def _ottava(time: Ticks, name: str, staff: int, *, stops: bool) -> Insert:
    way, size = OTTAVAS[name]
    content = f'<octave-shift type="{"stop" if stops else way}" size="{size}" number="{min(16, staff)}"/>'
    return direction(time, content, "above" if way == "down" else "below", stops=stops)


def tempos(plan: Plan) -> Iterator[Insert]:
    """For the top staff. **kern prints the name of a movement, and not its `*MM`."""
    grid, times = plan.grid, {remark.line: remark.onset for remark in plan.grid.comments}
    names = {
        times[line]: value
        for line, key, value in reversed(list(references(grid, "!!!OMD")))
        if line < grid.last_line and key == "OMD"
    }
    for time, name in names.items():
        yield direction(time, words(decode_name(name), ' font-weight="bold"'), "above")
    for time, tempo in {s.onset: own for s in grid.tandems if isinstance(own := s.tandem.meaning, Tempo)}.items():
        speed = f"{tempo.quarters_per_minute:.4f}".rstrip("0").rstrip(".")
        yield direction(time, "<words/>", "above", sound=f'<sound tempo="{speed}"/>')


def remarks(plan: Plan) -> Iterator[tuple[int, Insert]]:
    """The words of `!LO:TX`, each after its spine. Those that mark an encoder's problem are no part of the music."""
    lines, top = plan.grid.records.lines, plan.part_map.parts[0][0]
    for line, time, spines in plan.grid.comments:
        for field, text in enumerate(lines[line].split("\t") if spines else [lines[line][1:]]):
            if text.startswith("!LO:"):
                own = text.split(":")
                content = next((one[2:] for one in own if one.startswith("t=")), "") if own[1] == "TX" else ""
                if content and "problem" not in (one.partition("=")[0] for one in own):
                    style = ' font-style="italic"' * bool({"i", "Bi"} & {*own}) + ' font-weight="bold"' * bool(
                        {"B", "Bi"} & {*own}
                    )
                    insert = direction(
                        time, words(decode(content).replace("\\n", "\n"), style), "below" if "b" in own else "above"
                    )
                    yield spines[field] if spines else top, insert
                else:
                    plan.leave_out("corrections in `!LO:SIC`" if own[1] == "SIC" else "layout parameters", line, field)
